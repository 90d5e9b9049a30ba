package dev.defacto.tabulate;

import dev.defacto.spec.Warning;

/** What can be amiss in a tabulation. */
enum TabulateWarning implements Warning.Kind {
    UNGROUPED,
    UNMATCHED_NAMES,
    UNWEIGHTED,
    EMPTY_GROUP
}
