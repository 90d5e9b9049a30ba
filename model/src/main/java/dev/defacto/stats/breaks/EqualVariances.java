package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;

/** The Wald test of equal log variances. Their errors come from the residuals' kurtosis, not the normal's. */
final class EqualVariances {
    /** The variance of a squared standard normal; a smaller estimate of it is taken for luck. */
    private static final double NORMAL_VARIANCE_OF_SQUARES = 2;

    private EqualVariances() {}

    /** Takes each segment's residuals. */
    static double wald(List<double[]> segments, BreakModel model, double floor) {
        int coefficients = model.breaking();
        List<double[]> logs = new ArrayList<>();
        DoubleStream.Builder surprises = DoubleStream.builder();
        for (double[] residuals : segments) {
            double variance = Math.max(Vectors.dot(residuals, residuals) / (residuals.length - coefficients), floor);
            logs.add(new double[] {Math.log(variance)});
            Arrays.stream(Vectors.centred(Vectors.times(residuals, residuals)))
                    .forEach(square -> surprises.add(square / variance));
        }
        double[] pooled = surprises.build().toArray();
        // Volatility clusters over weeks and months, so the squares need far more lags than the errors do.
        int lags = Math.max(model.errors().lags(), (int) Math.sqrt(pooled.length));
        double ofMean = LeastSquares.fit(pooled, List.of(Vectors.ones(pooled.length)))
                .covariance(StandardErrors.neweyWest(lags))
                .getEntry(0, 0);
        double ofSquares = Math.max(NORMAL_VARIANCE_OF_SQUARES, ofMean * pooled.length);
        return Wald.ofEquality(
                logs,
                segments.stream()
                        .map(residuals -> MatrixUtils.createRealDiagonalMatrix(
                                new double[] {ofSquares / (residuals.length - coefficients)}))
                        .toList());
    }
}
