package dev.defacto.fear;

import dev.defacto.stats.Estimate;
import org.jspecify.annotations.Nullable;

/** The measures of some months. One is absent where its series is. */
public interface MonthlyMeasures {
    /** The level at which leaning is called significant. */
    double LEVEL = 0.05;

    @Nullable
    Stability rate();

    @Nullable
    Stability reserves();

    @Nullable
    Stability interestRate();

    /** The slope of the currency's log change in value on that of reserves. */
    @Nullable
    Estimate leaning();

    /** Whether reserves rose with the currency's value and fell with it, by more than chance explains. */
    default boolean leans() {
        Estimate slope = leaning();
        return slope != null && slope.estimate() > 0 && slope.p() != null && slope.p() < LEVEL;
    }

    /** The measures alone. */
    record Measures(
            @Nullable Stability rate,
            @Nullable Stability reserves,
            @Nullable Stability interestRate,
            @Nullable Estimate leaning)
            implements MonthlyMeasures {}
}
