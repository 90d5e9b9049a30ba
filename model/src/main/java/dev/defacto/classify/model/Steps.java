package dev.defacto.classify.model;

import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The leaps of a rate against all its anchors. They are events, at which one regime often gives way to another. */
final class Steps {
    /** The least leap from one day or week to the next. */
    private static final double LEAST_LEAP = 0.05;

    /** The least by which a month's change exceeds the usual one. Monthly data cannot show how sudden it was. */
    private static final double LEAST_IN_A_MONTH = 0.065;

    private static final double LEAST_IN_MONTHLY_DATA = 0.08;

    /** The least devaluation in a month that is part of a fall, as a share of the threshold. */
    private static final double LEAST_PART = 0.25;

    /** In months. A rate that rests for longer has stopped falling. */
    private static final int LONGEST_PAUSE = 5;

    /** A rate that keeps to this band for so many months and then leaps was pegged. Chosen to find Sri Lanka's peg of 2021. */
    private static final double BAND_BEFORE_A_LEAP = 0.025;

    private static final int MONTHS_IN_THE_BAND = 6;

    private static final double CALM = 0.02;
    private static final int YEAR = 12;

    /** Devaluations that add up to a fall, from one month to another, both included. */
    record Fall(int first, int last) {
        /** Monthly averages spread one step over two months. */
        boolean isOneStep() {
            return last - first < 2;
        }

        /** Whether the other is a separate fall, and less than a year away. */
        boolean isWithinAYearOf(Fall other) {
            int pause = Math.max(other.first - last, first - other.last);
            return pause > 1 && pause < YEAR;
        }
    }

    private final double[] losses;
    private final BitSet leaps = new BitSet();
    private final BitSet pegged = new BitSet();
    private final RegimeThresholds limits;

    Steps(PeriodMeasures measures, MonthlyEvidence evidence, RegimeThresholds limits) {
        this.limits = limits;
        boolean monthly = measures.stretch().monthly();
        double least = monthly ? LEAST_IN_MONTHLY_DATA : LEAST_IN_A_MONTH;
        losses = Vectors.of(evidence.months(), month -> Double.POSITIVE_INFINITY);
        leaps.set(0, losses.length);
        for (String anchor : measures.history().anchors()) {
            double[] rate = measures.stretch().quoted(anchor);
            double[] own = Vectors.of(
                    losses.length, month -> rate[evidence.quoteBefore(month + 1)] - rate[evidence.quoteBefore(month)]);
            Arrays.setAll(losses, month -> Math.min(losses[month], own[month]));
            for (int month : leaps.stream().toArray()) {
                boolean sudden = !monthly
                        && IntStream.range(evidence.quoteBefore(month), evidence.quoteBefore(month + 1))
                                .anyMatch(t -> Math.abs(rate[t + 1] - rate[t]) > LEAST_LEAP);
                leaps.set(
                        month,
                        sudden || (Math.abs(own[month]) > least && Math.abs(own[month] - usual(own, month)) > least));
            }
        }
        for (String anchor : measures.history().anchors()) {
            leaps.stream().forEach(leap -> notePegBefore(leap, measures.stretch(), anchor, evidence));
        }
    }

    /** A float may be calm for half a year too, but its calm does not end in a leap. */
    private void notePegBefore(int leap, UnbrokenRates stretch, String anchor, MonthlyEvidence evidence) {
        double[] rate = stretch.rate(anchor);
        DoubleSummaryStatistics band = new DoubleSummaryStatistics();
        int point = stretch.lastPointTo(evidence.quoteBefore(leap));
        for (; point >= 0; point--) {
            band.accept(rate[point]);
            if (!(band.getMax() - band.getMin() <= BAND_BEFORE_A_LEAP)) {
                break;
            }
        }
        int first = point < 0 ? 0 : evidence.monthOf(stretch.ends()[point]) + 2;
        if (leap - first >= MONTHS_IN_THE_BAND) {
            pegged.set(first, leap);
        }
    }

    /** Whether the month is one of a run in a narrow band, which ends in a leap. */
    boolean isPegged(int month) {
        return pegged.get(month);
    }

    /** Whether the rate leaps just before or just after a month begins. */
    boolean border(int month) {
        return month > 0 && (leaps.get(month - 1) || leaps.get(month));
    }

    /** Whether the rate loses little in three months on end, of which this is one. */
    boolean rests(int month) {
        return IntStream.rangeClosed(month - 1, month + 1)
                .anyMatch(middle -> isCalm(middle - 1) && isCalm(middle) && isCalm(middle + 1));
    }

    private boolean isCalm(int month) {
        return month >= 0 && month < losses.length && losses[month] < CALM;
    }

    /** Each run of devaluations that lose enough within a year, and that it takes more than its largest to make. */
    List<Fall> falls() {
        double least = LEAST_PART * Math.log1p(limits.falling());
        int[] steps = Vectors.where(
                0, losses.length, month -> losses[month] > least && losses[month] - usual(losses, month) > least);
        List<Fall> falls = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            double all = 0;
            double largest = 0;
            for (int j = i;
                    j < steps.length
                            && steps[j] - steps[i] < YEAR
                            && (j == i || steps[j] - steps[j - 1] <= LONGEST_PAUSE + 1);
                    j++) {
                Fall fall = new Fall(steps[i], steps[j]);
                all += losses[steps[j]];
                largest = Math.max(largest, losses[steps[j]]);
                if ((fall.isOneStep() || all - largest > 2 * least)
                        && limits.falls(Math.min(
                                all,
                                Arrays.stream(losses, steps[i], steps[j] + 1).sum()))) {
                    falls.add(fall);
                }
            }
        }
        return falls;
    }

    private static double usual(double[] losses, int month) {
        return Quantiles.median(
                Arrays.copyOfRange(losses, Math.max(0, month - YEAR), Math.min(losses.length, month + YEAR + 1)));
    }
}
