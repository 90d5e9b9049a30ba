package dev.defacto.regimes;

import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Improves a set of breaks by moving, merging and splitting, until nothing helps.
 *
 * @param step the spacing of the grid that the breaks were found on
 */
record Refinement(Pairs pairs, int step) {
    private static final double GAIN = 1e-7;
    private static final int SWEPT_DATES_TRIED = 3;
    private static final int NEIGHBOURS = 6;
    private static final int SPLITS_TRIED = 6;

    private double length(List<Integer> bounds) {
        for (int i = 1; i < bounds.size(); i++) {
            if (bounds.get(i) - bounds.get(i - 1) < pairs.minSegment) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return Piece.descriptionLength(IntStream.range(1, bounds.size())
                .mapToObj(i -> pairs.good(bounds.get(i - 1), bounds.get(i)))
                .toList());
    }

    private double length(int from, int date, int to) {
        return pairs.good(from, date).bits()
                + CodeLength.ofInteger(date)
                + pairs.good(date, to).bits();
    }

    /** Moves each break in turn to its best date, until none moves. */
    List<Integer> move(List<Integer> start) {
        List<Integer> bounds = new ArrayList<>(start);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int i = 1; i + 1 < bounds.size(); i++) {
                int date = improve(bounds.get(i - 1), bounds.get(i), bounds.get(i + 1), pairs.size());
                moved |= bounds.set(i, date) != date;
            }
        }
        return bounds;
    }

    /** The best date within about a grid step of a break. */
    int bestNear(int from, int date, int to) {
        return improve(from, date, to, step);
    }

    /** With the thresholds held, every date costs little to try; the best few then get thresholds of their own. */
    private int improve(int from, int date, int to, int reach) {
        int first = Math.max(from + pairs.minSegment, date - reach);
        int last = Math.min(to - pairs.minSegment, date + reach);
        Piece left = pairs.good(from, date);
        Piece right = pairs.good(date, to);
        int[] dates = new int[last - first + 3];
        Arrays.setAll(dates, d -> d == 0 ? from : d == dates.length - 1 ? to : first + d - 1);
        HeldThresholds before = new HeldThresholds(pairs, left.low(), left.high(), dates);
        HeldThresholds after = new HeldThresholds(pairs, right.low(), right.high(), dates);
        double[] bits = Vectors.of(last - first + 1, d -> before.bits(0, d + 1) + after.bits(d + 1, dates.length - 1));
        int best = date;
        for (int tried = 0; tried < SWEPT_DATES_TRIED; tried++) {
            int index = Vectors.cheapest(0, bits.length - 1, i -> bits[i]);
            bits[index] = Double.POSITIVE_INFINITY;
            best = length(from, first + index, to) < length(from, best, to) - GAIN ? first + index : best;
        }
        return best;
    }

    /** Applies every kind of change until none shortens the description. */
    List<Integer> finish(List<Integer> start) {
        List<Integer> bounds = move(start);
        while (true) {
            List<List<Integer>> others = neighbours(bounds);
            int best = Vectors.cheapest(0, others.size() - 1, i -> length(others.get(i)));
            if (others.isEmpty() || !(length(others.get(best)) < length(bounds) - GAIN)) {
                return bounds;
            }
            bounds = move(others.get(best));
        }
    }

    private List<List<Integer>> neighbours(List<Integer> bounds) {
        List<List<Integer>> all = new ArrayList<>();
        for (int i = 1; i < bounds.size(); i++) {
            int from = bounds.get(i - 1);
            int to = bounds.get(i);
            if (to - from >= 2 * pairs.minSegment) {
                all.add(replaced(bounds, i, i, List.of(bestSplit(from, to))));
            }
            if (i + 1 == bounds.size()) {
                break;
            }
            all.add(replaced(bounds, i, i + 1, List.of()));
            if (i > 1) {
                all.add(replaced(bounds, i - 1, i + 1, List.of()));
            }
            for (int shift = -Math.max(NEIGHBOURS, step); shift <= Math.max(NEIGHBOURS, step); shift++) {
                if (Math.abs(shift) <= NEIGHBOURS || shift % Math.max(1, step / NEIGHBOURS) == 0) {
                    all.add(pushed(bounds, i, shift));
                    // A piece of the shortest length allowed can only move as a whole.
                    if (i > 1 && to - from == pairs.minSegment) {
                        all.add(pushed(pushed(bounds, shift > 0 ? i : i - 1, shift), shift > 0 ? i - 1 : i, shift));
                    }
                }
            }
        }
        return all;
    }

    private int bestSplit(int from, int to) {
        int room = to - from - 2 * pairs.minSegment;
        int rough = IntStream.rangeClosed(0, SPLITS_TRIED)
                .mapToObj(k -> from + pairs.minSegment + room * k / SPLITS_TRIED)
                .min(Comparator.comparingDouble(date -> length(from, date, to)))
                .orElseThrow();
        return improve(from, rough, to, pairs.size());
    }

    /** Shifts a break, and with it any neighbours that it would come too close to. */
    private List<Integer> pushed(List<Integer> bounds, int index, int shift) {
        List<Integer> moved = new ArrayList<>(bounds);
        moved.set(index, bounds.get(index) + shift);
        for (int i = index + 1; i + 1 < moved.size(); i++) {
            moved.set(i, Math.max(moved.get(i), moved.get(i - 1) + pairs.minSegment));
        }
        for (int i = index - 1; i > 0; i--) {
            moved.set(i, Math.min(moved.get(i), moved.get(i + 1) - pairs.minSegment));
        }
        return moved;
    }

    private static List<Integer> replaced(List<Integer> bounds, int from, int to, List<Integer> dates) {
        return Stream.of(bounds.subList(0, from), dates, bounds.subList(to, bounds.size()))
                .flatMap(List::stream)
                .toList();
    }
}
