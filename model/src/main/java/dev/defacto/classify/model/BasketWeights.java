package dev.defacto.classify.model;

import dev.defacto.classify.rates.Moves;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The weights of a basket by least absolute deviations. They are positive and add up to one. */
public final class BasketWeights {
    /** A smaller weight is within the noise of a period. */
    private static final double SMALLEST = 0.05;

    private static final int REWEIGHTINGS = 4;
    private static final double OUT_OF_REACH = 1.5;
    private static final int MOST_EXCHANGES = 2000;
    private static final double SETTLED = 1e-6;

    private BasketWeights() {}

    /** Takes the moves of the home currency against each candidate. Only one weight is left if no mix fits. */
    public static Map<String, Double> of(List<String> candidates, Function<String, double[]> moves) {
        return of(candidates, moves, Double.POSITIVE_INFINITY).orElseThrow();
    }

    /** The same, or nothing if a first rough fit leaves so much more than this spread that no better one would reach it. */
    public static Optional<Map<String, Double>> of(
            List<String> candidates, Function<String, double[]> moves, double wanted) {
        List<double[]> all = candidates.stream().map(moves).toList();
        int[] complete = Vectors.completeRows(all);
        List<double[]> columns = new ArrayList<>(
                all.stream().map(column -> Vectors.pick(column, complete)).toList());
        List<String> held = new ArrayList<>(candidates);
        // A devaluation would decide a first fit with equal weights, so that starts from the first candidate's
        // residuals.
        double[] importance = importance(columns.get(0));
        double[] weights = {};
        for (int round = 0; round < REWEIGHTINGS; round++) {
            weights = leastVariance(covariances(columns, importance));
            double[] residuals = Vectors.combination(columns, weights);
            if (round == 0 && Moves.spread(residuals) > OUT_OF_REACH * wanted) {
                return Optional.empty();
            }
            importance = importance(residuals);
        }
        for (int least = leastOf(weights); weights[least] < SMALLEST; least = leastOf(weights)) {
            for (int j = weights.length - 1; j >= 0; j--) {
                if (j == least || weights[j] == 0) {
                    held.remove(j);
                    columns.remove(j);
                }
            }
            weights = leastVariance(covariances(columns, importance));
        }
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j = 0; j < weights.length; j++) {
            named.put(held.get(j), weights.length == 1 ? 1 : weights[j]);
        }
        return Optional.of(named);
    }

    private static int leastOf(double[] weights) {
        int least = 0;
        for (int j = 1; j < weights.length; j++) {
            least = weights[j] < weights[least] ? j : least;
        }
        return least;
    }

    /** The weights of the rows that turn least squares into least absolute deviations. */
    private static double[] importance(double[] residuals) {
        double centre = Quantiles.median(residuals);
        double floor = 0.3 * Quantiles.around(centre, residuals, 0.5) + 1e-5;
        return Vectors.of(residuals.length, t -> 1 / Math.max(Math.abs(residuals[t] - centre), floor));
    }

    private static double[][] covariances(List<double[]> columns, double[] importance) {
        double total = Vectors.mean(importance) * importance.length;
        double[][] covariances = new double[columns.size()][columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            double[] column = columns.get(i);
            double mean = Vectors.dot(column, importance) / total;
            double[] weighted = Vectors.plus(Vectors.times(importance, column), -mean, importance);
            for (int j = 0; j <= i; j++) {
                covariances[i][j] = Vectors.dot(weighted, columns.get(j));
                covariances[j][i] = covariances[i][j];
            }
        }
        return covariances;
    }

    /** The mix with the least variance, found by moving weight from the worst member to the best candidate until none gains. */
    static double[] leastVariance(double[][] covariances) {
        double[] weights = new double[covariances.length];
        weights[0] = 1;
        double[] slopes = covariances[0].clone();
        for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
            int best = 0;
            int worst = -1;
            for (int j = 0; j < weights.length; j++) {
                best = slopes[j] < slopes[best] ? j : best;
                worst = weights[j] > 0 && (worst < 0 || slopes[j] > slopes[worst]) ? j : worst;
            }
            double curvature = covariances[best][best] + covariances[worst][worst] - 2 * covariances[best][worst];
            double wanted = (slopes[worst] - slopes[best]) / curvature;
            if (!(wanted > SETTLED)) {
                break;
            }
            double moved = Math.min(weights[worst], wanted);
            weights[best] += moved;
            weights[worst] -= moved;
            for (int j = 0; j < weights.length; j++) {
                slopes[j] += moved * (covariances[best][j] - covariances[worst][j]);
            }
        }
        return weights;
    }
}
