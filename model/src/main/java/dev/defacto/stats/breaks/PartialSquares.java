package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Whitening;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The fit of any partition when some coefficients are stable, in a time that does not depend on the sample's size. The
 * breaking regressors are eliminated within each segment, and the stable ones from the sum of what is left.
 */
final class PartialSquares {
    private static final int MOST_REWEIGHTINGS = 200;
    private static final double CONVERGED = 1e-9;
    private static final double NEGLIGIBLE = 1e-13;

    /** The cross-products of the stable regressors and y in a segment. */
    private record Products(int size, double[][] values) {}

    /** The cost is the negative log likelihood, which with one variance rises with the sum of squares. */
    record Fit(double ssr, double cost) {}

    private final SegmentSquares squares;
    private final BreakModel model;
    private final int stable;
    private final double floor;

    PartialSquares(Regression data, BreakModel model) {
        this.model = model;
        squares = new SegmentSquares(data);
        stable = model.stable(data);
        floor = squares.varianceFloor(model.shortest());
    }

    Fit fit(Partition partition) {
        return fit(partition.map(this::products));
    }

    /** The best partition with the same breaks and one more; nothing if no segment has room. */
    Optional<Partition> withOneMore(Partition partition) {
        List<Products> unsplit = partition.map(this::products);
        double least = Double.POSITIVE_INFINITY;
        int best = -1;
        for (int s = 0; s < partition.segments(); s++) {
            List<Products> split = new ArrayList<>(unsplit);
            split.add(s, unsplit.get(s));
            for (int t = partition.from(s) + model.shortest(); t <= partition.to(s) - model.shortest(); t++) {
                split.set(s, products(partition.from(s), t));
                split.set(s + 1, products(t, partition.to(s)));
                double cost = fit(split).cost();
                if (cost < least) {
                    least = cost;
                    best = t;
                }
            }
        }
        return best < 0
                ? Optional.empty()
                : Optional.of(new Partition(Stream.concat(partition.bounds().stream(), Stream.of(best))
                        .sorted()
                        .toList()));
    }

    private Products products(int from, int to) {
        return new Products(to - from, squares.productsAfter(model.breaking(), from, to));
    }

    /** With a variance for each segment, the stable coefficients and the variances are fitted in turn. */
    private Fit fit(List<Products> segments) {
        double[] weights = Vectors.ones(segments.size());
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 1; ; round++) {
            double[] coefficients = stableCoefficients(segments, weights);
            double ssr = 0;
            double cost = 0;
            int size = 0;
            for (int s = 0; s < weights.length; s++) {
                Products segment = segments.get(s);
                double own = ssr(segment.values(), coefficients);
                ssr += own;
                size += segment.size();
                if (model.segmentVariances()) {
                    double variance = Math.max(own / segment.size(), floor);
                    cost += Criteria.negativeLogLikelihood(variance, segment.size());
                    weights[s] = 1 / variance;
                }
            }
            if (!model.segmentVariances()) {
                return new Fit(ssr, Criteria.negativeLogLikelihood(Math.max(ssr / size, floor), size));
            }
            if (previous - cost < CONVERGED || round == MOST_REWEIGHTINGS) {
                return new Fit(ssr, cost);
            }
            previous = cost;
        }
    }

    private double[] stableCoefficients(List<Products> segments, double[] weights) {
        double[][] sum = new double[stable + 1][stable + 1];
        double lightest = StatUtils.min(weights);
        for (int s = 0; s < weights.length; s++) {
            for (int i = 0; i <= stable; i++) {
                Vectors.add(sum[i], weights[s] / lightest, segments.get(s).values()[i]);
            }
        }
        return new Whitening(sum, stable, NEGLIGIBLE).solve(sum[stable]);
    }

    private double ssr(double[][] products, double[] coefficients) {
        double ssr = products[stable][stable];
        for (int i = 0; i < stable; i++) {
            ssr += coefficients[i] * (Vectors.dot(coefficients, products[i]) - 2 * products[i][stable]);
        }
        return Math.max(0, ssr);
    }
}
