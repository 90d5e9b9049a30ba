package dev.defacto.regimes;

import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A series as pairs of X(t-1) and ΔX(t), with the best piece for any stretch of them. Not thread-safe. */
public final class Pairs {
    private static final int LARGEST_MOVES = 25;

    final double[] lagged;
    final double[] change;
    final int minSegment;
    private final CodeLength code;
    private final int[] byValue;
    private final int[] rank;
    private final int[] largestMoves;
    /** A bit for each rank. A BitSet takes twice as long to set and to walk. */
    private final long[] marks;

    private final int[] order;
    private final RunningSums sums;
    private final ThresholdSearch cuts;
    private final Map<Long, Piece> known = new HashMap<>();

    /** Takes X(0) to X(T), and the fewest pairs in a piece and in a regime. */
    public Pairs(double[] series, int minSegment, int minRegime) {
        int size = series.length - 1;
        if (size < minSegment || minSegment < 3 * minRegime) {
            throw new IllegalArgumentException(
                    "minSegment = " + minSegment + " must lie between 3 minRegime and the " + size + " pairs");
        }
        this.minSegment = minSegment;
        lagged = Arrays.copyOf(series, size);
        change = Vectors.differences(series);
        code = new CodeLength(size, minRegime);
        byValue = Vectors.ascendingOrder(lagged);
        rank = new int[size];
        for (int place = 0; place < size; place++) {
            rank[byValue[place]] = place;
        }
        largestMoves = largest(change);

        order = new int[size];
        marks = new long[size / Long.SIZE + 1];
        sums = new RunningSums(size);
        cuts = new ThresholdSearch(code, sums);
    }

    int size() {
        return lagged.length;
    }

    /** The pairs with the largest changes. Which piece holds one can matter more than the rest of a break's date. */
    int[] largestMoves() {
        return largestMoves;
    }

    private static int[] largest(double[] change) {
        double[] sizes = Vectors.of(change.length, t -> Math.abs(change[t]));
        Arrays.sort(sizes);
        double least = sizes[Math.max(0, sizes.length - 1 - LARGEST_MOVES)];
        return Vectors.where(0, sizes.length, t -> Math.abs(change[t]) > least);
    }

    CodeLength code() {
        return code;
    }

    /** The piece with the best of all thresholds, or with one regime if the stretch has none. */
    Piece best(int from, int to) {
        return search(from, to, true);
    }

    /** Like {@link #best}, from a search in linear time that now and then falls a few bits short. */
    Piece good(int from, int to) {
        return known.computeIfAbsent((long) from * (size() + 1) + to, key -> search(from, to, false));
    }

    private Piece search(int from, int to, boolean exact) {
        sort(from, to);
        sums.loadSorted(lagged, change, order, to - from);
        double bits = exact ? cuts.threeRegimes() : cuts.threeRegimesQuickly();
        return Double.isInfinite(bits)
                ? new Piece(from, to, Double.NaN, Double.NaN, cuts.oneRegime())
                : new Piece(
                        from,
                        to,
                        lagged[order[cuts.lowCount() - 1]],
                        lagged[order[cuts.lowAndMiddleCount() - 1]],
                        bits);
    }

    /** Orders a stretch by lagged value: marking its ranks in the whole series is quicker than comparing. */
    private void sort(int from, int to) {
        for (int t = from; t < to; t++) {
            marks[rank[t] >> 6] |= 1L << rank[t];
        }
        int count = 0;
        for (int word = 0; word < marks.length; word++) {
            for (long left = marks[word]; left != 0; left &= left - 1) {
                order[count++] = byValue[Long.SIZE * word + Long.numberOfTrailingZeros(left)];
            }
        }
        Arrays.fill(marks, 0);
    }
}
