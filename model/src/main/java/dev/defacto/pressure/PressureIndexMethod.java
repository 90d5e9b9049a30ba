package dev.defacto.pressure;

import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The method {@code pressure-index}. */
public final class PressureIndexMethod extends Method<PressureIndexOptions> {

    private record Data(MonthlyComponents own, double[] weights, List<Warning> warnings) {}

    public PressureIndexMethod() {
        super("pressure-index", PressureIndexOptions.class, PressureIndexResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, PressureIndexOptions options) {
        scope.useMonths();
        record Planned(Country country, MonthlyComponents own, PrecisionWeights precision) {}
        List<Planned> all = scope.forEachCountry(country -> {
            MonthlyComponents own = MonthlyComponents.of(scope, country, options);
            return new Planned(country, own, PrecisionWeights.of(own.index(), own.components()));
        });
        Map<Component, Double> medians = new EnumMap<>(Component.class);
        for (Component component : Component.values()) {
            double[] weights = all.stream()
                    .mapToDouble(one -> one.precision().byComponent().getOrDefault(component, 0.0))
                    .filter(weight -> weight > 0)
                    .toArray();
            if (weights.length > 0) {
                medians.put(component, Quantiles.median(weights));
            }
        }
        return all.stream()
                .map(one -> Task.of(
                        one.country(),
                        weighted(one.own(), one.precision(), options.weights(), medians),
                        (data, given) -> result(one.country().currency(), data)))
                .toList();
    }

    private static Data weighted(
            MonthlyComponents own,
            PrecisionWeights precision,
            PressureIndexOptions.Weights asked,
            Map<Component, Double> medians) {
        PressureIndexOptions.Rule rule = own.settings().weights();
        boolean stated = rule == null || rule == PressureIndexOptions.Rule.GIRTON_ROPER;
        Map<Component, Double> precise =
                rule == PressureIndexOptions.Rule.PRECISION ? precision.byComponent() : Map.of();
        Map<Component, Double> weights = new HashMap<>(stated ? asked.stated() : medians);
        weights.putAll(precise);
        List<Warning> warnings = new ArrayList<>(own.warnings());
        if (!stated && !weights.keySet().containsAll(own.components())) {
            warnings.add(PressureWarning.CONSTANT_RATE.of(
                    "No country of the analysis has a rate and a component that both move, so a weight of 1 stands in for the precision weight.",
                    "Add such countries, or give 'weights' as numbers."));
        } else if (rule == PressureIndexOptions.Rule.PRECISION
                && precise.size() < own.components().size()) {
            warnings.add(PressureWarning.CONSTANT_RATE.of((precise.isEmpty() ? "The rate" : "A component")
                    + " hardly moves in ordinary months, so the median of the other countries' weights is used."));
        }
        List<String> decisive = precision.decisive().stream()
                .map(t -> MonthlySeries.month(own.days()[t]).toString())
                .toList();
        if (!precise.isEmpty() && !decisive.isEmpty()) {
            warnings.add(PressureWarning.DECISIVE_MONTH.of("The weights leave out " + Words.list(decisive)
                    + ", as one month may not have over half of a series' variance."));
        }
        return new Data(
                own,
                own.components().stream()
                        .mapToDouble(component -> weights.getOrDefault(component, 1.0))
                        .toArray(),
                warnings);
    }

    private static PressureIndexResult result(String currency, Data data) {
        MonthlyComponents own = data.own();
        PressureIndex index = own.index().weighted(data.weights());
        Map<String, Double> weights = new LinkedHashMap<>();
        own.components().forEach(component -> weights.put(component.word(), index.weights()[weights.size()]));
        double[] pressure = index.pressure();
        int[] order = Vectors.ascendingOrder(pressure);
        IntFunction<PressureIndexResult.Point> ranked = rank ->
                new PressureIndexResult.Point(LocalDate.ofEpochDay(own.days()[order[rank]]), pressure[order[rank]]);
        return new PressureIndexResult(
                currency,
                pressure.length,
                own.sample(),
                data.warnings(),
                own.settings(),
                weights,
                Vectors.mean(pressure),
                ranked.apply(order.length - 1),
                ranked.apply(0),
                Double.isNaN(index.absorbed()) ? null : index.absorbed(),
                new PressureIndexResult.Months(
                        own.days(), index.depreciation(), index.parts(own.components()), pressure));
    }
}
