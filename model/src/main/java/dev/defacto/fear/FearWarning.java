package dev.defacto.fear;

import dev.defacto.spec.Warning;
import java.util.Set;

/** What can be amiss in the measures of fear of floating. */
enum FearWarning implements Warning.Kind {
    NO_RESERVES,
    NO_INTEREST_RATE,
    NO_BENCHMARK,
    NO_PERIODS,
    QUOTED_APART;

    @Override
    public Set<String> exhibits() {
        return this == NO_PERIODS ? Set.of() : Set.of("");
    }
}
