package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.ArrayList;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places each currency in its groups and gives it its weight, year by year, and notes those for which it cannot. */
final class Census {
    /** A currency's groups by key, {@code all} among them, and its weight, which is 0 if it has none. */
    record Standing(List<String> groups, double weight) {}

    private final @Nullable Grouping grouping;
    private final @Nullable Weights weights;
    private final Map<String, Map<Integer, Standing>> known = new HashMap<>();
    private final SortedMap<String, SortedSet<Integer>> ungrouped = new TreeMap<>();
    private final SortedMap<String, SortedSet<Integer>> unweighted = new TreeMap<>();

    Census(@Nullable Grouping grouping, @Nullable Weights weights) {
        this.grouping = grouping;
        this.weights = weights;
    }

    Standing of(String currency, int year) {
        return known.computeIfAbsent(currency, none -> new HashMap<>())
                .computeIfAbsent(year, none -> find(currency, year));
    }

    private Standing find(String currency, int year) {
        List<String> groups = grouping == null
                ? List.of()
                : grouping.of(currency, year).stream().map(grouping::keyOf).toList();
        if (grouping != null && groups.isEmpty()) {
            ungrouped.computeIfAbsent(currency, none -> new TreeSet<>()).add(year);
        }
        Optional<Double> weight = weights == null ? Optional.of(1.0) : weights.of(currency, year);
        if (weight.isEmpty()) {
            unweighted.computeIfAbsent(currency, none -> new TreeSet<>()).add(year);
        }
        return new Standing(
                Stream.concat(groups.stream(), Stream.of(Grouping.ALL)).toList(), weight.orElse(0.0));
    }

    /** The printed name of every group by its key, in the order of printing. */
    Map<String, String> labels() {
        Map<String, String> labels = new LinkedHashMap<>();
        if (grouping != null) {
            grouping.groups().forEach(group -> labels.put(grouping.keyOf(group), group));
        }
        labels.put(Grouping.ALL, "All");
        return labels;
    }

    /** Takes the keys of the groups that have any numbers. */
    List<Warning> warnings(Set<String> filled) {
        Set<Warning> warnings = new LinkedHashSet<>();
        if (grouping != null && !ungrouped.isEmpty()) {
            warnings.add(TabulateWarning.UNGROUPED.of(
                    "In no group, and so counted only under All: " + listed(ungrouped) + "."));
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
        List<String> empty = labels().entrySet().stream()
                .filter(group -> !filled.contains(group.getKey()))
                .map(group -> Words.quote(group.getValue()))
                .toList();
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
