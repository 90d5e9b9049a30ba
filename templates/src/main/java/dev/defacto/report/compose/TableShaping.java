package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Below;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a finished table the shape that the study asks for. */
final class TableShaping {
    private TableShaping() {}

    static Table panels(Table table, UnaryOperator<Panel> change) {
        return new Table(
                table.suffix(),
                table.caption(),
                table.panels().stream().map(change).toList(),
                table.notes());
    }

    /**
     * Sets what stands under each estimate, and has the notes say so.
     *
     * @param errors the kind of the standard errors, for a table whose notes do not name them
     */
    static Table below(Table table, @Nullable Below below, Optional<String> errors) {
        if (below == null || cells(table).noneMatch(Cell.Coefficient.class::isInstance)) {
            return table;
        }
        List<String> notes = new ArrayList<>(table.notes());
        int place = IntStream.range(0, notes.size())
                .filter(i -> ErrorNotes.kindIn(notes.get(i)).isPresent())
                .findFirst()
                .orElse(-1);
        if (place >= 0) {
            notes.set(
                    place,
                    ErrorNotes.sentence(
                            below, ErrorNotes.kindIn(notes.get(place)).orElseThrow()));
        } else {
            notes.add(0, ErrorNotes.sentence(below, errors.orElse(ErrorNotes.UNNAMED)));
        }
        return panels(
                new Table(table.suffix(), table.caption(), table.panels(), notes),
                panel -> panel.with(panel.lines().stream()
                        .map(line -> new Panel.Line(
                                line.key(),
                                line.label(),
                                line.cells().stream()
                                        .map(cell -> cell instanceof Cell.Coefficient old
                                                ? new Cell.Coefficient(old.estimate(), below, old.digits())
                                                : cell)
                                        .toList(),
                                line.startsGroup()))
                        .toList()));
    }

    static Stream<Cell> cells(Table table) {
        return table.panels().stream().flatMap(panel -> panel.lines().stream()).flatMap(line -> line.cells().stream());
    }

    /** Rows become columns, and subheadings become spanning headings. */
    static Panel transposed(Panel panel) {
        List<Panel.Line> rows = new ArrayList<>();
        List<String> spans = new ArrayList<>();
        String group = "";
        for (Panel.Line line : panel.lines()) {
            if (line.isSubheading()) {
                group = line.label();
            } else {
                rows.add(line);
                spans.add(line.label().startsWith(Panel.INDENT) ? group : "");
            }
        }
        List<Panel.Line> lines = new ArrayList<>();
        for (int c = 0; c < panel.columns().size(); c++) {
            int column = c;
            String span = panel.spans().get(c);
            boolean starts = c > 0 && !span.equals(panel.spans().get(c - 1));
            if (!span.isEmpty() && (c == 0 || starts)) {
                lines.add(Panel.Line.subheading(RichText.with(RichText.Face.ITALIC, span), rows.size(), starts));
            }
            String label = String.join(" ", panel.columns().get(c)).replace("– ", "–");
            lines.add(new Panel.Line(
                    label,
                    (span.isEmpty() ? "" : Panel.INDENT) + label,
                    rows.stream().map(row -> row.cells().get(column)).toList(),
                    starts && span.isEmpty()));
        }
        return new Panel(
                panel.title(),
                "",
                rows.stream().map(row -> List.of(row.label().strip())).toList(),
                lines,
                spans);
    }

    /** The rows with these keys or, where the keys are headings, these columns. */
    static Table only(Table table, List<String> keys, Origin origin, Problems problems) {
        List<String> names = keys.stream().map(MainTable::rowKey).toList();
        List<String> rows = table.panels().stream()
                .flatMap(panel -> panel.lines().stream())
                .map(Panel.Line::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
        List<String> columns = table.panels().stream()
                .flatMap(panel -> IntStream.range(0, panel.columns().size()).mapToObj(panel::heading))
                .distinct()
                .toList();
        boolean byColumn = names.stream().noneMatch(rows::contains);
        names.stream()
                .filter(name -> !(byColumn ? columns : rows).contains(name))
                .forEach(name -> problems.add(
                        origin.at("rows"),
                        Words.quote(name) + " is not among the table's " + (byColumn ? "rows or columns. " : "rows. ")
                                + Words.suggest(
                                        name,
                                        byColumn
                                                ? Stream.concat(columns.stream(), rows.stream())
                                                        .toList()
                                                : rows)));
        return panels(
                table,
                panel -> byColumn
                        ? columns(panel, names)
                        : MainTable.withRows(List.of(panel), names).get(0));
    }

    private static Panel columns(Panel panel, List<String> headings) {
        List<Integer> kept = headings.stream()
                .flatMap(heading -> IntStream.range(0, panel.columns().size())
                        .filter(c -> panel.heading(c).equals(heading))
                        .boxed())
                .toList();
        return new Panel(
                panel.title(),
                panel.stub(),
                kept.stream().map(panel.columns()::get).toList(),
                panel.lines().stream()
                        .map(line -> new Panel.Line(
                                line.key(),
                                line.label(),
                                kept.stream().map(line.cells()::get).toList(),
                                line.startsGroup()))
                        .toList(),
                kept.stream().map(panel.spans()::get).toList());
    }
}
