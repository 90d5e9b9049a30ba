package dev.defacto.classify.internal;

import dev.defacto.stats.Vectors;
import java.util.Arrays;

/** Quantiles that pass over missing values. */
final class Quantiles {
    private Quantiles() {}

    /** Hyndman and Fan's definition 7, which is R's default; NaN if there is no value. */
    static double of(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        if (count == 0) {
            return Double.NaN;
        }
        double rank = (count - 1) * share;
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[Math.min(below + 1, count - 1)] - sorted[below]);
    }

    static double median(double[] values) {
        return of(values, 0.5);
    }

    /** The distance from a centre within which this share of the values lie. */
    static double around(double centre, double[] values, double share) {
        return of(Vectors.of(values.length, i -> Math.abs(values[i] - centre)), share);
    }
}
