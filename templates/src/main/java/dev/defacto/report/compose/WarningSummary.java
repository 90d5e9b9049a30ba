package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Notes;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says a warning once for all the results that have it. Under a table it speaks to the reader, so remedies are left to the log. */
public final class WarningSummary {
    /** Up to this many that differ in their numbers are each given in full. */
    private static final int FEW = 3;

    private static final int MOST_NAMES = 12;

    /** The characters that warnings may take under a table. */
    private static final int ROOM = 400;

    private WarningSummary() {}

    /** Notes that end with some results' warnings, and with those of their whole analysis. */
    static Notes after(Notes notes, List<Map.Entry<String, Warning>> cautions, List<Warning> general) {
        Predicate<Warning> printed = warning -> !warning.kind().exhibits().isEmpty();
        List<String> findings = new ArrayList<>(grouped(
                cautions.stream()
                        .filter(warning -> printed.test(warning.getValue()))
                        .toList(),
                Warning::finding));
        general.stream().filter(printed).map(Warning::finding).forEach(findings::add);
        return notes.endingWith(alerts(findings));
    }

    /** As many as there is room for, then where the rest are. */
    static List<String> alerts(List<String> findings) {
        List<String> told = new ArrayList<>();
        for (int used = 0, next = 0;
                next < findings.size() && used < ROOM;
                used += findings.get(next++).length()) {
            told.add(findings.get(next));
        }
        if (told.size() < findings.size()) {
            told.add("The HTML report has " + (findings.size() - told.size()) + " more.");
        }
        return told.stream().map(finding -> new Notes.Alert(finding).text()).toList();
    }

    /** Takes the name of a result and its warning, for each warning, and says of each what {@code words} gives. */
    public static List<String> grouped(List<Map.Entry<String, Warning>> warnings, Function<Warning, String> words) {
        Map<Warning.Kind, Map<String, Set<String>>> kinds = new LinkedHashMap<>();
        warnings.forEach(warning -> kinds.computeIfAbsent(warning.getValue().kind(), kind -> new LinkedHashMap<>())
                .computeIfAbsent(words.apply(warning.getValue()), text -> new LinkedHashSet<>())
                .add(warning.getKey()));
        return kinds.values().stream().flatMap(WarningSummary::lines).toList();
    }

    private static Stream<String> lines(Map<String, Set<String>> namesByText) {
        List<String> lines = namesByText.entrySet().stream()
                .map(one -> named(List.copyOf(one.getValue())) + ": " + one.getKey())
                .toList();
        return lines.size() <= FEW
                ? lines.stream()
                : Stream.of(lines.get(0) + " A like warning holds for "
                        + named(namesByText.values().stream()
                                .skip(1)
                                .flatMap(Set::stream)
                                .distinct()
                                .toList()) + ".");
    }

    private static String named(List<String> names) {
        return names.size() <= MOST_NAMES + 1
                ? Words.list(names)
                : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + (names.size() - MOST_NAMES) + " others";
    }
}
