package dev.defacto.report.render;

import dev.defacto.report.exhibit.Panel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A panel, or some of its columns, with every cell printed. */
record Grid(String title, String stub, List<List<String>> columns, List<TableView.Line> lines, List<String> spans) {
    private static final double WIDEST_HEADING = 84;

    static Grid of(Panel panel, CellPrinter printer) {
        List<List<String>> headings = panel.columns().stream()
                .map(column -> column.stream()
                        .flatMap(line -> TextWidth.wrap(line, WIDEST_HEADING).stream())
                        .toList())
                .toList();
        List<TableView.Line> lines = new ArrayList<>();
        for (Panel.Line row : panel.lines()) {
            lines.addAll(printer.lines(row));
        }
        return new Grid(
                panel.title(), panel.stub(), headings, withCountsCentred(lines, headings.size()), panel.spans());
    }

    /** A whole number among decimals would hang left of their points, so it is centred instead. */
    private static List<TableView.Line> withCountsCentred(List<TableView.Line> lines, int columns) {
        boolean[] mixed = new boolean[columns];
        for (TableView.Line line : lines) {
            for (int c = 0; c < columns; c++) {
                mixed[c] |= !line.cells().get(c).fraction().isEmpty();
            }
        }
        List<TableView.Line> centred = new ArrayList<>();
        for (TableView.Line line : lines) {
            TableView.Entry[] cells = new TableView.Entry[columns];
            for (int c = 0; c < columns; c++) {
                TableView.Entry cell = line.cells().get(c);
                cells[c] = mixed[c] && cell.numeric() && cell.fraction().isEmpty()
                        ? TableView.Entry.centred(cell.text() + cell.stars())
                        : cell;
            }
            centred.add(withCells(line, List.of(cells)));
        }
        return centred;
    }

    private static TableView.Line withCells(TableView.Line line, List<TableView.Entry> cells) {
        return new TableView.Line(line.label(), line.startsGroup(), line.errors(), cells);
    }

    /** Parts of nearly equal size with at most this many columns. */
    List<Grid> split(int most) {
        int parts = Math.max(1, (columns.size() + most - 1) / most);
        int size = (columns.size() + parts - 1) / parts;
        List<Grid> grids = new ArrayList<>();
        for (int from = 0, to; from < columns.size() || grids.isEmpty(); from = to) {
            to = endOfPart(from, size, most);
            grids.add(new Grid(
                    from == 0 ? title : continued(),
                    stub,
                    columns.subList(from, to),
                    parts == 1 ? lines : filledLines(from, to),
                    spans.subList(from, to)));
        }
        return grids;
    }

    /** After {@code size} columns, or else the nearest place that cuts no spanning heading. */
    private int endOfPart(int from, int size, int most) {
        int usual = Math.min(columns.size(), from + size);
        return IntStream.rangeClosed(from + 1, Math.min(columns.size(), from + most))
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
    private List<TableView.Line> filledLines(int from, int to) {
        List<TableView.Line> filled = new ArrayList<>();
        boolean startsGroup = false;
        for (TableView.Line line : lines) {
            List<TableView.Entry> cells = line.cells().subList(from, to);
            startsGroup |= line.startsGroup();
            if (isHeading(line)
                    || !cells.stream()
                            .allMatch(
                                    cell -> cell.text().isEmpty() || cell.text().equals(CellPrinter.DASH))) {
                filled.add(new TableView.Line(line.label(), startsGroup, line.errors(), cells));
                startsGroup = false;
            }
        }
        return filled;
    }

    /** Whether a line only names the rows under it. */
    static boolean isHeading(TableView.Line line) {
        return !line.errors()
                && line.cells().stream().allMatch(cell -> cell.text().isEmpty());
    }

    /** The lines from {@code from} up to but excluding {@code to}. */
    Grid rows(int from, int to) {
        return new Grid(from == 0 ? title : continued(), stub, columns, lines.subList(from, to), spans);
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
        List<String> headings = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            headings.add(
                    c < columns.size()
                            ? (spans.get(c).isEmpty() ? "" : spans.get(c) + ": ") + String.join(" ", columns.get(c))
                            : "");
        }
        List<TableView.Line> rows = new ArrayList<>();
        for (TableView.Line line : lines) {
            rows.add(withCells(line, widths.aligned(padded(line.cells(), width))));
        }
        return new TableView.Block(
                title,
                firstOnPage,
                header(width),
                stub,
                List.copyOf(headings),
                List.copyOf(rows),
                spanned(width),
                !spanned(width).isEmpty());
    }

    private List<TableView.Header> header(int width) {
        int height = headerLines();
        List<TableView.Header> header = new ArrayList<>();
        for (int line = 0; line < height; line++) {
            List<TableView.Entry> cells = new ArrayList<>();
            for (int c = 0; c < columns.size(); c++) {
                int index = line - (height - columns.get(c).size());
                String text = index < 0 ? "" : columns.get(c).get(index);
                cells.add(isProse(c) ? TableView.Entry.prose(text) : TableView.Entry.centred(text));
            }
            header.add(new TableView.Header(line == height - 1 ? stub : "", padded(cells, width)));
        }
        return List.copyOf(header);
    }

    private boolean isProse(int column) {
        return lines.stream().anyMatch(line -> line.cells().get(column).prose());
    }

    private static List<TableView.Entry> padded(List<TableView.Entry> cells, int width) {
        TableView.Entry[] padded = new TableView.Entry[width];
        for (int c = 0; c < width; c++) {
            padded[c] = c < cells.size() ? cells.get(c) : TableView.Entry.EMPTY;
        }
        return List.of(padded);
    }
}
