package dev.defacto.basket;

import dev.defacto.spec.Location;
import dev.defacto.stats.BreakInterval;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Partition;
import dev.defacto.stats.SegmentSquares;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/** Estimates {@code Δlog H = c + Σ w(j) Δlog X(j) + δ ΔEMP + u} in each segment between breaks. */
public final class BasketEstimator {
    /** The weights of an exact peg are known to about this many decimals; the rest is rounding. */
    private static final double EXACT_PRECISION = 1e7;

    private final BasketData data;
    private final BasketOptions options;
    private final StandardErrors errors;

    private BasketEstimator(BasketData data, BasketOptions options) {
        this.data = data;
        this.options = options;
        errors = options.standardErrors(data.regression().size());
    }

    /** Estimates the basket; {@code where} is blamed if the anchors are collinear within some period. */
    public static BasketResult estimate(BasketData data, BasketOptions options, Location where) {
        return new BasketEstimator(data, options).estimate(where);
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
        List<String> warnings = new ArrayList<>(data.warnings());
        warnings.addAll(search.warnings());
        List<BasketResult.Segment> segments = new ArrayList<>();
        for (int s = 0; s < partition.segments(); s++) {
            Collinearity.check(data, partition.from(s), partition.to(s), options, where)
                    .filter(warning -> !warnings.contains(warning))
                    .ifPresent(warnings::add);
            BasketResult.Segment segment = segment(partition.from(s), partition.to(s));
            segments.add(segment);
            if (segment.exactPeg()) {
                warnings.add("From " + segment.from() + " to " + segment.to()
                        + (options.flexibility()
                                ? " the fit is exact, as in an exact peg or a pure float"
                                : " the rate is an exact peg")
                        + ", so the estimates have no sampling error.");
            }
        }
        BreakOptions breaks = options.breaks();
        List<BasketResult.Interval> intervals = breaks.dates() != null
                ? List.of()
                : IntStream.range(1, partition.segments())
                        .mapToObj(s -> interval(partition, s))
                        .toList();
        BasketResult.Settings settings = new BasketResult.Settings(
                options.sumToOne(),
                options.errors(),
                errors.lags(),
                search.selection(),
                breaks.level(),
                breaks.shortest(n),
                breaks.variance());
        return new BasketResult(
                data.currency(),
                data.numeraire(),
                n,
                data.sample(),
                List.copyOf(warnings),
                settings,
                data.breakDates(partition),
                intervals,
                search.partitions(),
                search.sequential(),
                segments);
    }

    private BreakSearch search(Location where) {
        try {
            return BreakSearch.of(data, options.breaks(), errors);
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

    private BasketResult.Segment segment(int from, int to) {
        LeastSquares fit = LeastSquares.fit(data.regression().slice(from, to));
        boolean exact = fit.ssr() < SegmentSquares.EXACT_VARIANCE * (to - from);
        double[] b = fit.coefficients();
        RealMatrix covariance = fit.covariance(errors);
        BiFunction<Double, Double, Estimate> estimate = (value, variance) -> exact
                ? Estimate.exact(
                        Math.abs(value - Math.rint(value)) < 1 / EXACT_PRECISION ? Math.rint(value) + 0.0 : value)
                : Estimate.student(value, variance, fit.degreesOfFreedom());
        IntFunction<Estimate> coefficient = j -> estimate.apply(b[j], covariance.getEntry(j, j));

        Map<String, Estimate> weights = new LinkedHashMap<>();
        int free = data.anchors().size() - (options.sumToOne() ? 1 : 0);
        for (int j = 0; j < free; j++) {
            weights.put(data.anchors().get(j), coefficient.apply(j + 1));
        }
        if (options.sumToOne()) {
            double[] sum = Vectors.of(b.length, j -> j >= 1 && j <= free ? 1 : 0);
            weights.put(
                    data.anchors().get(free),
                    estimate.apply(1 - Vectors.dot(sum, b), Vectors.dot(sum, covariance.operate(sum))));
        }
        return new BasketResult.Segment(
                data.date(from),
                data.date(to - 1),
                to - from,
                weights,
                coefficient.apply(0),
                options.flexibility() ? coefficient.apply(free + 1) : null,
                exact ? 1 : fit.rSquared(),
                exact ? 0 : Math.sqrt(fit.ssr() / fit.degreesOfFreedom()),
                exact);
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
