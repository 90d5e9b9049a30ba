package dev.defacto.tabulate;

import dev.defacto.countries.CountryColumns;
import dev.defacto.countries.CountryKeys;
import dev.defacto.countries.Months;
import dev.defacto.countries.Tender;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Periods;
import dev.defacto.data.Series;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The countries' weights by {@link CountryKeys} and year: the mean of a series' values in that year.
 *
 * @param source the ID of their source
 */
record Weights(String source, Map<String, Map<Integer, Double>> byKey) {

    static Weights of(SeriesSpec spec, Catalogue catalogue, Periods sample) {
        Location where = spec.origin().at("series");
        if (spec.in() != null || spec.interpolate()) {
            throw new Refusal(
                    spec.origin().at(),
                    "weights are neither converted nor interpolated. Remove 'in' and 'interpolate', and give a series that is in one unit for all countries.");
        }
        Map<String, Map<Integer, Double>> byKey = new TreeMap<>();
        CountryColumns columns = CountryColumns.of(spec.series(), catalogue, day -> true, where);
        List<List<String>> rivals = columns.byKey().values().stream()
                .filter(fitting -> fitting.size() > 1)
                .toList();
        if (2 * rivals.size() > columns.byKey().size()) {
            throw new Refusal(
                    where,
                    Words.quote(spec.series()) + " fits several series of each country, such as "
                            + Words.list(
                                    rivals.get(0).stream().map(Words::quote).toList())
                            + ". Keep one indicator, with the source's 'where'.");
        }
        columns.byKey().forEach((key, fitting) -> {
            // A country may have two series, as under an old name and a new. A year in which they differ has no weight.
            Map<Integer, Set<Double>> values = new TreeMap<>();
            fitting.forEach(name -> yearly(name, catalogue.series(name, where).series(), sample, where)
                    .forEach((year, weight) -> values.computeIfAbsent(year, none -> new HashSet<>())
                            .add(weight)));
            Map<Integer, Double> years = new TreeMap<>();
            values.forEach((year, weights) -> {
                if (weights.size() == 1) {
                    years.put(year, weights.iterator().next());
                }
            });
            byKey.put(key, years);
        });
        return new Weights(columns.source(), byKey);
    }

    private static Map<Integer, Double> yearly(String name, Series series, Periods sample, Location where) {
        for (int t = 0; t < series.size(); t++) {
            if (series.values()[t] < 0 && sample.contains(series.days()[t])) {
                throw new Refusal(
                        where,
                        "a weight cannot be negative, but " + name + " is " + Words.number(series.values()[t]) + " on "
                                + series.date(t) + ". Use a level, such as GDP, and not its growth.");
            }
        }
        return IntStream.range(0, series.size())
                .filter(t -> series.values()[t] >= 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        t -> series.date(t).getYear(),
                        TreeMap::new,
                        Collectors.averagingDouble(t -> series.values()[t])));
    }

    /** The year whose weights serve for all years, if the data have no other. */
    Optional<Integer> onlyYear() {
        List<Integer> years = byKey.values().stream()
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .limit(2)
                .toList();
        return years.size() == 1 ? Optional.of(years.get(0)) : Optional.empty();
    }

    /** The part of some months that lies between the first year and the last in which any country has a weight. */
    Months within(Months range) {
        IntSummaryStatistics years = byKey.values().stream()
                .flatMap(values -> values.keySet().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        if (years.getMin() >= years.getMax()) {
            return range;
        }
        Months weighted = range.within(new Months(YearMonth.of(years.getMin(), 1), YearMonth.of(years.getMax(), 12)));
        return weighted.first().isAfter(weighted.last()) ? range : weighted;
    }

    /** A currency's weight in a year. A union that has none of its own takes the sum of its members'. */
    Optional<Double> of(String currency, int year) {
        int dated = onlyYear().orElse(year);
        Function<String, Stream<Double>> value =
                key -> Stream.ofNullable(byKey.getOrDefault(key, Map.of()).get(dated));
        return CountryKeys.standingFor(currency).stream()
                .flatMap(value)
                .findFirst()
                .or(() -> Tender.members(currency, year).stream()
                        .map(CountryKeys::of)
                        .flatMap(value)
                        .reduce(Double::sum));
    }
}
