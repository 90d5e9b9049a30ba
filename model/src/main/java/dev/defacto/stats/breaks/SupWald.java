package dev.defacto.stats.breaks;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.Vectors;

/**
 * The limit distribution of the sup-Wald statistic for one break in q coefficients.
 *
 * <p>The statistic is the largest squared length of a stationary q-dimensional Ornstein-Uhlenbeck process over a time
 * of {@code 2 log((1 - ε) / ε)}. Its tail is thus the chance that the length reaches a barrier, which solves a
 * diffusion equation. Bai and Perron's tables take the supremum on a grid of 1,000 points; Siegmund's correction of
 * the barrier does the same here, so that verdicts match their critical values.
 */
final class SupWald {
    private static final int CELLS = 300;
    private static final int STEPS = 120;
    private static final int TABLE_GRID = 1000;
    private static final double SIEGMUND = 0.5826;

    private SupWald() {}

    /** The probability of a larger statistic, when a share {@code trim} is cut from each end. */
    static double tail(double statistic, int q, double trim) {
        double pointwise = Distributions.chiSquaredTail(statistic, q);
        if (statistic < 1e-6 || trim >= 0.5 || pointwise == 0) {
            return pointwise;
        }
        double time = 2 * Math.log((1 - trim) / trim);
        double meanRootStep = 4 * (1 - 2 * trim) / Math.sqrt(trim * (1 - trim) * TABLE_GRID) / time;
        double barrier = Math.sqrt(statistic) + SIEGMUND * meanRootStep;
        double tail = Distributions.chiSquaredTail(barrier * barrier, q) + crossing(barrier, q, time);
        return Math.min(1, Math.max(pointwise, tail));
    }

    /** The chance of starting inside the barrier and reaching it: finite volumes in the radius, BDF2 in time. */
    private static double crossing(double barrier, int q, double time) {
        double width = barrier / CELLS;
        double logNorm = (q / 2.0 - 1) * Math.log(2) + org.apache.commons.numbers.gamma.LogGamma.value(q / 2.0);
        double rate = time / STEPS / (2 * width * width);
        double[] density = new double[CELLS];
        double[] inward = new double[CELLS];
        double[] outward = new double[CELLS];
        double lowerEdge = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < CELLS; i++) {
            double centre = logDensity((i + 0.5) * width, q) - logNorm;
            double upperEdge = logDensity((i + 1) * width, q) - logNorm;
            density[i] = Math.exp(centre);
            inward[i] = rate * Math.exp(lowerEdge - centre);
            outward[i] = (i == CELLS - 1 ? 2 : 1) * rate * Math.exp(upperEdge - centre);
            lowerEdge = upperEdge;
        }
        double[] previous = new double[CELLS];
        double[] reached = new double[CELLS];
        new ImplicitStep(1, inward, outward).advance(previous, reached);
        ImplicitStep later = new ImplicitStep(1.5, inward, outward);
        for (int step = 1; step < STEPS; step++) {
            later.advance(reached, previous);
            double[] next = previous;
            previous = reached;
            reached = next;
        }
        return width * Vectors.dot(reached, density);
    }

    /** Of the radius of q standard normals, but for a constant. */
    private static double logDensity(double radius, int q) {
        return (q - 1) * Math.log(radius) - radius * radius / 2;
    }

    /** The tridiagonal system of a step, factored once, with the value 1 at the barrier. */
    private static final class ImplicitStep {
        private final double[] inward;
        private final double[] inverse = new double[CELLS];
        private final double[] carry = new double[CELLS];

        ImplicitStep(double weight, double[] inward, double[] outward) {
            this.inward = inward;
            for (int i = 0; i < CELLS; i++) {
                inverse[i] = 1 / (weight + inward[i] + outward[i] - (i > 0 ? inward[i] * carry[i - 1] : 0));
                carry[i] = outward[i] * inverse[i];
            }
        }

        /** Replaces the values of the step before {@code now} by those of the step after it. */
        void advance(double[] now, double[] other) {
            double value = 0;
            for (int i = 0; i < CELLS; i++) {
                value = (2 * now[i] - 0.5 * other[i] + inward[i] * value) * inverse[i];
                other[i] = value;
            }
            value = 1;
            for (int i = CELLS - 1; i >= 0; i--) {
                value = other[i] + carry[i] * value;
                other[i] = value;
            }
        }
    }
}
