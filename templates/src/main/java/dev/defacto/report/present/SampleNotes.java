package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Omission;
import dev.defacto.method.Result;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** What a table's reader must know of its sample: the dates, what the estimates leave out, and the sources. */
public final class SampleNotes {
    private static final int MOST_NAMED = 3;

    private static final int SAME_WITHIN_DAYS = 31;

    private SampleNotes() {}

    /** Whether these dates differ by no more than holidays and frequencies explain. */
    public static boolean areClose(List<LocalDate> dates) {
        return ChronoUnit.DAYS.between(Collections.min(dates), Collections.max(dates)) <= SAME_WITHIN_DAYS;
    }

    /** The frequency and dates of the results, as a phrase. It is empty if they have none, as a script's have not. */
    public static String sample(Section<?> all) {
        Section<?> section = all.where(result -> result.sample().hasDates());
        return section.isEmpty() ? "" : section.each(result -> result.sample().frequency()) + " data " + dates(section);
    }

    public static String dates(Section<?> section) {
        return dates(
                        section.distinct(result -> result.sample().from()),
                        section.distinct(result -> result.sample().to()))
                + exclusions(section);
    }

    public static String dates(List<LocalDate> starts, List<LocalDate> ends) {
        return "from " + Collections.min(starts) + " to " + Collections.max(ends)
                + (areClose(starts) && areClose(ends) ? "" : ", where available");
    }

    /** What follows the dates; empty if the study excludes none. */
    public static String exclusions(Section<?> section) {
        List<String> excluded = section.union(result -> result.sample().excluded()).stream()
                .map(span -> span.from().equals(span.to()) ? span.from().toString() : span.from() + " to " + span.to())
                .distinct()
                .toList();
        return excluded.isEmpty() ? "" : ", excluding " + Words.list(excluded);
    }

    /** Takes the phrase on the sample, and whether a result's date is among those shown. */
    public static List<String> of(Section<?> section, String sample, BiPredicate<Result, LocalDate> shown) {
        List<String> notes = new ArrayList<>(sample.isEmpty() ? List.of() : List.of("Sample: " + sample + "."));
        leftOut(section.results(), shown).ifPresent(notes::add);
        List<SourceSpec> used = section.union(result -> result.sample().sources()).stream()
                .map(id -> requireNonNull(section.sources().get(id)))
                .toList();
        List<String> citations = used.stream()
                .map(SourceSpec::citation)
                .filter(Objects::nonNull)
                .map(text -> text.replaceFirst("\\.$", ""))
                .distinct()
                .toList();
        if (!citations.isEmpty()) {
            notes.add("Data: " + String.join("; ", citations) + ".");
        }
        if (used.stream().anyMatch(SourceSpec::simulated)) {
            notes.add("These results rest on simulated data and describe no real economy.");
        }
        return notes;
    }

    /** One sentence, which names a few dates and counts more. */
    private static Optional<String> leftOut(List<? extends Result> results, BiPredicate<Result, LocalDate> shown) {
        boolean several = results.stream().map(Result::currency).distinct().count() > 1;
        Map<Omission.Reason, Set<String>> dates = new EnumMap<>(Omission.Reason.class);
        results.forEach(result -> result.leftOut().stream()
                .filter(omission -> shown.test(result, omission.date()))
                .forEach(omission -> dates.computeIfAbsent(omission.reason(), reason -> new LinkedHashSet<>())
                        .add((several ? result.currency() + " " : "") + omission.date())));
        List<String> parts = new ArrayList<>();
        dates.forEach((reason, named) -> parts.add(Words.count(named.size(), noun(reason))
                + (reason == Omission.Reason.GAP ? " across a long gap" : "")
                + (named.size() <= MOST_NAMED ? " (" + String.join(", ", named) + ")" : "")));
        return parts.isEmpty() ? Optional.empty() : Optional.of("Left out: " + Words.list(parts) + ".");
    }

    private static String noun(Omission.Reason reason) {
        return switch (reason) {
            case TYPO -> "suspected typo";
            case GAP -> "return";
            case JUMP -> "outsized return";
        };
    }
}
