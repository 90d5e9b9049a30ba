package dev.defacto.stats;

import org.jspecify.annotations.Nullable;

/**
 * A parameter and its standard error.
 *
 * @param p the two-sided p-value of its null hypothesis; absent when the error is zero
 * @param nullValue its value under that hypothesis; absent if that is zero
 * @param low with {@code high}, the ends of an interval that does not follow from the error
 */
public record Estimate(
        double estimate,
        double se,
        @PValue @Nullable Double p,
        @Nullable Double nullValue,
        @Nullable Double low,
        @Nullable Double high) {
    public Estimate(double estimate, double se, @Nullable Double p, @Nullable Double nullValue) {
        this(estimate, se, p, nullValue, null, null);
    }

    /** Tested against zero. */
    public Estimate(double estimate, double se, @Nullable Double p) {
        this(estimate, se, p, null);
    }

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
                        Distributions.twoSidedNormal((value - reference) / Math.sqrt(variance)),
                        reference == 0 ? null : reference)
                : exact(value);
    }

    /** The same in other units, with the same test. */
    public Estimate times(double factor) {
        return new Estimate(
                factor * estimate,
                factor * se,
                p,
                scaled(nullValue, factor),
                scaled(low, factor),
                scaled(high, factor));
    }

    private static @Nullable Double scaled(@Nullable Double value, double factor) {
        return value == null ? null : factor * value;
    }

    public Estimate withP(@Nullable Double other) {
        return new Estimate(estimate, se, other, nullValue, low, high);
    }
}
