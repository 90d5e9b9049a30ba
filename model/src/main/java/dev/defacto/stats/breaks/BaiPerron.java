package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;

/** The exact best partitions of a regression with 0 to {@code max} breaks, by dynamic programming. */
public final class BaiPerron implements BestPartitions {

    /** The starts that share a bound. */
    private static final int BATCH = 32;

    /** The ends that share a bound. */
    private static final int RUN = 32;

    /** The share by which a start must lose before it is skipped: far more than a sum of squares can be off. */
    private static final double ROUNDING = 1e-6;

    private final SegmentSquares squares;
    private final int coefficients;
    private final int shortest;
    private final boolean segmentVariances;
    private final double floor;

    /** {@code best[m][j]}: the least cost of the first j observations with m breaks. */
    private final double[][] best;

    /** The cost of the last segment by its start, which every number of breaks needs. */
    private final double[] toTheEnd;

    /**
     * Searches all partitions whose segments have at least {@code shortest} observations.
     *
     * @param segmentVariances whether to maximise the normal likelihood with a variance for each segment, rather than
     *     minimise the sum of squares
     */
    public BaiPerron(Regression data, int shortest, int max, boolean segmentVariances) {
        if (shortest <= data.coefficients() || (long) (max + 1) * shortest > data.size()) {
            throw new IllegalArgumentException(
                    "max = " + max + " and shortest = " + shortest + " do not fit the regression");
        }
        this.squares = new SegmentSquares(data);
        this.coefficients = data.coefficients();
        this.shortest = shortest;
        this.segmentVariances = segmentVariances;
        floor = squares.varianceFloor(shortest);
        best = new double[max][data.size() + 1];
        int lastBreak = data.size() - shortest;
        toTheEnd = new double[lastBreak + 1];
        for (int start = shortest; max > 0 && start <= lastBreak; start++) {
            toTheEnd[start] = cost(start, data.size());
        }
        for (int end = shortest; max > 0 && end <= lastBreak; end += SegmentSquares.Block.LENGTH) {
            new Ends(end, Math.min(SegmentSquares.Block.LENGTH, lastBreak + 1 - end)).fill();
        }
    }

    /** The best costs at a block of consecutive ends. */
    private final class Ends {
        private final int firstEnd;
        private final int count;
        private final SegmentSquares.Block block;
        private final double[][] least;

        Ends(int firstEnd, int count) {
            this.firstEnd = firstEnd;
            this.count = count;
            block = squares.block(firstEnd, count);
            least = new double[best.length][count];
        }

        /** Starts are taken in order, so one inside the block has its own best cost by the time it is reached. */
        void fill() {
            Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
            least[0] = costs(0, 0, count).clone();
            int limit = best.length > 1 ? firstEnd + count - shortest : 0;
            if (segmentVariances || shortest < 2 * (BATCH + leastLead())) {
                for (int start = shortest; start < limit; start++) {
                    tryStart(start, 0, count);
                }
            } else {
                // A sample gives every end a cost to beat; it holds the earliest start for each number of breaks.
                for (int start = shortest; start < limit; start++) {
                    if (isSampled(start)) {
                        tryStart(start, 0, count);
                    }
                }
                for (int from = shortest; from < limit; from += BATCH) {
                    tryPromising(from, Math.min(limit, from + BATCH));
                }
            }
            for (int m = 0; m < best.length; m++) {
                System.arraycopy(least[m], 0, best[m], firstEnd, count);
            }
        }

        private boolean isSampled(int start) {
            return start % shortest % BATCH == 0;
        }

        /**
         * Tries each start only from the first to the last run of ends at which it may win. Cutting a segment cannot raise
         * its sum of squares, so the sums from one cut, just after the batch, bound those from all its starts.
         */
        private void tryPromising(int from, int to) {
            int cut = to + leastLead();
            int first = firstReached(from);
            double[] afterCut = costs(cut, first, count);
            double[][] toBeat = new double[best.length][(count + RUN - 1) / RUN];
            for (int m = 1; m < best.length && m * shortest < to; m++) {
                for (int run = 0; run < toBeat[m].length; run++) {
                    toBeat[m][run] = greatestExcess(
                                    least[m], afterCut, Math.max(first, run * RUN), Math.min(count, (run + 1) * RUN))
                            + floor * squares.size();
                }
            }
            for (int start = from; start < to; start++) {
                if (!isSampled(start)) {
                    tryWhereWinnable(start, squares.ssr(start, cut), toBeat);
                }
            }
        }

