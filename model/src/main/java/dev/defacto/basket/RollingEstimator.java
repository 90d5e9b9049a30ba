package dev.defacto.basket;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.MovingFit;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;

/** Fits a basket to each position of a moving window. */
final class RollingEstimator {
    private static final double UPPER_QUANTILE = 0.975;

    /** With fewer returns for each coefficient, robust 95% bands cover the true weight 90% of the time or less. */
    private static final int RETURNS_PER_COEFFICIENT = 5;

    /** A block of windows whose ends lie within this share of one window is screened at once for the warnings. */
    private static final double BLOCK = 0.2;

    /** A window that could be fitted, with a value for each of the {@link #names}. */
    private record Fit(int start, double[] estimates, double[] errors) {}

    private final BasketData data;
    private final Terms terms;
    private final BasketOptions options;
    private final int window;
    private final Collinearity collinearity;
    private final List<String> names;
    private final List<LinearForm> forms;
    private final MovingFit moving;

    private RollingEstimator(BasketData data, BasketOptions options, int window) {
        this.data = data;
        terms = data.terms();
        this.options = options;
        this.window = window;
        collinearity = new Collinearity(data);
        names = new ArrayList<>(terms.parameters().keySet());
        names.remove(Monitor.CONSTANT);
        forms = names.stream()
                .map(name -> requireNonNull(terms.parameters().get(name)))
                .toList();
        if (terms.hasPlacebo()) {
            names.add(Rolling.PLACEBO);
        }
        moving = new MovingFit(
                data.regression(),
                window,
                options.standardErrors(data, window),
                forms.stream().map(LinearForm::factors).toList());
    }

    static void check(BasketData data, BasketOptions options, RollingOptions rolling) {
        int n = data.size();
        int coefficients = data.regression().coefficients();
        Location where = rolling.origin().at("window");
        if (rolling.window() > n) {
            throw new Refusal(
                    where,
                    data.currency() + " has " + Words.count(n, "return") + ", fewer than the window of "
                            + rolling.window() + ". Lower 'window', which counts returns, or widen 'sample'.");
        }
        int lags = requireNonNullElse(options.lags(), 0);
        if (rolling.window() <= Math.max(coefficients, lags)) {
            throw new Refusal(
                    where,
                    "a window of " + rolling.window() + " returns is too short for "
                            + (lags > coefficients ? lags + " lags" : coefficients + " coefficients")
                            + ". Raise 'window' to " + Math.max(lags + 1, RETURNS_PER_COEFFICIENT * coefficients)
                            + " or more.");
        }
    }

    static Rolling estimate(BasketData data, BasketOptions options, RollingOptions rolling, Set<Warning> warnings) {
        return new RollingEstimator(data, options, rolling.window()).estimate(rolling, warnings);
    }

