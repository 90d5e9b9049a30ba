package dev.defacto.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Streams;
import dev.defacto.spec.Location;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.breaks.BreakInterval;
import dev.defacto.stats.breaks.BreakModel;
import dev.defacto.stats.breaks.Partition;
import dev.defacto.stats.breaks.SegmentFits;
import dev.defacto.work.WorkDone;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Estimates {@code Δlog H = c + Σ w(j) Δlog X(j) + δ ΔEMP + Σ γ(k) Z(k) + u} in each segment between breaks. */
public final class BasketEstimator {
    /**
     * A result, with the returns that it was fitted to.
     *
     * @param residuals those of all segments in order, with an exact peg's set to zero
     */
    public record Fitted(BasketResult result, int[] days, double[] residuals) {}

    private final BasketModel model;
    private final BasketData data;
    private final BasketOptions options;

    private final Collinearity collinearity;
    private final StandardErrors errors;
    private final Streams streams;
    private final Location where;
    private final Set<Warning> warnings;

    private BasketEstimator(BasketModel model, Streams streams, Location where) {
        this.model = model;

        this.streams = streams;
        this.where = where;
        data = model.data();
        options = model.options();
        model.check(() -> BasketPlanner.check(data, options, where));
        collinearity = new Collinearity(data);
        errors = options.standardErrors(data, data.size());
        warnings = new LinkedHashSet<>(data.warnings());
    }

    /** Estimates the basket from planned data; {@code where} is blamed if the anchors are collinear within some period. */
    public static Fitted estimate(BasketData planned, BasketOptions options, long seed, Location where) {
        // Named for the basket and not for the method, so that regimes finds the same breaks.
        Streams streams = new Streams(seed, "basket " + planned.currency());
        return new BasketEstimator(BasketModel.of(planned, options), streams, where).estimate(planned);
    }

