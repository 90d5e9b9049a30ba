package dev.defacto.regimes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/**
 * Fills a graph of dates with the lengths of its pieces.
 *
 * <p>Searching the thresholds of every piece would be slow, and a fixed grid of thresholds misses the narrow regimes
 * that isolate a few turbulent days. So pieces of all lengths and places are sampled, each gets thresholds of its own,
 * and those are tried on the pieces around it. Then the pieces that look most promising get the same treatment.
 */
final class GridSearch {
    /** Each sampled length is this many times the one before. */
    private static final double GROWTH = 1.2;

    /** Sampled pieces overlap so that this many start within the length of one. */
    private static final int OVERLAP = 8;

    private static final int LONGEST_AT_MOVES = 8;
    private static final int ROUNDS = 5;

    /** The pairs searched in a round, in multiples of the series' length. */
    private static final int WORK_A_ROUND = 20;

    /** Bits by which better dates and thresholds may beat the graph's. Anything further behind is not followed up. */
    static final double PROMISING = 20;

    private record Edge(int i, int j, double slack) {}

    private final Pairs pairs;
    private final DateGraph graph;
    private final int[] dates;
    private final int last;
    private final BitSet searched = new BitSet();

    private GridSearch(Pairs pairs, DateGraph graph) {
        this.pairs = pairs;
        this.graph = graph;
        dates = graph.dates;
        last = dates.length - 1;
    }

    static void fill(DateGraph graph, Pairs pairs) {
        GridSearch search = new GridSearch(pairs, graph);
        search.sample();
        for (int round = 0; round < ROUNDS; round++) {
            graph.solve();
            search.followUp();
        }
        graph.solve();
    }

    private void sample() {
        int[] moves = pairs.largestMoves();
        search(0, last);
        for (double length = pairs.minSegment; length < pairs.size(); length *= GROWTH) {
            for (double from = 0; from + length < pairs.size() + length / OVERLAP; from += length / OVERLAP) {
                int i = indexFrom(from);
                search(i, indexFrom(dates[i] + length));
            }
            // A large move at the very end of a piece may be fitted almost exactly, unlike one inside it.
            for (int m = 0; m < moves.length && length < LONGEST_AT_MOVES * pairs.minSegment; m++) {
                search(indexFrom(moves[m]), indexFrom(moves[m] + length));
                search(indexFrom(moves[m] + 1 - length), indexFrom(moves[m] + 1));
            }
        }
    }

    /** The first date that is not before a day, or the last. */
    private int indexFrom(double day) {
        int index = Arrays.binarySearch(dates, (int) day);
        return Math.min(last, index >= 0 ? index : -index - 1);
    }

    private void search(int i, int j) {
        if (dates[j] - dates[i] < pairs.minSegment || searched.get(i * dates.length + j)) {
            return;
        }
        searched.set(i * dates.length + j);
        Piece piece = pairs.good(dates[i], dates[j]);
        graph.offer(i, j, piece.bits());
        if (piece.hasThresholds()) {
            offerNeighbours(piece, i, j);
        }
    }

    /** Tries a piece's thresholds on the pieces that start and end near it. */
    private void offerNeighbours(Piece piece, int i, int j) {
        int reach = 2 + (j - i) / OVERLAP;
        int first = Math.max(0, i - reach);
        int end = Math.min(last, j + reach);
        HeldThresholds held =
                new HeldThresholds(pairs, piece.low(), piece.high(), Arrays.copyOfRange(dates, first, end + 1));
        double[][] regimes = new double[3][end + 1 - first];
        int firstEnd = Math.max(first, j - reach);
        for (int a = first; a <= Math.min(last, i + reach); a++) {
            while (firstEnd <= end && dates[firstEnd] - dates[a] < pairs.minSegment) {
                firstEnd++;
            }
            for (int regime = 0; regime < regimes.length; regime++) {
                if (a == first || held.grows(regime, a - first)) {
                    held.fill(regime, a - first, firstEnd - first, regimes[regime]);
                }
            }
            graph.offerSums(a, firstEnd, regimes, first);
        }
    }

    /** Searches the best piece of each neighbourhood, so that the work is not all spent on near copies of one. */
    private void followUp() {
        Map<Long, Edge> best = new TreeMap<>();
        for (int i = 0; i < last; i++) {
            if (graph.slack(i) < PROMISING) {
                keepBestFrom(i, best);
            }
        }
        long work = (long) WORK_A_ROUND * pairs.size();
        for (Edge edge : best.values().stream()
                .filter(e -> !searched.get(e.i() * dates.length + e.j()))
                .sorted(Comparator.comparingDouble(Edge::slack))
                .toList()) {
            search(edge.i(), edge.j());
            work -= dates[edge.j()] - dates[edge.i()];
            if (work < 0) {
                break;
            }
        }
    }

    private void keepBestFrom(int i, Map<Long, Edge> best) {
        for (int j = graph.nextEnd(i, i + 1, PROMISING); j <= last; j = graph.nextEnd(i, j + 1, PROMISING)) {
            int step = stepOfNeighbourhood(i, j);
            // Pieces share a place if their ends fall in the same cells of a grid with this step.
            long place = ((long) step * dates.length + i / step) * dates.length + j / step;
            int end = j;
            for (; j < last && (j + 1) % step > 0 && stepOfNeighbourhood(i, j + 1) == step; j++) {
                end = graph.slack(i, j + 1) < graph.slack(i, end) ? j + 1 : end;
            }
            best.merge(
                    place,
                    new Edge(i, end, graph.slack(i, end)),
                    (one, other) -> other.slack() < one.slack() ? other : one);
        }
    }

    /** Pieces of about the same length and place are one neighbourhood. The longer they are, the more dates share it. */
    private static int stepOfNeighbourhood(int i, int j) {
        return Math.max(1, 2 * Integer.highestOneBit((j - i) / (2 * OVERLAP)));
    }
}
