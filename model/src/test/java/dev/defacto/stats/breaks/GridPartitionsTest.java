package dev.defacto.stats.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GridPartitionsTest {
    private static final int LAST = 22;
    private static final int SHORTEST = 4;

    private static double bruteForce(double[][] costs, int start, int breaks) {
        if (breaks == 0) {
            return costs[start][LAST];
        }
        return IntStream.rangeClosed(start + SHORTEST, LAST - SHORTEST)
                .mapToDouble(end -> costs[start][end] + bruteForce(costs, end, breaks - 1))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void eachSearchEqualsBruteForceWhateverTheLastOneLeft() {
        Random random = new Random(1);
        GridPartitions partitions = new GridPartitions(LAST, SHORTEST, 5);
        for (int round = 0; round < 50; round++) {
            double[][] costs = Stream.generate(
                            () -> random.ints(LAST + 1, -9, 10).asDoubleStream().toArray())
                    .limit(LAST + 1)
                    .toArray(double[][]::new);
            partitions.search(
                    (start, from, to, row) -> IntStream.range(from, to).forEach(end -> row[end] = costs[start][end]));
            for (int breaks = 0; breaks < 5; breaks++) {
                int[] bounds = partitions.bounds(breaks);
                assertThat(IntStream.rangeClosed(0, breaks)).allMatch(s -> bounds[s + 1] - bounds[s] >= SHORTEST);
                assertThat(partitions.cost(breaks))
                        .isEqualTo(bruteForce(costs, 0, breaks))
                        .isEqualTo(IntStream.rangeClosed(0, breaks)
                                .mapToDouble(s -> costs[bounds[s]][bounds[s + 1]])
                                .sum());
            }
            assertThat(partitions.cost(5)).isInfinite();
        }
    }
}
