package dev.defacto.spec;

import org.jspecify.annotations.Nullable;

/** The interest rate of a bank that ignored its exchange rate. */
public record CounterfactualSpec(
        @Key(value = "The rate in percent a year, as SOURCE.COLUMN.", shorthand = true) @Nullable
        String series,

        @Key(value = "A factor applied to every value of the series.", orElse = "1", min = 0, strict = true)
        double scale,

        @Key(value = "Whether to read the series off a straight line between its dates.", orElse = "false")
        boolean interpolate,

        @Key("A Taylor rule, in place of a series.") @Nullable
        TaylorRule taylor,

        Origin origin)
        implements Checked {

    /** {@code realRate + inflation + inflationWeight (inflation - target) + gapWeight outputGap}, in percent. */
    public record TaylorRule(
            @Key("Inflation, in percent a year.") SeriesSpec inflation,
            @Key("The output gap, in percent.") @Nullable SeriesSpec outputGap,

            @Key(value = "The neutral real rate, in percent a year.", orElse = "2")
            double realRate,

            @Key(value = "The inflation target, in percent a year.", orElse = "2")
            double target,

            @Key(value = "The response to inflation above target, beyond one for one.", orElse = "0.5")
            double inflationWeight,

            @Key(value = "The response to the output gap.", orElse = "0.5")
            double gapWeight) {}

    @Override
    public void check(Problems problems) {
        if (origin.states("series") == origin.states("taylor")) {
            problems.add(origin.at(), "'counterfactualRate' needs either 'series' or 'taylor', and not both.");
        }
    }
}
