package dev.defacto.softzone;

import dev.defacto.spec.Keyword;

/** The three views of a band. */
public enum ZoneModel implements Keyword {
    /** α* = 0: the rate never leaves it. */
    CREDIBLE,
    /** α* is estimated. */
    SOFT,
    /** α* = 1: the limits have no effect. */
    UNTRUNCATED
}
