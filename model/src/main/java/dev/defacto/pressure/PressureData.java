package dev.defacto.pressure;

import dev.defacto.spec.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What one result is estimated on: a country's series, or those of all pooled. */
public record PressureData(String currency, List<Economy> economies, List<Model> models, List<Warning> warnings) {
    public static final String POOLED = "pooled";

    static PressureData of(Economy economy) {
        return new PressureData(economy.currency(), List.of(economy), List.of(), economy.warnings());
    }

    /** The specification behind the diagnostics and the pressure series: "baseline", else the first with instruments. */
    Model baseline() {
        return models.stream()
                .filter(model -> model.id().equals("baseline"))
                .findFirst()
                .or(() ->
                        models.stream().filter(model -> model.endogenous() > 0).findFirst())
                .orElse(models.get(0));
    }

    /** A variable of every country, one after another. It is built within each, so lags never cross countries. */
    double[] stacked(Function<Economy, double[]> variable) {
        return economies.stream().map(variable).flatMapToDouble(Arrays::stream).toArray();
    }

    List<double[]> stacked(String name, List<Component> components) {
        List<List<double[]>> each = economies.stream()
                .map(economy -> economy.variable(name, components))
                .toList();
        return IntStream.range(0, each.get(0).size())
                .mapToObj(j -> each.stream()
                        .flatMapToDouble(columns -> Arrays.stream(columns.get(j)))
                        .toArray())
                .toList();
    }
}
