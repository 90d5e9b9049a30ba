package dev.defacto.stats;

import dev.defacto.stats.breaks.SegmentSquares;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Least squares in windows of one length, whose cross-products are differences of running sums. That squares the
 * condition number, so a window with nearly collinear regressors is left to {@link LeastSquares}. Not thread-safe.
 */
public final class MovingFit {
    /** The most by which a coefficient may magnify the rounding of the running sums. It leaves about ten digits. */
    private static final double MOST_MAGNIFIED = 1e6;

    /**
     * One window's estimates.
     *
     * @param variances of the combinations of the coefficients that were asked for
     */
    public record Window(double[] coefficients, double[] variances, double ssr) {}

    private final Regression data;
    private final StandardErrors errors;
    private final List<double[]> combinations;
    private final int order;

    /** {@code sums[i][j][t]} is of the first t products of regressor j with regressor i, or with y if i is the last. */
    private final double[][][] sums;

    // Every window is copied here, since loops are vectorised only over arrays that share their index.
    private final double[][] x;
    private final double[] residuals;
    private final double[] influence;

    /** The errors must not be corrected for leverage. */
    public MovingFit(Regression data, int length, StandardErrors errors, List<double[]> combinations) {
        this.data = data;
        this.errors = errors;
        this.combinations = combinations;
        order = data.coefficients();
        sums = Vectors.join(data.x(), List.of(data.y())).stream()
                .map(left -> data.x().stream()
                        .map(right -> Vectors.runningProducts(left, right))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        x = new double[order][length];
        residuals = new double[length];
        influence = new double[length];
    }

    /** The window that starts at an observation; nothing if its regressors are too close to collinear. */
    public Optional<Window> from(int start) {
        int end = start + residuals.length;
        double[][] products = new double[order + 1][order];
        for (int i = 0; i <= order; i++) {
            for (int j = 0; j < order; j++) {
                products[i][j] = sums[i][j][end] - sums[i][j][start];
            }
        }
        Whitening factor = new Whitening(products, order, 0);
        if (!isClear(factor, end)) {
            return Optional.empty();
        }
        double[] coefficients = factor.solve(products[order]);
        System.arraycopy(data.y(), start, residuals, 0, residuals.length);
        for (int j = 0; j < order; j++) {
            System.arraycopy(data.x().get(j), start, x[j], 0, residuals.length);
            Vectors.add(residuals, -coefficients[j], x[j]);
        }
        double ssr = Vectors.dot(residuals, residuals);
        return Optional.of(new Window(
                coefficients, Vectors.of(combinations.size(), c -> variance(combinations.get(c), factor, ssr)), ssr));
    }

    /** Whether what the other regressors leave of each is well above the rounding of the sums, and of the data. */
    private boolean isClear(Whitening factor, int end) {
        for (int j = 0; j < order; j++) {
            double[] unit = new double[order];
            unit[j] = 1;
            double noise = Math.max(
                    sums[j][j][end] / MOST_MAGNIFIED, order * residuals.length * SegmentSquares.EXACT_VARIANCE);
            double share = noise * factor.squaredLength(unit);
            if (!(share > 0 && share < 1)) {
                return false;
            }
        }
        return true;
    }

    private double variance(double[] combination, Whitening factor, double ssr) {
        int degrees = residuals.length - order;
        if (!errors.robust()) {
            return factor.squaredLength(combination) * ssr / degrees;
        }
        double[] weights = factor.solve(combination);
        Arrays.fill(influence, 0);
        for (int j = 0; j < order; j++) {
            Vectors.add(influence, weights[j], x[j]);
        }
        Vectors.multiply(influence, residuals);
        double sum = Vectors.dot(influence, influence);
        for (int lag = 1; lag <= errors.lags(); lag++) {
            sum += 2 * (1 - lag / (errors.lags() + 1.0)) * Autocorrelation.lagProduct(influence, lag);
        }
        return errors.correction() == StandardErrors.Correction.DEGREES ? sum * residuals.length / degrees : sum;
    }
}
