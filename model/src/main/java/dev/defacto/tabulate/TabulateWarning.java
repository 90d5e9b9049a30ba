package dev.defacto.tabulate;

import dev.defacto.spec.Warning;
import java.util.Set;

/** What can be amiss in a tabulation. */
enum TabulateWarning implements Warning.Kind {
    UNGROUPED,
    UNMATCHED_NAMES,
    UNWEIGHTED,
    EMPTY_GROUP;

    @Override
    public Set<String> exhibits() {
        return this == UNGROUPED || this == UNWEIGHTED ? Set.of("") : Set.of();
    }
}
