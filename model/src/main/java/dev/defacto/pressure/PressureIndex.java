package dev.defacto.pressure;

import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Exchange market pressure, {@code P = Δs + Σ w(k) x(k)}, in the unit of the depreciation Δs.
 *
 * @param components each x(k), which is positive where the bank resists a depreciation
 */
public record PressureIndex(double[] depreciation, List<double[]> components, double[] weights) {
    /**
     * With the weights of Eichengreen, Rose and Wyplosz, {@code sd(Δs) / sd(x)}. A component that never moves gets none,
     * and so does every component if the rate never moves.
     */
    public static PressureIndex byPrecision(double[] depreciation, List<double[]> components) {
        return new PressureIndex(
                depreciation,
                components,
                components.stream()
                        .mapToDouble(x -> Vectors.isConstant(depreciation) || Vectors.isConstant(x)
                                ? 0
                                : Math.sqrt(Vectors.variance(depreciation) / Vectors.variance(x)))
                        .toArray());
    }

    /** The places of the months that are left when each that has over half of a series' variance is taken out in turn. */
    int[] ordinaryMonths() {
        int[] kept = IntStream.range(0, depreciation.length).toArray();
        for (OptionalInt place = decisive(kept); place.isPresent(); place = decisive(kept)) {
            int month = kept[place.getAsInt()];
            kept = Arrays.stream(kept).filter(t -> t != month).toArray();
        }
        return kept;
    }

    private OptionalInt decisive(int[] months) {
        return Vectors.join(List.of(depreciation), components).stream()
                .map(series -> Vectors.pick(series, months))
                .filter(series -> !Vectors.isConstant(series))
                .map(Vectors::centred)
                .flatMapToInt(series -> {
                    double half = Vectors.dot(series, series) / 2;
                    return IntStream.range(0, series.length).filter(t -> series[t] * series[t] > half);
                })
                .findFirst();
    }

    /** With the precision weights of only these months. */
    PressureIndex in(int[] months) {
        return byPrecision(
                Vectors.pick(depreciation, months),
                components.stream().map(x -> Vectors.pick(x, months)).toList());
    }

    public PressureIndex weighted(double... others) {
        return new PressureIndex(depreciation, components, others);
    }

    /** Each {@code w(k) x(k)}, under the word for its component. */
    Map<String, double[]> parts(List<Component> names) {
        Map<String, double[]> parts = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            parts.put(
                    names.get(k).word(), Vectors.plus(new double[depreciation.length], weights[k], components.get(k)));
        }
        return parts;
    }

    public double[] pressure() {
        return Vectors.plus(depreciation, 1, Vectors.combination(components, weights));
    }

    /** The bank's share of all that moved, {@code Σ|w'x| / Σ(|Δs| + |w'x|)}; NaN if nothing did. */
    double absorbed() {
        double resisted = size(Vectors.combination(components, weights));
        return resisted / (size(depreciation) + resisted);
    }

    private static double size(double[] values) {
        return Arrays.stream(values).map(Math::abs).sum();
    }
}
