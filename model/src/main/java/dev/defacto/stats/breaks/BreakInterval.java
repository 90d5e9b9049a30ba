package dev.defacto.stats.breaks;

import dev.defacto.stats.Autocorrelation;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;

/**
 * How many observations before and after the true break its estimate may fall, with 95% confidence (Bai 1997).
 *
 * <p>Moving a break adds a random walk with drift to the objective, with its own drift and variance on each side. The
 * error of the date is the place of that walk's minimum, whose distribution is known.
 */
public record BreakInterval(int before, int after) {
    private static final double TAIL = 0.025;
    private static final double MOST_LOPSIDED = 1e6;

    /** The cost added by each observation given to the wrong segment. */
    private record Walk(double drift, double variance) {
        double steepness() {
            return drift / variance;
        }
    }

    /**
     * The interval between two neighbouring segments. An estimate that fell early has the true break in the later
     * segment, so that one's length limits {@code before}, and the earlier one's limits {@code after}.
     */
    public static BreakInterval between(
            Regression earlier, Regression later, StandardErrors errors, boolean segmentVariances) {
        LeastSquares first = LeastSquares.fit(earlier);
        LeastSquares second = LeastSquares.fit(later);
        Walk left = walk(earlier, first, second, errors, segmentVariances);
        Walk right = walk(later, second, first, errors, segmentVariances);
        return new BreakInterval(reach(left, right, later.size() - 1), reach(right, left, earlier.size() - 1));
    }

    private static Walk walk(
            Regression data, LeastSquares own, LeastSquares other, StandardErrors errors, boolean segmentVariances) {
        int n = data.size();
        double[] shift = Vectors.combination(data.x(), Vectors.plus(own.coefficients(), -1, other.coefficients()));
        double[] residuals = own.residuals();
        double variance = Math.max(own.ssr() / n, SegmentSquares.EXACT_VARIANCE);
        if (segmentVariances) {
            double rival = Math.max(other.ssr() / other.residuals().length, SegmentSquares.EXACT_VARIANCE);
            double[] loss = Vectors.of(
                    n,
                    t -> Math.log(rival / variance)
                            + Math.pow(residuals[t] + shift[t], 2) / rival
                            - residuals[t] * residuals[t] / variance);
            return new Walk(Vectors.mean(loss), longRunVariance(Vectors.centred(loss), errors.lags()));
        }
        double drift = Vectors.dot(shift, shift) / n;
        double noise =
                errors.robust() ? longRunVariance(Vectors.times(shift, residuals), errors.lags()) : variance * drift;
        return new Walk(drift, 4 * noise);
    }

    private static double longRunVariance(double[] values, int lags) {
        double sum = Vectors.dot(values, values);
        for (int lag = 1; lag <= Math.min(lags, values.length - 1); lag++) {
            sum += 2 * (1 - lag / (lags + 1.0)) * Autocorrelation.lagProduct(values, lag);
        }
        return Math.max(sum / values.length, Double.MIN_NORMAL);
    }

    /** The fewest observations on this side beyond which the estimate falls with no more than the tail's chance. */
    private static int reach(Walk side, Walk opposite, int most) {
        if (!(side.drift() > 0 && opposite.drift() > 0)) {
            return most;
        }
        double ratio = Math.min(MOST_LOPSIDED, Math.max(1 / MOST_LOPSIDED, opposite.steepness() / side.steepness()));
        double scale = Math.min(1e6, 4 * side.drift() * side.steepness());
        int steps = 0;
        while (steps < most && beyond(steps * scale, ratio) > TAIL) {
            steps++;
        }
        return steps;
    }

    /** The chance that the minimum lies more than x, in this side's units, on this side. */
    static double beyond(double x, double ratio) {
        double root = Math.sqrt(x);
        double c = (1 + 2 * ratio) / (ratio * (1 + ratio));
        return -root * Distributions.normalDensity(root / 2)
                - c * Math.exp(ratio * (1 + ratio) * x / 2 + Distributions.logNormalCdf(-(0.5 + ratio) * root))
                + (c * (1 + 2 * ratio) - 2 + x / 2) * Distributions.normalCdf(-root / 2);
    }
}
