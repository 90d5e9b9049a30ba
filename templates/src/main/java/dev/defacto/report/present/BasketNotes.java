package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.ControlSpec;
import dev.defacto.basket.Monitor;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The sentences that tell a table's reader how baskets were specified. Each holds for a mix of specifications too. */
final class BasketNotes {
    private BasketNotes() {}

    /** Opens a sentence plainly if it holds for every result, and with a condition if only for some. */
    private static Stream<String> where(
            List<BasketResult> results,
            Predicate<BasketResult> holds,
            String ifAll,
            String ifSome,
            Function<List<BasketResult>, String> rest) {
        List<BasketResult> some = results.stream().filter(holds).toList();
        return some.isEmpty()
                ? Stream.empty()
                : Stream.of((some.size() == results.size() ? ifAll : ifSome) + rest.apply(some));
    }

    static Stream<String> fit(List<BasketResult> results) {
        return where(
                results,
                result -> result.settings().sumToOne(),
                "The weights are constrained to sum to one. The",
                "Where the weights are constrained to sum to one, the",
                some ->
                        " pooled R² is the share that the regression explains of the currency's mean variance against the anchors.");
    }

    static boolean hasPlacebo(BasketResult result) {
        return result.segments().get(0).placebo() != null;
    }

    static Stream<String> twoSteps(List<BasketResult> results) {
        Stream<String> steps = where(
                results,
                result -> result.settings().orthogonalize() != null,
                "The weights are estimated in two steps: ",
                "In the two-step estimates, ",
                some -> Section.each(
                                some, result -> requireNonNull(result.settings().orthogonalize()))
                        + " enters by the residual of its regression on the other anchors in the same period, which the standard errors treat as known."
                        + (some.stream().anyMatch(result -> result.settings().sumToOne() && !hasPlacebo(result))
                                ? " Its weight is the response to that residual, and stands outside the sum."
                                : ""));
        return Stream.concat(
                steps,
                where(
                        results,
                        BasketNotes::hasPlacebo,
                        "The steps are those of Kawai and Pontines (2014), and",
                        "Where there is a placebo, the steps are those of Kawai and Pontines (2014), and",
                        some ->
                                " the placebo is the same weight with the residual set to zero: only what exceeds it is due to that anchor's own moves."
                                        + (some.stream()
                                                        .anyMatch(result -> !result.breakIntervals()
                                                                .isEmpty())
                                                ? " The breaks are those of the one-step regression."
                                                : "")));
    }

    static Stream<String> stable(List<BasketResult> results) {
        return where(
                results,
                result -> !result.settings().stable().isEmpty()
                        && !result.settings().selection().equals("none"),
                "Held equal in all periods: ",
                "Held equal in all periods in some of the regressions: ",
                some -> Words.list(some.stream()
                                .flatMap(result -> result.settings().stable().stream())
                                .distinct()
                                .map(name -> switch (name) {
                                    case Monitor.CONSTANT -> "the constant";
                                    case Monitor.FLEXIBILITY -> "ΔEMP";
                                    default -> name;
                                })
                                .toList())
                        + ".");
    }

    static Stream<String> controls(List<BasketResult> results) {
        List<ControlSpec.Transform> transforms = results.stream()
                .flatMap(result -> result.settings().controls().values().stream())
                .toList();
        return transforms.stream().allMatch(ControlSpec.Transform.DLOG::equals)
                ? Stream.empty()
                : Stream.of("A control marked (%) gives the currency's change in percent for each unit of it.");
    }

    static Stream<String> tests(List<BasketResult> results) {
        boolean changes = results.stream().anyMatch(BasketRows::hasTestedChanges);
        return !changes
                        && results.stream()
                                .allMatch(result ->
                                        result.segments().get(0).tests().isEmpty())
                ? Stream.empty()
                : Stream.of("Each χ² is the Wald statistic of the hypothesis beside it, with its p-value in brackets"
                        + smallSample(results)
                        + (changes ? "; “no change” compares a period with the one before." : "."));
    }

    /** How the p-values of tests differ from those of the χ² distribution, as the end of a sentence. */
    static String smallSample(List<BasketResult> results) {
        return results.stream().anyMatch(result -> result.settings().smallSample())
                ? ", corrected for the period's length"
                : "";
    }

    static String errors(List<BasketResult> results) {
        return "In parentheses are "
                + Section.each(
                        results,
                        result -> BasketPresenter.errors(
                                result.settings().errors(), result.settings().lags()))
                + ".";
    }
}
