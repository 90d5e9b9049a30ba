package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import dev.defacto.study.Outcome;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The results of an analysis, with the names and credits to print beside them.
 *
 * @param <R> the method's result
 * @param labels the printed name of each currency's country
 */
public record Section<R extends Result>(List<R> results, Map<String, String> labels, Map<String, SourceSpec> sources) {
    public static <R extends Result> Section<R> of(List<Outcome.AnalysisResults> analyses, Class<R> type, Study study) {
        Map<String, String> labels = new HashMap<>();
        analyses.forEach(analysis -> analysis.step()
                .countries()
                .forEach(country -> labels.putIfAbsent(country.currency(), country.label())));
        analyses.stream()
                .flatMap(analysis -> analysis.results().stream())
                .map(Result::subject)
                .filter(subject -> !subject.isCurrency())
                .forEach(subject -> labels.put(subject.name(), subject.label()));
        return new Section<>(
                analyses.stream()
                        .flatMap(analysis -> analysis.results().stream())
                        .map(type::cast)
                        .toList(),
                labels,
                study.data());
    }

    public String country(String currency) {
        return labels.getOrDefault(currency, currency);
    }

    /** The country, and the numeraire where there are several. */
    public String label(R result) {
        return country(result.currency()) + (hasSeveralNumeraires() ? ", in " + result.numeraire() : "");
    }

    public Section<R> where(Predicate<R> kept) {
        return new Section<>(results.stream().filter(kept).toList(), labels, sources);
    }

    public boolean hasSeveralNumeraires() {
        return results.stream().map(Result::numeraire).distinct().count() > 1;
    }

    /** A panel for each result, titled "Panel A: Country". */
    public List<Panel> panels(Function<R, Panel> panel) {
        return IntStream.range(0, results.size())
                .mapToObj(i -> panel.apply(results.get(i)).titled(lettered(i, results.size(), label(results.get(i)))))
                .toList();
    }

    /** One panel with each result's columns under its country's name. */
    public List<Panel> sideBySide(Function<R, Panel> panel) {
        return List.of(Panel.beside(
                "",
                results.stream()
                        .map(result -> panel.apply(result).headed(List.of(label(result))))
                        .toList()));
    }

    public List<Chart> charts(BiFunction<R, String, Chart> chart) {
        return results.stream()
                .map(result -> chart.apply(result, label(result)))
                .toList();
    }

    public static String lettered(int index, int count, String title) {
        return count == 1 ? title : "Panel " + letters(index) + ": " + title;
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** The frequency and dates of the results, as a phrase. */
    public String sample() {
        List<SampleInfo> samples = results.stream().map(Result::sample).toList();
        LocalDate from = Collections.min(samples.stream().map(SampleInfo::from).toList());
        LocalDate to = Collections.max(samples.stream().map(SampleInfo::to).toList());
        boolean same = samples.stream()
                .allMatch(sample -> sample.from().equals(from) && sample.to().equals(to));
        return Words.list(samples.stream().map(SampleInfo::frequency).distinct().toList()) + " data from " + from
                + " to " + to + (same ? "" : ", where available") + Omissions.excluded(samples);
    }

    /** The given sentences, then the sample and its sources. */
    public List<String> notes(String... sentences) {
        List<String> notes = new ArrayList<>(List.of(sentences));
        notes.add("Sample: " + sample() + ".");
        Omissions.note(results).ifPresent(notes::add);
        List<String> used = results.stream()
                .flatMap(result -> result.sample().sources().stream())
                .distinct()
                .toList();
        List<String> citations = used.stream()
                .map(id -> requireNonNull(sources.get(id)).citation())
                .filter(Objects::nonNull)
                .map(text -> text.replaceFirst("\\.$", ""))
                .distinct()
                .toList();
        if (!citations.isEmpty()) {
            notes.add("Data: " + String.join("; ", citations) + ".");
        }
        if (used.stream().anyMatch(id -> requireNonNull(sources.get(id)).simulated())) {
            notes.add("These results rest on simulated data and describe no real economy.");
        }
        return notes;
    }

    /** The distinct descriptions of some results, as "A and B". */
    static <R> String each(List<R> results, Function<R, String> description) {
        return Words.list(results.stream().map(description).distinct().toList());
    }

    static double[] days(int[] days) {
        return Arrays.stream(days).asDoubleStream().toArray();
    }

    static double[] times(double factor, double[] values) {
        return Vectors.of(values.length, i -> factor * values[i]);
    }
}
