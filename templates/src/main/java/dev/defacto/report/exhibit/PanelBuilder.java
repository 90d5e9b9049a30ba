package dev.defacto.report.exhibit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a panel from items and what is measured of each. Either the items are its columns and each measure is a
 * {@link #row}, or the items are its rows and each measure is a {@link #column}. A measure that is blank for every item
 * is left out.
 *
 * @param <T> an item, such as a period or a country's result
 */
public final class PanelBuilder<T> {
    /** An item without a value is a subheading. */
    private record Item<T>(
            String key, List<String> heading, @Nullable T value, boolean startsGroup) {}

    private record Measure<T>(
            String key, String span, List<String> heading, Function<T, Cell> cell, boolean startsGroup) {
        List<Cell> of(List<Item<T>> items) {
            return items.stream()
                    .map(item -> item.value() == null ? Cell.EMPTY : cell.apply(item.value()))
                    .toList();
        }
    }

    private final List<Item<T>> items = new ArrayList<>();
    private final List<Measure<T>> measures = new ArrayList<>();
    private final Set<String> onRequest = new HashSet<>();
    private @Nullable Item<T> subheading;
    private String heading = "";
    private String indent = "";
    private boolean startsGroup;
    private boolean keepsBlanks;

    public PanelBuilder() {}

    /** Takes the lines of each item's heading. */
    public PanelBuilder(List<T> values, Function<T, List<String>> heading) {
        values.forEach(value -> item(heading.apply(value), value));
    }

    /** For a single column, whose heading has these lines. */
    public static <T> PanelBuilder<T> of(T value, String... heading) {
        return new PanelBuilder<T>().item(List.of(heading), value);
    }

    public PanelBuilder<T> item(List<String> heading, T value) {
        items.add(new Item<>(String.join(" ", heading), heading, value, false));
        return this;
    }

    /** An item that becomes a row, with the key by which a study's {@code rows} names it. */
    public PanelBuilder<T> item(String key, String label, T value) {
        if (subheading != null) {
            items.add(subheading);
            subheading = null;
            indent = Panel.INDENT;
        }
        items.add(new Item<>(key, List.of(indent + label), value, takeGroup()));
        return this;
    }

    /** Sets the next items under a subheading, or under none if the label is empty. */
    public PanelBuilder<T> under(String key, String label) {
        heading = label;
        subheading = label.isEmpty() ? null : new Item<>(key, List.of(label), null, !items.isEmpty());
        startsGroup = label.isEmpty() && !indent.isEmpty();
        indent = "";
        return this;
    }

    public PanelBuilder<T> under(String label) {
        return under("", label);
    }

    /** Like {@link #under}, but goes on under the last subheading if that is the same. */
    public PanelBuilder<T> within(String label) {
        return label.equals(heading) ? this : under(label);
    }

    /** Sets the next row off from those above. */
    public PanelBuilder<T> group() {
        startsGroup = true;
        return this;
    }

    private boolean takeGroup() {
        boolean starts = startsGroup;
        startsGroup = false;
        return starts;
    }

    public PanelBuilder<T> row(String key, String label, Function<T, Cell> cell) {
        measures.add(new Measure<>(key, "", List.of(label), cell, takeGroup()));
        return this;
    }

    /** A row that is printed only where the study's {@code rows} names it. The CSV always has it. */
    public PanelBuilder<T> rowOnRequest(String key, String label, Function<T, Cell> cell) {
        onRequest.add(key);
        return row(key, label, cell);
    }

    public PanelBuilder<T> column(String heading, Function<T, Cell> cell) {
        return column("", heading, cell);
    }

    /** Neighbours with the same span stand under it. The heading breaks at each newline. */
    public PanelBuilder<T> column(String span, String heading, Function<T, Cell> cell) {
        return column(span, List.of(heading.split("\n", -1)), cell);
    }

    public PanelBuilder<T> column(String span, List<String> heading, Function<T, Cell> cell) {
        measures.add(new Measure<>("", span, heading, cell, false));
        return this;
    }

    public PanelBuilder<T> keepBlankColumns() {
        keepsBlanks = true;
        return this;
    }

    public Panel itemsAsColumns() {
        List<Panel.Line> lines = new ArrayList<>();
        boolean starts = false;
        for (Measure<T> row : measures) {
            List<Cell> cells = row.of(items);
            starts |= row.startsGroup() && !lines.isEmpty();
            if (!cells.stream().allMatch(Cell.BLANK::equals)) {
                lines.add(
                        new Panel.Line(row.key(), row.heading().get(0), cells, starts, onRequest.contains(row.key())));
                starts = false;
            }
        }
        return new Panel("", "", items.stream().map(Item::heading).toList(), lines);
    }

    /** Takes the heading over the items' labels. */
    public Panel itemsAsRows(String stub) {
        List<Measure<T>> shown = new ArrayList<>();
        List<List<Cell>> columns = new ArrayList<>();
        for (Measure<T> column : measures) {
            List<Cell> cells = column.of(items);
            if (keepsBlanks
                    || IntStream.range(0, items.size())
                            .anyMatch(i -> items.get(i).value() != null
                                    && !cells.get(i).equals(Cell.BLANK))) {
                shown.add(column);
                columns.add(cells);
            }
        }
        List<Panel.Line> lines = new ArrayList<>();
        for (Item<T> item : items) {
            List<Cell> cells =
                    columns.stream().map(column -> column.get(lines.size())).toList();
            lines.add(new Panel.Line(item.key(), String.join(" ", item.heading()), cells, item.startsGroup()));
        }
        List<String> spans = shown.stream().map(Measure::span).toList();
        return new Panel("", stub, shown.stream().map(Measure::heading).toList(), lines, spans);
    }
}
