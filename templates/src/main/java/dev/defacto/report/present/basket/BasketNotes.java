package dev.defacto.report.present.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketOptions;
import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BreakOptions;
import dev.defacto.basket.ControlSpec;
import dev.defacto.basket.LateQuotes;
import dev.defacto.basket.Monitor;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The sentences that tell a table's reader how baskets were specified. Each holds for a mix of specifications too, and
 * is empty where there is nothing to say.
 */
public final class BasketNotes {
    private BasketNotes() {}

    /** Opens a sentence plainly if it holds for every result, and with a condition if only for some. */
    private static String opened(
            Section<BasketResult> all, Section<BasketResult> some, String ifAll, String ifSome, String rest) {
        return some.isEmpty() ? "" : (some.results().size() == all.results().size() ? ifAll : ifSome) + rest;
    }

    static String constraint(Section<BasketResult> section) {
        return section.all(result -> result.settings().sumToOne()) ? "The weights are constrained to sum to one." : "";
    }

    static String fit(Section<BasketResult> section) {
        return section.any(result -> result.settings().sumToOne())
                ? "The pooled R² is the share explained of the mean variance against the anchors."
                : "";
    }

    static boolean hasPlacebo(BasketResult result) {
        return result.segments().get(0).placebo() != null;
    }

    static String twoSteps(Section<BasketResult> section) {
        Section<BasketResult> some = section.where(result -> result.settings().orthogonalize() != null);
        String steps = some.each(result -> requireNonNull(result.settings().orthogonalize()))
                + " enters by the residual of its regression on the other anchors in the same period, which the standard errors treat as known."
                + (some.any(result -> result.settings().sumToOne() && !hasPlacebo(result))
                        ? " Its weight is the response to that residual, and stands outside the sum."
                        : "");
        return opened(section, some, "The weights are estimated in two steps: ", "In the two-step estimates, ", steps)
                + placebo(section);
    }

    private static String placebo(Section<BasketResult> section) {
        Section<BasketResult> some = section.where(BasketNotes::hasPlacebo);
        boolean dated = some.any(result -> !result.breakIntervals().isEmpty());
        return opened(
                section,
                some,
                " The steps are those of Kawai and Pontines (2014), and",
                " Where there is a placebo, the steps are those of Kawai and Pontines (2014), and",
                " the placebo is the same weight with the residual set to zero: only what exceeds it is due to that anchor's own moves."
                        + (dated ? " The breaks are those of the one-step regression." : ""));
    }

    static String controls(Section<BasketResult> section) {
        return section.union(result -> result.settings().controls().values()).stream()
                        .allMatch(ControlSpec.Transform.DLOG::equals)
                ? ""
                : "A control marked (%) gives the currency's change in percent for each unit of it.";
    }

    static String tests(Section<BasketResult> section) {
        boolean changes = section.any(BasketRows::hasTestedChanges);
        return !changes
                        && section.all(
                                result -> result.segments().get(0).tests().isEmpty())
                ? ""
                : "Each χ² is the Wald statistic of the hypothesis beside it, with its p-value in brackets"
                        + smallSample(section)
                        + (changes ? "; “no change” compares a period with the one before." : ".");
    }

    /** How the p-values of tests differ from those of the χ² distribution, as the end of a sentence. */
    static String smallSample(Section<BasketResult> section) {
        return section.any(result -> result.settings().smallSample()) ? ", corrected for the period's length" : "";
    }

    /** The kinds of the standard errors. */
    static String errors(Section<BasketResult> section) {
        return section.each(result -> errors(result, result.settings().lags()));
    }

    static String errors(BasketResult result, int lags) {
        BasketOptions.Errors errors = result.settings().errors();
        return switch (errors) {
            case CLASSICAL -> "classical standard errors";
            case HC0, HC1 -> "heteroskedasticity-robust (" + errors + ") standard errors";
            case NEWEY_WEST -> "Newey–West standard errors with " + Words.count(lags, "lag");
        };
    }

