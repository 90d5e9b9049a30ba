package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Omission;
import dev.defacto.data.Periods;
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

/** What a table's reader must know of its sample: the dates, what the estimates leave out, and the sources. */
public final class SampleNotes {
    private static final int MOST_NAMED = 3;

    /** Holidays and frequencies move the ends of a period by up to so many days. */
    private static final int SAME_WITHIN_DAYS = 31;

    private SampleNotes() {}

    /** From the first of the dates to the last, if they are all much the same. */
    public static Optional<Periods.Span> common(List<Periods.Span> spans) {
        List<LocalDate> starts = spans.stream().map(Periods.Span::from).toList();
        List<LocalDate> ends = spans.stream().map(Periods.Span::to).toList();
        return !spans.isEmpty() && areClose(starts) && areClose(ends)
                ? Optional.of(new Periods.Span(Collections.min(starts), Collections.max(ends)))
                : Optional.empty();
    }

    private static boolean areClose(List<LocalDate> dates) {
        return ChronoUnit.DAYS.between(Collections.min(dates), Collections.max(dates)) <= SAME_WITHIN_DAYS;
    }

    /** The frequency and dates of the results, as a phrase. It is empty if they have none, as a script's have not. */
    public static String sample(Section<?> all) {
        Section<?> section = all.where(result -> result.sample().hasDates());
        if (section.isEmpty()) {
            return "";
        }
        List<LocalDate> starts = section.distinct(result -> result.sample().from());
        List<LocalDate> ends = section.distinct(result -> result.sample().to());
        List<String> excluded = section.union(result -> result.sample().excluded()).stream()
                .map(span -> span.from().equals(span.to()) ? span.from().toString() : span.from() + " to " + span.to())
                .distinct()
                .toList();
        return section.each(result -> result.sample().frequency()) + " data from " + Collections.min(starts) + " to "
                + Collections.max(ends) + (starts.size() == 1 && ends.size() == 1 ? "" : ", where available")
                + (excluded.isEmpty() ? "" : ", excluding " + Words.list(excluded));
    }

    /** Takes the phrase on the sample. */
    public static List<String> of(Section<?> section, String sample) {
        List<String> notes = new ArrayList<>(sample.isEmpty() ? List.of() : List.of("Sample: " + sample + "."));
        leftOut(section.results()).ifPresent(notes::add);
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
    private static Optional<String> leftOut(List<? extends Result> results) {
        boolean several = results.stream().map(Result::currency).distinct().count() > 1;
        Map<Omission.Reason, Set<String>> dates = new EnumMap<>(Omission.Reason.class);
        results.forEach(result -> result.leftOut()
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
