package dev.defacto.fear;

import dev.defacto.stats.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The measures of some months. One is absent where its series is.
 *
 * @param rate absent too if the currency and its anchor are quoted on different days
 * @param leaning the slope of the currency's log change in value on that of reserves
 */
public record Measures(
        @Nullable Stability rate,
        @Nullable Stability reserves,
        @Nullable Stability interestRate,
        @Nullable Estimate leaning) {
    /** The level at which leaning is called significant. */
    public static final double LEVEL = 0.05;

    /** Whether reserves rose with the currency's value and fell with it, by more than chance explains. */
    public boolean leans() {
        return leaning != null && leaning.estimate() > 0 && leaning.p() != null && leaning.p() < LEVEL;
    }
}
