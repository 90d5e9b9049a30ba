package dev.defacto.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Ordinary least squares by Householder QR. X'X is never formed. */
public final class LeastSquares {
    static final double SMALLEST_PIVOT = 1e-11;
    /** Stops a correction for leverage where an observation alone fixes a coefficient, and so has no residual. */
    public static final double HIGHEST_LEVERAGE = 0.99;

    private final Regression data;
    private final double[] coefficients;
    private final double[] residuals;
    private final RealMatrix triangle;

    /** Found when first needed, since many fits need no covariance. */
    private volatile @Nullable RealMatrix inverseTriangle;

    private LeastSquares(Regression data, double[] coefficients, RealMatrix triangle) {
        this.data = data;
        this.coefficients = coefficients;
        this.triangle = triangle;
        residuals = data.errors(coefficients);
    }

    /**
     * Fits the regression.
     *
     * @throws NotIdentified if a regressor is a combination of the others
     */
    public static LeastSquares fit(Regression data) {
        int k = data.coefficients();
        if (data.size() <= k) {
            throw new NotIdentified(data.size() + " observations are too few for " + k + " coefficients");
        }
        Householder reduced = new Householder(data);
        return new LeastSquares(data, reduced.coefficients(), reduced.triangle());
    }

    public static LeastSquares fit(double[] y, List<double[]> x) {
        return fit(new Regression(y, x));
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    public double[] residuals() {
        return residuals.clone();
    }

    /** Each observation's error under the fit without it, {@code e / (1 - leverage)}. */
    public double[] deletedResiduals() {
        RealMatrix bread = bread();
        double[] leverage = new double[residuals.length];
        for (int j = 0; j < coefficients.length; j++) {
            Vectors.add(leverage, 1, Vectors.times(data.x().get(j), Vectors.combination(data.x(), bread.getRow(j))));
        }
        return Vectors.of(residuals.length, t -> residuals[t] / (1 - Math.min(leverage[t], HIGHEST_LEVERAGE)));
    }

    public double[] fitted() {
        return Vectors.plus(data.y(), -1, residuals);
    }

    public double ssr() {
        return Vectors.dot(residuals, residuals);
    }

    public int degreesOfFreedom() {
        return data.size() - data.coefficients();
    }

    /** The centred R². */
    double rSquared() {
        double total = Vectors.variance(data.y()) * (data.size() - 1);
        return total > 0 ? 1 - ssr() / total : 0;
    }

    /** (X'X)⁻¹. */
    public RealMatrix bread() {
        RealMatrix inverse = inverseTriangle;
        if (inverse == null) {
            // Column by column, since getInverse works in blocks of 52 by 52 that take long to compile.
            DecompositionSolver solver = new QRDecomposition(triangle).getSolver();
            inverse = MatrixUtils.createRealIdentityMatrix(coefficients.length);
            for (int j = 0; j < coefficients.length; j++) {
                inverse.setColumnVector(j, solver.solve(inverse.getColumnVector(j)));
            }
            inverseTriangle = inverse;
        }
        return inverse.multiply(inverse.transpose());
    }

    public RealMatrix covariance(StandardErrors errors) {
        if (!errors.robust()) {
            return bread().scalarMultiply(ssr() / degreesOfFreedom());
        }
        List<double[]> influence =
                influence(errors.correction() == StandardErrors.Correction.LEVERAGE ? deletedResiduals() : residuals);
        RealMatrix sum = Vectors.products(influence, influence);
        int n = data.size();
        for (int lag = 1; lag <= Math.min(errors.lags(), n - 1); lag++) {
            int shift = lag;
            RealMatrix lagged = Vectors.products(
                    influence.stream()
                            .map(column -> Arrays.copyOfRange(column, shift, n))
                            .toList(),
                    influence.stream()
                            .map(column -> Arrays.copyOf(column, n - shift))
                            .toList());
            sum = sum.add(lagged.add(lagged.transpose()).scalarMultiply(1 - lag / (errors.lags() + 1.0)));
        }
        return errors.correction() == StandardErrors.Correction.DEGREES
                ? sum.scalarMultiply((double) n / degreesOfFreedom())
                : sum;
    }

    /** Each observation's share of the error in each coefficient, {@code (X'X)⁻¹ x(t) e(t)}, as columns. */
    List<double[]> influence(double[] errors) {
        RealMatrix bread = bread();
        double[][] columns = new double[coefficients.length][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = Vectors.combination(data.x(), bread.getRow(j));
            Vectors.multiply(columns[j], errors);
        }
        return List.of(columns);
    }
}