    private Rolling estimate(RollingOptions rolling, Set<Warning> warnings) {
        int n = data.size();
        List<List<Fit>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        List<LocalDate> collinear = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        // The steps are counted back from the end, so that the latest returns are always in a window.
        for (int stepsBack = (n - window) / rolling.step(); stepsBack >= 0; stepsBack--) {
            int start = n - window - stepsBack * rolling.step();
            Optional<Fit> fit = updated(start).or(() -> afresh(start));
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
                            + (terms.ofKind(Term.Kind.CONTROL).isEmpty() ? "" : " or the control that was constant")
                            + ", or raise 'window'."));
        }
        int coefficients = data.regression().coefficients();
        if (window < RETURNS_PER_COEFFICIENT * coefficients) {
            warnings.add(BasketWarning.SHORT_WINDOW.of(
                    "With " + Words.count(window, "return") + " for " + coefficients
                            + " coefficients, the bands of the moving window are too narrow.",
                    "Raise 'window' to " + RETURNS_PER_COEFFICIENT * coefficients + " or more."));
        }
        warnOfNearCollinearity(starts, warnings);
        List<Restriction> restrictions = Restriction.of(options, terms);
        IntFunction<BasketResult.Segment> inFull =
                start -> PeriodFit.alone(data, options, start, start + window).segment(0, restrictions);
        return new Rolling(
                window,
                rolling.step(),
                options.standardErrors(data, window).lags(),
                new TDistribution(null, window - coefficients).inverseCumulativeProbability(UPPER_QUANTILE),
                inFull.apply(starts.get(0)),
                inFull.apply(starts.get(starts.size() - 1)),
                runs.stream().map(this::inColumns).toList());
    }

    /** Nothing if the window is nearly collinear, or if a first step gives each window regressors of its own. */
    private Optional<Fit> updated(int start) {
        if (terms.orthogonalized() != null) {
            return Optional.empty();
        }
        return moving.from(start).map(fit -> {
            boolean exact = PeriodFit.isExact(fit.ssr(), window);
            Fit found = new Fit(start, new double[forms.size()], new double[forms.size()]);
            for (int i = 0; i < forms.size(); i++) {
                double value = forms.get(i).at(fit.coefficients());
                found.estimates()[i] = exact ? Coefficients.ofExactFit(value).estimate() : value;
                found.errors()[i] = exact ? 0 : Math.sqrt(Math.max(0, fit.variances()[i]));
            }
            return found;
        });
    }

    /** Nothing if the window is collinear. */
    private Optional<Fit> afresh(int start) {
        if (collinearity.isExact(start, start + window)) {
            return Optional.empty();
        }
        return NotIdentified.attempt(() ->
                        PeriodFit.alone(data, options, start, start + window).estimates(0))
                .map(all -> names.stream()
                        .map(name -> requireNonNull(all.get(name)))
                        .toList())
                .map(own -> new Fit(
                        start,
                        Vectors.of(own.size(), i -> own.get(i).estimate()),
                        Vectors.of(own.size(), i -> own.get(i).se())));
    }

    private Rolling.Run inColumns(List<Fit> fits) {
        Map<String, Rolling.Track> tracks = new LinkedHashMap<>();
        for (String name : names) {
            int term = names.indexOf(name);
            tracks.put(
                    name,
                    new Rolling.Track(
                            Vectors.of(fits.size(), w -> fits.get(w).estimates()[term]),
                            Vectors.of(fits.size(), w -> fits.get(w).errors()[term])));
        }
        return new Rolling.Run(
                fits.stream().mapToInt(fit -> data.days()[fit.start()]).toArray(),
                fits.stream()
                        .mapToInt(fit -> data.days()[fit.start() + window - 1])
                        .toArray(),
                tracks);
    }

    /** The starts but for those of the blocks that a test clears as a whole. */
    private Stream<Integer> suspects(List<Integer> starts, Predicate<Windows> mayFail) {
        int width = Math.max(1, (int) (BLOCK * window));
        return starts.stream()
                .collect(Collectors.groupingBy(start -> start / width, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(block -> mayFail.test(new Windows(block.get(0), block.get(block.size() - 1), window)))
                .flatMap(List::stream);
    }

    private void warnOfNearCollinearity(List<Integer> starts, Set<Warning> warnings) {
        Function<List<Integer>, String> when = some -> "in " + Words.count(some.size(), "moving window") + ", ending "
                + data.span(some.get(0) + window - 1, some.get(some.size() - 1) + window);
        suspects(starts, collinearity::mayBeClose)
                .collect(Collectors.groupingBy(
                        start -> collinearity.close(start, start + window), LinkedHashMap::new, Collectors.toList()))
                .forEach((close, some) -> {
                    if (!close.isEmpty()) {
                        warnings.add(
                                collinearity.warning(BasketWarning.NEARLY_COLLINEAR_WINDOWS, close, when.apply(some)));
                    }
                });
        NumeraireSpan span = new NumeraireSpan(data);
        if (!span.isSpanned(0, data.size())) {
            List<Integer> spanned = suspects(starts, span::mayBeSpanned)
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
