package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.work.Lazy;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;

/** A regression of its own in each segment. */
final class SeparateFits implements SegmentFits {
    private final List<LeastSquares> fits;
    private final List<RealMatrix> covariances;

    SeparateFits(List<Regression> segments, StandardErrors errors) {
        fits = segments.stream().map(LeastSquares::fit).toList();
        covariances = Lazy.list(fits.stream()
                .map(fit -> new Lazy<>(() -> fit.covariance(errors)))
                .toList());
    }

    @Override
    public double[] coefficients(int segment) {
        return fits.get(segment).coefficients();
    }

    @Override
    public double[] residuals(int segment) {
        return fits.get(segment).residuals();
    }

    @Override
    public int degreesOfFreedom(int segment) {
        return fits.get(segment).degreesOfFreedom();
    }

    @Override
    public RealMatrix covariance(int first, int second) {
        return first == second ? covariances.get(first) : covariances.get(first).scalarMultiply(0);
    }

    @Override
    public RealMatrix bread(int segment) {
        return fits.get(segment).bread();
    }
}
