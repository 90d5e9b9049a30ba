package dev.defacto.tabulate.internal;

import dev.defacto.countries.internal.CountryColumns;
import dev.defacto.countries.internal.CountryKeys;
import dev.defacto.countries.internal.Tender;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Series;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    static Weights of(SeriesSpec spec, Catalogue catalogue) {
        Location where = spec.origin().at("series");
        if (spec.in() != null || spec.interpolate()) {
            throw new Refusal(
                    spec.origin().at(),
                    "weights are neither converted nor interpolated. Remove 'in' and 'interpolate', and give a series that is in one unit for all countries.");
        }
        Map<String, Map<Integer, Double>> byKey = new TreeMap<>();
        String source = "";
        for (Map.Entry<String, List<String>> entry : CountryColumns.of(spec.series(), catalogue, day -> true, where)
                .byKey()
                .entrySet()) {
            List<String> fitting = entry.getValue();
            Map<Integer, Double> years = new TreeMap<>();
            for (String name : fitting) {
                Catalogue.Found found = catalogue.series(name, where);
                source = found.source();
                yearly(name, found.series(), where).forEach((year, weight) -> {
                    Double other = years.put(year, weight);
                    if (other != null && !other.equals(weight)) {
                        throw new Refusal(
                                where,
                                Words.list(fitting.stream().map(Words::quote).toList())
                                        + " are the same country's, and differ in " + year
                                        + ". Keep one, with the source's 'where' or by renaming the others with 'columns'.");
                    }
                });
            }
            byKey.put(entry.getKey(), years);
        }
        return new Weights(source, byKey);
    }

    private static Map<Integer, Double> yearly(String name, Series series, Location where) {
        for (int t = 0; t < series.size(); t++) {
            if (series.values()[t] < 0) {
                throw new Refusal(
                        where,
                        "a weight cannot be negative, but " + name + " is " + Words.number(series.values()[t]) + " on "
                                + series.date(t) + ". Use a level, such as GDP, and not its growth.");
            }
        }
        return IntStream.range(0, series.size())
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
