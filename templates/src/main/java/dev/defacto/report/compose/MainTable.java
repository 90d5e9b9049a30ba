package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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

    /** A study may name one weight as a manuscript does, {@code weights.USD}. */
    static String rowKey(String written) {
        return written.replaceFirst("^weights\\.", "");
    }

    /** The keys of the rows that the presentation asks for; empty for all. */
    static List<String> rowKeys(List<Panel> panels, Presentation presentation, Set<String> baskets, Problems problems) {
        List<String> known = panels.stream()
                .flatMap(panel -> panel.lines().stream())
                .map(Panel.Line::key)
                .distinct()
                .toList();
        // "weights" stands for every anchor's row.
        List<String> anchors = known.stream()
                .filter(key -> key.matches("[A-Z]{3}") || baskets.contains(key))
                .toList();
        List<String> keys = requireNonNullElse(presentation.rows(), List.<String>of()).stream()
                .flatMap(key -> key.equals("weights") && !anchors.isEmpty() ? anchors.stream() : Stream.of(rowKey(key)))
                .distinct()
                .toList();
        Placements.checkKeys(
                presentation,
                "rows",
                keys,
                Stream.concat(anchors.isEmpty() ? Stream.empty() : Stream.of("weights"), known.stream())
                        .toList(),
                problems);
        return keys;
    }

    static List<Panel> withRows(List<Panel> panels, List<String> keys) {
        return keys.isEmpty()
                ? panels
                : panels.stream()
                        .map(panel -> panel.with(keys.stream()
                                .flatMap(key -> panel.lines().stream()
                                        .filter(line -> line.key().equals(key)))
                                .toList()))
                        .toList();
    }
}
