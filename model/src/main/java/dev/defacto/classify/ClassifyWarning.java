package dev.defacto.classify;

import dev.defacto.spec.Warning;
import java.util.Set;

/** What can be amiss in a classification. */
public enum ClassifyWarning implements Warning.Kind {
    FEW_FLOATERS,
    BRIDGED_HOLE,
    LONG_GAP,
    LONE_YEAR,
    COARSE_CODES,
    TWO_CODES,
    UNMATCHED_NAMES,
    UNCOVERED;

    @Override
    public Set<String> exhibits() {
        return this == FEW_FLOATERS || this == LONG_GAP || this == LONE_YEAR ? Set.of("") : Set.of();
    }
}
