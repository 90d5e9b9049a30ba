package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Wald statistics at the best dates, against their limit distributions. */
public final class AsymptoticBreakTests implements BreakTests {
    private final WaldStatistics statistics;
    private final BreakModel model;
    private final double trim;

    /** The best partitions with one break more or less have most segments in common. */
    private final Map<List<Integer>, Double> bySegment = new HashMap<>();

    public AsymptoticBreakTests(WaldStatistics statistics, BreakModel model, int size) {
        this.statistics = statistics;
        this.model = model;
        trim = (double) model.shortest() / size;
    }

    @Override
    public SequentialTest oneMore(Partition partition) {
        OptionalDouble largest = model.divisible(partition).stream()
                .mapToDouble(bounds -> bySegment.computeIfAbsent(bounds, statistics::ofOneBreak))
                .max();
        double tail = SupWald.tail(largest.orElse(0), model.parameters(), trim);
        // In the limit, the segments' statistics are independent.
        return new SequentialTest(
                largest.orElse(0), -Math.expm1(partition.segments() * Math.log1p(-tail)), largest.isPresent());
    }

    @Override
    public Optional<DoubleMax> doubleMax(List<Partition> best, double level) {
        int max = best.size() - 1;
        if (max == 0) {
            return Optional.empty();
        }
        double[] observed = Vectors.of(max, k -> statistics.of(best.get(k + 1)));
        return Optional.of(SupFLimit.draws(model.parameters(), trim, max).test(observed, level));
    }
}
