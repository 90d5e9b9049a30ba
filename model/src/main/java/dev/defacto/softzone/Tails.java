package dev.defacto.softzone;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.Vectors;

/** The chances that a standard normal variable falls between two limits, or outside them. */
final class Tails {
    private static final double FROM = -5;
    private static final double TO = 8.5;
    private static final int STEPS_PER_UNIT = 128;
    private static final int NODES = (int) ((TO - FROM) * STEPS_PER_UNIT) + 2;
    private static final double[] CDF =
            Vectors.of(NODES, i -> Distributions.normalCdf(FROM + (double) i / STEPS_PER_UNIT));
    private static final double[] SLOPE =
            Vectors.of(NODES, i -> Distributions.normalDensity(FROM + (double) i / STEPS_PER_UNIT) / STEPS_PER_UNIT);

    private Tails() {}

    /** The chance of the inside; it may underflow to zero when the mean lies far beyond a limit. */
    static double inside(double lower, double upper) {
        // By symmetry, the nearer limit can be taken as the upper one.
        double near = upper < -lower ? upper : -lower;
        double far = upper < -lower ? -lower : upper;
        return near > FROM && far > -FROM
                ? cdf(near) - (1 - cdf(far))
                : Distributions.normalCdf(near) - Distributions.normalCdf(-far);
    }

    static double logInside(double lower, double upper) {
        double near = Math.min(upper, -lower);
        if (near > FROM) {
            return Math.log(inside(lower, upper));
        }
        double below = Distributions.logNormalCdf(near);
        return below + Math.log(-Math.expm1(Distributions.logNormalCdf(-Math.max(upper, -lower)) - below));
    }

    static double logOutside(double lower, double upper) {
        double one = Distributions.logNormalCdf(lower);
        double other = Distributions.logNormalCdf(-upper);
        return Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
    }

    /** Cubic interpolation of a table: within 1e-8 of Φ in relative terms, at a fraction of erfc's cost. */
    private static double cdf(double z) {
        if (z >= TO) {
            return 1;
        }
        double place = (z - FROM) * STEPS_PER_UNIT;
        int i = (int) place;
        double s = place - i;
        double rise = CDF[i + 1] - CDF[i];
        return CDF[i]
                + s
                        * (SLOPE[i]
                                + s
                                        * (3 * rise
                                                - 2 * SLOPE[i]
                                                - SLOPE[i + 1]
                                                + s * (SLOPE[i] + SLOPE[i + 1] - 2 * rise)));
    }
}
