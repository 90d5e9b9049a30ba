package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableView;
import dev.defacto.spec.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits a table to the page: wide panels are split by columns, and long tables continue on further pages. */
final class TableLayout {
    private static final double LINE = 10.5;
    private static final double GROUP_SPACE = 3;
    private static final double PANEL_SPACE = 13;
    private static final double CAPTION_LINE = 14;
    private static final double CAPTION_SPACE = 30;
    private static final double CONTINUED_SPACE = 24;
    private static final double NOTE_LINE = 9.5;
    private static final double SCREEN_WIDTH = 680;
    private static final double NARROWEST_SHARE = 0.65;

    /** Notes are as wide as their table, so beyond this many characters they would hang far below a narrow one. */
    private static final int LONG_NOTES = 450;

    private static final double NARROWEST_WITH_LONG_NOTES = 0.85;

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

    static TableView of(
            List<Grid> whole, String notes, Placement placement, Style style, Format format, boolean breaks) {
        double across = TextWidth.POINTS_PER_CM * (style.landscape() ? style.textHeight() : style.textWidth());
        double down = TextWidth.POINTS_PER_CM * (style.landscape() ? style.textWidth() : style.textHeight());
        double width = format.paged ? across : SCREEN_WIDTH;

        List<Grid> grids = whole;
        ColumnWidths widths = new ColumnWidths(grids, width);
        for (int most = Math.min(widths.count() - 1, 16); most > 0 && !widths.fit(); most--) {
            int columns = most;
            grids = whole.stream().flatMap(grid -> grid.split(columns).stream()).toList();
            widths = new ColumnWidths(grids, width);
        }
        double narrowest = notes.length() > LONG_NOTES ? NARROWEST_WITH_LONG_NOTES : NARROWEST_SHARE;
        double share = Math.min(1, Math.max(narrowest, 1.3 * widths.natural() / width));
        double caption = CAPTION_SPACE
                + CAPTION_LINE
                        * TextWidth.wrap(placement.caption(), 0.7 * width).size();
        TableLayout layout = new TableLayout(widths, share * width, breaks ? down : Double.POSITIVE_INFINITY, caption);
        double below =
                NOTE_LINE * (1 + TextWidth.wrap(notes, share * width * 1.05).size());
        for (int i = 0; i < grids.size(); i++) {
            layout.add(grids.get(i), i + 1 < grids.size() ? 0 : below);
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
        if (to > from + 1 && grid.lines().get(to - 1).isHeading()) {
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
