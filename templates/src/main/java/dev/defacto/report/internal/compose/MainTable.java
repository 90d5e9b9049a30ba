package dev.defacto.report.internal.compose;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import java.util.List;

/**
 * An analysis's main table, with the rows that the study asks for.
 *
 * @param tidy the same cells as its CSV has them
 */
record MainTable(Table printed, Table tidy) {
    /** Takes the keys to show, or none for all. */
    static <R extends Result> MainTable of(
            Presenter<R> presenter, Section<R> section, List<Panel> panels, List<String> keys, List<String> notes) {
        String title = presenter.title(section.results());

        List<Panel> chosen = withRows(panels, keys);
        return new MainTable(
                new Table("", title, presenter.printedPanels(section, keys).orElse(chosen), notes),
                new Table("", title, chosen, notes));
    }

    static List<Panel> withRows(List<Panel> panels, List<String> keys) {
        return keys.isEmpty()
                ? panels
                : panels.stream()
                        .map(panel -> new Panel(
                                panel.title(),
                                panel.stub(),
                                panel.columns(),
                                keys.stream()
                                        .flatMap(key -> panel.lines().stream()
                                                .filter(line -> line.key().equals(key)))
                                        .toList()))
                        .toList();
    }
}
