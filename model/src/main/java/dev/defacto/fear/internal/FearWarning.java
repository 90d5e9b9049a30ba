package dev.defacto.fear.internal;

import dev.defacto.spec.internal.Warning;

/** What can be amiss in the measures of fear of floating. */
enum FearWarning implements Warning.Kind {
    NO_RESERVES,
    NO_INTEREST_RATE,
    NO_BENCHMARK,
    NO_PERIODS
}
