package dev.defacto.data;

import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a result was estimated on.
 *
 * @param from the date of the first level
 * @param frequency the spacing that the dates really have, such as "weekly", or "weekly average" if rates are means
 * @param dropped periods in which the currency is quoted but something else that is needed is not
 * @param sources the IDs of the sources used
 * @param excluded the study's exclusions that touch the sample
 * @param leftOut by date. A result publishes them beside its sample
 */
public record SampleInfo(
        LocalDate from,
        LocalDate to,
        String frequency,
        int dropped,
        List<String> sources,
        @Detail List<Periods.Span> excluded,
        @Detail List<Omission> leftOut) {
    /** A sample from which nothing is left out. */
    public static SampleInfo whole(LocalDate from, LocalDate to, String frequency, List<String> sources) {
        return new SampleInfo(from, to, frequency, 0, sources, List.of(), List.of());
    }

    /** For a result of which only the sources are known. */
    public static SampleInfo undated(List<String> sources) {
        return whole(LocalDate.EPOCH, LocalDate.EPOCH, "", sources);
    }

    public boolean hasDates() {
        return !frequency.isEmpty();
    }

    /** Whether the study rules out the change from the end of one month to the end of another. */
    public boolean excludesChange(YearMonth start, YearMonth end) {
        return excluded.stream()
                .anyMatch(span -> span.rulesOut((int) start.atEndOfMonth().toEpochDay(), (int)
                        end.atEndOfMonth().toEpochDay()));
    }

    /** This sample, with more left out. */
    public SampleInfo without(List<Omission> more) {
        return with(List.of(), more);
    }

    /** This sample, with the sources of other series too. */
    public SampleInfo alsoFrom(Collection<String> others) {
        return with(others, List.of());
    }

    private SampleInfo with(Collection<String> others, List<Omission> more) {
        List<String> all =
                Stream.concat(sources.stream(), others.stream()).distinct().toList();
        List<Omission> omitted = Stream.concat(leftOut.stream(), more.stream())
                .distinct()
                .sorted(Comparator.comparing(Omission::date))
                .toList();
        return new SampleInfo(from, to, frequency, dropped, all, excluded, omitted);
    }

    /** From the first date of any of the samples to the last, with all their sources and all that they leave out. */
    public static SampleInfo pooled(List<SampleInfo> samples) {
        return new SampleInfo(
                        Collections.min(ofAll(samples, sample -> List.of(sample.from))),
                        Collections.max(ofAll(samples, sample -> List.of(sample.to))),
                        Words.list(ofAll(samples, sample -> List.of(sample.frequency))),
                        samples.stream().mapToInt(SampleInfo::dropped).sum(),
                        ofAll(samples, SampleInfo::sources),
                        ofAll(samples, SampleInfo::excluded),
                        List.of())
                .without(ofAll(samples, SampleInfo::leftOut));
    }

    private static <T> List<T> ofAll(List<SampleInfo> samples, Function<SampleInfo, List<T>> part) {
        return samples.stream().map(part).flatMap(List::stream).distinct().toList();
    }

    static String frequencyOf(int[] days) {
        int spacing = Anomalies.spacing(days);
        return spacing <= 4
                ? "daily"
                : spacing <= 10 ? "weekly" : spacing <= 45 ? "monthly" : spacing <= 120 ? "quarterly" : "annual";
    }
}
