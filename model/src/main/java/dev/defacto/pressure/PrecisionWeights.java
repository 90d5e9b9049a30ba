package dev.defacto.pressure;

import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A country's own precision weights. They leave out in turn each month that has over half of a series' variance.
 *
 * @param byComponent has none for a component that only those months move, and none at all if the rate is held
 * @param decisive the places of those months
 */
record PrecisionWeights(Map<Component, Double> byComponent, SortedSet<Integer> decisive) {
    /**
     * A rate whose standard deviation in percent a month is less is held, and shows what the bank allows rather than what
     * a loss of reserves prevents. Chosen on the IMF's rates, to take the dollar pegs and crawls and leave the yuan.
     */
    private static final double HELD = 0.5;

    static PrecisionWeights of(PressureIndex all, List<Component> components) {
        SortedSet<Integer> decisive = new TreeSet<>();
        int[] kept = IntStream.range(0, all.depreciation().length).toArray();
        PressureIndex ordinary = all;
        for (OptionalInt place = decisive(all); place.isPresent(); place = decisive(ordinary)) {
            decisive.add(kept[place.getAsInt()]);
            kept = Arrays.stream(kept).filter(t -> !decisive.contains(t)).toArray();
            Regression rest = new Regression(all.depreciation(), all.components()).rows(kept);
            ordinary = PressureIndex.byPrecision(rest.y(), rest.x());
        }
        Map<Component, Double> weights = new EnumMap<>(Component.class);
        boolean held = Math.sqrt(Vectors.variance(ordinary.depreciation())) < HELD;
        for (int k = 0; k < components.size(); k++) {
            if (!held
                    && (ordinary.weights()[k] > 0
                            || Vectors.isConstant(all.components().get(k)))) {
                weights.put(components.get(k), ordinary.weights()[k]);
            }
        }
        return new PrecisionWeights(weights, decisive);
    }

    private static OptionalInt decisive(PressureIndex index) {
        return Vectors.join(List.of(index.depreciation()), index.components()).stream()
                .filter(series -> !Vectors.isConstant(series))
                .map(Vectors::centred)
                .flatMapToInt(series -> {
                    double half = Vectors.dot(series, series) / 2;
                    return IntStream.range(0, series.length).filter(t -> series[t] * series[t] > half);
                })
                .findFirst();
    }
}
