package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Builds a panel with a row for each item, where rows may stand under subheadings and columns under spanning headings.
 *
 * @param <T> what a row shows
 */
final class GroupedTable<T> {
    private record Row<T>(String subheading, String key, String label, T item) {}

    private record Column<T>(String span, String heading, Function<T, Cell> cell) {}

    private final List<Row<T>> rows = new ArrayList<>();
    private final List<Column<T>> columns = new ArrayList<>();

    /** The subheading is printed above the first of the rows that share it; it may be empty. */
    void row(String subheading, String key, String label, T item) {
        rows.add(new Row<>(subheading, key, label, item));
    }

    /** A column that is blank in every row is left out. */
    void column(String span, String heading, Function<T, Cell> cell) {
        columns.add(new Column<>(span, heading, cell));
    }

    Panel build(String stub) {
        List<Column<T>> shown = columns.stream()
                .filter(column ->
                        rows.stream().anyMatch(row -> !(column.cell().apply(row.item()) instanceof Cell.Blank)))
                .toList();
        List<Panel.Line> lines = new ArrayList<>();
        String above = "";
        for (Row<T> row : rows) {
            boolean starts = !row.subheading().equals(above);
            boolean headed = !row.subheading().isEmpty();
            if (starts && headed) {
                lines.add(Panel.Line.subheading(row.subheading(), shown.size(), !lines.isEmpty()));
            }
            lines.add(new Panel.Line(
                    row.key(),
                    (headed ? Panel.INDENT : "") + row.label(),
                    shown.stream()
                            .map(column -> column.cell().apply(row.item()))
                            .toList(),
                    starts && !headed));
            above = row.subheading();
        }
        return new Panel(
                "",
                stub,
                shown.stream()
                        .map(column -> List.of(column.heading().split("\n", -1)))
                        .toList(),
                lines,
                shown.stream().map(Column::span).toList());
    }
}
