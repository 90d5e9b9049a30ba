package dev.defacto.stats;

import java.util.Arrays;

/**
 * The Cholesky factor L of a small covariance matrix V, for {@code |L⁻¹ s|² = s' V⁻¹ s}. It is the inner loop of the
 * bootstrap, of moving windows and of the search for partial breaks, and unlike the library's it passes over a direction with no variance.
 */
public final class Whitening {
    private final double[][] lower;
    private final double[] inverseDiagonal;

    /** Factors the first {@code order} rows and columns, from the lower triangle. A pivot up to {@code negligible} is 0. */
    public Whitening(double[][] covariance, int order, double negligible) {
        lower = new double[order][];
        inverseDiagonal = new double[order];
        for (int i = 0; i < order; i++) {
            lower[i] = whiten(covariance[i], i);
            double pivot = covariance[i][i] - Vectors.dot(lower[i], lower[i]);
            inverseDiagonal[i] = pivot > negligible ? 1 / Math.sqrt(pivot) : 0;
        }
    }

    private double[] whiten(double[] s, int length) {
        double[] white = new double[length];
        for (int i = 0; i < length; i++) {
            white[i] = (s[i] - Vectors.dot(lower[i], white)) * inverseDiagonal[i];
        }
        return white;
    }

    /** {@code s' V⁻¹ s}. */
    public double squaredLength(double[] s) {
        double[] white = whiten(s, lower.length);
        return Vectors.dot(white, white);
    }

    /** {@code V⁻¹ s}. */
    public double[] solve(double[] s) {
        double[] solution = whiten(s, lower.length);
        for (int i = lower.length - 1; i >= 0; i--) {
            solution[i] *= inverseDiagonal[i];
            for (int j = 0; j < i; j++) {
                solution[j] -= lower[i][j] * solution[i];
            }
        }
        return solution;
    }

    /** Sets {@code lengths[r]} to the squared length of the vector {@code s[.][r]}, for every r. It overwrites s. */
    public void squaredLengths(double[][] s, double[] lengths) {
        Arrays.fill(lengths, 0);
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j < i; j++) {
                Vectors.add(s[i], -lower[i][j] * inverseDiagonal[j], s[j]);
            }
            addSquares(lengths, inverseDiagonal[i] * inverseDiagonal[i], s[i]);
        }
    }

    public static void addSquares(double[] sums, double factor, double[] values) {
        for (int r = 0; r < sums.length; r++) {
            sums[r] += factor * values[r] * values[r];
        }
    }
}
