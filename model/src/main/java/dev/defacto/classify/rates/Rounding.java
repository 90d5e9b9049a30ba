package dev.defacto.classify.rates;

import dev.defacto.stats.Vectors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Undoes the rounding of quotes that have two or three digits. They stand still and then tick, like a peg that is moved
 * in steps. The true rate was halfway between two quotes at each tick, and is taken to move steadily in between.
 */
public final class Rounding {
    /** A parity may be moved by one round unit a few times, but hardly so often in a row. */
    private static final int FEWEST_TICKS = 4;

    /** The most units in a coarse quote, and in one of its ticks. */
    private static final int MOST_UNITS = 1000;

    private static final int LARGEST_TICK = 2;
    private static final double TOLERANCE = 1e-6;

    private Rounding() {}

    public static Quotes undone(Quotes quotes, List<String> anchors) {
        // Only the rate against the source's own base is round, in one direction or the other.
        for (double[] rate : anchors.stream().map(quotes.rates()::get).toList()) {
            for (int direction : new int[] {1, -1}) {
                double[] errors = errors(rate, direction);
                if (errors.length > 0) {
                    Map<String, double[]> rates = new LinkedHashMap<>();
                    quotes.rates().forEach((currency, own) -> rates.put(currency, Vectors.plus(own, -1, errors)));
                    return new Quotes(
                            quotes.spacing(),
                            quotes.weekEnd(),
                            quotes.screened(),
                            quotes.market(),
                            quotes.days(),
                            rates);
                }
            }
        }
        return quotes;
    }

    /** What rounding added to each log rate; empty if the quotes are not coarse. */
    private static double[] errors(double[] rate, int direction) {
        int[] changes = changes(rate);
        double[] errors = new double[0];
        IntPredicate ticks = i ->
                i >= 0 && i < changes.length && isTick(direction * rate[changes[i] - 1], direction * rate[changes[i]]);
        // A run that is long enough cannot hide between the changes that are tried.
        for (int end = FEWEST_TICKS - 1; end < changes.length; end += FEWEST_TICKS) {
            int first = end;
            while (ticks.test(end)) {
                end++;
            }
            while (first < end && ticks.test(first - 1)) {
                first--;
            }
            if (end - first >= FEWEST_TICKS) {
                errors = errors.length == 0 ? new double[rate.length] : errors;
                for (int tick = first + 1; tick < end; tick++) {
                    interpolate(rate, changes[tick - 1], changes[tick], errors);
                }
            }
        }
        return errors;
    }

    private static int[] changes(double[] rate) {
        return Vectors.where(1, rate.length, t -> Math.abs(rate[t] - rate[t - 1]) > TOLERANCE);
    }

    private static boolean isTick(double logBefore, double logAfter) {
        double before = Math.exp(logBefore);
        double change = Math.abs(Math.exp(logAfter) - before);
        double unit = Math.pow(10, Math.floor(Math.log10(change) + TOLERANCE));
        return before < MOST_UNITS * unit
                && change < (LARGEST_TICK + TOLERANCE) * unit
                && isWhole(before / unit)
                && isWhole(change / unit);
    }

    private static boolean isWhole(double units) {
        return Math.abs(units - Math.rint(units)) < TOLERANCE;
    }

    private static void interpolate(double[] rate, int from, int to, double[] errors) {
        double start = (rate[from - 1] + rate[from]) / 2;
        double end = (rate[to - 1] + rate[to]) / 2;
        for (int t = from; t < to; t++) {
            errors[t] = rate[from] - (start + (end - start) * (t - from + 0.5) / (to - from));
        }
    }
}
