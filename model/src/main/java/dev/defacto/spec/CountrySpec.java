package dev.defacto.spec;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A country, with whatever the methods need to know about it beyond its exchange rate. */
public record CountrySpec(
        @Key(value = "The ISO country code, English name or currency code.", shorthand = true)
        String currency,

        @Key(value = "The name printed in tables and figures.", rich = true) @Nullable
        String label,

        @Key("Anchors for this country alone.") @Nullable List<String> anchors,
        @Key("Foreign exchange reserves.") @Nullable SeriesSpec reserves,
        @Key("The monetary base.") @Nullable SeriesSpec monetaryBase,

        @Key("The bank's net purchases of foreign currency, for pressure-index.") @Nullable
        SeriesSpec intervention,

        @Key("The interest rate, in percent a year.") @Nullable
        SeriesSpec interestRate,

        @Key("The interest rate that the bank would set with no exchange rate goal: a series or a Taylor rule.")
        @Nullable
        CounterfactualSpec counterfactualRate,

        @Key("Dates on which a change of the peg, decided the day before, took effect.") @Nullable
        List<LocalDate> adjustments,

        @Key("The announced band.") @Nullable BandSpec band,

        @Key("The rate on the parallel market, for classify.") @Nullable
        ParallelRateSpec parallelRate,

        Origin origin) {

    /** A country with no details. */
    public static CountrySpec named(String currency, @Nullable String label, Origin origin) {
        return new CountrySpec(currency, label, null, null, null, null, null, null, null, null, null, origin);
    }

    /** This entry of an analysis, completed with the details given at the top of the study. */
    public CountrySpec orElse(CountrySpec top) {
        return new CountrySpec(
                currency,
                label != null ? label : top.label,
                anchors != null ? anchors : top.anchors,
                reserves != null ? reserves : top.reserves,
                monetaryBase != null ? monetaryBase : top.monetaryBase,
                intervention != null ? intervention : top.intervention,
                interestRate != null ? interestRate : top.interestRate,
                counterfactualRate != null ? counterfactualRate : top.counterfactualRate,
                adjustments != null ? adjustments : top.adjustments,
                band != null ? band : top.band,
                parallelRate != null ? parallelRate : top.parallelRate,
                origin);
    }
}
