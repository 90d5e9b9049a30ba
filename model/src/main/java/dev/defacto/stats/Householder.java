package dev.defacto.stats;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A regression reduced to a triangle by Householder reflections. It works on the columns as they are, since a general
 * library spends longer on rearranging so tall a matrix than on reducing it.
 */
final class Householder {
    /** The regressors and then y. Rows below the triangle are scratch. */
    private final double[][] columns;

    private final int order;

    /** @throws NotIdentified if a regressor is a combination of the others */
    Householder(Regression data) {
        order = data.coefficients();
        columns = new double[order + 1][];
        Arrays.setAll(columns, j -> (j < order ? data.x().get(j) : data.y()).clone());
        for (int j = 0; j < order; j++) {
            double remaining = Math.sqrt(dotFrom(j, columns[j], columns[j]));
            double[] whole = data.x().get(j);
            if (!(remaining > LeastSquares.SMALLEST_PIVOT * Math.sqrt(Vectors.dot(whole, whole)))) {
                throw new NotIdentified("the regressors are collinear");
            }
            // The opposite sign keeps the mirror's first element clear of cancellation.
            reflect(j, columns[j][j] > 0 ? -remaining : remaining);
        }
    }

    private void reflect(int j, double diagonal) {
        double[] mirror = columns[j];
        mirror[j] -= diagonal;
        for (int c = j + 1; c <= order; c++) {
            addFrom(j, columns[c], dotFrom(j, columns[c], mirror) / (diagonal * mirror[j]), mirror);
        }
        mirror[j] = diagonal;
    }

    private static double dotFrom(int first, double[] a, double[] b) {
        double sum = 0;
        for (int t = first; t < a.length; t++) {
            sum += a[t] * b[t];
        }
        return sum;
    }

    private static void addFrom(int first, double[] sum, double factor, double[] term) {
        for (int t = first; t < sum.length; t++) {
            sum[t] += factor * term[t];
        }
    }

    /** The R of X = QR. */
    RealMatrix triangle() {
        RealMatrix r = new Array2DRowRealMatrix(order, order);
        for (int j = 0; j < order; j++) {
            for (int i = 0; i <= j; i++) {
                r.setEntry(i, j, columns[j][i]);
            }
        }
        return r;
    }

    double[] coefficients() {
        double[] b = Arrays.copyOf(columns[order], order);
        for (int j = order - 1; j >= 0; j--) {
            b[j] /= columns[j][j];
            for (int i = 0; i < j; i++) {
                b[i] -= b[j] * columns[j][i];
            }
        }
        return b;
    }
}
