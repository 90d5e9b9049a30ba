package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The warnings that stand under an analysis's tables. They speak to the reader, so remedies are left to the log. */
final class TableNotes {
    /** The characters that warnings may take under a table. */
    private static final int ROOM = 400;

    private TableNotes() {}

    /** A main table's notes, which end with all its warnings or have none. */
    static Notes ofMain(Notes notes, Section<Result> section, List<Warning> general, boolean warned) {
        Notes plain = notes.with(notes.sentences().stream().filter(sentence -> !(sentence instanceof Notes.Alert)));
        return !warned
                ? plain
                : plain.endingWith(notes.ofType(Notes.Alert.class)
                                .map(Notes.Alert::text)
                                .toList())
                        .endingWith(
                                summary(Objects.requireNonNullElseGet(notes.cautions(), section::cautions), general));
    }

    static Table warned(Table table) {
        Notes notes = table.remarks();
        return notes.cautions() == null ? table : table.with(notes.endingWith(summary(notes.cautions(), List.of())));
    }

    private static List<String> summary(List<Map.Entry<String, Warning>> cautions, List<Warning> general) {
        List<Map.Entry<String, Warning>> shown = cautions.stream()
                .filter(warning -> !warning.getValue().kind().exhibits().isEmpty())
                .toList();
        List<String> findings = new ArrayList<>(WarningSummary.grouped(shown, Warning::finding));
        general.stream()
                .filter(warning -> !warning.kind().exhibits().isEmpty())
                .forEach(warning -> findings.add(warning.finding()));
        return alerts(findings);
    }

    /** As many as there is room for. */
    static List<String> alerts(List<String> findings) {
        return WarningSummary.fitted(findings, ROOM).stream()
                .map(finding -> new Notes.Alert(finding).text())
                .toList();
    }
}
