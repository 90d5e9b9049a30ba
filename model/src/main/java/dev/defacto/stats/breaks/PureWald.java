package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Wald statistics where every coefficient breaks, so that the segments' estimates are independent. */
final class PureWald implements WaldStatistics {
    /** A segment's fit, with its robust covariance if the errors are robust. */
    private record Fitted(LeastSquares fit, @Nullable RealMatrix robust) {}

    private final Regression data;
    private final SegmentSquares squares;
    private final BreakModel model;

    /** The best partitions with one break more or less have most segments in common. */
    private final Map<List<Integer>, Fitted> fitted = new HashMap<>();

    PureWald(Regression data, SegmentSquares squares, BreakModel model) {
        this.data = data;
        this.squares = squares;
        this.model = model;
    }

    @Override
    public double ofOneBreak(List<Integer> bounds) {
        if (!model.segmentVariances()) {
            return withOneVariance(bounds.get(0), bounds.get(1));
        }
        SegmentSquares own = new SegmentSquares(data.slice(bounds.get(0), bounds.get(1)));
        int best = new LikelihoodRatios(own, model.shortest()).bestBreak();
        return statistic(own, List.of(bounds.get(0), bounds.get(0) + best, bounds.get(1)));
    }

    @Override
    public double of(Partition partition) {
        return statistic(squares, partition.bounds());
    }

    private double statistic(SegmentSquares squares, List<Integer> bounds) {
        double floor = squares.varianceFloor(model.shortest());
        int size = squares.size();
        if (squares.ssr(0, size) <= floor * size) {
            return 0;
        }
        List<Fitted> segments = IntStream.range(1, bounds.size())
                .mapToObj(s -> fitted.computeIfAbsent(bounds.subList(s - 1, s + 1), this::fit))
                .toList();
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
        double wald =
                Wald.ofEquality(fits.stream().map(LeastSquares::coefficients).toList(), covariances);
        if (model.segmentVariances()) {
            wald += EqualVariances.wald(
                    fits.stream().map(LeastSquares::residuals).toList(), model, floor);
        }
        return wald / (fits.size() - 1);
    }

    private Fitted fit(List<Integer> bounds) {
        LeastSquares fit = LeastSquares.fit(data.slice(bounds.get(0), bounds.get(1)));
        StandardErrors errors = model.errors();
        return new Fitted(fit, errors.robust() ? fit.covariance(StandardErrors.neweyWest(errors.lags())) : null);
    }

    /** The Wald statistic at the best single break in the observations from {@code from} up to but excluding {@code to}. */
    private double withOneVariance(int from, int to) {
        StandardErrors errors = model.errors();
        int n = to - from;
        int degrees = n - 2 * data.coefficients();
        double floor = squares.varianceFloor(n);
        double whole = squares.ssr(from, to);
        if (whole <= floor * n) {
            return 0;
        }
        IntToDoubleFunction splitAt = t -> squares.ssr(from, t) + squares.ssr(t, to);
        int split = Vectors.cheapest(from + model.shortest(), to - model.shortest(), splitAt);
        if (!errors.robust()) {
            double least = splitAt.applyAsDouble(split);
            return Math.max(0, whole - least) / Math.max(least / degrees, floor);
        }
        LeastSquares before = LeastSquares.fit(data.slice(from, split));
        LeastSquares after = LeastSquares.fit(data.slice(split, to));
        // A peg that moves on a few days has a singular robust covariance; rounding noise sets its lower bound.
        RealMatrix covariance = before.covariance(errors.with(StandardErrors.Correction.NONE))
                .add(after.covariance(errors.with(StandardErrors.Correction.NONE)))
                .add(before.bread().add(after.bread()).scalarMultiply(floor));
        return Wald.statistic(Vectors.plus(after.coefficients(), -1, before.coefficients()), covariance) * degrees / n;
    }
}
