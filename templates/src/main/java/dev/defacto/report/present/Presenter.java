package dev.defacto.report.present;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns one method's results into exhibits.
 *
 * @param <R> the method's result
 */
public interface Presenter<R extends Result> {
    Class<R> resultType();

    /** The caption of the main table. */
    String title();

    /** The same, where it depends on how the results were made. */
    default String title(List<R> results) {
        return title();
    }

    /** One result's part of the main table. Comparisons set these side by side. */
    Panel panel(R result);

    /** What a reader needs to know about the main table, other than the sample. */
    List<String> notes(List<R> results);

    /** The kinds of warning that {@link #notes} already tell of, which then are not put under the table again. */
    default Set<? extends Warning.Kind> toldInNotes() {
        return Set.of();
    }

    /** The results whose numbers a table gives, so that their warnings stand under it. The main table's suffix is empty. */
    default Section<R> warnedUnder(String suffix, Section<R> section) {
        return section.where(result -> suffix.isEmpty());
    }

    /** The main table's panels: by default one for each result. */
    default List<Panel> mainPanels(Section<R> section) {
        return section.panels(this::panel);
    }

    /**
     * The main table as it is printed, where that differs from {@link #mainPanels}, which its CSV keeps.
     *
     * @param rows the keys that the study asks for; empty if it names none
     */
    default Optional<List<Panel>> printedPanels(Section<R> section, List<String> rows) {
        return Optional.empty();
    }

    /** The result's periods in order, if it has any to tell. */
    default List<Spell> history(R result) {
        return List.of();
    }

    /** What is marked on the timeline. A method without a history of its own marks those of the others. */
    default List<Episode> episodes(R result) {
        return List.of();
    }

    /** The suffixes of the tables and figures that support the findings, and so go in the appendix. */
    default Set<String> supporting() {
        return Set.of();
    }

    /** The keys of rows that are printed only where the study's {@code rows} names them. The CSV always has them. */
    default Set<String> rowsOnRequest() {
        return Set.of();
    }

    /** One analysis's results, less those that only repeat another, as where the numeraire cancels. */
    default List<R> distinct(List<R> results) {
        return results;
    }

    /** The suffixes of tables that say nothing of these results. A manuscript may place them, but the reports do not. */
    default Set<String> unprinted(Section<R> section) {
        return Set.of();
    }

    /** What opens the report. */
    default List<Exhibit> summary(Section<R> section) {
        PanelBuilder<R> rows = new PanelBuilder<>(section.results(), result -> List.of(section.label(result)));
        rows.row(
                "sample",
                "Sample",
                result -> Cell.word(
                        result.sample().from() + " to " + result.sample().to()));
        rows.row("finding", "Finding", result -> new Cell.Prose(result.summary()));
        return List.of(
                new Table("summary", title() + ", in brief", List.of(rows.transposed("", "Country")), List.of()));
    }

    /** What follows the main table. */
    List<Exhibit> exhibits(Section<R> section);

    /** The tables among the {@link #exhibits}. A presenter whose figures take long to make should leave them unmade. */
    default List<Table> tables(Section<R> section) {
        return exhibits(section).stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList();
    }

    /**
     * The suffixes of the figures and series that show estimates only. Any other is taken to give the data back, and
     * stays out of an archive that may not hold them.
     */
    default Set<String> dataFree() {
        return Set.of();
    }

    /** Data files by suffix. */
    default Map<String, Csv> series(Section<R> section) {
        return Map.of();
    }

    /** The same, for a method whose analyses have supplements to their results. */
    default Map<String, Csv> series(Section<R> section, List<Result> supplements) {
        return series(section);
    }
}