    /** What was done about quotes fixed at different hours, and where they still bias the weights. */
    public static Notes timing(Section<BasketResult> section) {
        Section<BasketResult> aligned =
                section.where(result -> result.settings().leadsAndLags() > 0);
        List<String> corrected = aligned.currencies();
        String ifSome = section.any(result -> corrected.contains(result.currency())
                        && result.settings().leadsAndLags() == 0)
                ? "Where leads and lags are included, a"
                : "For " + Words.list(corrected) + ", to allow for quotes fixed at different hours, a";
        String weight = " weight is the sum of the coefficients on an anchor's returns from "
                + aligned.each(result ->
                        Words.format("t−%1$d to t+%1$d", result.settings().leadsAndLags())) + ".";
        return Notes.NONE
                .add(opened(section, aligned, "To allow for quotes fixed at different hours, a", ifSome, weight))
                .add(lateQuotes(section));
    }

    static Notes lateQuotes(Section<BasketResult> section) {
        Map<String, String> moves = new LinkedHashMap<>();
        for (BasketResult result : section.results()) {
            LateQuotes late = result.lateQuotes();
            if (late != null) {
                String move = Words.format(
                        "of %s in %s from %.2f to %.2f",
                        late.anchor(), result.currency(), late.weight(), late.alignedWeight());
                moves.putIfAbsent(result.currency(), move.replace('-', '−'));
            }
        }
        return moves.isEmpty()
                ? Notes.NONE
                : Notes.NONE.alert(Words.list(moves.keySet()) + (moves.size() == 1 ? " seems" : " seem")
                        + " to be quoted at another hour than the anchors, which biases the weights. Adding the neighbouring returns moves the weight "
                        + Words.list(moves.values()) + ".");
    }

    public static String breaks(Section<BasketResult> section) {
        boolean variances = section.any(result -> result.settings().variance() == BreakOptions.Variance.SEGMENT);
        return "Breaks in the weights: " + section.each(result -> selection(result.settings()))
                + (variances ? ", with a variance for each period." : ".") + stable(section);
    }

    private static String selection(BasketResult.Settings settings) {
        return switch (settings.selection()) {
            case "none" -> "none allowed";
            case "dates" -> "at given dates";
            case "count" -> "a given number, dated by Bai–Perron";
            case "sequential" -> byTests("the sequential test", settings, settings.test());
            case "udmax" -> byTests("UDmax, then the sequential test", settings, settings.doubleMaxTest());
            case "wdmax" -> byTests("WDmax, then the sequential test", settings, settings.doubleMaxTest());
            default -> "Bai–Perron, by the " + settings.selection().toUpperCase(Locale.ROOT) + " criterion";
        };
    }

    private static String byTests(String tests, BasketResult.Settings settings, BreakOptions.Test first) {
        double recent = settings.recentLevel();
        return "Bai–Perron, by " + tests + " at the " + Words.percent(settings.level() - recent) + " level"
                + (first == BreakOptions.Test.BOOTSTRAP ? " (bootstrap)" : "")
                + (recent == 0 ? "" : ", with a test for a recent break at " + Words.percent(recent));
    }

    private static String stable(Section<BasketResult> section) {
        Section<BasketResult> some =
                section.where(result -> !result.settings().stable().isEmpty()
                        && !result.settings().selection().equals("none"));
        List<String> names = some.union(result -> result.settings().stable()).stream()
                .map(name -> switch (name) {
                    case Monitor.CONSTANT -> "the constant";
                    case Monitor.FLEXIBILITY -> "ΔEMP";
                    default -> name;
                })
                .toList();
        return opened(
                section,
                some,
                " Held equal in all periods: ",
                " Held equal in all periods in some of the regressions: ",
                Words.list(names) + ".");
    }

    /** A period's basket, as a phrase. */
    public static String inWords(BasketResult.Segment period) {
        Map<String, Double> weights = new LinkedHashMap<>();
        period.weights().forEach((anchor, weight) -> weights.put(anchor, weight.estimate()));
        return SharedWords.basket(weights);
    }
}
