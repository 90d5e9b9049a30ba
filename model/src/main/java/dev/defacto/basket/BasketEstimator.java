package dev.defacto.basket;

import dev.defacto.basket.internal.BasketWarning;
import dev.defacto.method.Streams;
import dev.defacto.spec.Location;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.stats.BreakInterval;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Partition;
import dev.defacto.stats.StandardErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Estimates {@code Δlog H = c + Σ w(j) Δlog X(j) + δ ΔEMP + u} in each segment between breaks.
 *
 * @deprecated Meant for Defacto's own use.
 */
@Deprecated(since = "0.3.0")
public final class BasketEstimator {
    private final BasketData data;
    private final BasketOptions options;
    private final StandardErrors errors;
    private final Streams streams;

    private BasketEstimator(BasketData data, BasketOptions options, long seed) {
        this.data = data;
        this.options = options;
        errors = options.standardErrors(data, data.regression().size());
        // Named for the basket and not for the method, so that regimes finds the same breaks.
        streams = new Streams(seed, "basket " + data.currency());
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
        double[] residuals = new double[result.observations()];
        int from = 0;
        for (BasketResult.Segment segment : result.segments()) {
            int n = segment.observations();
            if (!segment.exactPeg()) {
                System.arraycopy(
                        LeastSquares.fit(data.regression().slice(from, from + n))
                                .residuals(),
                        0,
                        residuals,
                        from,
                        n);
            }
            from += n;
        }
        return residuals;
    }

    private BasketResult estimate(Location where) {
        int n = data.regression().size();
        BreakSearch search = search(where);
        Partition partition = search.chosen();
        Warnings warnings = Warnings.of(data.warnings());
        warnings.include(search.warnings());
        List<BasketResult.Segment> segments = new ArrayList<>();
        for (int s = 0; s < partition.segments(); s++) {
            Collinearity.check(data, partition.from(s), partition.to(s), options, where)
                    .ifPresent(warnings::warn);
            BasketResult.Segment segment = PeriodFit.of(data, options, errors, partition.from(s), partition.to(s));
            segments.add(segment);
            if (segment.exactPeg()) {
                warnings.warn(BasketWarning.EXACT_PEG.of("From " + segment.from() + " to " + segment.to()
                        + (options.flexibility()
                                ? " the fit is exact, as in an exact peg or a pure float"
                                : " the rate is an exact peg")
                        + ", so the estimates have no sampling error."));
            }
        }
        BreakOptions breaks = options.breaks();
        List<BasketResult.Interval> intervals = breaks.dates() != null
                ? List.of()
                : IntStream.range(1, partition.segments())
                        .mapToObj(s -> interval(partition, s))
                        .toList();
        LateQuotes lateQuotes = QuoteTiming.test(data, options, partition).orElse(null);
        if (lateQuotes != null) {
            warnings.warn(lateQuotes.warning(data.currency()));
        }
        Rolling rolling = options.rolling() == null
                ? null
                : RollingEstimator.estimate(data, options, options.rolling(), warnings);
        Monitor monitor = options.monitor() == null
                ? null
                : new MonitorEstimator(data, options, options.monitor(), streams, warnings).estimate();
        boolean bootstrap = breaks.bootstraps(data.regression(), errors);
        BasketResult.Settings settings = new BasketResult.Settings(
                options.sumToOne(),
                options.errorsFor(data),
                errors.lags(),
                search.selection(),
                breaks.level(),
                breaks.shortest(n),
                breaks.variance(),
                bootstrap ? BreakOptions.Test.BOOTSTRAP : BreakOptions.Test.ASYMPTOTIC,
                bootstrap ? breaks.draws() : 0,
                options.leadsAndLags());
        return new BasketResult(
                data.currency(),
                data.numeraire(),
                n,
                data.sample(),
                warnings,
                settings,
                data.breakDates(partition),
                intervals,
                search.partitions(),
                search.evidence().sequential(),
                segments,
                search.evidence().doubleMax(),
                lateQuotes,
                rolling,
                monitor);
    }

    private BreakSearch search(Location where) {
        try {
            return BreakSearch.of(data, options.breaks(), errors, streams);
        } catch (NotIdentified e) {
            // Anchors may be tied for a part of the sample only, as the yuan was to the dollar.
            int n = data.regression().size();
            int window = Math.min(
                    n, Math.max(options.breaks().shortest(n), data.regression().coefficients() + 1));
            for (int from = 0; from + window <= n; from += Math.max(1, window / 20)) {
                Collinearity.check(data, from, from + window, options, where);
            }
            throw e;
        }
    }

    /** The interval of the break before a segment. */
    private BasketResult.Interval interval(Partition partition, int segment) {
        int bound = partition.from(segment);
        BreakInterval reach = BreakInterval.between(
                data.regression().slice(partition.from(segment - 1), bound),
                data.regression().slice(bound, partition.to(segment)),
                errors,
                options.breaks().variance() == BreakOptions.Variance.SEGMENT);
        // An estimate that fell late by d puts the true date d before it, so the sides change places.
        int first = Math.max(0, bound - 1 - reach.after());
        int last = Math.min(data.days().length - 1, bound - 1 + reach.before());
        return new BasketResult.Interval(data.date(first), data.date(last));
    }
}
