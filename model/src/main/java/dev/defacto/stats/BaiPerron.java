package dev.defacto.stats;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The exact best partitions of a regression with 0 to {@code max} breaks, by dynamic programming. */
public final class BaiPerron {
    private static final double LOG_TWO_PI_E = Math.log(2 * Math.PI) + 1;

    private final SegmentSquares squares;
    private final int coefficients;
    private final int shortest;
    private final boolean segmentVariances;
    private final double floor;

    /** {@code best[m][j]}: the least cost of the first j observations with m breaks. */
    private final double[][] best;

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
        for (int end = shortest; max > 0 && end <= lastBreak; end += SegmentSquares.Block.LENGTH) {
            fill(end, Math.min(SegmentSquares.Block.LENGTH, lastBreak + 1 - end));
        }
    }

    /** Starts are taken in order, so a start inside the block has its own best cost by the time it is reached. */
    private void fill(int firstEnd, int count) {
        SegmentSquares.Block block = squares.block(firstEnd, count);
        double[][] local = new double[best.length][count];
        Arrays.stream(local).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        local[0] = costs(block, 0, firstEnd, 0).clone();
        for (int start = shortest; best.length > 1 && start + shortest < firstEnd + count; start++) {
            int first = Math.max(0, start + shortest - firstEnd);
            double[] costs = costs(block, start, firstEnd, first);
            for (int m = 1; m < best.length && m * shortest <= start; m++) {
                relax(local[m], start < firstEnd ? best[m - 1][start] : local[m - 1][start - firstEnd], costs, first);
            }
        }
        for (int m = 0; m < best.length; m++) {
            System.arraycopy(local[m], 0, best[m], firstEnd, count);
        }
    }

    private static void relax(double[] least, double before, double[] costs, int first) {
        for (int j = first; j < least.length; j++) {
            least[j] = Math.min(least[j], before + costs[j]);
        }
    }

    private double[] costs(SegmentSquares.Block block, int start, int firstEnd, int first) {
        double[] costs = block.from(start, first);
        for (int j = first; segmentVariances && j < costs.length; j++) {
            costs[j] = negativeLogLikelihood(costs[j], firstEnd + j - start);
        }
        return costs;
    }

    private double negativeLogLikelihood(double ssr, int n) {
        return n / 2.0 * (Math.log(Math.max(ssr / n, floor)) + LOG_TWO_PI_E);
    }

    private double cost(int from, int to) {
        return segmentVariances ? negativeLogLikelihood(squares.ssr(from, to), to - from) : squares.ssr(from, to);
    }

    public int max() {
        return best.length;
    }

    int shortest() {
        return shortest;
    }

    SegmentSquares squares() {
        return squares;
    }

    /** The best partition with this many breaks. */
    public Partition partition(int breaks) {
        Deque<Integer> found = new ArrayDeque<>();
        int end = squares.size();
        for (int m = breaks; m > 0; m--) {
            int cheapest = m * shortest;
            double least = Double.POSITIVE_INFINITY;
            for (int start = m * shortest; start <= end - shortest; start++) {
                double total = best[m - 1][start] + cost(start, end);
                if (total < least) {
                    least = total;
                    cheapest = start;
                }
            }
            found.addFirst(cheapest);
            end = cheapest;
        }
        return Partition.of(List.copyOf(found), squares.size());
    }

    public double ssr(Partition partition) {
        return IntStream.range(0, partition.segments())
                .mapToDouble(s -> squares.ssr(partition.from(s), partition.to(s)))
                .sum();
    }

    /** Schwarz's criterion. */
    public double bic(Partition partition) {
        return criterion(partition, Math.log(squares.size()));
    }

    /** The criterion of Liu, Wu and Zidek. */
    public double lwz(Partition partition) {
        return criterion(partition, 0.299 * Math.pow(Math.log(squares.size()), 2.1));
    }

    /** {@code -2 logLik + penalty * parameters}, counting coefficients, variances and break dates. */
    private double criterion(Partition partition, double penalty) {
        int segments = partition.segments();
        double fit = segmentVariances
                ? IntStream.range(0, segments)
                        .mapToDouble(s -> cost(partition.from(s), partition.to(s)))
                        .sum()
                : negativeLogLikelihood(ssr(partition), squares.size());
        return 2 * fit + penalty * (coefficients * segments + (segmentVariances ? segments : 1) + segments - 1);
    }
}
