package dev.defacto.stats;

import dev.defacto.stats.internal.PValue;
import org.jspecify.annotations.Nullable;

/**
 * A parameter and its standard error.
 *
 * @param p the two-sided p-value against its reference value; absent when the error is zero
 */
public record Estimate(
        double estimate, double se, @PValue @Nullable Double p) {
    /** A value that has no sampling error. */
    public static Estimate exact(double value) {
        return new Estimate(value, 0, null);
    }

    /** Tested against zero by Student's t. */
    public static Estimate student(double value, double variance, int degrees) {
        return variance > 0
                ? new Estimate(
                        value, Math.sqrt(variance), Distributions.twoSidedT(value / Math.sqrt(variance), degrees))
                : exact(value);
    }

    /** Tested against a reference value by the normal distribution. */
    public static Estimate normal(double value, double variance, double reference) {
        return variance > 0
                ? new Estimate(
                        value,
                        Math.sqrt(variance),
                        Distributions.twoSidedNormal((value - reference) / Math.sqrt(variance)))
                : exact(value);
    }
}
