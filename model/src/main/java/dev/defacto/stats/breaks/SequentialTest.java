package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.PValue;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Bai and Perron's test of l breaks against l + 1.
 *
 * @param testable false if no segment can hold two of the shortest; the statistic is then 0 and p is 1
 */
public record SequentialTest(double statistic, @PValue double p, boolean testable) {
    /** Tests each partition for one break more. */
    public static List<SequentialTest> of(
            Regression data, BaiPerron search, List<Partition> partitions, StandardErrors errors) {
        Map<List<Integer>, Double> bySegment = new HashMap<>();
        List<SequentialTest> tests = new ArrayList<>();
        for (Partition partition : partitions) {
            OptionalDouble largest = IntStream.range(0, partition.segments())
                    .filter(s -> partition.to(s) - partition.from(s) >= 2 * search.shortest())
                    .mapToDouble(s -> bySegment.computeIfAbsent(
                            partition.bounds().subList(s, s + 2),
                            b -> statistic(data, search, b.get(0), b.get(1), errors)))
                    .max();
            tests.add(ofLargest(
                    largest, partition.segments(), data.coefficients(), (double) search.shortest() / data.size()));
        }
        return tests;
    }

    /**
     * The test from the largest of the segments' statistics, which is absent if no segment can be divided.
     *
     * @param q the parameters that change at a break
     * @param trim the shortest segment's share of the sample
     */
    public static SequentialTest ofLargest(OptionalDouble largest, int segments, int q, double trim) {
        double tail = SupWald.tail(largest.orElse(0), q, trim);
        return new SequentialTest(largest.orElse(0), -Math.expm1(segments * Math.log1p(-tail)), largest.isPresent());
    }

    /** The Wald statistic at the best single break in the observations from {@code from} up to but excluding {@code to}. */
    public static double statistic(Regression data, BaiPerron search, int from, int to, StandardErrors errors) {
        SegmentSquares squares = search.squares();
        int n = to - from;
        int degrees = n - 2 * data.coefficients();
        double floor = squares.varianceFloor(n);
        double whole = squares.ssr(from, to);
        if (whole <= floor * n) {
            return 0;
        }
        int split = from + search.shortest();
        double least = Double.POSITIVE_INFINITY;
        for (int t = from + search.shortest(); t <= to - search.shortest(); t++) {
            double total = squares.ssr(from, t) + squares.ssr(t, to);
            if (total < least) {
                least = total;
                split = t;
            }
        }
        if (!errors.robust()) {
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
