package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Result;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The notes of a table that draws on several analyses. What holds for all of them is said once. */
final class SharedNotes {
    /** The characters that warnings may take. */
    private static final int ROOM = 300;

    private SharedNotes() {}

    /** The kinds of standard errors, each with its columns where they differ. */
    static String errors(List<Contribution<?>> parts) {
        return byHeading(parts, part -> part.errors().orElse(ErrorNotes.UNNAMED));
    }

    /** The samples, then the data's sources. */
    static List<String> samples(List<Contribution<?>> parts) {
        List<Result> results = parts.stream()
                .<Result>flatMap(part -> part.section().results().stream())
                .toList();
        if (results.isEmpty()) {
            return List.of();
        }
        List<String> notes = new ArrayList<>(
                new Section<>(results, Map.of(), parts.get(0).section().sources()).notes());
        notes.set(0, "Sample: " + byHeading(parts, part -> part.section().sample()) + ".");
        return notes;
    }

    /** The numeraires, if they are not all the same. */
    static Optional<String> numeraires(List<Contribution<?>> parts) {
        List<Contribution<?>> valued = parts.stream()
                .filter(part -> part.section().results().stream().anyMatch(result -> result.numeraire() != null))
                .toList();
        Function<Contribution<?>, String> numeraire = part -> Words.list(part.section().results().stream()
                .map(Result::numeraire)
                .distinct()
                .toList());
        return valued.stream().map(numeraire).distinct().count() < 2
                ? Optional.empty()
                : Optional.of("Numeraire: " + byHeading(valued, numeraire) + ".");
    }

    /** {@code exhibits} gives the suffixes of the analysis's own exhibits that hold the same numbers. */
    static List<String> warnings(List<Contribution<?>> parts, Function<Contribution<?>, Set<String>> exhibits) {
        Map<Map.Entry<String, Warning>, Set<String>> headings = new LinkedHashMap<>();
        parts.forEach(part -> part.warnings(exhibits.apply(part))
                .forEach(warning -> headings.computeIfAbsent(warning, key -> new LinkedHashSet<>())
                        .add(part.heading())));
        long all = parts.stream().map(Contribution::heading).distinct().count();
        List<Map.Entry<String, Warning>> named = headings.entrySet().stream()
                .map(one -> Map.entry(
                        one.getKey().getKey()
                                + (one.getValue().size() == all ? "" : ", under " + Words.list(one.getValue())),
                        one.getKey().getValue()))
                .toList();
        return WarningSummary.fitted(WarningSummary.grouped(named, Warning::finding), ROOM).stream()
                .map(TableNotes.WARNING::concat)
                .toList();
    }

    /** The commonest text, and then each other one with the headings that it holds for. */
    private static String byHeading(List<Contribution<?>> parts, Function<Contribution<?>, String> text) {
        Map<String, Set<String>> headings = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> !part.section().results().isEmpty())
                .forEach(part -> headings.computeIfAbsent(text.apply(part), key -> new LinkedHashSet<>())
                        .add(part.heading()));
        if (headings.size() < 2) {
            return String.join("", headings.keySet());
        }
        String usual = Collections.max(
                headings.keySet(),
                Comparator.comparingInt(key -> requireNonNull(headings.get(key)).size()));
        return usual
                + headings.entrySet().stream()
                        .filter(one -> !one.getKey().equals(usual))
                        .map(one -> "; under " + Words.list(one.getValue()) + ", " + one.getKey())
                        .collect(Collectors.joining());
    }
}
