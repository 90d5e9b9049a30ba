package dev.defacto.pressure;

import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The pressure series under the estimated weights, and the weights of the older indexes. */
final class PressureIndex {
    private final PressureData data;
    private final List<Component> components;

    /** Δs and then each component, on the dates that have a return. */
    private final List<double[]> columns = new ArrayList<>();

    PressureIndex(PressureData data, List<Component> components) {
        this.data = data;
        this.components = components;
        columns.add(data.stacked(economy -> economy.withReturn(economy.depreciation())));
        components.forEach(
                component -> columns.add(data.stacked(economy -> economy.withReturn(economy.component(component)))));
    }

    /** The conventional weights, of Eichengreen, Rose and Wyplosz: they give every component the volatility of Δs. */
    static double[] precisionWeights(double[] depreciation, List<double[]> components) {
        return Vectors.of(
                components.size(),
                k -> Math.sqrt(Vectors.variance(depreciation) / Vectors.variance(components.get(k))));
    }

    /** The conventional weights of all the countries together. */
    private double[] smoothing() {
        return precisionWeights(columns.get(0), columns.subList(1, columns.size()));
    }

    Map<String, PressureResult.OtherWeights> otherWeights() {
        List<double[]> standard = columns.stream()
                .map(column -> Vectors.plus(
                        new double[column.length], 1 / Math.sqrt(Vectors.variance(column)), Vectors.centred(column)))
                .toList();
        double[] loadings = new SingularValueDecomposition(Vectors.products(standard, standard))
                .getV()
                .getColumn(0);
        double[] smoothing = smoothing();
        Map<String, PressureResult.OtherWeights> weights = new LinkedHashMap<>();
        for (int k = 0; k < components.size(); k++) {
            // The principal component is rescaled so that Δs has weight one, which needs Δs to be part of it.
            Double principal = Math.abs(loadings[0]) < 1e-9 ? null : smoothing[k] * loadings[k + 1] / loadings[0];
            weights.put(
                    components.get(k).word(),
                    new PressureResult.OtherWeights(
                            smoothing[k], principal, components.get(k) == Component.RESERVES ? 1 : 0));
        }
        return weights;
    }

    List<PressureResult.Index> estimated(Structure structure) {
        RealMatrix covariance = MatrixUtils.createRealMatrix(structure.weightCovariance());
        return data.economies().stream()
                .map(economy -> {
                    List<double[]> x = componentsOf(economy);
                    double[] se = Vectors.of(x.get(0).length, t -> {
                        double[] now = Vectors.of(x.size(), k -> x.get(k)[t]);
                        return Math.sqrt(Math.max(0, Vectors.dot(now, covariance.operate(now))));
                    });
                    return index(economy, structure.fit().coefficients(), se);
                })
                .toList();
    }

    /** Each country has its own weights, or the pool's if one of its series never moves. */
    List<PressureResult.Index> conventional() {
        return data.economies().stream()
                .map(economy -> {
                    double[] own = precisionWeights(economy.withReturn(economy.depreciation()), componentsOf(economy));
                    boolean defined = Arrays.stream(own).allMatch(w -> w > 0 && Double.isFinite(w));
                    return index(economy, defined ? own : smoothing(), new double[0]);
                })
                .toList();
    }

    private List<double[]> componentsOf(Economy economy) {
        return components.stream()
                .map(component -> economy.withReturn(economy.component(component)))
                .toList();
    }

    private PressureResult.Index index(Economy economy, double[] weights, double[] se) {
        double[] depreciation = economy.withReturn(economy.depreciation());
        List<double[]> x = componentsOf(economy);
        return new PressureResult.Index(
                economy.currency(),
                Arrays.stream(Vectors.completeRows(List.of(economy.depreciation())))
                        .map(t -> economy.days()[t])
                        .toArray(),
                depreciation,
                Vectors.plus(depreciation, 1, Vectors.combination(x, weights)),
                se,
                Vectors.plus(depreciation, 1, Vectors.combination(x, smoothing())));
    }
}
