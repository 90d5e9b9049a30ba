package dev.defacto.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A fit by instrumental variables, with heteroskedasticity-robust (HC0) errors.
 *
 * @param influence each observation's share of each coefficient's error, as columns
 */
public record IvFit(double[] coefficients, double[] residuals, List<double[]> influence) {
    /**
     * Two-stage least squares.
     *
     * @param z all instruments, the exogenous regressors among them
     */
    public static IvFit twoStage(double[] y, List<double[]> x, List<double[]> z) {
        if (z.size() < x.size()) {
            throw new NotIdentified("there are fewer instruments than regressors");
        }
        List<double[]> basis = Vectors.orthonormal(z);
        LeastSquares second = LeastSquares.fit(
                y,
                x.stream()
                        .map(column -> Vectors.plus(column, -1, Vectors.residual(column, basis)))
                        .toList());
        double[] residuals = Vectors.plus(y, -1, Vectors.combination(x, second.coefficients()));
        return new IvFit(second.coefficients(), residuals, second.influence(residuals));
    }

    /** Two-step GMM, weighted by the uncentred moments of the two-stage residuals. */
    public static IvFit gmm(double[] y, List<double[]> x, List<double[]> z) {
        IvFit first = twoStage(y, x, z);
        return z.size() == x.size() ? first : first.secondStep(y, x, z);
    }

    /** GMM weighted by this fit's residuals. */
    public IvFit secondStep(double[] y, List<double[]> x, List<double[]> z) {
        // The efficient estimator is IV on the combinations Z S⁻¹ Z'X.
        List<double[]> basis = Vectors.orthonormal(z);
        RealMatrix mix = Wald.solve(moments(basis, residuals), Vectors.products(basis, x));
        return twoStage(
                y,
                x,
                IntStream.range(0, x.size())
                        .mapToObj(j -> Vectors.combination(basis, mix.getColumn(j)))
                        .toList());
    }

    /** Hansen's J of a GMM fit that was weighted by this one. */
    public double hansenJ(IvFit second, List<double[]> z) {
        List<double[]> basis = Vectors.orthonormal(z);
        return Wald.statistic(
                Vectors.products(basis, List.of(second.residuals)).getColumn(0), moments(basis, residuals));
    }

    /** {@code Σ z z' e²}. */
    public static RealMatrix moments(List<double[]> z, double[] residuals) {
        List<double[]> scores =
                z.stream().map(column -> Vectors.times(column, residuals)).toList();
        return Vectors.products(scores, scores);
    }

    public RealMatrix covariance() {
        return Vectors.products(influence, influence);
    }

    /** The p-value of the hypothesis that the last {@code count} coefficients are zero. */
    public double lastAreZeroP(int count) {
        return Distributions.chiSquaredTail(Wald.ofLast(count, coefficients, covariance()), count);
    }

    /**
     * Hausman's test that two fits of the same observations share their first {@code count} coefficients. Following
     * Creel (2004) it uses their joint covariance, so neither has to be efficient.
     */
    public double hausmanP(IvFit other, int count) {
        List<double[]> gaps = IntStream.range(0, count)
                .mapToObj(j -> Vectors.plus(influence.get(j), -1, other.influence.get(j)))
                .toList();
        return Distributions.chiSquaredTail(
                Wald.statistic(
                        Vectors.of(count, j -> coefficients[j] - other.coefficients[j]), Vectors.products(gaps, gaps)),
                count);
    }
}
