package dev.defacto.crises;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import java.util.List;

/** The keys of the method {@code crises}. */
public record CrisesOptions(
        @Key(
                value = "depreciation, of a year; or pressure, of a month, which also counts the loss of reserves.",
                orElse = "depreciation")
        Criterion rule,

        @Key(value = "Rates are home currency per one unit of this currency.", orElse = "USD")
        String reference,

        @Key(value = "What gives a year its rate: december, or the average of its months.", orElse = "december")
        YearlyRate yearlyRate,

        @Key(
                value = "The least rise of the rate from one year to the next.",
                orElse = "30%",
                min = 0,
                max = 4,
                strict = true,
                share = true)
        double threshold,

        @Key(
                value = "The least by which that rise exceeds the one of the year before.",
                orElse = "10%",
                min = 0,
                max = 4,
                share = true)
        double acceleration,

        @Key(
                value = "The standard deviations by which pressure must pass its mean.",
                orElse = "3",
                min = 0,
                strict = true)
        double deviations,

        @Key(
                value = "The least rise of the rate or loss of reserves in the month of a crisis.",
                orElse = "10%",
                min = 0,
                max = 1,
                share = true)
        double floor,

        @Key(
                value = "Whether months of high inflation have their own mean and volatilities of pressure.",
                orElse = "true")
        boolean splitInflation,

        @Key(
                value = "A year fewer than this many years after a counted crisis is not counted.",
                orElse = "5",
                min = 1,
                max = 100)
        int window,

        Origin origin)
        implements Checked {

    /** What makes a crisis. */
    public enum Criterion implements Keyword {
        DEPRECIATION,
        PRESSURE
    }

    /** What stands for the rate of a year. */
    public enum YearlyRate implements Keyword {
        DECEMBER,
        AVERAGE
    }

    @Override
    public void check(Problems problems) {
        List<String> idle = rule == Criterion.PRESSURE
                ? List.of("yearlyRate", "threshold", "acceleration")
                : List.of("deviations", "floor", "splitInflation");
        origin.forbid(idle, "is no key of the rule " + rule.word() + ". Remove it, or change 'rule'.", problems);
    }
}
