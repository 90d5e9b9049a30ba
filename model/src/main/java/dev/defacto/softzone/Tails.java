package dev.defacto.softzone;

import dev.defacto.stats.Distributions;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The chances that a standard normal variable falls between two limits, or outside them. */
final class Tails {
    private static final double FROM = -5;
    private static final double TO = 8.5;
    private static final int STEPS_PER_UNIT = 128;
    private static final int CELLS = (int) ((TO - FROM) * STEPS_PER_UNIT) + 1;

    /** For each cell of the table in turn, the four coefficients of the cubic that has Φ's values and slopes at its ends. */
    private static final double[] CUBICS = IntStream.range(0, CELLS)
            .mapToObj(Tails::cubic)
            .flatMapToDouble(Arrays::stream)
            .toArray();

    private Tails() {}

    private static double[] cubic(int cell) {
        double from = FROM + (double) cell / STEPS_PER_UNIT;
        double to = from + 1.0 / STEPS_PER_UNIT;
        double rise = Distributions.normalCdf(to) - Distributions.normalCdf(from);
        double first = Distributions.normalDensity(from) / STEPS_PER_UNIT;
        double last = Distributions.normalDensity(to) / STEPS_PER_UNIT;
        return new double[] {Distributions.normalCdf(from), first, 3 * rise - 2 * first - last, first + last - 2 * rise
        };
    }

    /** The chance of the inside; it may underflow to zero when the mean lies far beyond a limit. */
    static double inside(double lower, double upper) {
        if (lower <= -TO && upper > FROM) {
            return cdf(upper);
        }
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
        double cell = Math.floor(place);
        double s = place - cell;
        int at = 4 * (int) cell;
        return CUBICS[at] + s * (CUBICS[at + 1] + s * (CUBICS[at + 2] + s * CUBICS[at + 3]));
    }
}