        /** Tries a start from the first run of ends at which it may win to the last. */
        private void tryWhereWinnable(int start, double untilCut, double[][] toBeat) {
            int first = Integer.MAX_VALUE;
            int last = -1;
            for (int m = 1; m < best.length && m * shortest <= start; m++) {
                double bound = before(m, start) + untilCut;
                for (int run = 0; run < toBeat[m].length; run++) {
                    if (!(bound > toBeat[m][run])) {
                        first = Math.min(first, run);
                        last = Math.max(last, run);
                    }
                }
            }
            if (last >= 0) {
                tryStart(start, RUN * first, Math.min(count, RUN * (last + 1)));
            }
        }

        private void tryStart(int start, int from, int to) {
            int first = Math.max(from, firstReached(start));
            double[] costs = costs(start, first, to);
            for (int m = 1; m < best.length && m * shortest <= start; m++) {
                relax(least[m], before(m, start), costs, first, to);
            }
        }

        /** The best cost up to a start that is the m-th break. */
        private double before(int m, int start) {
            return start < firstEnd ? best[m - 1][start] : least[m - 1][start - firstEnd];
        }

        private int firstReached(int start) {
            return Math.max(0, start + shortest - firstEnd);
        }

        private double[] costs(int start, int first, int to) {
            double[] costs = block.from(start, first, to);
            for (int j = first; segmentVariances && j < to; j++) {
                costs[j] = negativeLogLikelihood(costs[j], firstEnd + j - start);
            }
            return costs;
        }
    }

    /** A bound uses no shorter segment than this, since its sum of squares could be mostly rounding. */
    private int leastLead() {
        return 4 * coefficients;
    }

    private static double greatestExcess(double[] least, double[] costs, int first, int to) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int j = first; j < to; j++) {
            double excess = least[j] * (1 + ROUNDING) - costs[j];
            if (excess > greatest) {
                greatest = excess;
            }
        }
        return greatest;
    }

    private static void relax(double[] least, double before, double[] costs, int first, int to) {
        for (int j = first; j < to; j++) {
            least[j] = Math.min(least[j], before + costs[j]);
        }
    }

    private double negativeLogLikelihood(double ssr, int n) {
        return Criteria.negativeLogLikelihood(Math.max(ssr / n, floor), n);
    }

    private double cost(int from, int to) {
        return segmentVariances ? negativeLogLikelihood(squares.ssr(from, to), to - from) : squares.ssr(from, to);
    }

    /** The sums of squares that the search ran on. */
    SegmentSquares squares() {
        return squares;
    }

    /** The best partition with this many breaks. */
    @Override
    public Partition partition(int breaks) {
        Deque<Integer> found = new ArrayDeque<>();
        int end = squares.size();
        for (int m = breaks; m > 0; m--) {
            double[] before = best[m - 1];
            int to = end;
            end = Vectors.cheapest(
                    m * shortest,
                    to - shortest,
                    start -> before[start] + (to == squares.size() ? toTheEnd[start] : cost(start, to)));
            found.addFirst(end);
        }
        return Partition.of(List.copyOf(found), squares.size());
    }

    @Override
    public double ssr(Partition partition) {
        return sum(partition, squares::ssr);
    }

    private static double sum(Partition partition, BiFunction<Integer, Integer, Double> ofSegment) {
        return partition.map(ofSegment).stream().mapToDouble(value -> value).sum();
    }

    @Override
    public Criteria criteria(Partition partition) {
        double fit =
                segmentVariances ? sum(partition, this::cost) : negativeLogLikelihood(ssr(partition), squares.size());
        return Criteria.of(fit, partition, coefficients * partition.segments(), segmentVariances);
    }
}
