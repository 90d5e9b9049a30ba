package dev.defacto.stats.breaks;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import dev.defacto.work.WorkDone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The slopes c of the lines {@code c t} that a {@link ScoreProcess} must stay within, where t is the number of
 * observations so far over that of the history. They depend on the history alone, so new data never move them.
 *
 * @param coefficients for every coefficient, up and down
 */
public record Boundaries(double coefficients, double varianceRise, double varianceFall) {
    /** The bootstrap follows the process to this t. The limit distribution says how much wider the rest makes it. */
    private static final double LONGEST_SIMULATED = 6;

    private static final int FEWEST_REPLICATES = 999;

    /** The replicates that must lie beyond the boundaries, all told. */
    private static final int FEWEST_BEYOND = 20;

    /** About a hundred times the asymptotic slope. Behind a steeper boundary, a lack of alarms would mean nothing. */
    private static final double STEEPEST_USEFUL = 300;

    private static final int TERMS = 20;

    /**
     * From the limit, in which a component over t is a Brownian motion at the time {@code 1 - 1/t}.
     *
     * @param horizon the last t that is watched, which may be infinite
     */
    public static Boundaries asymptotic(int components, double level, double horizon) {
        double each = -Math.expm1(Math.log1p(-level) / components);
        double slope =
                new BrentSolver(1e-10).solve(200, c -> chanceOfLeaving(c) - each, 0.3, 10) * Math.sqrt(1 - 1 / horizon);
        return new Boundaries(slope, slope, slope);
    }

    /** The chance that a Brownian motion leaves ±c by time 1, by repeated reflection. */
    private static double chanceOfLeaving(double c) {
        return IntStream.range(0, TERMS)
                .mapToDouble(k -> (k % 2 == 0 ? 4 : -4) * Distributions.normalCdf(-(2 * k + 1) * c))
                .sum();
    }

    /**
     * From histories and futures drawn out of the history's own observations, with its clustering of volatility. The
     * coefficients get half the level, and a rise and a fall of the variance a quarter each. Nothing if many drawn
     * histories hardly vary, as when a peg moved on only a few dates.
     *
     * @param lags how far the errors are correlated; they are drawn in runs of one more
     */
    public static Optional<Boundaries> bootstrap(
            Regression history, int lags, double level, double horizon, UniformRandomProvider random) {
        int n = history.size();
        double[] residuals = LeastSquares.fit(history).residuals();
        double size = Math.sqrt(Vectors.dot(residuals, residuals) / n);
        double[] errors = MathArrays.scale(1 / size, residuals);
        Supplier<Garch> models = Garch.likely(errors, random);
        int length = Math.max(n + 1, (int) (n * Math.min(horizon, LONGEST_SIMULATED)));
        List<Boundaries> reached = new ArrayList<>();
        int replicates = (int) Math.max(FEWEST_REPLICATES, Math.ceil(FEWEST_BEYOND / level));
        while (reached.size() < replicates) {
            int[] rows = rows(n, length, lags + 1, random);
            Garch garch = models.get();
            Regression copy = new Regression(
                    MathArrays.scale(size, garch.errors(Vectors.pick(garch.shocks(errors), rows))),
                    history.x().stream()
                            .map(column -> Vectors.pick(column, rows))
                            .toList());
            reached.add(reachedIn(copy, n));
            WorkDone.reached(reached.size(), replicates);
        }
        double rest = horizon > LONGEST_SIMULATED ? Math.sqrt((1 - 1 / horizon) / (1 - 1 / LONGEST_SIMULATED)) : 1;
        Boundaries found = new Boundaries(
                rest * critical(reached, Boundaries::coefficients, level / 2),
                rest * critical(reached, Boundaries::varianceRise, level / 4),
                rest * critical(reached, Boundaries::varianceFall, level / 4));
        return Optional.of(found)
                .filter(b -> Math.max(b.coefficients, Math.max(b.varianceRise, b.varianceFall)) < STEEPEST_USEFUL);
    }

    private static double critical(List<Boundaries> reached, ToDoubleFunction<Boundaries> slope, double level) {
        return new NullDraws(reached.stream().mapToDouble(slope).toArray()).critical(level);
    }

    private static int[] rows(int available, int length, int run, UniformRandomProvider random) {
        int[] rows = new int[length];
        for (int t = 0; t < length; t++) {
            rows[t] = t % run == 0 ? random.nextInt(available) : (rows[t - 1] + 1) % available;
        }
        return rows;
    }

    /** The narrowest boundaries that hold a sample's process. */
    private static Boundaries reachedIn(Regression data, int history) {
        List<double[]> process = NotIdentified.attempt(
                        () -> new ScoreProcess(data.slice(0, history)).along(data.slice(history, data.size())))
                .orElse(null);
        if (process == null) {
            return new Boundaries(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double coefficients = 0;
        for (double[] path : process.subList(0, data.coefficients())) {
            coefficients = Math.max(coefficients, Math.max(steepest(path, 1, history), steepest(path, -1, history)));
        }
        double[] variance = process.get(data.coefficients());
        return new Boundaries(coefficients, steepest(variance, 1, history), steepest(variance, -1, history));
    }

    private static double steepest(double[] path, int sign, int history) {
        double slope = 0;
        for (int t = 0; t < path.length; t++) {
            if (sign * path[t] > slope * (history + t + 1)) {
                slope = sign * path[t] / (history + t + 1);
            }
        }
        return slope * history;
    }
}
