package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Result;
import dev.defacto.report.present.SampleNotes;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The notes of a table that draws on several analyses. What holds for all of them is said once. */
final class SharedNotes {
    /** The characters that warnings may take. */
    private static final int ROOM = 300;

    private SharedNotes() {}

    /** The kinds of standard errors, each with its columns where they differ. */
    static String errors(List<Contribution> parts) {
        return byHeading(parts, part -> part.presenter().notes(part.section()).errorKind());
    }

    /**
     * The numeraires if they differ, the samples, the data's sources, and then the warnings.
     *
     * @param exhibits for each part, the suffixes of its analysis's own exhibits whose warnings hold here too
     */
    static List<String> closing(List<Contribution> parts, IntFunction<Set<String>> exhibits) {
        if (parts.stream().allMatch(part -> part.section().isEmpty())) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        List<Contribution> valued = parts.stream()
                .filter(part -> part.section().any(result -> result.numeraire() != null))
                .toList();
        Function<Contribution, String> numeraire = part -> part.section().each(Result::numeraire);
        if (valued.stream().map(numeraire).distinct().count() > 1) {
            notes.add("Numeraire: " + byHeading(valued, numeraire) + ".");
        }
        String samples = byHeading(parts, part -> SampleNotes.sample(part.section()));
        notes.addAll(SampleNotes.of(Contribution.together(parts), samples));
        notes.addAll(warnings(parts, exhibits));
        return notes;
    }

    private static List<String> warnings(List<Contribution> parts, IntFunction<Set<String>> exhibits) {
        Map<Map.Entry<String, Warning>, Set<String>> headings = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            for (Map.Entry<String, Warning> warning : parts.get(i).section().cautions()) {
                if (!Collections.disjoint(warning.getValue().kind().exhibits(), exhibits.apply(i))) {
                    headings.computeIfAbsent(warning, key -> new LinkedHashSet<>())
                            .add(parts.get(i).heading());
                }
            }
        }
        long all = parts.stream().map(Contribution::heading).distinct().count();
        List<Map.Entry<String, Warning>> named = new ArrayList<>();
        headings.forEach((warning, under) -> named.add(Map.entry(
                warning.getKey() + (under.size() == all ? "" : ", under " + Words.list(under)), warning.getValue())));
        return TableNotes.alerts(WarningSummary.grouped(named, Warning::finding), ROOM);
    }

    /** The commonest text, and then each other one with the headings that it holds for. */
    private static String byHeading(List<Contribution> parts, Function<Contribution, String> text) {
        Map<String, Set<String>> headings = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> !part.section().isEmpty())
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
