package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.Arrays;

/**
 * Watches for one return far outside a regression's history. Sums of scores are slow to show it, since their boundary
 * must allow for long spells of turbulence.
 */
public final class JumpWatch {
    /** The weight of the latest squared error in the recent variance, as in RiskMetrics. */
    private static final double REACTION = 0.06;
    /** The history's part in the variance, so that no calm spell makes an ordinary move look like a jump. */
    private static final double OF_HISTORY = 0.25;

    private JumpWatch() {}

    /** Each error after the history, under its coefficients, over the volatility that the returns before it showed. */
    public static double[] shocks(Regression data, int history) {
        LeastSquares fit = LeastSquares.fit(data.slice(0, history));
        double[] errors = data.errors(fit.coefficients());
        double usual = fit.ssr() / fit.degreesOfFreedom();
        double recent = usual;
        double[] shocks = new double[errors.length];
        for (int t = 0; t < errors.length; t++) {
            shocks[t] = errors[t] / Math.sqrt(OF_HISTORY * usual + (1 - OF_HISTORY) * recent);
            recent += REACTION * (errors[t] * errors[t] - recent);
        }
        return Arrays.copyOfRange(shocks, history, shocks.length);
    }

    /**
     * The size that each of those shocks must pass. The one that follows k returns gets the part n / (k (k + 1)) of the
     * level, for a history of n, and those parts sum to one. Shocks are taken to have the tails of Student's t with four
     * degrees of freedom, as those of managed rates do.
     *
     * @param horizon the multiple of the history at which the watch ends, which may be infinite
     */
    public static double[] bounds(int history, int end, double level, double horizon) {

        return Vectors.of(end - history, t -> {
            double k = history + t;
            double chance = level / (1 - 1 / horizon) * history / (k * (k + 1));
            return fatTailed(chance / 2);
        });
    }

    /** The value that t(4), scaled to a variance of one, exceeds with this chance. That quantile has a closed form. */
    private static double fatTailed(double chance) {
        double root = 2 * Math.sqrt(chance * (1 - chance));
        return Math.sqrt(2 * (Math.cos(Math.acos(root) / 3) / root - 1));
    }
}
