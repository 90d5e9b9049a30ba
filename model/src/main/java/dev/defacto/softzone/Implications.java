package dev.defacto.softzone;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;

/** What posterior draws imply for the rate: the S-shape, and each period's chance of leaving the band. */
final class Implications {
    private static final int DRAWS_USED = 400;
    private static final int POSITIONS = 61;
    private static final double FARTHEST_POSITION = 1.2;

    private record Draw(double drift, double slope, double sigma, double alpha) {}

    private final List<Draw> draws = new ArrayList<>();

    /** Takes the chains of the soft or the credible model. */
    Implications(List<GriddyGibbs.Chain> chains) {
        for (GriddyGibbs.Chain chain : chains) {
            List<double[]> all = chain.draws();
            int length = all.get(0).length;
            for (int i = 0; i < length; i += Math.max(1, length * chains.size() / DRAWS_USED)) {
                draws.add(new Draw(
                        all.get(GriddyGibbs.DRIFT)[i],
                        all.get(GriddyGibbs.POSITION)[i],
                        Math.exp(all.get(GriddyGibbs.LOG_SIGMA)[i]),
                        all.size() > GriddyGibbs.LOGIT_ALPHA
                                ? GriddyGibbs.logistic(all.get(GriddyGibbs.LOGIT_ALPHA)[i])
                                : 0));
            }
        }
    }

    /** The expected error at each position of a band whose limits lie these log distances from parity. */
    SoftZoneResult.Shape shape(double lower, double upper) {
        double middle = (upper + lower) / (upper - lower);
        double[] positions = Vectors.of(POSITIONS, i -> middle + FARTHEST_POSITION * (2.0 * i / (POSITIONS - 1) - 1));
        List<double[]> errors = Arrays.stream(positions)
                .mapToObj(position -> draws.stream()
                        .mapToDouble(draw -> {
                            double mean = position * (upper - lower) / 2 + draw.drift() + draw.slope() * position;
                            return draw.sigma()
                                    * expectedError(
                                            (lower - mean) / draw.sigma(), (upper - mean) / draw.sigma(), draw.alpha());
                        })
                        .toArray())
                .toList();
        IntFunction<double[]> percentile = p -> errors.stream()
                .mapToDouble(values -> StatUtils.percentile(values, p))
                .toArray();
        return new SoftZoneResult.Shape(
                new double[] {middle - 1, middle + 1},
                positions,
                percentile.apply(5),
                percentile.apply(50),
                percentile.apply(95));
    }

    /** The paper's equation 8, in standard deviations. */
    static double expectedError(double lower, double upper, double alpha) {
        double logOutside = Tails.logOutside(lower, upper);
        if (logOutside <= Math.log(alpha)) {
            return 0;
        }
        DoubleUnaryOperator over = logChance -> Math.exp(Distributions.logNormalDensity(lower) - logChance)
                - Math.exp(Distributions.logNormalDensity(upper) - logChance);
        return (1 - alpha) * over.applyAsDouble(Tails.logInside(lower, upper)) - alpha * over.applyAsDouble(logOutside);
    }

    /** The posterior mean of α(t), the paper's equation 6. */
    double[] alphaPath(ZoneReturns returns) {
        return Vectors.of(
                returns.size(),
                t -> draws.stream()
                        .mapToDouble(draw -> {
                            double mean = draw.drift() + draw.slope() * returns.position()[t];
                            return Math.min(
                                    draw.alpha(),
                                    1
                                            - Tails.inside(
                                                    (returns.lower()[t] - mean) / draw.sigma(),
                                                    (returns.upper()[t] - mean) / draw.sigma()));
                        })
                        .average()
                        .orElseThrow());
    }
}
