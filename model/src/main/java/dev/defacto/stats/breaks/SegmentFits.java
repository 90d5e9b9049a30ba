package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;

/** A regression's estimates in each segment. Every segment lists all the coefficients, stable ones included. */
public interface SegmentFits {

    /**
     * Fits each segment by itself or, if some coefficients are stable, all in one regression.
     *
     * @throws NotIdentified if the regressors are collinear
     */
    static SegmentFits of(List<Regression> segments, BreakModel model) {
        return model.stable(segments.get(0)) == 0
                ? new SeparateFits(segments, model.errors())
                : new JointFit(segments, model);
    }

    double[] coefficients(int segment);

    double[] residuals(int segment);

    /** The degrees of freedom of the regression that a segment is part of. */
    int degreesOfFreedom(int segment);

    /** The covariance of one segment's coefficients with those of another, or with themselves. */
    RealMatrix covariance(int first, int second);

    /** {@code (X'X)⁻¹} for a segment's coefficients. */
    RealMatrix bread(int segment);
}
