package dev.defacto.pressure;

import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The pressure series under the estimated weights, and the weights of the older indexes. */
final class PressureSeries {
    private final PressureData data;
    private final List<Component> components;

    /** With the conventional weights of all the countries together. */
    private final PressureIndex pooled;

    PressureSeries(PressureData data, List<Component> components) {
        this.data = data;
        this.components = components;
        pooled = byPrecision(data, components);
    }

    /** On the dates that have a return. */
    private static PressureIndex byPrecision(PressureData data, List<Component> components) {
        return PressureIndex.byPrecision(
                data.stacked(economy -> economy.withReturn(economy.depreciation())),
                components.stream()
                        .map(component -> data.stacked(economy -> economy.withReturn(economy.component(component))))
                        .toList());
    }

    Map<String, PressureResult.OtherWeights> otherWeights() {
        List<double[]> standard = Vectors.join(List.of(pooled.depreciation()), pooled.components()).stream()
                .map(column -> Vectors.plus(
                        new double[column.length], 1 / Math.sqrt(Vectors.variance(column)), Vectors.centred(column)))
                .toList();
        double[] loadings = new SingularValueDecomposition(Vectors.products(standard, standard))
                .getV()
                .getColumn(0);
        double[] smoothing = pooled.weights();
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
        RealMatrix covariance = structure.jointWeights().covariance();
        return data.economies().stream()
                .map(economy -> {
                    List<double[]> x = own(economy).components();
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
                    double[] own = own(economy).weights();
                    boolean defined = Arrays.stream(own).allMatch(w -> w > 0);
                    return index(economy, defined ? own : pooled.weights(), new double[0]);
                })
                .toList();
    }

    private PressureIndex own(Economy economy) {
        return byPrecision(PressureData.of(economy), components);
    }

    private PressureResult.Index index(Economy economy, double[] weights, double[] se) {
        PressureIndex index = own(economy).weighted(weights);

        return new PressureResult.Index(
                economy.currency(),
                Arrays.stream(Vectors.completeRows(List.of(economy.depreciation())))
                        .map(t -> economy.days()[t])
                        .toArray(),
                index.depreciation(),
                index.parts(components),
                index.pressure(),
                se,
                index.weighted(pooled.weights()).pressure());
    }
}
