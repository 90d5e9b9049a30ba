package dev.defacto.classify.model;

import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds devaluations that follow each other within a year and add up to a fall. One alone is a realignment, however large. */
final class SteppedFalls {
    /** The least step, as a share of the threshold of a fall. */
    private static final double LEAST_STEP = 0.25;

    /** What the steps other than the largest must add up to, in least steps. */
    private static final double LEAST_REST = 1.75;

    private static final int YEAR = 12;

    private SteppedFalls() {}

    /** The months from the first such step to the last. */
    static BitSet in(PeriodMeasures measures, MonthlyEvidence evidence, RegimeThresholds limits) {
        List<double[]> rates = measures.history().anchors().stream()
                .map(measures.stretch()::quoted)
                .toList();
        double[] losses = Vectors.of(evidence.months(), month -> {
            double least = Double.POSITIVE_INFINITY;
            for (double[] rate : rates) {
                least = Math.min(least, rate[evidence.quoteBefore(month + 1)] - rate[evidence.quoteBefore(month)]);
            }
            return least;
        });
        double least = LEAST_STEP * Math.log1p(limits.falling());
        int[] steps = IntStream.range(0, losses.length)
                .filter(month ->
                        Math.abs(losses[month]) > least && Math.abs(losses[month] - usual(losses, month)) > least)
                .toArray();
        BitSet falls = new BitSet();
        for (int i = 0; i < steps.length; i++) {
            double first = losses[steps[i]];
            double way = first;
            double largest = first;
            for (int j = i + 1; first > 0 && j < steps.length && steps[j] - steps[i] < YEAR; j++) {
                // After a devaluation that is a fall by itself, a rebound too shows that no new parity holds.
                double step = limits.falls(first) ? Math.abs(losses[steps[j]]) : losses[steps[j]];
                way += step;
                largest = Math.max(largest, step);
                if (step > 0
                        && way - largest > LEAST_REST * least
                        && limits.falls(way)
                        && limits.falls(
                                Arrays.stream(losses, steps[i], steps[j] + 1).sum())) {
                    falls.set(steps[i], steps[j] + 1);
                }
            }
        }
        return falls;
    }

    private static double usual(double[] losses, int month) {
        return Math.max(
                0,
                Quantiles.median(Arrays.copyOfRange(
                        losses, Math.max(0, month - YEAR), Math.min(losses.length, month + YEAR + 1))));
    }
}
