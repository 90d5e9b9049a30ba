package dev.defacto.report.render;

import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a table to the page: wide panels are split by columns, and long tables continue on further pages. */
public final class TableLayout {
    private static final double LINE = 10.5;
    private static final double GROUP_SPACE = 3;
    private static final double PANEL_SPACE = 13;
    private static final double CAPTION_LINE = 14;
    private static final double CAPTION_SPACE = 30;
    private static final double CONTINUED_SPACE = 24;
    private static final double NOTE_LINE = 9.5;
    private static final double SCREEN_WIDTH = 680;
    private static final double NARROWEST_SHARE = 0.65;

    private final ColumnWidths widths;
    private final double width;
    private final double height;
    private final double caption;
    private final List<List<Grid>> pages = new ArrayList<>();
    private double room;

    private TableLayout(ColumnWidths widths, double width, double height, double caption) {
        this.caption = caption;
        this.widths = widths;
        this.width = width;
        this.height = height;
    }

    /** A table with its cells printed, which every format and size of page then shares. */
    public static final class Printed {
        private final List<Grid> grids;
        private final List<String> notes;

        /** Takes the digits and stars from the style. */
        public Printed(Table table, Style style) {
            CellPrinter printer = new CellPrinter(style);
            grids = table.panels().stream()
                    .map(panel -> Grid.of(panel, printer))
                    .toList();
            notes = Stream.concat(table.notes().stream(), printer.starNote(table).stream())
                    .toList();
        }

        public TableView on(Placement placement, Style page, Format format) {
            return of(this, placement, page, format, format.paged);
        }

        /** As wide as on paper but in one piece, for a program that breaks its own pages. */
        public TableView unbroken(Placement placement, Style page) {
            return of(this, placement, page, Format.LATEX, false);
        }
    }

    public static TableView of(Table table, Placement placement, Style style, Format format) {
        return new Printed(table, style).on(placement, style, format);
    }

    /** See {@link Printed#unbroken}. */
    public static TableView unbroken(Table table, Placement placement, Style style) {
        return new Printed(table, style).unbroken(placement, style);
    }

    /** A row as it is printed, with the lines of its standard errors. */
    public static List<TableView.Line> printed(Panel.Line row, Style style) {
        return new CellPrinter(style).lines(row);
    }

    private static TableView of(Printed table, Placement placement, Style style, Format format, boolean breaks) {
        String notes =
                Stream.concat(table.notes.stream(), placement.notes().stream()).collect(Collectors.joining(" "));
        double across = TextWidth.POINTS_PER_CM * (style.landscape() ? style.textHeight() : style.textWidth());
        double down = TextWidth.POINTS_PER_CM * (style.landscape() ? style.textWidth() : style.textHeight());
        double width = format.paged ? across : SCREEN_WIDTH;

        List<Grid> grids = table.grids;
        ColumnWidths widths = new ColumnWidths(grids, width);
        for (int most = Math.min(widths.count() - 1, 16); most > 0 && !widths.fit(); most--) {
            int columns = most;
            grids = table.grids.stream()
                    .flatMap(grid -> grid.split(columns).stream())
                    .toList();
            widths = new ColumnWidths(grids, width);
        }
        double share = Math.min(1, Math.max(NARROWEST_SHARE, 1.3 * widths.natural() / width));
        double caption = CAPTION_SPACE
                + CAPTION_LINE
                        * TextWidth.wrap(placement.caption(), 0.7 * width).size();
        TableLayout layout = new TableLayout(widths, share * width, breaks ? down : Double.POSITIVE_INFINITY, caption);
        for (int i = 0; i < grids.size(); i++) {
            layout.add(
                    grids.get(i),
                    i + 1 < grids.size()
                            ? 0
                            : NOTE_LINE
                                    * (1
                                            + TextWidth.wrap(notes, share * width * 1.05)
                                                    .size()));
        }
        return new TableView(
                placement.id(),
                placement.number(),
                placement.caption(),
                placement.label(),
                style.landscape(),
                widths.alignment(),
                Digits.fixed(share, 2),
                (int) Math.ceil(share * width),
                widths.count() + 1,
                layout.pages(format),
                notes);
    }

    /** Keeps a panel whole if any page can hold it, with {@code below} points to spare after its last line. */
    private void add(Grid grid, double below) {
        double head = PANEL_SPACE
                + LINE
                        * (grid.headerLines()
                                + (grid.spanned(1).isEmpty() ? 0 : 1.5)
                                + (grid.title().isEmpty()
                                        ? 0
                                        : TextWidth.wrap(grid.title(), width).size()));
        double[] lines = grid.lines().stream()
                .mapToDouble(line -> LINE * widths.height(line) + (line.startsGroup() ? GROUP_SPACE : 0))
                .toArray();
        int from = 0;
        do {
            double needed = head + Arrays.stream(lines, from, lines.length).sum() + below;
            if (pages.isEmpty() || needed > room) {
                pages.add(new ArrayList<>());
                room = height - (pages.size() == 1 ? caption : CONTINUED_SPACE);
            }
            int to = needed <= room
                    ? lines.length
                    : cut(grid, lines, from, Math.min(room - head, (needed - head) / Math.ceil(needed / room) + LINE));
            pages.get(pages.size() - 1).add(grid.rows(from, to));
            room = to < lines.length ? 0 : room - needed;
            from = to;
        } while (from < lines.length);
    }

    /** Where to end a page, never between an estimate and its standard error. */
    private static int cut(Grid grid, double[] lines, int from, double space) {
        int to = from + 1;
        for (double used = lines[from]; to < lines.length - 2 && used + lines[to] + LINE <= space; to++) {
            used += lines[to];
        }
        if (to > from + 1 && Grid.isHeading(grid.lines().get(to - 1))) {
            return to - 1;
        }
        return to < lines.length && grid.lines().get(to).errors() ? to + 1 : to;
    }

    private List<TableView.Page> pages(Format format) {
        return IntStream.range(0, pages.size())
                .mapToObj(p -> new TableView.Page(
                        p == 0,
                        p + 1 == pages.size(),
                        IntStream.range(0, pages.get(p).size())
                                .mapToObj(g -> pages.get(p).get(g).block(widths, g == 0, format))
                                .toList()))
                .toList();
    }
}
