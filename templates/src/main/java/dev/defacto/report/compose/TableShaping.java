package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Coefficient;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Below;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a finished table the shape that the study asks for. */
final class TableShaping {
    private TableShaping() {}

    /**
     * Sets what stands under each estimate, and has the notes say so.
     *
     * @param errors the kind of the standard errors, for a table whose notes do not name them
     */
    static Table below(Table table, @Nullable Below below, String errors) {
        if (below == null || !hasEstimates(table)) {
            return table;
        }
        List<Notes.Sentence> sentences = new ArrayList<>(table.remarks().sentences());
        if (sentences.stream().noneMatch(Notes.Errors.class::isInstance)) {
            sentences.add(0, new Notes.Errors(below, errors));
        }
        sentences.replaceAll(sentence -> sentence instanceof Notes.Errors old
                ? new Notes.Errors(below, old.kind()).about(table.cells())
                : sentence);

        UnaryOperator<Cell> change = cell -> cell instanceof Coefficient old ? old.with(below) : cell;
        return table.with(table.remarks().with(sentences.stream()))
                .map(panel -> panel.map(line -> line.with(line.cells().stream().map(change))));
    }

    static boolean hasEstimates(Table table) {
        return table.cells().anyMatch(Coefficient.class::isInstance);
    }

    /** Rows become columns, and subheadings become spanning headings. */
    static Panel transposed(Panel panel) {
        PanelBuilder<Integer> turned = new PanelBuilder<>();
        for (int c = 0; c < panel.columns().size(); c++) {
            String span = panel.spans().get(c);
            if (c == 0 || !span.equals(panel.spans().get(c - 1))) {
                turned.under(span.isEmpty() ? "" : RichText.with(RichText.Face.ITALIC, span));
            }
            String label = String.join(" ", panel.columns().get(c)).replace("– ", "–");
            turned.item(label, label, c);
        }
        String group = "";
        for (Panel.Line line : panel.lines()) {
            if (line.isSubheading()) {
                group = line.label();
            } else {
                String span = line.label().startsWith(Panel.INDENT) ? group : "";
                turned.column(span, List.of(line.label().strip()), line.cells()::get);
            }
        }
        return turned.keepBlankColumns().itemsAsRows("").titled(panel.title());
    }

    /** A study may name one weight as a manuscript does, {@code weights.USD}. */
    static String rowKey(String written) {
        return written.replaceFirst("^weights\\.", "");
    }

    /** The rows of any table with these keys or, where the keys are headings, these columns. */
    static Table only(Table table, List<String> keys, Origin origin, Problems problems) {
        List<String> names = keys.stream().map(TableShaping::rowKey).toList();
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
