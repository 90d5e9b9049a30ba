package dev.defacto.stats.breaks;

import static java.util.Objects.requireNonNull;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** The Wald statistics of equal parameters in all segments, for each break. They are Bai and Perron's F on the χ² scale. */
public final class WaldStatistics {
    /** A segment's fit, with its robust covariance if the errors are robust. */
    private record Fitted(LeastSquares fit, @Nullable RealMatrix robust) {}

    private final Regression data;
    private final BreakModel model;
    private final SegmentSquares squares;
    /** The best partitions with one break more or less have most segments in common. */
    private final Map<List<Integer>, Fitted> fitted = new HashMap<>();

    /** For the search that {@link BreakDating} made. */
    public WaldStatistics(Regression data, BreakModel model, BestPartitions search) {
        this.data = data;
        this.model = model;
        squares = search instanceof BaiPerron allBreak ? allBreak.squares() : new SegmentSquares(data);
    }

    /** At the best single break between two bounds. Stable coefficients are estimated anew there. */
    double ofOneBreak(List<Integer> bounds) {
        int from = bounds.get(0);
        int to = bounds.get(1);
        if (model.stable(data) == 0 && !model.segmentVariances()) {
            return withOneVariance(from, to);
        }
        Regression segment = model.segment(data, bounds);
        SegmentSquares own = new SegmentSquares(segment);
        if (model.stable(data) > 0) {
            Partition split = new PartialSquares(segment, model)
                    .withOneMore(Partition.of(List.of(), to - from))
                    .orElseThrow();
            return statistic(segment, own, split);
        }
        return statistic(
                data,
                own,
                new Partition(List.of(from, from + new LikelihoodRatios(own, model.shortest()).bestBreak(), to)));
    }

    double of(Partition partition) {
        return statistic(data, squares, partition);
    }

    /** Takes the sums of squares of the observations that the partition spans. */
    private double statistic(Regression tested, SegmentSquares spanned, Partition partition) {
        double floor = spanned.varianceFloor(model.shortest());
        if (spanned.ssr(0, spanned.size()) <= floor * spanned.size()) {
            return 0;
        }
        double wald;
        IntFunction<double[]> residuals;
        if (model.stable(data) > 0) {
            // As where all coefficients break, a robust statistic is scaled by the degrees of freedom.
            SegmentFits fits =
                    new SegmentFits(partition.slices(tested), model.with(StandardErrors.Correction.DEGREES), true);
            wald = fits.waldOfEquality(floor);
            residuals = fits::residuals;
        } else {
            List<Fitted> segments = partition.map(this::fit);
            wald = ofIndependent(segments, spanned.size(), floor);
            residuals = s -> segments.get(s).fit().residuals();
        }
        if (model.segmentVariances()) {
            wald += EqualVariances.wald(
                    IntStream.range(0, partition.segments()).mapToObj(residuals).toList(), model, floor);
        }
        return wald / (partition.segments() - 1);
    }

    /** Where every coefficient breaks, the segments' estimates are independent. */
    private double ofIndependent(List<Fitted> segments, int size, double floor) {
        List<LeastSquares> fits = segments.stream().map(Fitted::fit).toList();
        int degrees = fits.stream().mapToInt(LeastSquares::degreesOfFreedom).sum();
        double pooled = fits.stream().mapToDouble(LeastSquares::ssr).sum() / degrees;
        List<RealMatrix> covariances = new ArrayList<>();
        for (Fitted segment : segments) {
            RealMatrix robust = segment.robust();
            RealMatrix bread = segment.fit().bread();
            RealMatrix covariance = robust != null
                    ? robust.scalarMultiply((double) size / degrees)
                    : model.segmentVariances()
                            ? segment.fit().covariance(model.errors())
                            : bread.scalarMultiply(pooled);
            // A peg that moves on a few days has a singular covariance; rounding sets its lower bound.
            covariances.add(covariance.add(bread.scalarMultiply(floor)));
        }
        return Wald.ofEquality(fits.stream().map(LeastSquares::coefficients).toList(), covariances);
    }

    private Fitted fit(int from, int to) {
        return fitted.computeIfAbsent(List.of(from, to), bounds -> {
            LeastSquares fit = LeastSquares.fit(data.slice(from, to));
            StandardErrors errors = model.errors();
            return new Fitted(fit, errors.robust() ? fit.covariance(StandardErrors.neweyWest(errors.lags())) : null);
        });
    }

    private double withOneVariance(int from, int to) {
        int n = to - from;
        int degrees = n - 2 * data.coefficients();
        double floor = squares.varianceFloor(n);
        double whole = squares.ssr(from, to);
        if (whole <= floor * n) {
            return 0;
        }
        IntToDoubleFunction splitAt = t -> squares.ssr(from, t) + squares.ssr(t, to);
        int split = Vectors.cheapest(from + model.shortest(), to - model.shortest(), splitAt);
        if (!model.errors().robust()) {
            double least = splitAt.applyAsDouble(split);
            return Math.max(0, whole - least) / Math.max(least / degrees, floor);
        }
        Fitted before = fit(from, split);
        Fitted after = fit(split, to);
        RealMatrix covariance = requireNonNull(before.robust())
                .add(requireNonNull(after.robust()))
                .add(before.fit().bread().add(after.fit().bread()).scalarMultiply(floor));
        return Wald.statistic(
                        Vectors.plus(
                                after.fit().coefficients(), -1, before.fit().coefficients()),
                        covariance)
                * degrees
                / n;
    }
}
