package dev.defacto.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Serial dependence in a series and in its squares. */
public final class Autocorrelation {
    private Autocorrelation() {}

    public static double lagProduct(double[] values, int lag) {
        double sum = 0;
        for (int t = lag; t < values.length; t++) {
            sum += values[t] * values[t - lag];
        }
        return sum;
    }

    /** The autocorrelations at lags 1 to {@code lags}. */
    public static double[] of(double[] values, int lags) {
        double[] centred = Vectors.centred(values);
        double total = lagProduct(centred, 0);
        return Vectors.of(lags, k -> lagProduct(centred, k + 1) / total);
    }

    /** {@code Q = n (n + 2) Σ r(k)² / (n - k)}. */
    public static double ljungBox(double[] values, int lags) {
        int n = values.length;
        double[] r = of(values, lags);
        return n
                * (n + 2.0)
                * IntStream.range(0, lags)
                        .mapToDouble(k -> r[k] * r[k] / (n - k - 1))
                        .sum();
    }

    /** Engle's LM statistic: n R² of the squared demeaned values on their own lags. */
    public static double arch(double[] values, int lags) {
        double[] centred = Vectors.centred(values);
        double[] squares = Vectors.times(centred, centred);
        int n = values.length - lags;
        List<double[]> x = new ArrayList<>(List.of(Vectors.ones(n)));
        for (int lag = 1; lag <= lags; lag++) {
            x.add(Arrays.copyOfRange(squares, lags - lag, squares.length - lag));
        }
        return n
                * LeastSquares.fit(Arrays.copyOfRange(squares, lags, squares.length), x)
                        .rSquared();
    }
}
