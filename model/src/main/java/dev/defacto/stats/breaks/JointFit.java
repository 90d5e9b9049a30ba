package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import dev.defacto.work.Lazy;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * One regression for all segments, with a column for each breaking regressor in each segment and one for each stable
 * regressor. With a variance for each segment, they are weighted by it until the likelihood is at its maximum.
 */
final class JointFit implements SegmentFits {
    private static final int MOST_REWEIGHTINGS = 200;
    private static final double CONVERGED = 1e-9;

    private final List<Regression> segments;
    private final int breaking;
    private final LeastSquares fit;
    private final Lazy<RealMatrix> covariance;

    JointFit(List<Regression> segments, BreakModel model) {
        this.segments = segments;
        breaking = model.breaking();
        double[] weights = Vectors.ones(segments.size());
        LeastSquares latest = LeastSquares.fit(stacked(weights));
        for (int round = 0; model.segmentVariances() && round < MOST_REWEIGHTINGS; round++) {
            double[] next = weightsAfter(latest);
            if (MathArrays.distanceInf(MathArrays.ebeDivide(next, weights), Vectors.ones(next.length)) < CONVERGED) {
                break;
            }
            weights = next;
            latest = LeastSquares.fit(stacked(weights));
        }
        fit = latest;
        covariance = new Lazy<>(() -> fit.covariance(model.errors()));
    }

    /** One over each segment's residual standard deviation, scaled so that the least is 1. */
    private double[] weightsAfter(LeastSquares latest) {
        double[] variances = Vectors.of(
                segments.size(),
                s -> Math.max(
                        SegmentSquares.EXACT_VARIANCE,
                        StatUtils.sumSq(residuals(latest, s)) / segments.get(s).size()));
        return Vectors.of(variances.length, s -> Math.sqrt(StatUtils.max(variances) / variances[s]));
    }

    /** Where each of a segment's coefficients stands among all. */
    private int[] places(int segment) {
        return IntStream.range(0, segments.get(0).coefficients())
                .map(j -> j + breaking * (j < breaking ? segment : segments.size() - 1))
                .toArray();
    }

    private Regression stacked(double[] weights) {
        double[] y = new double[segments.stream().mapToInt(Regression::size).sum()];
        double[][] x = new double[segments.get(0).coefficients() + breaking * (segments.size() - 1)][y.length];
        for (int s = 0, row = 0; s < segments.size(); row += segments.get(s).size(), s++) {
            Regression segment = segments.get(s);
            int[] places = places(s);
            for (int t = 0; t < segment.size(); t++) {
                y[row + t] = weights[s] * segment.y()[t];
                for (int j = 0; j < places.length; j++) {
                    x[places[j]][row + t] = weights[s] * segment.x().get(j)[t];
                }
            }
        }
        return new Regression(y, List.of(x));
    }

    private double[] residuals(LeastSquares of, int segment) {
        return segments.get(segment).errors(Vectors.pick(of.coefficients(), places(segment)));
    }

    /** The Wald statistic for the hypothesis that no coefficient breaks. Rounding bounds the covariance by {@code floor}. */
    double waldOfEquality(double floor) {
        RealMatrix contrasts = new Array2DRowRealMatrix(breaking * (segments.size() - 1), fit.coefficients().length);
        for (int row = 0; row < contrasts.getRowDimension(); row++) {
            contrasts.setEntry(row, row, -1);
            contrasts.setEntry(row, row + breaking, 1);
        }
        RealMatrix bounded = covariance.get().add(fit.bread().scalarMultiply(floor));
        return Wald.statistic(
                contrasts.operate(fit.coefficients()),
                contrasts.multiply(bounded).multiply(contrasts.transpose()));
    }

    @Override
    public double[] coefficients(int segment) {
        return Vectors.pick(fit.coefficients(), places(segment));
    }

    @Override
    public double[] residuals(int segment) {
        return residuals(fit, segment);
    }

    @Override
    public int degreesOfFreedom(int segment) {
        return fit.degreesOfFreedom();
    }

    @Override
    public RealMatrix covariance(int first, int second) {
        return covariance.get().getSubMatrix(places(first), places(second));
    }

    @Override
    public RealMatrix bread(int segment) {
        return fit.bread().getSubMatrix(places(segment), places(segment));
    }
}
