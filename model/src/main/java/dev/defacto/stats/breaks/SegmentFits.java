package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import dev.defacto.work.Lazy;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A regression's estimates in each segment, which lists all the coefficients. Where some are stable, one regression has
 * a column for each breaking regressor in each segment and one for each stable regressor.
 */
public final class SegmentFits {
    private static final int MOST_REWEIGHTINGS = 200;
    private static final double CONVERGED = 1e-9;

    private final List<Regression> segments;
    private final int breaking;
    private final boolean joint;
    /** For each segment, the regression that it is part of. */
    private final List<LeastSquares> fits;

    private final List<RealMatrix> covariances;

    /** @throws NotIdentified if the regressors are collinear */
    public SegmentFits(List<Regression> segments, BreakModel model) {
        this(segments, model, model.stable(segments.get(0)) > 0);
    }

    SegmentFits(List<Regression> segments, BreakModel model, boolean joint) {
        this.segments = segments;
        this.joint = joint;
        breaking = model.breaking();
        fits = joint
                ? Collections.nCopies(segments.size(), together(model))
                : segments.stream().map(LeastSquares::fit).toList();
        covariances = Lazy.list(fits.stream()
                .map(fit -> new Lazy<>(() -> fit.covariance(model.errors())))
                .toList());
    }

    /** With a variance for each segment, they are weighted by it until the likelihood is at its maximum. */
    private LeastSquares together(BreakModel model) {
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
        return latest;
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
                .map(j -> !joint ? j : j + breaking * (j < breaking ? segment : segments.size() - 1))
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

    /** The Wald statistic for the hypothesis that no coefficient of a joint fit breaks. Rounding bounds the covariance by {@code floor}. */
    double waldOfEquality(double floor) {
        LeastSquares fit = fits.get(0);
        RealMatrix contrasts = new Array2DRowRealMatrix(breaking * (segments.size() - 1), fit.coefficients().length);
        for (int row = 0; row < contrasts.getRowDimension(); row++) {
            contrasts.setEntry(row, row, -1);
            contrasts.setEntry(row, row + breaking, 1);
        }
        RealMatrix bounded = covariances.get(0).add(fit.bread().scalarMultiply(floor));
        return Wald.statistic(
                contrasts.operate(fit.coefficients()),
                contrasts.multiply(bounded).multiply(contrasts.transpose()));
    }

    public double[] coefficients(int segment) {
        return Vectors.pick(fits.get(segment).coefficients(), places(segment));
    }

    public double[] residuals(int segment) {
        return joint ? residuals(fits.get(segment), segment) : fits.get(segment).residuals();
    }

    /** The degrees of freedom of the regression that a segment is part of. */
    public int degreesOfFreedom(int segment) {
        return fits.get(segment).degreesOfFreedom();
    }

    /** The covariance of one segment's coefficients with those of another, or with themselves. */
    public RealMatrix covariance(int first, int second) {
        RealMatrix block = covariances.get(joint ? 0 : first).getSubMatrix(places(first), places(second));
        return joint || first == second ? block : block.scalarMultiply(0);
    }

    /** {@code (X'X)⁻¹} for a segment's coefficients. */
    public RealMatrix bread(int segment) {
        return fits.get(segment).bread().getSubMatrix(places(segment), places(segment));
    }
}
