package dev.defacto.data;

import dev.defacto.spec.Warning;

/** A warning about a series, for the samples that start by {@code before} and last until {@code after}, both epoch days. */
public record Caveat(Warning warning, int before, int after) {
    public static Caveat always(Warning warning) {
        return new Caveat(warning, Integer.MAX_VALUE, Integer.MIN_VALUE);
    }

    boolean touches(int first, int last) {
        return first <= before && last >= after;
    }
}
