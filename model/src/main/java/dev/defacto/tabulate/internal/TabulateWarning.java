package dev.defacto.tabulate.internal;

import dev.defacto.spec.internal.Warning;

/** What can be amiss in a tabulation. */
enum TabulateWarning implements Warning.Kind {
    UNGROUPED,
    UNMATCHED_NAMES,
    UNWEIGHTED,
    EMPTY_GROUP
}
