package dev.defacto.softzone;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The α-truncated normal likelihood, the paper's equation 7, up to a constant.
 *
 * <p>It is a normal likelihood, known from six sums, times a factor for each return whose chance of leaving the band
 * exceeds α*. The returns are kept in order of their distance from a limit, so those far from one are never visited.
 */
final class ZoneLikelihood {
    /** Beyond this many standard deviations a limit changes a return's likelihood by less than 1e-9. */
    private static final double NEGLIGIBLE = 6;

    private static final double SMALL = 1e-100;

    // Each return is mirrored so that its nearer limit is the upper one, which lets the processor predict the branches.
    private final double[] sign;
    private final double[] position;
    private final double[] lower;
    private final double[] upper;

    /** The number of returns that ended outside. They come first, as their factor matters however small their chance was. */
    private final int outside;

    private final double widestPosition;
    private final double[] best;
    private final double leastSsr;
    private final double positionSum;
    private final double positionSquares;

    ZoneLikelihood(ZoneReturns returns) {
        int n = returns.size();
        double[] near = Vectors.of(n, t -> Math.min(returns.upper()[t], -returns.lower()[t]));
        double[] far = Vectors.of(n, t -> Math.min(-returns.upper()[t], returns.lower()[t]));
        int[] order =
                Vectors.ascendingOrder(Vectors.of(n, t -> returns.outside()[t] ? Double.NEGATIVE_INFINITY : near[t]));
        sign = Vectors.of(n, i -> returns.upper()[order[i]] < -returns.lower()[order[i]] ? 1 : -1);
        position = Vectors.pick(returns.position(), order);
        lower = Vectors.pick(far, order);
        upper = Vectors.pick(near, order);
        outside = (int) IntStream.range(0, n).filter(t -> returns.outside()[t]).count();
        widestPosition = Arrays.stream(position).map(Math::abs).max().orElseThrow();
        LeastSquares fit = returns.leastSquares();
        best = fit.coefficients();
        leastSsr = fit.ssr();
        positionSum = StatUtils.sum(position);
        positionSquares = Vectors.dot(position, position);
    }

    /** The log likelihood. α* is 0 for a credible zone and 1 for none. */
    double log(double drift, double slope, double sigma, double alpha) {
        double a = drift - best[0];
        double b = slope - best[1];
        double ssr = leastSsr + position.length * a * a + 2 * positionSum * a * b + positionSquares * b * b;
        return -position.length * Math.log(sigma)
                - ssr / (2 * sigma * sigma)
                + (alpha >= 1 ? 0 : truncation(drift, slope, sigma, alpha));
    }

    private double truncation(double drift, double slope, double sigma, double alpha) {
        // The chance of leaving is at most 2Φ(-z) when both limits are z away.
        double reach = Math.min(NEGLIGIBLE, -Distributions.normalQuantile(alpha / 2));
        double lastMargin = reach * sigma + Math.abs(drift) + Math.abs(slope) * widestPosition;
        double precision = 1 / sigma;
        double sum = 0;
        for (int i = 0; i < outside; i++) {
            double mean = sign[i] * (drift + slope * position[i]);
            sum += Math.min(
                    0,
                    Math.log(alpha) - Tails.logOutside((lower[i] - mean) * precision, (upper[i] - mean) * precision));
        }
        double product = 1;
        int capped = 0;
        for (int i = outside; i < upper.length && upper[i] < lastMargin; i++) {
            double mean = sign[i] * (drift + slope * position[i]);
            double low = (lower[i] - mean) * precision;
            double high = (upper[i] - mean) * precision;
            double chance = high < reach || low > -reach ? Tails.inside(low, high) : 1;
            if (chance < 1 - alpha) {
                capped++;
                // One logarithm serves many factors.
                if (product * chance > SMALL) {
                    product *= chance;
                } else {
                    sum -= Math.log(product) + Tails.logInside(low, high);
                    product = 1;
                }
            }
        }
        return sum - Math.log(product) + capped * Math.log1p(-alpha);
    }

    /** The log likelihood as a function of logit α* alone, up to a constant. Each value then costs two searches. */
    DoubleUnaryOperator inAlpha(double drift, double slope, double sigma) {
        double[] stay = new double[upper.length];
        double[] leave = new double[upper.length];
        int stayed = 0;
        int left = 0;
        for (int i = 0; i < upper.length; i++) {
            double mean = sign[i] * (drift + slope * position[i]);
            double low = (lower[i] - mean) / sigma;
            double high = (upper[i] - mean) / sigma;
            if (i < outside) {
                leave[left++] = -Tails.logOutside(low, high);
            } else if (high < NEGLIGIBLE || low > -NEGLIGIBLE) {
                stay[stayed++] = Tails.logInside(low, high);
            }
        }
        DoubleUnaryOperator inside = shortfall(Arrays.copyOf(stay, stayed));
        DoubleUnaryOperator beyond = shortfall(Arrays.copyOf(leave, left));
        return logit -> inside.applyAsDouble(-softPlus(logit)) - beyond.applyAsDouble(softPlus(-logit));
    }

    /** The function {@code c -> Σ max(0, c - value)}. */
    private static DoubleUnaryOperator shortfall(double[] values) {
        Arrays.sort(values);
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        return c -> {
            int index = Arrays.binarySearch(values, c);
            int below = index >= 0 ? index : -index - 1;
            return below * c - sums[below];
        };
    }

    /** log(1 + eˣ); so log α is -softPlus(-logit), and log(1 - α) is -softPlus(logit). */
    static double softPlus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }
}
