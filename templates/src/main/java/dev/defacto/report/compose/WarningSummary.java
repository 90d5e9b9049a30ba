package dev.defacto.report.compose;

import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says a warning once for all the results that have it. */
public final class WarningSummary {
    /** Up to this many that differ in their numbers are each given in full. */
    private static final int FEW = 3;

    private static final int MOST_NAMES = 12;

    private WarningSummary() {}

    /** As many as fit in about so many characters, then where the rest are. */
    public static List<String> fitted(List<String> warnings, int room) {
        int count = 0;
        for (int used = 0; count < warnings.size() && used < room; count++) {
            used += warnings.get(count).length();
        }
        return count == warnings.size()
                ? warnings
                : Stream.concat(
                                warnings.stream().limit(count),
                                Stream.of("The HTML report has " + (warnings.size() - count) + " more."))
                        .toList();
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
