package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The notes and warnings that stand under an analysis's tables. They speak to the reader, so remedies are left to the log. */
final class TableNotes {
    static final String WARNING = "Warning: ";

    /** The characters that warnings may take under a table. */
    private static final int ROOM = 1500;

    private TableNotes() {}

    static <R extends Result> List<Map.Entry<String, Warning>> warnings(Section<R> section, Function<R, String> name) {
        return section.results().stream()
                .flatMap(result -> result.cautions().stream().map(warning -> Map.entry(name.apply(result), warning)))
                .toList();
    }

    private static <R extends Result> Stream<String> allNotes(Presenter<R> presenter, Section<R> section) {
        return section.notes(presenter.notes(section.results()).toArray(String[]::new)).stream();
    }

    static <R extends Result> Stream<String> plainNotes(Presenter<R> presenter, Section<R> section) {
        return allNotes(presenter, section).filter(note -> !note.startsWith(WARNING));
    }

    private static <R extends Result> Stream<String> warningNotes(
            Presenter<R> presenter, Section<R> section, List<Warning> general) {
        List<String> own = WarningSummary.grouped(
                warnings(section, section::label).stream()
                        .filter(warning -> !warning.getValue().kind().exhibits().isEmpty())
                        .filter(warning -> !presenter
                                .toldInNotes()
                                .contains(warning.getValue().kind()))
                        .toList(),
                Warning::finding);
        return WarningSummary.fitted(
                        Stream.concat(own.stream(), general.stream().map(Warning::finding))
                                .toList(),
                        ROOM)
                .stream()
                .map(WARNING::concat);
    }

    static <R extends Result> Table warned(Table table, Presenter<R> presenter, Section<R> section) {
        return new Table(
                table.suffix(),
                table.caption(),
                table.panels(),
                Stream.concat(
                                table.notes().stream(),
                                warningNotes(presenter, presenter.warnedUnder(table.suffix(), section), List.of()))
                        .toList());
    }

    /** The main table's notes, which end with its warnings. */
    static <R extends Result> List<String> notes(
            Presenter<R> presenter, Presentation presentation, List<Warning> general, Section<R> section) {
        Stream<String> warnings = Stream.concat(
                allNotes(presenter, section).filter(note -> note.startsWith(WARNING)),
                warningNotes(presenter, presenter.warnedUnder("", section), general));
        return Stream.concat(plainNotes(presenter, section), presentation.warnings() ? warnings : Stream.empty())
                .toList();
    }
}
