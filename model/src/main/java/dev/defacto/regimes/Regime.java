package dev.defacto.regimes;

import dev.defacto.spec.Keyword;

/** What a central bank does with its currency. */
public enum Regime implements Keyword {
    FIXED,
    /** Band, basket and crawl. */
    BBC,
    MANAGED,
    FLOATING
}
