package dev.defacto.pressure;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Simulates the paper's equation 18 with known parameters. The bank meets part of each shock with its interest rate,
 * which biases OLS, and retreats from high rates, which makes the signed square a valid instrument.
 *
 * @param defence the interest rate's response to a unit shock
 */
public record PressureSimulator(double w, double rho, double lambda, double defence) {
    private static final double SHOCK_SD = 0.3;
    private static final double POLICY_NOISE_SD = 0.5;
    private static final double RETREAT = 0.15;

    /** A history, in percent. The first depreciation is zero. */
    public record History(double[] depreciation, double[] interest) {}

    public History run(int periods, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] depreciation = new double[periods];
        double[] interest = new double[periods];
        for (int t = 1; t < periods; t++) {
            double shock = SHOCK_SD * normal.sample();
            double before = interest[t - 1];
            double retreat = before * Math.min(1, RETREAT * Math.abs(before));
            interest[t] = before - retreat + defence * shock + POLICY_NOISE_SD * normal.sample();
            depreciation[t] = rho * (w * before + (1 - lambda) * depreciation[t - 1]) + shock - w * interest[t];
        }
        return new History(depreciation, interest);
    }
}
