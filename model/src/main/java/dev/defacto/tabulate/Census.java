package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.method.Group;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places each currency in its groups and gives it its weight, year by year, and notes those for which it cannot. */
final class Census {
    /** A currency's groups by key, {@code all} among them, and its weight, which is 0 if it has none. */
    record Standing(List<String> groups, double weight) {}

    private final List<Grouping> groupings;

    /** For each grouping, the key of every group by its name, and last an empty key for all of them together. */
    private final List<Map<String, String>> keys = new ArrayList<>();

    private final @Nullable Weights weights;
    private final Map<String, Map<Integer, Standing>> known = new HashMap<>();
    private final Map<String, SortedMap<String, SortedSet<Integer>>> ungrouped = new HashMap<>();
    private final SortedMap<String, SortedSet<Integer>> unweighted = new TreeMap<>();

    private final List<String> remarks = new ArrayList<>();

    Census(List<Grouping> groupings, @Nullable Weights weights) {
        this.groupings = groupings;
        this.weights = weights;
        for (Grouping grouping : groupings) {
            Map<String, String> own = new LinkedHashMap<>();
            for (String group : grouping.groups()) {
                // Two groupings may both have a group such as High.
                String key = grouping.keyOf(group);
                boolean taken = keys.stream().anyMatch(earlier -> earlier.containsValue(key));
                own.put(group, taken ? grouping.name() + " " + key : key);
            }
            own.put("", "");
            keys.add(own);
        }
    }

    /** Notes what the reader should know of how the results were counted. */
    void remark(String sentence) {
        remarks.add(sentence);
    }

    List<String> remarks() {
        return remarks;
    }

    Standing of(String currency, int year) {
        return known.computeIfAbsent(currency, none -> new HashMap<>())
                .computeIfAbsent(year, none -> find(currency, year));
    }

    private Standing find(String currency, int year) {
        List<List<String>> names = new ArrayList<>();
        for (Grouping grouping : groupings) {
            List<String> own = grouping.of(currency, year);
            if (own.isEmpty()) {
                ungrouped
                        .computeIfAbsent(grouping.name(), none -> new TreeMap<>())
                        .computeIfAbsent(currency, none -> new TreeSet<>())
                        .add(year);
            }
            names.add(Stream.concat(own.stream(), Stream.of("")).toList());
        }
        Optional<Double> weight = weights == null ? Optional.of(1.0) : weights.of(currency, year);
        if (weight.isEmpty()) {
            unweighted.computeIfAbsent(currency, none -> new TreeSet<>()).add(year);
        }
        return new Standing(List.copyOf(crossed(names).keySet()), weight.orElse(0.0));
    }

    /** Every group by its key, in the order of printing. */
    Map<String, Group> groups() {
        return crossed(keys.stream().map(Map::keySet).toList());
    }

    /** The grouping that is followed year by year, which is the first of countries. */
    Optional<Grouping> followed() {
        return groupings.stream().filter(grouping -> !grouping.isOfYears()).findFirst();
    }

    /** The keys of its groups, and {@code all}. */
    List<String> followedGroups() {
        return followed().map(grouping -> keys.get(groupings.indexOf(grouping)).values()).orElse(List.of("")).stream()
                .map(key -> key.isEmpty() ? Grouping.ALL : key)
                .toList();
    }

    /** The groups that have one of the names in each grouping. */
    private Map<String, Group> crossed(List<? extends Collection<String>> names) {
        Stream<List<String>> crosses = Stream.of(List.of());
        for (Collection<String> own : names) {
            crosses = crosses.flatMap(start -> own.stream()
                    .map(name -> Stream.concat(start.stream(), Stream.of(name)).toList()));
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        crosses.forEach(cross -> {
            String key = IntStream.range(0, cross.size())
                    .mapToObj(i -> keys.get(i).get(cross.get(i)))
                    .collect(Collectors.joining(" "))
                    .strip();
            groups.put(key.isEmpty() ? Grouping.ALL : key, new Group(cross));
        });
        return groups;
    }

    /** Takes the keys of the groups that have any numbers, and the names of the groupings that the author made. */
    List<Warning> warnings(Set<String> filled, Set<String> authors) {
        Set<Warning> warnings = new LinkedHashSet<>();
        List<String> empty = new ArrayList<>();
        for (Grouping grouping : groupings) {
            // A continent without currencies is no surprise, but a group that the author made is.
            keys.get(groupings.indexOf(grouping)).forEach((group, key) -> {
                if (authors.contains(grouping.name()) && !key.isEmpty() && !filled.contains(key)) {
                    empty.add(Words.quote(group));
                }
            });
            SortedMap<String, SortedSet<Integer>> lacking = ungrouped.get(grouping.name());
            if (lacking == null) {
                continue;
            }
            warnings.add(TabulateWarning.UNGROUPED.of("In no group"
                    + (groupings.size() > 1 ? " of '" + grouping.name() + "'" : "")
                    + ", and so counted only under All: " + listed(lacking) + "."));
            if (!grouping.unmatched().isEmpty()) {
                warnings.add(TabulateWarning.UNMATCHED_NAMES.of(
                        "In the file of '" + grouping.name() + "', these names match no country and are passed over: "
                                + Words.list(grouping.unmatched().stream()
                                        .map(Words::quote)
                                        .toList()) + ".",
                        "To use one, write its ISO code in the file. If it is garbled, state the file's 'encoding'."));
            }
        }
        if (!unweighted.isEmpty()) {
            warnings.add(TabulateWarning.UNWEIGHTED.of(
                    "Left out of the weighted numbers for lack of a weight: " + listed(unweighted) + "."));
        }

        if (!empty.isEmpty()) {
            warnings.add(TabulateWarning.EMPTY_GROUP.of(
                    "These groups have no currency with results, and are not shown: " + Words.list(empty) + "."));
        }
        return List.copyOf(warnings);
    }

    /** Currencies that lack the same years are named together, as in "ARS and BRL in 1970-1986". */
    private String listed(SortedMap<String, SortedSet<Integer>> lacking) {
        Map<String, List<String>> byYears = new TreeMap<>();
        lacking.forEach((currency, years) -> byYears.computeIfAbsent(
                        years.size() == requireNonNull(known.get(currency)).size() ? "" : " in " + Words.years(years),
                        none -> new ArrayList<>())
                .add(currency));
        return byYears.entrySet().stream()
                .map(same -> String.join(", ", same.getValue()) + same.getKey())
                .collect(Collectors.joining("; "));
    }
}
