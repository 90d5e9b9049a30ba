package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The means of some named values over each group's currencies, date by date. A share is the mean of a value that is 1 or 0.
 *
 * <p>Weights apply within a date. A mean over several dates counts each by its number of currencies, so that the growth
 * of a weight such as GDP does not favour the later years.
 */
final class Means {
    private static final class Sums {
        final Map<String, Double> weighted = new HashMap<>();
        double weight;
        int currencies;
    }

    private final Census census;
    private final List<String> names;
    private final Map<String, SortedMap<YearMonth, Sums>> sums = new HashMap<>();
    private final Map<String, Set<String>> members = new HashMap<>();

    /** Takes the names of the values, in their order. */
    Means(Census census, List<String> names) {
        this.census = census;
        this.names = names;
    }

    /** Adds a currency's values at a date. One that it lacks is 0. */
    void add(String currency, YearMonth date, Map<String, Double> values) {
        Census.Standing standing = census.of(currency, date.getYear());
        if (standing.weight() == 0) {
            return;
        }
        for (String group : standing.groups()) {
            members.computeIfAbsent(group, none -> new HashSet<>()).add(currency);
            Sums at = sums.computeIfAbsent(group, none -> new TreeMap<>()).computeIfAbsent(date, none -> new Sums());
            values.forEach((name, value) -> at.weighted.merge(name, standing.weight() * value, Double::sum));
            at.weight += standing.weight();
            at.currencies++;
        }
    }

    Map<String, Integer> currencies() {
        return byGroup(
                census.groups().keySet(),
                group -> requireNonNull(members.get(group)).size());
    }

    /** With the years and the paths of the other means, which may count by year what these count by month. */
    Tabulation.Shares shares(Means dated) {
        return new Tabulation.Shares(
                byGroup(census.groups().keySet(), group -> mean(datesOf(group).values())),
                dated.byYear(),
                dated.path());
    }

    private Map<String, Map<Integer, Map<String, Double>>> byYear() {
        return byGroup(census.followedGroups(), group -> {
            SortedMap<YearMonth, Sums> dates = datesOf(group);
            Map<Integer, Map<String, Double>> years = new TreeMap<>();
            dates.keySet()
                    .forEach(date -> years.computeIfAbsent(
                            date.getYear(),
                            year -> mean(dates.subMap(YearMonth.of(year, 1), YearMonth.of(year + 1, 1))
                                    .values())));
            return years;
        });
    }

    private Map<String, List<Tabulation.Point>> path() {
        return byGroup(
                census.followedGroups(),
                group -> datesOf(group).entrySet().stream()
                        .map(at -> new Tabulation.Point(
                                at.getKey().atDay(1), at.getValue().currencies, mean(List.of(at.getValue()))))
                        .toList());
    }

    private SortedMap<YearMonth, Sums> datesOf(String group) {
        return requireNonNull(sums.get(group));
    }

    private <T> Map<String, T> byGroup(Collection<String> groups, Function<String, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        groups.stream().filter(sums::containsKey).forEach(group -> values.put(group, value.apply(group)));
        return values;
    }

    private Map<String, Double> mean(Collection<Sums> dates) {
        int count = dates.stream().mapToInt(at -> at.currencies).sum();
        Map<String, Double> means = new LinkedHashMap<>();
        names.forEach(name -> means.put(
                name,
                dates.stream()
                                .mapToDouble(at -> at.currencies * (at.weighted.getOrDefault(name, 0.0) / at.weight))
                                .sum()
                        / count));
        return means;
    }
}
