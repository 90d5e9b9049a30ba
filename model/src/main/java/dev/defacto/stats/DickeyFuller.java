package dev.defacto.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/** The Dickey-Fuller test with a constant. */
public final class DickeyFuller {
    private DickeyFuller() {}

    /**
     * The t ratio of the lagged level in a regression of the change on it, a constant and lagged changes. A NaN
     * in the series is a break in it, which no change spans.
     *
     * @throws NotIdentified if the series is too short or too regular
     */
    static double statistic(double[] series, int lags) {
        return statistic(series, lags, level -> true);
    }

    /** The same for the changes whose starting level passes a test. Their lags are the changes just before them, wherever those started. */
    public static double statistic(double[] series, int lags, DoublePredicate from) {
        double[] changes = Vectors.differences(series);
        int n = changes.length - lags;
        if (n < 1) {
            throw new NotIdentified("the series is shorter than its lags");
        }
        List<double[]> x = new ArrayList<>(List.of(Vectors.ones(n), Arrays.copyOfRange(series, lags, lags + n)));
        for (int lag = 1; lag <= lags; lag++) {
            x.add(Arrays.copyOfRange(changes, lags - lag, changes.length - lag));
        }
        Regression all = new Regression(Arrays.copyOfRange(changes, lags, changes.length), x);
        Regression data = all.rows(Arrays.stream(all.completeRows())
                .filter(t -> from.test(series[lags + t]))
                .toArray());
        List<double[]> columns = new ArrayList<>(data.x());
        columns.set(1, Vectors.centred(columns.get(1)));
        LeastSquares fit = LeastSquares.fit(data.y(), columns);
        if (!(fit.ssr() > 1e-20 * Vectors.dot(data.y(), data.y()))) {
            throw new NotIdentified("the regression fits exactly");
        }
        return fit.coefficients()[1]
                / Math.sqrt(fit.covariance(StandardErrors.CLASSICAL).getEntry(1, 1));
    }

    /** The asymptotic p-value, from the response surface of MacKinnon (1994). */
    public static double p(double t) {
        if (t < -18.83 || t > 2.74) {
            return t < 0 ? 0 : 1;
        }
        return Distributions.normalCdf(
                t <= -1.61
                        ? 2.1659 + t * (1.4412 + t * 0.038269)
                        : 1.7339 + t * (0.93202 + t * (-0.12745 - t * 0.010368)));
    }
}
