package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a study's {@code rows} names in a table. */
final class RowChoice {
    private RowChoice() {}

    /** A study may name one weight as a manuscript does, {@code weights.USD}. */
    private static String key(String written) {
        return written.replaceFirst("^weights\\.", "");
    }

    /** The keys of the rows that the presentation asks of a main table; empty for the usual ones. */
    static List<String> keys(Table main, Presentation presentation, Study study, Problems problems) {
        List<String> known =
                new ArrayList<>(main.lines().map(Panel.Line::key).distinct().toList());
        // "weights" stands for every anchor's row.
        List<String> anchors = known.stream()
                .filter(key -> key.matches("[A-Z]{3}") || study.baskets().containsKey(key))
                .toList();
        if (!anchors.isEmpty()) {
            known.add(0, "weights");
        }
        List<String> keys = requireNonNullElse(presentation.rows(), List.<String>of()).stream()
                .flatMap(key -> key.equals("weights") && !anchors.isEmpty() ? anchors.stream() : Stream.of(key(key)))
                .distinct()
                .toList();
        Placements.checkKeys(presentation, "rows", keys, known, problems);
        return keys;
    }

    /** The rows of any table with these keys or, where the keys are headings, these columns. */
    static Table only(Table table, List<String> keys, Origin origin, Problems problems) {
        List<String> names = keys.stream().map(RowChoice::key).toList();
        List<String> rows = table.lines()
                .map(Panel.Line::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
        boolean byColumn = names.stream().noneMatch(rows::contains);
        Stream<String> headings = table.panels().stream()
                .flatMap(panel -> IntStream.range(0, panel.columns().size()).mapToObj(panel::heading));
        List<String> known =
                byColumn ? Stream.concat(headings.distinct(), rows.stream()).toList() : rows;
        String kind = byColumn ? "rows or columns. " : "rows. ";
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> problems.add(
                        origin.at("rows"),
                        Words.quote(name) + " is not among the table's " + kind + Words.suggest(name, known)));
        return table.map(panel -> byColumn ? columns(panel, names) : panel.rows(names));
    }

    private static Panel columns(Panel panel, List<String> headings) {
        List<Integer> kept = headings.stream()
                .flatMap(heading -> IntStream.range(0, panel.columns().size())
                        .filter(c -> panel.heading(c).equals(heading))
                        .boxed())
                .toList();
        List<List<String>> columns = kept.stream().map(panel.columns()::get).toList();
        List<String> spans = kept.stream().map(panel.spans()::get).toList();
        return new Panel(panel.title(), panel.stub(), columns, panel.lines(), spans)
                .map(line -> line.with(kept.stream().map(line.cells()::get)));
    }
}
