package dev.defacto.stats.breaks;

import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The best partitions when some coefficients are stable. Those tie the segments together, so dynamic programming no
 * longer applies, and Bai and Perron (2003) find the breaks and the stable coefficients in turn. That can stop at a
 * local optimum. So it starts here from two partitions for each number of breaks: the best when every coefficient breaks,
 * and the best on a grid of dates. Each break is also tried at every other date, with all coefficients fitted anew.
 * The search is therefore exhaustive for one break, and for more if the sample is short enough for the grid.
 */
final class PartialBreaks implements BestPartitions {
    /** A smaller rise of the log likelihood is rounding. */
    private static final double NOTABLE_GAIN = 1e-7;

    /** The partitions that are tried on a grid, for each number of breaks. */
    private static final int MOST_ON_GRID = 5000;

    private final Regression data;
    private final BreakModel model;
    private final PartialSquares squares;
    private final Partition[] best;
    private final Set<Partition> explored = new HashSet<>();
    private final Deque<Partition> starts = new ArrayDeque<>();

    PartialBreaks(Regression data, BreakModel model, int max) {
        this.data = data;
        this.model = model;
        squares = new PartialSquares(data, model);
        BaiPerron allBreak = new BaiPerron(data, model.shortest(), max, model.segmentVariances());
        best = IntStream.rangeClosed(0, max).mapToObj(allBreak::partition).toArray(Partition[]::new);
        starts.addAll(List.of(best));
        IntStream.rangeClosed(2, max).mapToObj(this::bestOnGrid).forEach(this::explore);
        while (!starts.isEmpty()) {
            Partition start = starts.removeFirst();
            redate(start);
            explore(start);
        }
    }

    /** Each segment is the shortest plus some strides, and those share out what the sample has to spare. */
    private Partition bestOnGrid(int breaks) {
        int spare = data.size() - (breaks + 1) * model.shortest();
        int strides = Math.min(1, spare);
        while (strides < spare
                && CombinatoricsUtils.binomialCoefficientDouble(strides + 1 + breaks, breaks) <= MOST_ON_GRID) {
            strides++;
        }
        double stride = (double) spare / Math.max(1, strides);
        List<Partition> grid = new ArrayList<>();
        for (int[] chosen : new Combinations(strides + breaks, breaks)) {
            grid.add(Partition.of(
                    IntStream.range(0, breaks)
                            .mapToObj(b -> (b + 1) * model.shortest() + (int) Math.round(stride * (chosen[b] - b)))
                            .toList(),
                    data.size()));
        }
        return grid.get(Vectors.cheapest(
                0, grid.size() - 1, i -> squares.fit(grid.get(i)).cost()));
    }

    /** Finds every number of breaks, given the stable coefficients of one partition. */
    private void redate(Partition start) {
        NotIdentified.attempt(() -> new SegmentFits(start.slices(data), model).coefficients(0))
                .ifPresent(coefficients -> {
                    BaiPerron search = new BaiPerron(
                            model.netOfStable(data, coefficients),
                            model.shortest(),
                            best.length - 1,
                            model.segmentVariances());
                    IntStream.range(1, best.length).mapToObj(search::partition).forEach(this::explore);
                });
    }

    /** Moves one break at a time to its best date, for as long as that helps. */
    private void explore(Partition partition) {
        if (!explored.add(partition)) {
            return;
        }
        int breaks = partition.segments() - 1;
        if (isBetter(partition, best[breaks])) {
            best[breaks] = partition;
            starts.add(partition);
        }
        for (int moved = 1; moved <= breaks; moved++) {
            List<Integer> others = new ArrayList<>(partition.bounds());
            others.remove(moved);
            Partition candidate = squares.withOneMore(new Partition(others)).orElseThrow();
            if (isBetter(candidate, partition)) {
                explore(candidate);
                return;
            }
        }
    }

    private boolean isBetter(Partition candidate, Partition rival) {
        return squares.fit(candidate).cost() < squares.fit(rival).cost() - NOTABLE_GAIN;
    }

    @Override
    public Partition partition(int breaks) {
        return best[breaks];
    }

    @Override
    public double ssr(Partition partition) {
        return squares.fit(partition).ssr();
    }

    @Override
    public Criteria criteria(Partition partition) {
        return Criteria.of(
                squares.fit(partition).cost(),
                partition,
                model.breaking() * partition.segments() + model.stable(data),
                model.segmentVariances());
    }
}
