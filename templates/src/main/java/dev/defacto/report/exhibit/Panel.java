package dev.defacto.report.exhibit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Rows under one set of column headings.
 *
 * @param title empty for none
 * @param stub the heading over the row labels
 * @param columns the lines of each column's heading
 * @param spans the heading that spans each column and its neighbours; empty for none
 */
public record Panel(String title, String stub, List<List<String>> columns, List<Line> lines, List<String> spans) {
    /** A panel with no spanning headings. */
    public Panel(String title, String stub, List<List<String>> columns, List<Line> lines) {
        this(title, stub, columns, lines, Collections.nCopies(columns.size(), ""));
    }

    /** Starts the label of a row that belongs to the one above. */
    public static final String INDENT = "\u2003";

    /**
     * A row.
     *
     * @param key what a study calls it in {@code rows}
     * @param startsGroup whether space sets it off from the row above
     * @param onRequest whether it is printed only where {@code rows} names it
     */
    public record Line(String key, String label, List<Cell> cells, boolean startsGroup, boolean onRequest) {
        public Line(String key, String label, List<Cell> cells, boolean startsGroup) {
            this(key, label, cells, startsGroup, false);
        }

        public boolean isSubheading() {
            return key.isEmpty() && cells.stream().allMatch(Cell.EMPTY::equals);
        }

        public Line with(Stream<Cell> others) {
            return new Line(key, label, others.toList(), startsGroup, onRequest);
        }
    }

    /** A column's whole heading on one line. */
    public String heading(int column) {
        return (spans.get(column).isEmpty() ? "" : spans.get(column) + ": ") + String.join(" ", columns.get(column));
    }

    public Panel with(List<Line> others) {
        return new Panel(title, stub, columns, others, spans);
    }

    public Panel map(UnaryOperator<Line> change) {
        return with(lines.stream().map(change).toList());
    }

    /** The rows with these keys, in their order; for no keys, all that need no request. */
    public Panel rows(List<String> keys) {
        return with(
                keys.isEmpty()
                        ? lines.stream().filter(line -> !line.onRequest()).toList()
                        : keys.stream().flatMap(this::keyed).toList());
    }

    private Stream<Line> keyed(String key) {
        return lines.stream().filter(line -> line.key().equals(key));
    }

    /** If it has no rows, it gets one of dashes that says why. */
    public Panel orElse(String key, String label) {
        return lines.isEmpty() ? with(List.of(new Line(key, label, cells(key), false))) : this;
    }

    public Panel titled(String other) {
        return new Panel(other, stub, columns, lines, spans);
    }

    /** Joins panels side by side. Rows are matched by key, and a row that only some have keeps its place. */
    public static Panel beside(String title, List<Panel> parts) {
        List<Line> order = new ArrayList<>();
        for (Panel part : parts) {
            int next = 0;
            for (Line line : part.lines) {
                int known = order.stream().map(Line::key).toList().indexOf(line.key());
                if (known < 0) {
                    order.add(next, line);
                }
                next = Math.max(next, known) + 1;
            }
        }
        List<List<String>> columns =
                parts.stream().flatMap(part -> part.columns.stream()).toList();
        return new Panel(title, parts.get(0).stub, columns, order)
                .map(line -> line.with(parts.stream().flatMap(part -> part.cells(line.key()).stream())));
    }

    /** This panel with a line added above each column's heading. */
    public Panel headed(List<String> above) {
        List<List<String>> headings = columns.stream()
                .map(column -> Stream.concat(above.stream(), column.stream()).toList())
                .toList();
        return new Panel(title, stub, headings, lines);
    }

    private List<Cell> cells(String key) {
        return keyed(key).findFirst().map(Line::cells).orElseGet(() -> Collections.nCopies(columns.size(), Cell.BLANK));
    }
}
