package dev.defacto.basket;

import dev.defacto.basket.internal.BasketWarning;
import dev.defacto.internal.WorkDone;
import dev.defacto.method.Streams;
import dev.defacto.spec.Location;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.stats.BreakInterval;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Partition;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.internal.BreakModel;
import dev.defacto.stats.internal.SegmentFits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Estimates {@code Δlog H = c + Σ w(j) Δlog X(j) + δ ΔEMP + Σ γ(k) Z(k) + u} in each segment between breaks. */
public final class BasketEstimator {
    private final BasketData data;
    private final BasketOptions options;
    private final Terms terms;
    private final Collinearity collinearity;
    private final StandardErrors errors;
    private final Streams streams;
    private final Warnings warnings;

    private BasketEstimator(BasketData data, BasketOptions options, long seed) {
        this.data = data;
        this.options = options;
        terms = Terms.of(data.anchors(), options);
        collinearity = new Collinearity(data, terms);
        errors = options.standardErrors(data, data.regression().size());
        // Named for the basket and not for the method, so that regimes finds the same breaks.
        streams = new Streams(seed, "basket " + data.currency());
        warnings = Warnings.of(data.warnings());
    }

    /** Estimates the basket with a study's default seed. */
    public static BasketResult estimate(BasketData data, BasketOptions options, Location where) {
        return estimate(data, options, 1, where);
    }

    /** Estimates the basket; {@code where} is blamed if the anchors are collinear within some period. */
    public static BasketResult estimate(BasketData data, BasketOptions options, long seed, Location where) {
        return new BasketEstimator(data, options, seed).estimate(where);
    }

