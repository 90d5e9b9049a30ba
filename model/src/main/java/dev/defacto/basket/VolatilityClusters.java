package dev.defacto.basket;

import dev.defacto.spec.Warning;
import dev.defacto.stats.Autocorrelation;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** Looks for volatility that clusters within periods, which a search for breaks in the variance takes for more of them. */
final class VolatilityClusters {
    private static final int LAGS = 10;
    private static final int FEWEST_RETURNS = 3 * LAGS;

    /** Wider than a usual test's, since the breaks have already taken up the largest clusters. */
    private static final double LEVEL = 0.1;

    private VolatilityClusters() {}

    /**
     * Takes each period's residuals, and scales their sizes by its own mean. Clusters make the first autocorrelations of
     * those sizes positive, and without clusters their sum is about normal with a variance of {@code LAGS / n}.
     */
    static Optional<Warning> check(List<double[]> periods) {
        double[] sizes = periods.stream()
                .map(residuals -> Arrays.stream(residuals).map(Math::abs).toArray())
                .filter(own -> Vectors.mean(own) > 0)
                .flatMapToDouble(own -> Arrays.stream(Vectors.plus(new double[own.length], 1 / Vectors.mean(own), own)))
                .toArray();
        boolean clusters = sizes.length >= FEWEST_RETURNS
                && Distributions.normalCdf(-StatUtils.sum(Autocorrelation.of(sizes, LAGS))
                                * Math.sqrt((double) sizes.length / LAGS))
                        < LEVEL;
        return clusters
                ? Optional.of(BasketWarning.CLUSTERED_VOLATILITY.of(
                        "Volatility clusters within the periods, and a long cluster can pass for a break in the variance, so some breaks may be no change of regime.",
                        "See whether the breaks remain with 'variance: common' in 'breaks'."))
                : Optional.empty();
    }
}
