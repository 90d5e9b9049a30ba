package dev.defacto.report.present;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.StudyFile;
import dev.defacto.work.Lazy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The results of an analysis, with the names and credits to print beside them.
 *
 * @param <R> the method's result
 * @param labels the printed name of each currency's country
 * @param supplements what is made from the results for a series file
 */
public record Section<R extends Result>(
        List<R> results, Map<String, String> labels, Map<String, SourceSpec> sources, List<Result> supplements) {
    public static Section<Result> of(List<Outcome.AnalysisResults> analyses, Study study) {
        Map<String, String> labels = new HashMap<>(CountryNames.of(analyses, study));
        List<Result> results = new ArrayList<>();
        List<Result> supplements = new ArrayList<>();
        for (Outcome.AnalysisResults analysis : analyses) {

            results.addAll(analysis.results());
            supplements.addAll(analysis.supplements());
        }
        results.stream()
                .map(Result::subject)
                .filter(subject -> !subject.isCurrency())
                .forEach(subject -> labels.put(subject.name(), subject.label()));
        return new Section<>(results, labels, StudyFile.dataFiles(study), supplements);
    }

    public <S extends Result> Section<S> with(List<S> others) {
        return new Section<>(others, labels, sources, supplements);
    }

    /** With these names in place of its own, where both have one. */
    public Section<R> named(Map<String, String> others) {
        Map<String, String> names = new HashMap<>(labels);
        names.putAll(others);
        return new Section<>(results, names, sources, supplements);
    }

    public Section<R> where(Predicate<R> kept) {
        return with(results.stream().filter(kept).toList());
    }

    public Section<R> only(String currency) {
        return where(result -> result.currency().equals(currency));
    }

    public <S extends Result> Optional<S> supplement(Class<S> type) {
        return supplements.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    public R first() {
        return results.get(0);
    }

    public boolean isEmpty() {
        return results.isEmpty();
    }

    public boolean any(Predicate<R> holds) {
        return results.stream().anyMatch(holds);
    }

    public boolean all(Predicate<R> holds) {
        return results.stream().allMatch(holds);
    }

    /** The different values that the results have, in their order. */
    public <T> List<T> distinct(Function<R, T> value) {
        return results.stream().map(value).distinct().toList();
    }

    /** The same, where each has several. */
    public <T> List<T> union(Function<R, Collection<T>> values) {
        return results.stream()
                .flatMap(result -> values.apply(result).stream())
                .distinct()
                .toList();
    }

    /** The different descriptions of the results, as "A and B". */
    public String each(Function<R, String> description) {
        return Words.list(distinct(description));
    }

    public List<String> currencies() {
        return distinct(Result::currency);
    }

    public String country(String currency) {
        return labels.getOrDefault(currency, currency);
    }

    /** Its label without the currency's code. */
    public String countryAlone(String currency) {
        return country(currency).replace(" (" + currency + ")", "");
    }

    /** The country, and the numeraire where there are several. */
    public String label(R result) {
        return country(result.currency()) + (hasSeveralNumeraires() ? ", in " + result.numeraire() : "");
    }

    public boolean hasSeveralNumeraires() {
        return results.stream().anyMatch(result -> !Objects.equals(result.numeraire(), first().numeraire()));
    }

    /** The results' warnings, each with its result's label. */
    public List<Map.Entry<String, Warning>> cautions(Warning.Kind... except) {
        return results.stream()
                .flatMap(result -> result.cautions().stream().map(warning -> Map.entry(label(result), warning)))
                .filter(warning -> !List.of(except).contains(warning.getValue().kind()))
                .toList();
    }

    /** A builder with an item for each result. */
    public PanelBuilder<R> items() {
        return new PanelBuilder<>(results, result -> List.of(label(result)));
    }

    /** A panel for each result, titled "Panel A: Country". */
    public List<Panel> panels(Function<R, Panel> panel) {
        return lettered(results.stream().map(result -> panel.apply(result).titled(label(result))));
    }

    /** Puts "Panel A: " and so on before the titles, if there are several. */
    public static List<Panel> lettered(Stream<Panel> panels) {
        List<Panel> all = panels.toList();
        return all.size() == 1
                ? all
                : IntStream.range(0, all.size())
                        .mapToObj(i -> all.get(i)
                                .titled("Panel " + letters(i) + ": "
                                        + all.get(i).title()))
                        .toList();
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** One panel with each result's columns under its country's name. */
    public Panel sideBySide(Function<R, Panel> panel) {
        return Panel.beside(
                "",
                results.stream()
                        .map(result -> panel.apply(result).headed(List.of(label(result))))
                        .toList());
    }

    /** A table with a row for each result's finding, for a method that has no better summary. */
    public Exhibit inBrief(String title) {
        Panel panel = items().column(
                        "Sample",
                        result -> Cell.word(result.sample().from() + " to "
                                + result.sample().to()))
                .column("Finding", result -> Cell.prose(result.summary()))
                .itemsAsRows("Country");
        return new Table("summary", title + ", in brief", panel, Notes.NONE).inSummary();
    }

    /** Draws one part of a result, such as an anchor. */
    public interface Drawing<R, P> {
        Chart of(R result, P part, ChartTitle title);
    }

    /** A chart for each part of each result. A country's page needs only tables, so a chart is made when first read. */
    public <P> List<Chart> charts(Function<R, Collection<P>> parts, Drawing<R, P> drawing) {
        List<Lazy<Chart>> charts = new ArrayList<>();
        for (R result : results) {
            ChartTitle title = ChartTitle.of(result.currency(), label(result));
            parts.apply(result).forEach(part -> charts.add(new Lazy<>(() -> drawing.of(result, part, title))));
        }
        return Lazy.list(charts);
    }

    /** A figure with one chart for each result. */
    public Figure figure(String suffix, String caption, BiFunction<R, ChartTitle, Chart> chart, Notes notes) {
        return Figure.grid(
                suffix, caption, this.<R>charts(List::of, (result, whole, title) -> chart.apply(result, title)), notes);
    }

    /** Notes that start with these sentences, and close with the sample and its sources. */
    public Notes notes(String... sentences) {
        return Notes.NONE
                .add(sentences)
                .endingWith(SampleNotes.of(this, SampleNotes.sample(this), (result, date) -> true));
    }
}
