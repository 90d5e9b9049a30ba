package dev.defacto.basket;

import dev.defacto.stats.Vectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Simulates Frankel and Xie's synthesis equation with known parameters, one period at a time. */
public final class BasketSimulator {
    private static final double ANCHOR_SD = 0.01;
    private static final double PRESSURE_SD = 0.012;
    private static final double ERROR_SD = 0.002;

    /**
     * One period's changes.
     *
     * @param anchors log changes of their values in an outside numeraire, as is {@code home}
     * @param reserves the change in reserves over the previous monetary base
     */
    public record Period(double[] anchors, double home, double reserves) {}

    private final ZigguratSampler.NormalizedGaussian normal;

    public BasketSimulator(UniformRandomProvider random) {
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    public Period next(double[] weights, double flexibility) {
        double[] anchors = Vectors.of(weights.length, j -> ANCHOR_SD * normal.sample());
        double pressure = PRESSURE_SD * normal.sample();
        double home = Vectors.dot(weights, anchors) + flexibility * pressure + ERROR_SD * normal.sample();
        return new Period(anchors, home, pressure - home);
    }
}