    private Fitted estimate(BasketData planned) {
        if (data.averaged() && options.errorsFor(data) != BasketOptions.Errors.NEWEY_WEST) {
            warnings.add(BasketWarning.AVERAGED_RATES.of(
                    "Changes of averaged rates are autocorrelated, so "
                            + options.errorsFor(data).word() + " errors are too small and false breaks too frequent.",
                    "Use 'errors: newey-west'."));
        }
        MonitorOptions watch = options.monitor();
        BreakSearch search = WorkDone.part(0, watch == null ? 1 : 2, this::search);
        Partition partition = search.chosen();
        LateQuotes lateQuotes = Optional.ofNullable(model.lateQuotes())
                .or(() -> new QuoteTiming(model.screened(), model.leadsAndLags()).inPeriods(data.breakDates(partition)))
                .orElse(null);
        if (lateQuotes != null) {
            Optional<BasketModel> aligned = model.widened();
            if (aligned.isPresent()) {
                return new BasketEstimator(aligned.get(), streams, where).estimate(planned);
            }
            warnings.add(lateQuotes.warning(data.currency()));
        }
        warnings.addAll(search.warnings());
        checkPeriods(partition);
        PeriodFit fit = new PeriodFit(data, partition, search.model(), options.smallSample());
        List<Restriction> restrictions = Restriction.of(options, data.terms());
        List<BasketResult.Segment> segments = IntStream.range(0, partition.segments())
                .mapToObj(s -> fit.segment(s, restrictions))
                .toList();
        segments.stream().filter(BasketResult.Segment::exactPeg).forEach(this::warnOfExactFit);
        if (data.terms().hasPlacebo()) {
            warnings.add(placeboWarning(segments.get(segments.size() - 1)));
        }
        boolean datesAreGiven = options.breaks().dates() != null;
        List<double[]> residuals = IntStream.range(0, partition.segments())
                .mapToObj(fit::residuals)
                .toList();
        if (search.model().segmentVariances() && !datesAreGiven && partition.segments() > 1) {
            VolatilityClusters.check(residuals).ifPresent(warnings::add);
        }
        Rolling rolling = options.rolling() == null
                ? null
                : RollingEstimator.estimate(data, options, options.rolling(), warnings);
        Monitor monitor = watch == null
                ? null
                : WorkDone.part(1, 2, new MonitorEstimator(planned, options, watch, streams, warnings)::estimate);
        BasketResult result = new BasketResult(
                data.currency(),
                data.numeraire(),
                data.size(),
                data.sample(),
                List.copyOf(warnings),
                settings(search),
                data.breakDates(partition),
                datesAreGiven ? List.of() : intervals(partition, search.model()),
                search.partitions(),
                search.sequential(),
                segments,
                search.doubleMax(),
                search.recent(),
                lateQuotes,
                rolling,
                monitor,
                IntStream.range(1, partition.segments())
                        .mapToObj(s -> fit.change(s, datesAreGiven))
                        .toList());
        return new Fitted(
                result,
                data.days(),
                residuals.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    private BreakSearch search() {
        try {
            return BreakSearch.of(data, options.breaks(), errors, streams);
        } catch (NotIdentified e) {
            // Anchors may be tied for a part of the sample only, as the yuan was to the dollar.
            int n = data.size();
            int window = Math.min(
                    n, Math.max(options.breaks().shortest(n), data.regression().coefficients() + 1));
            for (int from = 0; from + window <= n; from += Math.max(1, window / 20)) {
                collinearity.refuseIfExactInPeriod(from, from + window, where);
            }
            throw e;
        }
    }

    private void checkPeriods(Partition partition) {
        for (int s = 0; s < partition.segments(); s++) {
            collinearity.refuseIfExactInPeriod(partition.from(s), partition.to(s), where);
            List<String> close = collinearity.close(partition.from(s), partition.to(s));
            if (!close.isEmpty()) {
                warnings.add(collinearity
                        .warning(BasketWarning.NEARLY_COLLINEAR, close, data.span(partition.from(s), partition.to(s)))
                        .during(data.date(partition.from(s)), data.date(partition.to(s) - 1)));
            }
        }
        new NumeraireSpan(data).check(partition).ifPresent(warnings::add);
    }

    /** It carries the placebo to any table that shows the weight alone. */
    private Warning placeboWarning(BasketResult.Segment latest) {
        String anchor = requireNonNull(data.terms().orthogonalized());
        return BasketWarning.PLACEBO
                .of(
                        Words.format(
                                "From %s the published two steps give %s a weight of %.2f, and %.2f with its own moves set to zero.",
                                latest.from(),
                                anchor,
                                requireNonNull(latest.weights().get(anchor)).estimate(),
                                requireNonNull(latest.placebo()).estimate()),
                        "The second figure is the numeraire's doing. For weights that need no numeraire, remove 'rule'.")
                .during(latest.from(), latest.to());
    }

    private void warnOfExactFit(BasketResult.Segment segment) {
        warnings.add(BasketWarning.EXACT_PEG
                .of("From " + segment.from() + " to " + segment.to()
                        + (options.flexibility()
                                ? " the fit is exact, as in an exact peg or a pure float"
                                : " the rate is an exact peg")
                        + ", so the estimates have no sampling error.")
                .during(segment.from(), segment.to()));
    }

    private BasketResult.Settings settings(BreakSearch search) {
        BreakOptions breaks = options.breaks();
        BreakTesting testing = search.testing();
        Map<String, ControlSpec.Transform> controls = new LinkedHashMap<>();
        options.controls().forEach((name, control) -> controls.put(name, control.transform()));
        return new BasketResult.Settings(
                options.sumToOne(),
                options.errorsFor(data),
                errors.lags(),
                search.selection(),
                breaks.level(),
                breaks.recentLevel(data.regression()),
                breaks.shortest(data.size()),
                breaks.variance(),
                testing.sequentialSource(),
                testing.doubleMaxSource() == BreakOptions.Test.BOOTSTRAP ? breaks.draws() : 0,
                model.leadsAndLags(),
                testing.doubleMaxSource(),
                testing.statistic(),
                controls,
                data.terms().orthogonalized(),
                data.terms().stable(),
                options.smallSample());
    }

    /** The interval of each break. Stable coefficients say nothing of its date, so their part is taken out first. */
    private List<BasketResult.Interval> intervals(Partition partition, BreakModel breaks) {
        Regression whole = data.regression();
        List<Regression> periods = partition.slices(
                breaks.stable(whole) == 0
                        ? whole
                        : breaks.netOfStable(whole, new SegmentFits(partition.slices(whole), breaks).coefficients(0)));
        return IntStream.range(1, periods.size())
                .mapToObj(s -> {
                    BreakInterval reach = BreakInterval.between(
                            periods.get(s - 1), periods.get(s), errors, breaks.segmentVariances());
                    // An estimate that fell late by d puts the true date d before it, so the sides change places.
                    int last = partition.from(s) - 1;
                    return new BasketResult.Interval(
                            data.date(Math.max(0, last - reach.after())),
                            data.date(Math.min(whole.size() - 1, last + reach.before())));
                })
                .toList();
    }
}
