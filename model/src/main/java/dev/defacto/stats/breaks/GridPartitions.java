package dev.defacto.stats.breaks;

import java.util.Arrays;

/** The cheapest partitions of a few hundred points, for costs that are worked out anew in every replicate. */
final class GridPartitions {
    /** The costs of segments between points. */
    interface Costs {
        /** Sets {@code costs[end]} for the segments from one start to the ends from {@code from} up to but excluding {@code to}. */
        void fill(int start, int from, int to, double[] costs);
    }

    private final int last;
    private final int shortest;

    /** {@code segments[i][j]}: the cost from point i to point j. */
    private final double[][] segments;

    /** {@code least[m][j]}: the least cost up to point j with m breaks. */
    private final double[][] least;

    /** For the points from 0 to {@code last}, with up to {@code max} breaks that are at least {@code shortest} apart. */
    GridPartitions(int last, int shortest, int max) {
        this.last = last;
        this.shortest = shortest;
        segments = new double[last + 1][last + 1];
        least = new double[max + 1][];
        Arrays.setAll(least, m -> m == 0 ? segments[0] : new double[last + 1]);
    }

    /** Finds the cheapest partitions for these costs. Only a break or the last point can end a segment. */
    void search(Costs costs) {
        for (int m = 1; m < least.length; m++) {
            Arrays.fill(least[m], Double.POSITIVE_INFINITY);
        }
        price(0, costs);
        for (int start = shortest; start <= last - shortest; start++) {
            price(start, costs);
            for (int m = 1; m < least.length && m * shortest <= start; m++) {
                relax(m, start);
            }
        }
    }

    private void price(int start, Costs costs) {
        costs.fill(start, start + shortest, last - shortest + 1, segments[start]);
        costs.fill(start, last, last + 1, segments[start]);
    }

    private void relax(int breaks, int start) {
        double[] best = least[breaks];
        double[] segment = segments[start];
        double before = least[breaks - 1][start];
        for (int end = start + shortest; end <= last - shortest; end++) {
            best[end] = Math.min(best[end], before + segment[end]);
        }
        best[last] = Math.min(best[last], before + segment[last]);
    }

    /** Infinite if that many breaks do not fit. */
    double cost(int breaks) {
        return least[breaks][last];
    }

    /** The points that bound the segments of the cheapest partition, which must fit. */
    int[] bounds(int breaks) {
        int[] bounds = new int[breaks + 2];
        bounds[breaks + 1] = last;
        for (int m = breaks; m > 0; m--) {
            bounds[m] = cheapestStart(m, bounds[m + 1]);
        }
        return bounds;
    }

    /** The same sum gives the same bits, so the first start that reaches the least cost is the one. */
    private int cheapestStart(int breaks, int end) {
        int start = breaks * shortest;
        while (least[breaks - 1][start] + segments[start][end] > least[breaks][end]) {
            start++;
        }
        return start;
    }
}
