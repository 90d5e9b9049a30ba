package dev.defacto.fear;

import dev.defacto.spec.Warning;

/** What can be amiss in the measures of fear of floating. */
enum FearWarning implements Warning.Kind {
    NO_RESERVES,
    NO_INTEREST_RATE,
    NO_BENCHMARK,
    NO_PERIODS
}
