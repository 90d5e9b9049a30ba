package dev.defacto.spec;

import java.util.Locale;

/** An enum whose constants are written in lower case with hyphens, in studies and in results. */
public interface Keyword {
    String name();

    @com.fasterxml.jackson.annotation.JsonValue
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
