package dev.defacto.pressure;

import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The method {@code pressure-index}. */
public final class PressureIndexMethod extends Method<PressureIndexOptions> {
    /** In percent a month. The rounding of a fixed rate's quotes stays below this, and Hong Kong's narrow band is three times it. */
    private static final double STILL = 0.05;

    private record Data(MonthlyComponents own, double[] weights, List<Warning> warnings) {}

    public PressureIndexMethod() {
        super("pressure-index", PressureIndexOptions.class, PressureIndexResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, PressureIndexOptions options) {
        scope.useMonths();
        List<Map.Entry<Country, MonthlyComponents>> all =
                scope.forEachCountry(country -> Map.entry(country, MonthlyComponents.of(scope, country, options)));
        Map<Component, Double> medians =
                medians(all.stream().map(Map.Entry::getValue).toList());
        return all.stream()
                .map(entry -> Task.of(
                        entry.getKey(),
                        weighted(entry.getValue(), options.weights(), medians),
                        (data, given) -> result(entry.getKey().currency(), data)))
                .toList();
    }

    private static boolean isStill(MonthlyComponents own) {
        return Math.sqrt(Vectors.variance(own.index().depreciation())) < STILL;
    }

    /** Of the precision weights, among the countries that have one. */
    private static Map<Component, Double> medians(List<MonthlyComponents> all) {
        Map<Component, Double> medians = new EnumMap<>(Component.class);
        for (Component component : Component.values()) {
            double[] weights = all.stream()
                    .filter(own -> !isStill(own) && own.components().contains(component))
                    .mapToDouble(own -> own.index().weights()[own.components().indexOf(component)])
                    .filter(weight -> weight > 0)
                    .toArray();
            if (weights.length > 0) {
                medians.put(component, Quantiles.median(weights));
            }
        }
        return medians;
    }

    private static Data weighted(
            MonthlyComponents own, PressureIndexOptions.Weights asked, Map<Component, Double> medians) {
        PressureIndexOptions.Rule rule = own.settings().weights();
        if (rule == PressureIndexOptions.Rule.PRECISION && !isStill(own)) {
            return new Data(
                    own,
                    own.index().weights(),
                    Stream.concat(own.warnings().stream(), decisiveMonth(own).stream())
                            .toList());
        }
        boolean stated = rule == null || rule == PressureIndexOptions.Rule.GIRTON_ROPER;
        Map<Component, Double> common = stated ? asked.stated() : medians;
        List<Warning> warnings = new ArrayList<>(own.warnings());
        if (!stated && !medians.keySet().containsAll(own.components())) {
            warnings.add(PressureWarning.CONSTANT_RATE.of(
                    "No country of the analysis has a rate and a component that both move, so a weight of 1 stands in for the precision weight.",
                    "Add such countries, or give 'weights' as numbers."));
        } else if (rule == PressureIndexOptions.Rule.PRECISION) {
            warnings.add(PressureWarning.CONSTANT_RATE.of(
                    "The rate has next to no volatility, so the weights are the median of the other countries'."));
        }
        return new Data(
                own,
                own.components().stream()
                        .mapToDouble(component -> common.getOrDefault(component, 1.0))
                        .toArray(),
                warnings);
    }

    /** A devaluation, or a jump in small reserves, can be most of a standard deviation. */
    private static Optional<Warning> decisiveMonth(MonthlyComponents own) {
        return Vectors.join(List.of(own.index().depreciation()), own.index().components()).stream()
                .filter(series -> !Vectors.isConstant(series))
                .map(Vectors::centred)
                .flatMap(series -> {
                    double half = Vectors.dot(series, series) / 2;
                    return IntStream.range(0, series.length)
                            .filter(t -> series[t] * series[t] > half)
                            .boxed();
                })
                .findFirst()
                .map(t -> PressureWarning.DECISIVE_MONTH.of(
                        "A weight rests on one month, " + MonthlySeries.month(own.days()[t])
                                + ", which has over half of a series' variance.",
                        "Set 'weights: median', or exclude that month."));
    }

    private static PressureIndexResult result(String currency, Data data) {
        MonthlyComponents own = data.own();
        PressureIndex index = own.index().weighted(data.weights());
        Map<String, Double> weights = new LinkedHashMap<>();
        Map<String, double[]> parts = new LinkedHashMap<>();
        for (int k = 0; k < own.components().size(); k++) {
            weights.put(own.components().get(k).word(), index.weights()[k]);
            parts.put(own.components().get(k).word(), index.part(k));
        }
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
                new PressureIndexResult.Months(own.days(), index.depreciation(), parts, pressure));
    }
}
