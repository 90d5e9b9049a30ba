package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Printed;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.TableView;
import dev.defacto.report.render.TableView.Entry;
import dev.defacto.report.render.TableView.Line;
import dev.defacto.spec.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;

/**
 * A panel, or some of its columns, with every cell printed.
 *
 * @param dates how many of its first columns hold the dates of its rows
 */
record Grid(String title, String stub, List<List<String>> columns, List<Line> lines, List<String> spans, int dates) {
    private static final double WIDEST_HEADING = 84;

    /** The start and the end of a period. */
    private static final int MOST_REPEATED = 2;

    static Grid of(Panel panel, Style style) {
        List<List<String>> headings = panel.columns().stream()
                .map(column -> column.stream()
                        .flatMap(line -> TextWidth.wrap(line, WIDEST_HEADING).stream())
                        .toList())
                .toList();
        List<Line> lines = new ArrayList<>();
        for (Panel.Line row : panel.lines()) {
            lines.addAll(lines(row, style));
        }
        for (int c = 0; c < headings.size(); c++) {
            centreCounts(lines, c);
        }
        // The dates that open a row tell it from its neighbours, so each part of a split table has them.
        int dates = (int) IntStream.range(0, headings.size() - 1)
                .takeWhile(c -> panel.lines().stream()
                        .anyMatch(row -> row.cells().get(c).kind() == Cell.Kind.DATE))
                .limit(MOST_REPEATED)
                .count();
        return new Grid(panel.title(), panel.stub(), headings, lines, panel.spans(), dates);
    }

