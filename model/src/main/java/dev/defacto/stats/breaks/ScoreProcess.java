package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The monitoring process of Zeileis, Shah and Patnaik (2010). A regression is fitted to a history of n observations.
 * Each later one has the scores {@code x e} and {@code e² - σ²}, whose running sums, times {@code (n J)^(-1/2)}, make
 * the process; J is their covariance in the history. If nothing changes, its components tend to independent Brownian
 * bridges, continued past 1.
 */
public final class ScoreProcess {
    private static final double SINGULAR = 1e-12;

    private final double[] coefficients;
    private final double variance;
    private final double[][] whitening;

    /**
     * Fits the history.
     *
     * @throws NotIdentified if its scores are collinear
     */
    public ScoreProcess(Regression history) {
        LeastSquares fit = LeastSquares.fit(history);
        coefficients = fit.coefficients();
        variance = fit.ssr() / history.size();
        List<double[]> scores = scores(history);
        whitening = inverseRoot(Vectors.products(scores, scores)).getData();
    }

    /** The process after each later observation: a column for each coefficient, and last for the variance. */
    public List<double[]> along(Regression later) {
        List<double[]> sums = scores(later);
        for (double[] column : sums) {
            for (int t = 1; t < column.length; t++) {
                column[t] += column[t - 1];
            }
        }
        return Arrays.stream(whitening)
                .map(row -> Vectors.combination(sums, row))
                .toList();
    }

    private List<double[]> scores(Regression data) {
        double[] errors = data.errors(coefficients);
        return Vectors.join(
                data.x().stream().map(column -> Vectors.times(column, errors)).toList(),
                List.of(Vectors.of(errors.length, t -> errors[t] * errors[t] - variance)));
    }

    /**
     * The symmetric inverse root. A tight peg's scores differ in size by many digits, which an eigendecomposition
     * would lose; so this inverts a Cholesky factor L = U S V', and turns the result by U V'.
     */
    private static RealMatrix inverseRoot(RealMatrix products) {
        int order = products.getRowDimension();
        double[] sizes = Vectors.of(order, j -> Math.sqrt(products.getEntry(j, j)));
        if (!(StatUtils.min(sizes) > 0)) {
            throw new NotIdentified("a score does not vary in the history");
        }
        RealMatrix shrink = MatrixUtils.createRealDiagonalMatrix(Vectors.of(order, j -> 1 / sizes[j]));
        try {
            CholeskyDecomposition correlations = new CholeskyDecomposition(
                    shrink.multiply(products).multiply(shrink), Double.POSITIVE_INFINITY, SINGULAR);
            SingularValueDecomposition factor = new SingularValueDecomposition(
                    MatrixUtils.createRealDiagonalMatrix(sizes).multiply(correlations.getL()));
            return factor.getU()
                    .multiply(factor.getVT())
                    .multiply(correlations.getLT())
                    .multiply(correlations.getSolver().getInverse())
                    .multiply(shrink);
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new NotIdentified("the scores are collinear in the history");
        }
    }
}
