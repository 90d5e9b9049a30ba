package dev.defacto.basket;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.StandardErrors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;

/** Fits a basket to each position of a moving window. */
final class RollingEstimator {
    private static final double UPPER_QUANTILE = 0.975;

    /** With fewer returns for each coefficient, robust 95% bands cover the true weight 90% of the time or less. */
    private static final int RETURNS_PER_COEFFICIENT = 5;

    private RollingEstimator() {}

    static void check(BasketData data, BasketOptions options, RollingOptions rolling) {
        int n = data.days().length;
        int coefficients = data.regression().coefficients();
        Location where = rolling.origin().at("window");
        if (rolling.window() > n) {
            throw new Refusal(
                    where,
                    data.currency() + " has " + Words.count(n, "return") + ", fewer than the window of "
                            + rolling.window() + ". Lower 'window', which counts returns, or widen 'sample'.");
        }
        if (rolling.window() <= coefficients) {
            throw new Refusal(
                    where,
                    "a window of " + rolling.window() + " returns is too short for " + coefficients
                            + " coefficients. Raise 'window' to " + RETURNS_PER_COEFFICIENT * coefficients
                            + " or more.");
        }
        if (options.lags() != null && options.lags() >= rolling.window()) {
            throw new Refusal(
                    where,
                    "a window of " + rolling.window() + " returns is too short for "
                            + Words.count(options.lags(), "lag") + ". Raise 'window', or lower 'lags'.");
        }
    }

    static Rolling estimate(
            BasketData data, Terms terms, BasketOptions options, RollingOptions rolling, Set<Warning> warnings) {
        int n = data.days().length;
        int window = rolling.window();
        StandardErrors errors = options.standardErrors(data, window);
        List<List<BasketResult.Segment>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        List<LocalDate> collinear = new ArrayList<>();
        Collinearity collinearity = new Collinearity(data, terms);
        List<Integer> starts = new ArrayList<>();
        // The steps are counted back from the end, so that the latest returns are always in a window.
        for (int stepsBack = (n - window) / rolling.step(); stepsBack >= 0; stepsBack--) {
            int start = n - window - stepsBack * rolling.step();
            Optional<BasketResult.Segment> fit = collinearity.isExact(start, start + window)
                    ? Optional.empty()
                    : NotIdentified.attempt(() -> PeriodFit.alone(data, terms, options, start, start + window)
                            .brief(0));
            if (fit.isPresent()) {
                starts.add(start);
                runs.get(runs.size() - 1).add(fit.get());
            } else {
                collinear.add(data.date(start + window - 1));
                runs.add(new ArrayList<>());
            }
        }
        runs.removeIf(List::isEmpty);
        if (starts.isEmpty()) {
            throw new Refusal(
                    rolling.origin().at("window"),
                    "the regressors of " + data.currency() + " are collinear in every window. Raise 'window'.");
        }
        if (!collinear.isEmpty()) {
            warnings.add(BasketWarning.COLLINEAR_WINDOWS.of(
                    "Left out " + Words.count(collinear.size(), "moving window")
                            + " in which the regressors are collinear, ending from "
                            + collinear.get(0) + " to " + collinear.get(collinear.size() - 1)
                            + ".",
                    "Remove the anchor that was pegged to another"
                            + (terms.controls().isEmpty() ? "" : " or the control that was constant")
                            + ", or raise 'window'."));
        }
        int coefficients = data.regression().coefficients();
        if (window < RETURNS_PER_COEFFICIENT * coefficients) {
            warnings.add(BasketWarning.SHORT_WINDOW.of(
                    "With " + Words.count(window, "return") + " for " + coefficients
                            + " coefficients, the bands of the moving window are too narrow.",
                    "Raise 'window' to " + RETURNS_PER_COEFFICIENT * coefficients + " or more."));
        }
        warnOfNearCollinearity(data, terms, starts, window, warnings);
        List<Restriction> restrictions = Restriction.of(options, terms);
        IntFunction<BasketResult.Segment> inFull = start ->
                PeriodFit.alone(data, terms, options, start, start + window).segment(0, restrictions);
        return new Rolling(
                window,
                rolling.step(),
                errors.lags(),
                new TDistribution(null, window - coefficients).inverseCumulativeProbability(UPPER_QUANTILE),
                inFull.apply(starts.get(0)),
                inFull.apply(starts.get(starts.size() - 1)),
                runs);
    }

    private static void warnOfNearCollinearity(
            BasketData data, Terms terms, List<Integer> starts, int window, Set<Warning> warnings) {
        Function<List<Integer>, String> when = some -> "in " + Words.count(some.size(), "moving window") + ", ending "
                + data.span(some.get(0) + window - 1, some.get(some.size() - 1) + window);
        Collinearity collinearity = new Collinearity(data, terms);
        starts.stream()
                .collect(Collectors.groupingBy(
                        start -> collinearity.close(start, start + window), LinkedHashMap::new, Collectors.toList()))
                .forEach((close, some) -> {
                    if (!close.isEmpty()) {
                        warnings.add(
                                collinearity.warning(BasketWarning.NEARLY_COLLINEAR_WINDOWS, close, when.apply(some)));
                    }
                });
        NumeraireSpan span = new NumeraireSpan(data, terms);
        if (!span.isSpanned(0, data.days().length)) {
            List<Integer> spanned = starts.stream()
                    .filter(start -> span.isSpanned(start, start + window))
                    .toList();
            if (!spanned.isEmpty()) {
                warnings.add(span.warning(
                        BasketWarning.SPANNED_WINDOWS,
                        " " + when.apply(spanned),
                        spanned.stream()
                                .map(start -> List.of(start, start + window))
                                .toList()));
            }
        }
    }
}
