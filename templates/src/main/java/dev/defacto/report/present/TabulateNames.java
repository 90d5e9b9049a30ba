package dev.defacto.report.present;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The words and the order in which a tabulation is printed. */
final class TabulateNames {
    /** Further currencies are printed as one, under {@link #OTHER}. */
    private static final int MOST_ANCHORS = 4;

    private static final String OTHER = "other";

    private TabulateNames() {}

    static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** What follows a caption, such as ", by region". */
    static String qualifiers(TabulateResult result) {
        return (result.settings().by() == null
                        ? ""
                        : ", by " + result.settings().by())
                + (result.settings().weight() == null ? "" : ", weighted");
    }

    /** The names that are printed in a topic, each with the values that it adds up. A regime that never occurs is left out. */
    static Map<String, List<String>> columns(TabulateResult.Topic topic, Map<String, Double> overall) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        List<String> currencies = overall.keySet().stream()
                .filter(name -> !name.equals(ClassifyResult.BASKET) && !name.equals(Tabulation.NO_ANCHOR))
                .toList();
        overall.forEach((name, mean) -> {
            boolean minor = topic == TabulateResult.Topic.ANCHORS
                    && currencies.size() > MOST_ANCHORS + 1
                    && currencies.indexOf(name) >= MOST_ANCHORS;
            if (mean != 0 || topic == TabulateResult.Topic.BLOCS) {
                columns.computeIfAbsent(
                                topic == TabulateResult.Topic.BLOCS ? name : capitalised(minor ? OTHER : name),
                                none -> new ArrayList<>())
                        .add(name);
            }
        });
        return columns;
    }

    static double sum(Map<String, Double> means, List<String> names) {
        return names.stream().mapToDouble(name -> means.getOrDefault(name, 0.0)).sum();
    }

    /** The notes of a table or figure: its own, then those on groups, weights and the sample. */
    static List<String> notes(TabulateResult result, boolean byGroup, String... own) {
        List<String> notes = new ArrayList<>(List.of(own));
        notes.add("A currency union counts once"
                + (byGroup && result.settings().by() != null ? ", in the group that has most of its members." : "."));
        String weight = result.settings().weight();
        if (byGroup && weight != null) {
            notes.add("At each date the currencies are weighted by " + weight.replaceAll("[._]?\\*", "")
                    + ", a union by its own value or else the sum of its members'.");
        }
        if (byGroup) {
            notes.addAll(result.remarks());
        }
        return notes;
    }
}
