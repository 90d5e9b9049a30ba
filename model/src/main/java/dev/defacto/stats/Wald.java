package dev.defacto.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Wald tests. */
public final class Wald {
    private Wald() {}

    /**
     * {@code d' V⁻¹ d}.
     *
     * @throws NotIdentified if V is singular
     */
    public static double statistic(double[] d, RealMatrix covariance) {
        // On the correlation matrix, singularity does not depend on the regressors' units.
        int k = d.length;
        double[] scale = Vectors.of(k, i -> 1 / Math.sqrt(covariance.getEntry(i, i)));
        RealMatrix correlation = new Array2DRowRealMatrix(k, k);
        for (int i = 0; i < k; i++) {
            correlation.setRow(i, Vectors.plus(new double[k], scale[i], Vectors.times(covariance.getRow(i), scale)));
        }
        var solver = new LUDecomposition(correlation, 1e-14).getSolver();
        if (!Arrays.stream(scale).allMatch(Double::isFinite) || !solver.isNonSingular()) {
            throw new NotIdentified("a covariance matrix is singular");
        }
        RealVector scaled = new ArrayRealVector(Vectors.times(d, scale), false);
        return Math.max(0, scaled.dotProduct(solver.solve(scaled)));
    }

    /** The statistic for the hypothesis that the last {@code count} coefficients are zero. */
    public static double ofLast(int count, double[] coefficients, RealMatrix covariance) {
        int k = coefficients.length;
        return statistic(
                Arrays.copyOfRange(coefficients, k - count, k),
                covariance.getSubMatrix(k - count, k - 1, k - count, k - 1));
    }

    /** The p-value for the hypothesis that independent estimates share one value. */
    public static double equalityP(List<double[]> estimates, List<RealMatrix> covariances) {
        int k = estimates.get(0).length;
        int others = estimates.size() - 1;
        double[] gaps = Vectors.of(
                k * others, i -> estimates.get(1 + i / k)[i % k] - estimates.get(0)[i % k]);
        RealMatrix covariance = new Array2DRowRealMatrix(k * others, k * others);
        for (int i = 0; i < others; i++) {
            for (int j = 0; j < others; j++) {
                covariance.setSubMatrix(
                        (i == j ? covariances.get(0).add(covariances.get(i + 1)) : covariances.get(0)).getData(),
                        i * k,
                        j * k);
            }
        }
        return Distributions.chiSquaredTail(statistic(gaps, covariance), k * others);
    }
}