    /** A row's line, and under it those of its standard errors or whatever else its cells go on with. */
    private static List<Line> lines(Panel.Line row, Style style) {
        List<List<Printed>> cells =
                row.cells().stream().map(cell -> cell.print(style)).toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(1);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            List<Entry> entries = new ArrayList<>();
            for (List<Printed> cell : cells) {
                entries.add(i < cell.size() ? entry(cell.get(i)) : Entry.EMPTY);
            }
            lines.add(new Line(i == 0 ? row.label() : "", i == 0 && row.startsGroup(), i > 0, entries));
        }
        return lines;
    }

    private static Entry entry(Printed printed) {
        return switch (printed.justification()) {
            case DECIMAL -> Entry.number(printed.text(), printed.stars());
            case CENTRED -> Entry.centred(printed.text());
            case FLUSH_LEFT -> Entry.prose(printed.text());
        };
    }

    /** A whole number among decimals would hang left of their points, so it is centred instead. */
    private static void centreCounts(List<Line> lines, int column) {
        if (lines.stream().anyMatch(line -> !line.cells().get(column).fraction().isEmpty())) {
            for (Line line : lines) {
                Entry cell = line.cells().get(column);
                if (cell.numeric() && cell.fraction().isEmpty()) {
                    line.cells().set(column, Entry.centred(cell.text() + cell.stars()));
                }
            }
        }
    }

    /** Parts of nearly equal size, each with the rows' dates, and with at most this many columns unless the dates fill them. */
    List<Grid> split(int most) {
        int room = Math.max(1, most - dates);
        int parts = (columns.size() - dates + room - 1) / room;
        if (parts <= 1) {
            return List.of(this);
        }
        int size = (columns.size() - dates + parts - 1) / parts;
        List<Grid> grids = new ArrayList<>();
        for (int from = dates, to; from < columns.size(); from = to) {
            to = endOfPart(from, size, room);
            grids.add(new Grid(
                    from == dates ? title : continued(),
                    stub,
                    part(columns, from, to),
                    filledLines(from, to),
                    part(spans, from, to),
                    dates));
        }
        return grids;
    }

    private <T> List<T> part(List<T> row, int from, int to) {
        return ListUtils.union(row.subList(0, dates), row.subList(from, to));
    }

    /** After {@code size} columns, or else a place nearby that cuts no spanning heading. */
    private int endOfPart(int from, int size, int most) {
        int usual = Math.min(columns.size(), from + size);
        return IntStream.rangeClosed(from + (size + 1) / 2, Math.min(columns.size(), from + most))
                .filter(end -> end == columns.size()
                        || spans.get(end).isEmpty()
                        || !spans.get(end).equals(spans.get(end - 1)))
                .boxed()
                .min(Comparator.comparingInt(end -> Math.abs(end - usual)))
                .orElse(usual);
    }

    /** The runs of columns under one heading, or under none, out to the table's width. Empty if none has any. */
    List<TableView.Span> spanned(int width) {
        List<TableView.Span> runs = new ArrayList<>();
        for (int c = 0; c < width && spans.stream().anyMatch(span -> !span.isEmpty()); ) {
            String text = c < spans.size() ? spans.get(c) : "";
            int first = c++;
            while (c < spans.size() && !text.isEmpty() && spans.get(c).equals(text)) {
                c++;
            }
            runs.add(new TableView.Span(text, c - first, first + 2, c + 1));
        }
        return runs;
    }

    /** The lines that have something to show in these columns. */
    private List<Line> filledLines(int from, int to) {
        List<Line> filled = new ArrayList<>();
        boolean startsGroup = false;
        for (Line line : lines) {
            List<Entry> cells = part(line.cells(), from, to);
            startsGroup |= line.startsGroup();
            boolean blank = cells.stream()
                    .allMatch(cell -> cell.text().isEmpty() || cell.text().equals(Cell.DASH));
            if (line.isHeading() || !blank) {
                filled.add(new Line(line.label(), startsGroup, line.errors(), cells));
                startsGroup = false;
            }
        }
        return filled;
    }

    /** The lines from {@code from} up to but excluding {@code to}. */
    Grid rows(int from, int to) {
        return new Grid(from == 0 ? title : continued(), stub, columns, lines.subList(from, to), spans, dates);
    }

    private String continued() {
        return title.isEmpty() || title.endsWith(", continued") ? title : title + ", continued";
    }

    int headerLines() {
        return columns.stream().mapToInt(List::size).max().orElse(0);
    }

    /** The view, padded with empty cells to the table's number of columns. Headings sit on the rule below them. */
    TableView.Block block(ColumnWidths widths, boolean firstOnPage, Format format) {
        int width = format.sharesColumns ? widths.count() : columns.size();
        List<String> headings = IntStream.range(0, columns.size())
                .mapToObj(c -> (spans.get(c).isEmpty() ? "" : spans.get(c) + ": ") + String.join(" ", columns.get(c)))
                .toList();
        List<Line> rows = lines.stream()
                .map(line -> line.with(widths.aligned(padded(line.cells(), width, Entry.EMPTY))))
                .toList();
        List<TableView.Span> runs = spanned(width);
        return new TableView.Block(
                title, firstOnPage, header(width), stub, padded(headings, width, ""), rows, runs, !runs.isEmpty());
    }

    private List<Line> header(int width) {
        int height = headerLines();
        List<Line> header = new ArrayList<>();
        for (int line = 0; line < height; line++) {
            List<Entry> cells = new ArrayList<>();
            for (int c = 0; c < columns.size(); c++) {
                int index = line - (height - columns.get(c).size());
                String text = index < 0 ? "" : columns.get(c).get(index);
                cells.add(isProse(c) ? Entry.prose(text) : Entry.centred(text));
            }
            header.add(new Line(line == height - 1 ? stub : "", false, false, padded(cells, width, Entry.EMPTY)));
        }
        return List.copyOf(header);
    }

    private boolean isProse(int column) {
        return lines.stream().anyMatch(line -> line.cells().get(column).prose());
    }

    private static <T> List<T> padded(List<T> cells, int width, T empty) {
        return ListUtils.union(cells, Collections.nCopies(width - cells.size(), empty));
    }
}
