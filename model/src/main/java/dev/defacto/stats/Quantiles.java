package dev.defacto.stats;

import java.util.Arrays;

/** Quantiles that pass over missing values. */
public final class Quantiles {
    private Quantiles() {}

    /** Hyndman and Fan's definition 7, which is R's default; NaN if there is no value. */
    public static double of(double[] values, double share) {
        return reordering(known(values), share);
    }

    public static double median(double[] values) {
        return of(values, 0.5);
    }

    /** The distance from a centre within which this share of the values lie. */
    public static double around(double centre, double[] values, double share) {
        return reordering(known(toDistances(values.clone(), centre)), share);
    }

    /** The same around their median, or NaN if less than a share {@code leastKnown} of the values are known. */
    public static double aroundMedian(double[] values, double share, double leastKnown) {
        double[] known = known(values);
        return known.length < leastKnown * values.length
                ? Double.NaN
                : reordering(toDistances(known, reordering(known, 0.5)), share);
    }

    private static double[] known(double[] values) {
        double[] known = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                known[count++] = value;
            }
        }
        return count == known.length ? known : Arrays.copyOf(known, count);
    }

    private static double[] toDistances(double[] values, double centre) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(values[i] - centre);
        }
        return values;
    }

    /** The quantile of values that are all known, which it leaves in another order. */
    private static double reordering(double[] values, double share) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double rank = (values.length - 1) * share;
        int below = (int) rank;
        select(values, below);
        double next = values[values.length - 1];
        for (int i = below + 1; i < values.length; i++) {
            next = Math.min(next, values[i]);
        }
        return values[below] + (rank - below) * (next - values[below]);
    }

    /**
     * Puts one value in its sorted place, with no larger one before it and no smaller one after. Sorting took a quarter
     * of a classification's time, and Commons Math's selection is slow among a peg's equal values.
     */
    private static void select(double[] values, int place) {
        int from = 0;
        int to = values.length;
        while (from <= place && to - from > 1) {
            double pivot = values[place];
            int smaller = gather(values, from, to, pivot);
            if (place < smaller) {
                to = smaller;
            } else if (smaller > from) {
                from = smaller;
            } else {
                // The pivot is the least value, so it is passed together with its equals.
                from = pivot == Double.POSITIVE_INFINITY ? to : gather(values, from, to, Math.nextUp(pivot));
            }
        }
    }

    /** Moves the values under a bound to the front, and returns where they end. It has no branch to mispredict. */
    private static int gather(double[] values, int from, int to, double bound) {
        int front = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[front];
            values[front] = value;
            front += value < bound ? 1 : 0;
        }
        return front;
    }
}
