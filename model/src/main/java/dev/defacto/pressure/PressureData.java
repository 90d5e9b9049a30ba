package dev.defacto.pressure;

import dev.defacto.spec.Warning;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one result is estimated on.
 *
 * @param currency a country's, or "pooled"
 * @param overLag whether the loss of reserves is over their own lag, and not the monetary base
 */
public record PressureData(
        String currency,
        String reference,
        List<Economy> economies,
        List<Model> models,
        int averageOf,
        @Nullable LocalDate breakDate,
        boolean overLag,
        List<Warning> warnings) {
    public static final String POOLED = "pooled";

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
                .map(economy -> economy.variable(name, components, averageOf))
                .toList();
        return IntStream.range(0, each.get(0).size())
                .mapToObj(j -> each.stream()
                        .flatMapToDouble(columns -> Arrays.stream(columns.get(j)))
                        .toArray())
                .toList();
    }

    PressureData only(Economy economy) {
        return new PressureData(
                economy.currency(),
                reference,
                List.of(economy),
                models,
                averageOf,
                breakDate,
                overLag,
                economy.warnings());
    }

    PressureData with(List<Model> fitted, List<Warning> all) {
        return new PressureData(currency, reference, economies, fitted, averageOf, breakDate, overLag, all);
    }
}