    /** The residuals of all segments in order, with an exact peg's set to zero. */
    public static double[] residuals(BasketData data, BasketResult result) {
        List<Integer> bounds = new ArrayList<>(List.of(0));
        result.segments().forEach(segment -> bounds.add(bounds.get(bounds.size() - 1) + segment.observations()));
        Terms terms = Terms.of(data.anchors(), result);
        BasketResult.Settings settings = result.settings();
        PeriodFit fit = new PeriodFit(
                data,
                terms,
                new Partition(bounds),
                new BreakModel(
                        settings.minSegment(),
                        settings.variance() == BreakOptions.Variance.SEGMENT,
                        StandardErrors.CLASSICAL,
                        terms.breaking()));
        return IntStream.range(0, result.segments().size())
                .mapToObj(fit::residuals)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private BasketResult estimate(Location where) {
        if (data.averaged() && options.errorsFor(data) != BasketOptions.Errors.NEWEY_WEST) {
            warnings.warn(BasketWarning.AVERAGED_RATES.of(
                    "Changes of averaged rates are autocorrelated, so "
                            + options.errors().word() + " errors are too small and false breaks too frequent.",
                    "Use 'errors: newey-west'."));
        }
        MonitorOptions watch = options.monitor();
        BreakSearch search = WorkDone.part(0, watch == null ? 1 : 2, () -> search(where));
        warnings.include(search.warnings());
        Partition partition = search.chosen();
        checkPeriods(partition, where);
        PeriodFit fit = new PeriodFit(data, terms, partition, search.model());
        List<Restriction> restrictions = Restriction.of(options, terms);
        List<BasketResult.Segment> segments = IntStream.range(0, partition.segments())
                .mapToObj(s -> fit.segment(s, restrictions))
                .toList();
        segments.stream().filter(BasketResult.Segment::exactPeg).forEach(this::warnOfExactFit);
        boolean datesAreGiven = options.breaks().dates() != null;
        if (search.model().segmentVariances() && !datesAreGiven && partition.segments() > 1) {
            VolatilityClusters.check(IntStream.range(0, partition.segments())
                            .mapToObj(fit::residuals)
                            .toList())
                    .ifPresent(warnings::warn);
        }
        LateQuotes lateQuotes =
                QuoteTiming.test(data, terms, options.leadsAndLags(), partition).orElse(null);
        if (lateQuotes != null) {
            warnings.warn(lateQuotes.warning(data.currency()));
        }
        Rolling rolling = options.rolling() == null
                ? null
                : RollingEstimator.estimate(data, terms, options, options.rolling(), warnings);
        Monitor monitor = watch == null
                ? null
                : WorkDone.part(1, 2, new MonitorEstimator(data, terms, options, watch, streams, warnings)::estimate);
        return new BasketResult(
                data.currency(),
                data.numeraire(),
                data.days().length,
                data.sample(),
                warnings,
                settings(search),
                data.breakDates(partition),
                datesAreGiven ? List.of() : intervals(partition, search.model()),
                search.partitions(),
                search.evidence().sequential(),
                segments,
                search.evidence().doubleMax(),
                lateQuotes,
                rolling,
                monitor,
                IntStream.range(1, partition.segments())
                        .mapToObj(s -> fit.change(s, datesAreGiven))
                        .toList());
    }

    private BreakSearch search(Location where) {
        try {
            return BreakSearch.of(data, terms, options.breaks(), errors, streams);
        } catch (NotIdentified e) {
            // Anchors may be tied for a part of the sample only, as the yuan was to the dollar.
            int n = data.regression().size();
            int window = Math.min(
                    n, Math.max(options.breaks().shortest(n), data.regression().coefficients() + 1));
            for (int from = 0; from + window <= n; from += Math.max(1, window / 20)) {
                collinearity.refuseIfExactInPeriod(from, from + window, where);
            }
            throw e;
        }
    }

    private void checkPeriods(Partition partition, Location where) {
        for (int s = 0; s < partition.segments(); s++) {
            collinearity.refuseIfExactInPeriod(partition.from(s), partition.to(s), where);
            List<String> close = collinearity.close(partition.from(s), partition.to(s));
            if (!close.isEmpty()) {
                warnings.warn(collinearity.warning(
                        BasketWarning.NEARLY_COLLINEAR, close, data.span(partition.from(s), partition.to(s))));
            }
        }
        new NumeraireSpan(data, terms).check(partition).ifPresent(warnings::warn);
    }

    private void warnOfExactFit(BasketResult.Segment segment) {
        warnings.warn(BasketWarning.EXACT_PEG.of("From " + segment.from() + " to " + segment.to()
                + (options.flexibility()
                        ? " the fit is exact, as in an exact peg or a pure float"
                        : " the rate is an exact peg")
                + ", so the estimates have no sampling error."));
    }

    private BasketResult.Settings settings(BreakSearch search) {
        BreakOptions breaks = options.breaks();
        BreakTesting testing = new BreakTesting(data.regression(), breaks, errors);
        Map<String, ControlSpec.Transform> controls = new LinkedHashMap<>();
        options.controls().forEach((name, control) -> controls.put(name, control.transform()));
        return new BasketResult.Settings(
                options.sumToOne(),
                options.errorsFor(data),
                errors.lags(),
                search.selection(),
                breaks.level(),
                breaks.shortest(data.days().length),
                breaks.variance(),
                testing.sequentialSource(),
                testing.doubleMaxSource() == BreakOptions.Test.BOOTSTRAP ? breaks.draws() : 0,
                options.leadsAndLags(),
                testing.doubleMaxSource(),
                testing.statistic(),
                controls,
                terms.orthogonalized(),
                terms.stable());
    }

    /** The interval of each break. Stable coefficients say nothing of its date, so their part is taken out first. */
    private List<BasketResult.Interval> intervals(Partition partition, BreakModel model) {
        Regression whole = data.regression();
        List<Regression> periods = partition.slices(
                model.stable(whole) == 0
                        ? whole
                        : model.netOfStable(
                                whole,
                                SegmentFits.of(partition.slices(whole), model).coefficients(0)));
        return IntStream.range(1, periods.size())
                .mapToObj(s -> {
                    BreakInterval reach =
                            BreakInterval.between(periods.get(s - 1), periods.get(s), errors, model.segmentVariances());
                    // An estimate that fell late by d puts the true date d before it, so the sides change places.
                    int last = partition.from(s) - 1;
                    return new BasketResult.Interval(
                            data.date(Math.max(0, last - reach.after())),
                            data.date(Math.min(whole.size() - 1, last + reach.before())));
                })
                .toList();
    }
}
