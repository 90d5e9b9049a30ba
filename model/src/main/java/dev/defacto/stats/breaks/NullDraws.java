package dev.defacto.stats.breaks;

import java.util.Arrays;

/** Values that a statistic takes under the null hypothesis, of which large ones speak against it. */
record NullDraws(double[] values) {
    /** Values this close, as a share, are the same one reached by different rounding. */
    private static final double TIE = 1e-9;

    /** The observed value counts as one more draw, so p is never 0. */
    double p(double observed) {
        int asLarge = 0;
        for (double value : values) {
            asLarge += value >= observed * (1 - TIE) ? 1 : 0;
        }
        return (asLarge + 1.0) / (values.length + 1);
    }

    /** The value that a new draw exceeds with no more than this chance, or else the largest. */
    double critical(double level) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length - Math.max(1, (int) (level * (sorted.length + 1) + TIE))];
    }
}
