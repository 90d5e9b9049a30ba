package dev.defacto.report.present.tabulate;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.countries.Grouping;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.present.SharedWords;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import dev.defacto.tabulate.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The words and the order in which a tabulation is printed. */
final class TabulateNames {
    /** Further currencies are printed as one, under {@link #OTHER}. */
    private static final int MOST_ANCHORS = 4;

    private static final String OTHER = "other";

    private TabulateNames() {}

    /** What follows a caption, such as ", by region". */
    static String qualifiers(TabulateResult result) {
        return qualifiers(result, result.settings().by());
    }

    static String qualifiers(TabulateResult result, @Nullable String by) {
        return (by == null ? "" : ", by " + by)
                + (result.settings().weight() == null ? "" : ", weighted")
                + (result.settings().against() == null ? "" : ", as published");
    }

    /** The names that are printed in a topic, each with the values that it adds up. A regime that never occurs is left out. */
    static Map<String, List<String>> columns(Topic topic, Map<String, Double> overall) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        List<String> currencies = overall.keySet().stream()
                .filter(name -> !name.equals(ClassifyResult.BASKET) && !name.equals(Tabulation.NO_ANCHOR))
                .toList();
        overall.forEach((name, mean) -> {
            boolean minor = topic == Topic.ANCHORS
                    && currencies.size() > MOST_ANCHORS + 1
                    && currencies.indexOf(name) >= MOST_ANCHORS;
            if (mean != 0 || topic == Topic.BLOCS) {
                columns.computeIfAbsent(
                                topic == Topic.BLOCS ? name : SharedWords.capitalised(minor ? OTHER : name),
                                none -> new ArrayList<>())
                        .add(name);
            }
        });
        return columns;
    }

    /** The notes of a table or figure: its own, then those on groups, weights and the sample. */
    static List<String> notes(TabulateResult result, boolean byGroup, String... own) {
        List<String> notes = new ArrayList<>(List.of(own));
        notes.add("A currency union counts once"
                + (result.settings().followed() != null ? ", in the group that has most of its members." : "."));
        if (byGroup && result.settings().weight() != null) {
            notes.add("At each date the currencies are weighted by " + weight(result)
                    + ", a union by its own value or else the sum of its members'.");
        }
        if (byGroup) {
            notes.addAll(result.remarks());
        }
        return notes;
    }

    /** The name of the series of weights; empty if there is none. */
    static String weight(TabulateResult result) {
        return requireNonNullElse(result.settings().weight(), "").replaceAll("[._]?\\*", "");
    }

    /** A chart for each group, with that of all currencies first. */
    static <T> List<Chart> charts(
            TabulateResult result, Map<String, T> groups, BiFunction<ChartTitle, T, Chart> chart) {
        return groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> !group.getKey().equals(Grouping.ALL)))
                .map(group -> chart.apply(ChartTitle.of("", label(result, groups, group.getKey())), group.getValue()))
                .toList();
    }

    /** A group that stands alone needs none. */
    static String label(TabulateResult result, Map<String, ?> groups, String group) {
        return groups.size() == 1 ? "" : result.label(group);
    }

    static List<String> regimes(List<String> words) {
        return words.stream().map(SharedWords::capitalised).toList();
    }

    /** A row for each regime of each group, keyed by both where there are several groups. */
    static <G, T> PanelBuilder<T> rows(
            TabulateResult result, Map<String, G> groups, Function<G, Map<String, T>> byRegime) {
        PanelBuilder<T> rows = new PanelBuilder<>();
        groups.forEach((key, group) -> {
            rows.under(label(result, groups, key));
            byRegime.apply(group)
                    .forEach((regime, value) -> rows.item(
                            groups.size() > 1 ? key + "." + regime : regime,
                            regime.equals(Grouping.ALL) ? "Any" : SharedWords.capitalised(regime),
                            value));
        });
        return rows;
    }
}
