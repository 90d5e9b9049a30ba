package dev.defacto.regimes;

import dev.defacto.basket.BasketOptions;
import dev.defacto.basket.BreakOptions;
import dev.defacto.classify.ClassifyOptions;
import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code regimes}. */
public record RegimeOptions(
        @Key(value = "Whether the basket's weights must add up to one.", orElse = "true")
        boolean sumToOne,

        @Key(
                "The basket's standard errors, also used by its sequential test. Default: hc1, or newey-west for averaged rates.")
        BasketOptions.@Nullable Errors errors,

        @Key(value = "Lags of Newey-West errors. Default: floor(4 (T/100)^(2/9)).", min = 0, max = 1000) @Nullable
        Integer lags,

        @Key(value = "How breaks in the basket are found.", orElse = "{}")
        BreakOptions breaks,

        @Key(value = "The limits of the classification.", orElse = "{}")
        Thresholds thresholds,

        @Key(value = "Lagged changes in the unit root test of the paper's rule.", orElse = "0", min = 0, max = 100)
        int unitRootLags,

        @Key(value = "The fewest returns in a regime period.", orElse = "120", min = 12)
        int minSegment,

        @Key(
                value = "The fewest returns below, between and above a period's two thresholds.",
                orElse = "20",
                min = 4,
                max = 100_000)
        int minRegime,

        @Key(
                value = "The optimiser: deterministic dynamic programming, or the paper's genetic algorithm.",
                orElse = "dynamic")
        Search search,

        @Key(value = "The size of the genetic search.", orElse = "{}")
        Genetic genetic,

        @Key(value = "The tests behind the calibrated verdict.", orElse = "{}")
        Calibrating calibration,

        @Key(
                value =
                        "The limits by which the method classify tells fixed, floating and the middle apart for the verdict.",
                orElse = "{}")
        ClassifyOptions.Thresholds scale,

        @Key(
                value =
                        "Adds the anchors' returns from this many dates before and after to the basket. Default: auto, where quotes are late.",
                auto = true,
                min = 0,
                max = 10)
        @Nullable
        Integer leadsAndLags,

        Origin origin)
        implements Checked {

    /** An optimiser of the description length. */
    public enum Search implements Keyword {
        DYNAMIC,
        GENETIC
    }

    /** The limits of the paper's rule. */
    public record Thresholds(
            @Key(
                    value = "A period is fixed if the deviation's standard deviation is below this.",
                    orElse = "1%",
                    share = true,
                    min = 0,
                    max = 1)
            double fixed,

            @Key(value = "The level of the paper's unit root test.", orElse = "5%", fraction = true)
            double unitRoot,

            @Key(
                    value = "A band needs the variance outside it, over that inside, to be below this.",
                    orElse = "1",
                    share = true,
                    min = 0,
                    strict = true)
            double varianceRatio) {}

    /** The size of the island model. */
    public record Genetic(
            @Key(value = "Populations that evolve apart.", orElse = "10", min = 1, max = 1000)
            int islands,

            @Key(value = "Candidates on each island.", orElse = "40", min = 4, max = 1000)
            int population,

            @Key(value = "Generations.", orElse = "300", min = 1, max = 1_000_000)
            int generations) {}

    /** The randomisation tests. */
    public record Calibrating(
            @Key(value = "Sign-flipped copies of each period.", orElse = "199", min = 1, max = 1_000_000)
            int replicates,

            @Key(value = "The significance level of both tests.", orElse = "5%", fraction = true)
            double level) {}

    BasketOptions basket() {
        return new BasketOptions(
                sumToOne,
                false,
                errors,
                lags,
                breaks,
                leadsAndLags,
                null,
                null,
                Map.of(),
                null,
                List.of(),
                true,
                origin);
    }

    ClassifyOptions classify() {
        ClassifyOptions usual = StudyParser.options("{}", ClassifyOptions.class);
        return new ClassifyOptions(
                usual.rule(), scale, usual.regionalAnchors(), usual.floaters(), Map.of(), Map.of(), origin);
    }

    @Override
    public void check(Problems problems) {
        basket().check(problems);
        if (scale.band() != null) {
            classify().check(problems);
        }
        if (minSegment < 3 * minRegime) {
            problems.add(
                    origin.at(origin.states("minSegment") ? "minSegment" : "minRegime"),
                    "a period of " + minSegment + " returns cannot hold three regimes of " + minRegime
                            + ". Set 'minSegment' to at least " + 3 * minRegime + ", or 'minRegime' to at most "
                            + minSegment / 3 + ".");
        }
        if (1.0 / (calibration.replicates() + 1) > calibration.level()) {
            problems.add(
                    origin.at("calibration"),
                    "with " + calibration.replicates() + " replicates no p-value can reach "
                            + Words.percent(calibration.level()) + ". Set 'replicates' to at least "
                            + ((long) Math.ceil(1 / calibration.level()) - 1) + ".");
        }
    }
}
