package dev.defacto.pressure;

import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
