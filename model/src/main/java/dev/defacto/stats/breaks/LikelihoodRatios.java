package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;

/** The likelihood ratios of breaks in the coefficients and the variance against none, each over its number of breaks. */
final class LikelihoodRatios {
    private final SegmentSquares squares;
    private final int shortest;
    private final int size;
    private final double floor;

    LikelihoodRatios(SegmentSquares squares, int shortest) {
        this.squares = squares;
        this.shortest = shortest;
        size = squares.size();
        floor = squares.varianceFloor(shortest);
    }

    /** The number of observations before the best single break. */
    int bestBreak() {
        return Vectors.cheapest(shortest, size - shortest, t -> cost(0, t) + cost(t, size));
    }

    double ofOneBreak() {
        int best = bestBreak();
        return ratio(1, cost(0, best) + cost(best, size));
    }

    /** Those of 1, 2 and more breaks. */
    double[] on(DateGrid grid) {
        GridPartitions partitions = new GridPartitions(grid.last(), grid.shortest(), grid.max());
        partitions.search((start, from, to, costs) -> {
            for (int end = from; end < to; end++) {
                costs[end] = cost(grid.bound(start), grid.bound(end));
            }
        });
        return Vectors.of(grid.max(), k -> ratio(k + 1, partitions.cost(k + 1)));
    }

    private double cost(int from, int to) {
        return (to - from) * Math.log(Math.max(squares.ssr(from, to) / (to - from), floor));
    }

    private double ratio(int breaks, double cost) {
        return squares.ssr(0, size) <= floor * size ? 0 : Math.max(0, cost(0, size) - cost) / breaks;
    }
}
