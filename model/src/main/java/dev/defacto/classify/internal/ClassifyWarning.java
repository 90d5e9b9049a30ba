package dev.defacto.classify.internal;

import dev.defacto.spec.internal.Warning;

/** What can be amiss in a classification. */
enum ClassifyWarning implements Warning.Kind {
    FEW_FLOATERS,
    BRIDGED_HOLE,
    LONG_GAP,
    LONE_YEAR,
    COARSE_CODES,
    TWO_CODES,
    UNMATCHED_NAMES,
    UNCOVERED
}
