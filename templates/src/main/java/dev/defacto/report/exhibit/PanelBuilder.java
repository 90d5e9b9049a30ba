package dev.defacto.report.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Builds a panel that has a column for each item.
 *
 * @param <T> what a column shows, such as a period
 */
public final class PanelBuilder<T> {
    private final List<T> items;
    private final List<List<String>> columns;
    private final List<Panel.Line> lines = new ArrayList<>();
    private boolean startsGroup;

    public PanelBuilder(List<T> items, Function<T, List<String>> heading) {
        this.items = items;
        columns = items.stream().map(heading).toList();
    }

    /** Adds a row, unless no column has anything to show in it. */
    public void row(String key, String label, Function<T, Cell> cell) {
        List<Cell> cells = items.stream().map(cell).toList();
        if (!cells.stream().allMatch(Cell.Blank.class::isInstance)) {
            lines.add(new Panel.Line(key, label, cells, startsGroup));
            startsGroup = false;
        }
    }

    /** Sets the next row off from those above. */
    public void group() {
        startsGroup = !lines.isEmpty();
    }

    public Panel build(String title) {
        return new Panel(title, "", columns, List.copyOf(lines));
    }

    /** A panel with a row for each item instead. */
    public Panel transposed(String title, String stub) {
        List<Panel.Line> rows = IntStream.range(0, items.size())
                .mapToObj(i -> {
                    String label = String.join(" ", columns.get(i));
                    return new Panel.Line(
                            label,
                            label,
                            lines.stream().map(line -> line.cells().get(i)).toList(),
                            false);
                })
                .toList();
        return new Panel(
                title,
                stub,
                lines.stream()
                        .map(line -> List.of(line.label().split("\n", -1)))
                        .toList(),
                rows);
    }
}
