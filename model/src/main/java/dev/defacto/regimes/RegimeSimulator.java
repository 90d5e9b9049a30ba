package dev.defacto.regimes;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Simulates deviations from parity under known regimes. Each path starts at zero and has {@code days} changes. */
public final class RegimeSimulator {
    private final ZigguratSampler.NormalizedGaussian normal;
    private final int days;
    private final double sd;

    /** Takes the standard deviation of a day's shock. */
    public RegimeSimulator(UniformRandomProvider random, int days, double sd) {
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        this.days = days;
        this.sd = sd;
    }

    public double[] randomWalk() {
        return managed(0, 0);
    }

    /** A random walk whose shocks are GARCH(1, 1), with the same unconditional variance. */
    public double[] garchWalk(double alpha, double beta) {
        double[] x = new double[days + 1];
        double variance = sd * sd;
        for (int t = 1; t <= days; t++) {
            double shock = Math.sqrt(variance) * normal.sample();
            x[t] = x[t - 1] + shock;
            variance = sd * sd * (1 - alpha - beta) + alpha * shock * shock + beta * variance;
        }
        return x;
    }

    /** The paper's equation 6: free inside ±{@code halfWidth}, and pulled towards ±{@code target} outside. */
    public double[] band(double halfWidth, double intensity, double target) {
        double[] x = new double[days + 1];
        for (int t = 1; t <= days; t++) {
            double pull = Math.abs(x[t - 1]) > halfWidth ? intensity : 0;
            x[t] = pull * Math.signum(x[t - 1]) * target + (1 - pull) * (x[t - 1] + sd * normal.sample());
        }
        return x;
    }

    /** The paper's equation 7: always pulled towards the target. */
    public double[] managed(double intensity, double target) {
        double[] x = new double[days + 1];
        for (int t = 1; t <= days; t++) {
            x[t] = intensity * target + (1 - intensity) * (x[t - 1] + sd * normal.sample());
        }
        return x;
    }
}
