package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import dev.defacto.stats.Whitening;
import java.util.Arrays;
import java.util.List;

/**
 * The residuals of many samples that share their regressors. What depends on the regressors alone is then worked out
 * once, and every inner loop runs over the samples, which the JIT compiler vectorises. That makes a bootstrap several
 * times faster than one that fits each copy by itself.
 */
final class ResidualBatch {
    /** The rounding error of a sum of squares, as a share of it, with a wide margin. */
    private static final double RELATIVE_NOISE = 1e-13;

    private final double[][] residuals;
    private final List<double[]> basis;
    private final double[] ssr;

    /** Takes {@code y[t][sample]}, which it overwrites, and orthonormal regressors. */
    ResidualBatch(double[][] y, List<double[]> basis) {
        residuals = y;
        this.basis = basis;
        ssr = new double[y[0].length];
        double[][] coefficients = new double[basis.size()][ssr.length];
        for (int t = 0; t < y.length; t++) {
            addScores(coefficients, t);
        }
        for (int t = 0; t < y.length; t++) {
            for (int j = 0; j < coefficients.length; j++) {
                Vectors.add(y[t], -basis.get(j)[t], coefficients[j]);
            }
            Whitening.addSquares(ssr, 1, y[t]);
        }
    }

    static ResidualBatch of(double[] y, List<double[]> basis) {
        return new ResidualBatch(
                Arrays.stream(y).mapToObj(value -> new double[] {value}).toArray(double[][]::new), basis);
    }

    int samples() {
        return ssr.length;
    }

    double[] residuals(int sample) {
        return Vectors.of(residuals.length, t -> residuals[t][sample]);
    }

    /** Adds an observation's regressor j times its residual to {@code sums[j][sample]}, for as many j as there are. */
    void addScores(double[][] sums, int t) {
        for (int j = 0; j < sums.length; j++) {
            Vectors.add(sums[j], basis.get(j)[t], residuals[t]);
        }
    }

    boolean fitsExactly(int sample) {
        return ssr[sample] <= SegmentSquares.EXACT_VARIANCE * residuals.length;
    }

    /** The least residual variance that is more than rounding. */
    double varianceFloor(int sample, BreakModel model) {
        return Math.max(SegmentSquares.EXACT_VARIANCE, RELATIVE_NOISE * ssr[sample] / model.shortest());
    }

    /** The F statistic on the χ² scale and for each break, of so many that lower the sum of squares by {@code saved}. */
    double statistic(int sample, double saved, int breaks, BreakModel model) {
        int degrees = residuals.length - basis.size() - breaks * model.breaking();
        return fitsExactly(sample)
                ? 0
                : saved / breaks / Math.max((ssr[sample] - saved) / degrees, varianceFloor(sample, model));
    }

    /** For each t from 0, the sums over the first t observations of the first few regressors times each regressor. */
    static double[][][] runningProducts(List<double[]> basis, int first) {
        double[][][] sums = new double[basis.get(0).length + 1][][];
        sums[0] = new double[first][basis.size()];
        double[] row = new double[basis.size()];
        for (int t = 1; t < sums.length; t++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = basis.get(j)[t - 1];
            }
            sums[t] = new double[first][];
            for (int i = 0; i < first; i++) {
                sums[t][i] = Vectors.plus(sums[t - 1][i], row[i], row);
            }
        }
        return sums;
    }
}
