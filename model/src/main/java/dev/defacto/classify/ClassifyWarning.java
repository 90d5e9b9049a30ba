package dev.defacto.classify;

import dev.defacto.spec.Warning;

/** What can be amiss in a classification. */
public enum ClassifyWarning implements Warning.Kind {
    FEW_FLOATERS,
    BRIDGED_HOLE,
    LONG_GAP,
    LONE_YEAR,
    COARSE_CODES,
    TWO_CODES,
    UNMATCHED_NAMES,
    UNCOVERED
}
