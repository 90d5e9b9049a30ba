package dev.defacto.classify.rates;

import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds the steps of a parity. A step dwarfs the moves on both of its sides. */
final class Realignments {
    private static final double SMALLEST = 0.02;
    private static final double IN_USUAL_MONTHLY_MOVES = 6;
    private static final double IN_USUAL_WEEKLY_MOVES = 12;

    /** The quantile of the moves on a side that counts as usual. */
    private static final double USUAL = 0.75;

    /** How many usual moves make a move a part of the step. */
    private static final double UNUSUAL = 3;

    private static final int FEWEST_ON_A_SIDE = 4;
    private static final int FEWEST_ON_BOTH_SIDES = 8;

    /** The median move on the two sides of a point, and the usual distance from it on the wilder side. */
    private record Surroundings(double drift, double usual) {}

    private final double[] rate;
    private final double[] moves;
    private final double[] removed;
    private final int reach;
    private final int side;
    private final NavigableMap<Integer, Double> steps = new TreeMap<>();

    /** Takes a log rate at consecutive points of the stretch. */
    Realignments(double[] rate, UnbrokenRates stretch) {
        this.rate = rate;
        moves = Vectors.differences(rate);
        removed = new double[moves.length];
        // Averages spread a step over two points, and a market may take one more to settle.
        reach = stretch.monthly() ? 1 : 2;
        side = stretch.steps(stretch.monthly() ? 12 : 6);
        for (int t = 0; t < moves.length; t++) {
            if (isPeak(t)) {
                removeIfStep(t, stretch.monthly() ? IN_USUAL_MONTHLY_MOVES : IN_USUAL_WEEKLY_MOVES);
            }
        }
    }

    /** The log size of each step, by the index of the rate at which most of it came. */
    NavigableMap<Integer, Double> steps() {
        return steps;
    }

    /** The rate without its steps. */
    double[] smoothed() {
        double[] smooth = rate.clone();
        double offset = 0;
        for (int t = 0; t < removed.length; t++) {
            offset += removed[t];
            smooth[t + 1] -= offset;
        }
        return smooth;
    }

    private boolean isPeak(int t) {
        boolean peak = Math.abs(moves[t]) >= SMALLEST / 2;
        for (int i = Math.max(0, t - reach); peak && i < Math.min(moves.length, t + reach + 1); i++) {
            peak = !(Math.abs(moves[i]) > Math.abs(moves[t]));
        }
        return peak;
    }

    private void removeIfStep(int peak, double inUsualMoves) {
        Surroundings near = around(peak);
        int first = Math.max(0, peak - reach);
        double[] burst = Vectors.of(Math.min(moves.length, peak + reach + 1) - first, i -> {
            double excess = moves[first + i] - near.drift();
            return Math.abs(excess) > UNUSUAL * near.usual() ? excess : 0;
        });
        double way = 0;
        double size = 0;
        for (double part : burst) {
            way += Math.abs(part);
            size += part;
        }
        if (way > Math.max(SMALLEST, inUsualMoves * near.usual())) {
            for (int i = 0; i < burst.length; i++) {
                removed[first + i] += burst[i];
                moves[first + i] -= burst[i];
            }
            if (Math.abs(size) > SMALLEST / 2) {
                steps.put(peak + 1, size);
            }
        }
    }

    private Surroundings around(int t) {
        double usual = 0;
        double drift = 0;
        int sides = 0;
        int count = 0;
        for (int from : new int[] {t - reach - side, t + reach + 1}) {
            int first = Math.max(0, from);
            int end = Math.min(moves.length, from + side);
            if (end - first >= FEWEST_ON_A_SIDE) {
                double[] near = Arrays.copyOfRange(moves, first, end);
                double median = Quantiles.median(near);
                usual = Math.max(usual, Quantiles.around(median, near, USUAL));
                drift += median;
                sides++;
                count += near.length;
            }
        }
        return new Surroundings(drift / sides, count < FEWEST_ON_BOTH_SIDES ? Double.NaN : usual);
    }
}
