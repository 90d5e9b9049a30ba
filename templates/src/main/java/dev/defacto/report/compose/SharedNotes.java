package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.SampleNotes;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The notes of a table that draws on several analyses. What holds for all of them is said once. */
final class SharedNotes {
    private SharedNotes() {}

    /** Those of a table that sets whole analyses side by side, after its presenter's own sentences. */
    static Notes of(Table table, List<Contribution> parts, boolean warnings) {
        Notes notes = Notes.NONE.with(table.remarks().fitting(table).sentences().stream()
                .filter(sentence -> sentence instanceof Notes.Plain || sentence instanceof Notes.OfRow));
        if (TableShaping.hasEstimates(table)) {
            notes = notes.errors(errors(parts));
        }
        Function<Contribution, String> dates = part -> {
            List<Contribution> dated = dated(parts);
            boolean same = areClose(dated, SampleInfo::from) && areClose(dated, SampleInfo::to);
            return SampleNotes.dates(same ? Contribution.together(dated) : part.section());
        };
        return notes.endingWith(sample(parts, dates, (result, date) -> true))
                .endingWith(
                        warnings
                                ? warnings(
                                        parts,
                                        part -> part.section().cautions().stream()
                                                .filter(warning -> warning.getValue()
                                                        .kind()
                                                        .exhibits()
                                                        .contains(""))
                                                .toList())
                                : List.of());
    }

    /** The kinds of standard errors, each with its columns where they differ. */
    static String errors(List<Contribution> parts) {
        return byHeading(parts, part -> part.presenter().notes(part.section()).errorKind());
    }

    /** What the analyses' presenters state of them, such as their anchors, and then the numeraire. */
    static List<String> specification(List<Contribution> parts) {
        Function<Contribution, Map<String, String>> stated =
                part -> part.presenter().specification(part.section());
        return Stream.concat(
                        filled(parts)
                                .flatMap(part -> stated.apply(part).keySet().stream())
                                .distinct()
                                .sorted()
                                .map(opening -> sentence(
                                        opening,
                                        parts,
                                        part -> stated.apply(part).getOrDefault(opening, ""))),
                        Stream.of(numeraire(parts)))
                .toList();
    }

    static String numeraire(List<Contribution> parts) {
        return sentence(
                "The numeraire is",
                parts,
                part -> part.section().first().numeraire() == null
                        ? ""
                        : part.section().each(Result::numeraire));
    }

    /** The sample, what it leaves out, and the data's sources. See {@link SampleNotes#of}. */
    static List<String> sample(
            List<Contribution> parts, Function<Contribution, String> dates, BiPredicate<Result, LocalDate> shown) {
        List<Contribution> dated = dated(parts);
        Function<Contribution, String> frequency =
                part -> part.section().each(result -> result.sample().frequency());
        String phrase = dated.stream().map(frequency).distinct().count() > 1
                ? byHeading(dated, dates) + ". The data are " + byHeading(dated, frequency)
                : dated.isEmpty() ? "" : byHeading(dated, frequency) + " data " + byHeading(dated, dates);
        return SampleNotes.of(Contribution.together(parts), phrase, shown);
    }

    private static List<Contribution> dated(List<Contribution> parts) {
        return filled(parts)
                .filter(part -> part.section().first().sample().hasDates())
                .toList();
    }

    private static boolean areClose(List<Contribution> parts, Function<SampleInfo, LocalDate> end) {
        return SampleNotes.areClose(parts.stream()
                .map(part -> end.apply(SampleInfo.pooled(part.section().distinct(Result::sample))))
                .toList());
    }

    /** Takes the warnings that hold for what the table shows of a part, each with the name of its result. */
    static List<String> warnings(
            List<Contribution> parts, Function<Contribution, List<Map.Entry<String, Warning>>> cautions) {
        Map<Map.Entry<String, Warning>, Set<String>> headings = new LinkedHashMap<>();
        for (Contribution part : parts) {
            cautions.apply(part)
                    .forEach(warning -> headings.computeIfAbsent(warning, key -> new LinkedHashSet<>())
                            .add(part.heading()));
        }
        long all = parts.stream().map(Contribution::heading).distinct().count();
        Map<String, List<Map.Entry<String, Warning>>> byPlace = new LinkedHashMap<>();
        headings.forEach((warning, under) -> byPlace.computeIfAbsent(
                        under.size() == all ? "" : "Under " + Words.list(under) + ", for ", none -> new ArrayList<>())
                .add(warning));
        return WarningSummary.alerts(byPlace.entrySet().stream()
                .flatMap(place -> WarningSummary.grouped(place.getValue(), Warning::finding).stream()
                        .map(place.getKey()::concat))
                .toList());
    }

    private static Stream<Contribution> filled(List<Contribution> parts) {
        return parts.stream().filter(part -> !part.section().isEmpty());
    }

    private static String sentence(String opening, List<Contribution> parts, Function<Contribution, String> text) {
        String rest = byHeading(parts, text);
        return rest.isEmpty() ? "" : opening + " " + rest + ".";
    }

    /** Each text with the headings that it holds for, unless they say it themselves. An empty one goes unsaid. */
    private static String byHeading(List<Contribution> parts, Function<Contribution, String> text) {
        Map<String, Set<String>> headings = new LinkedHashMap<>();
        filled(parts)
                .forEach(part -> headings.computeIfAbsent(text.apply(part), key -> new LinkedHashSet<>())
                        .add(part.heading()));
        if (headings.size() < 2) {
            return String.join("", headings.keySet());
        }
        boolean complete = headings.remove("") == null;
        List<String> labelled = headings.keySet().stream()
                .filter(one ->
                        complete && requireNonNull(headings.get(one)).stream().allMatch(heading -> says(heading, one)))
                .toList();
        if (labelled.size() == headings.size()) {
            return Words.either(labelled) + ", as labelled";
        }
        if (labelled.size() == headings.size() - 1 && complete) {
            headings.keySet().removeAll(labelled);
            return String.join("", headings.keySet()) + ", except where labelled " + Words.either(labelled);
        }
        String usual = Collections.max(
                headings.keySet(),
                Comparator.comparingInt(one -> requireNonNull(headings.get(one)).size()));
        boolean hasRest = complete && requireNonNull(headings.get(usual)).size() > 2;
        if (hasRest) {
            headings.remove(usual);
        }
        List<String> clauses = new ArrayList<>();
        headings.forEach((one, under) -> clauses.add(one + " under " + Words.list(under)));
        if (hasRest) {
            clauses.add("otherwise " + usual);
        }
        return String.join(clauses.size() == 2 ? ", and " : "; ", clauses);
    }

    private static boolean says(String heading, String text) {
        return Pattern.compile("\\b" + Pattern.quote(text) + "\\b", Pattern.CASE_INSENSITIVE)
                .matcher(RichText.plain(heading))
                .find();
    }
}
