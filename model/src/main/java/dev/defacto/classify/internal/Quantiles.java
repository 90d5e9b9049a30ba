package dev.defacto.classify.internal;

/** Quantiles that pass over missing values. */
final class Quantiles {
    private Quantiles() {}

    /** Hyndman and Fan's definition 7, which is R's default; NaN if there is no value. */
    static double of(double[] values, double share) {
        double[] known = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                known[count++] = value;
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        double rank = (count - 1) * share;
        int below = (int) rank;
        select(known, count, below);
        double next = known[count - 1];
        for (int i = below + 1; i < count; i++) {
            next = Math.min(next, known[i]);
        }
        return known[below] + (rank - below) * (next - known[below]);
    }

    /**
     * Hoare's selection, which puts one value in its sorted place with no larger one before it and no smaller one after.
     * Sorting took a quarter of a classification's time, and Commons Math's selection is slow among a peg's equal values.
     */
    private static void select(double[] values, int count, int place) {
        int from = 0;
        int to = count - 1;
        while (from < to) {
            double pivot = values[place];
            int left = from;
            int right = to;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            if (right < place) {
                from = left;
            }
            if (place < left) {
                to = right;
            }
        }
    }

    static double median(double[] values) {
        return of(values, 0.5);
    }

    /** The distance from a centre within which this share of the values lie. */
    static double around(double centre, double[] values, double share) {
        double[] distances = new double[values.length];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.abs(values[i] - centre);
        }
        return of(distances, share);
    }
}
