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
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The method {@code pressure-index}. */
public final class PressureIndexMethod extends Method<PressureIndexOptions> {
    /**
     * A rate whose standard deviation in percent a month is less is held, and shows what the bank allows rather than what
     * a loss of reserves prevents. Chosen on the IMF's rates, to take the dollar pegs and crawls and leave the yuan.
     */
    private static final double HELD = 0.5;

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

    /** A country's own precision weights. It has none for a component that only its decisive months move, and none at all if its rate is held. */
    private static Map<Component, Double> precision(MonthlyComponents own) {
        PressureIndex ordinary = own.index().in(own.index().ordinaryMonths());
        Map<Component, Double> weights = new EnumMap<>(Component.class);
        for (int k = 0;
                k < own.components().size() && Math.sqrt(Vectors.variance(ordinary.depreciation())) >= HELD;
                k++) {
            if (ordinary.weights()[k] > 0
                    || Vectors.isConstant(own.index().components().get(k))) {
                weights.put(own.components().get(k), ordinary.weights()[k]);
            }
        }
        return weights;
    }

    /** Of the precision weights, among the countries that have one. */
    private static Map<Component, Double> medians(List<MonthlyComponents> all) {
        Map<Component, Double> medians = new EnumMap<>(Component.class);
        all.stream()
                .flatMap(own -> precision(own).entrySet().stream())
                .filter(weight -> weight.getValue() > 0)
                .collect(Collectors.groupingBy(Map.Entry::getKey))
                .forEach((component, weights) -> medians.put(
                        component,
                        Quantiles.median(weights.stream()
                                .mapToDouble(Map.Entry::getValue)
                                .toArray())));
        return medians;
    }

    private static Data weighted(
            MonthlyComponents own, PressureIndexOptions.Weights asked, Map<Component, Double> medians) {
        PressureIndexOptions.Rule rule = own.settings().weights();
        boolean stated = rule == null || rule == PressureIndexOptions.Rule.GIRTON_ROPER;
        Map<Component, Double> precise = rule == PressureIndexOptions.Rule.PRECISION ? precision(own) : Map.of();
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
        int[] ordinary = own.index().ordinaryMonths();
        List<String> decisive = IntStream.range(0, own.days().length)
                .filter(t -> Arrays.binarySearch(ordinary, t) < 0)
                .mapToObj(t -> MonthlySeries.month(own.days()[t]).toString())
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
