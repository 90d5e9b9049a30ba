package dev.defacto.report.layout;

import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.render.TableView;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The widths, in points, that the columns of some grids need when they are stacked in one table. */
final class ColumnWidths {
    private static final double GAP = 8;
    private static final double DIGIT = TextWidth.of("0");
    private static final double NARROWEST_PROSE = 110;
    private static final double NARROWEST_STUB = 75;
    private static final double WIDEST_STUB_SHARE = 0.46;

    private final int count;
    private final int[] before;
    private final int[] after;
    private final double[] text;
    private final double[] prose;
    private final double available;
    private final boolean listsItems;
    private final double stubWidth;
    private final double proseWidth;
    private double labels;

    ColumnWidths(List<Grid> grids, double available) {
        this.available = available;
        listsItems = grids.stream().noneMatch(grid -> grid.stub().isEmpty());
        count = grids.stream().mapToInt(grid -> grid.columns().size()).max().orElse(0);
        before = new int[count];
        after = new int[count];
        text = new double[count];
        prose = new double[count];
        for (Grid grid : grids) {
            labels = Math.max(labels, TextWidth.of(grid.stub()));
            for (int c = 0; c < grid.columns().size(); c++) {
                for (String heading : grid.columns().get(c)) {
                    text[c] = Math.max(text[c], TextWidth.of(heading));
                }
            }
            for (TableView.Span span : grid.spanned(grid.columns().size())) {
                for (int c = span.first() - 2; c < span.last() - 1; c++) {
                    text[c] = Math.max(text[c], (TextWidth.of(span.text()) + GAP) / span.columns() - GAP);
                }
            }
            for (TableView.Line line : grid.lines()) {
                labels = Math.max(labels, TextWidth.of(line.label()));
                for (int c = 0; c < line.cells().size(); c++) {
                    measure(c, line.cells().get(c));
                }
            }
        }
        stubWidth = fittedStub();
        proseWidth = fittedProse();
    }

    private void measure(int c, TableView.Entry cell) {
        if (cell.numeric()) {
            before[c] = Math.max(before[c], (int) Math.ceil(TextWidth.of(cell.whole()) / DIGIT - 0.01));
            after[c] = Math.max(after[c], (int)
                    Math.ceil((TextWidth.of(cell.fraction() + cell.stars()) - TextWidth.of(".")) / DIGIT - 0.01));
        } else if (cell.prose()) {
            prose[c] = Math.max(prose[c], TextWidth.of(cell.text()));
        } else {
            text[c] = Math.max(text[c], TextWidth.of(cell.text()));
        }
    }

    int count() {
        return count;
    }

    List<TableView.Entry> aligned(List<TableView.Entry> cells) {
        TableView.Entry[] aligned = new TableView.Entry[cells.size()];
        for (int c = 0; c < aligned.length; c++) {
            aligned[c] = cells.get(c).aligned(before[c], after[c] + 1);
        }
        return List.of(aligned);
    }

    boolean fit() {
        return total(NARROWEST_PROSE) <= available;
    }

    double natural() {
        return total(proseWidth);
    }

    private double total(double proseLimit) {
        return stubWidth + cellWidths(proseLimit);
    }

    private double cellWidths(double proseLimit) {
        return IntStream.range(0, count)
                .mapToDouble(c -> GAP
                        + Math.max(
                                Math.min(prose[c], proseLimit),
                                Math.max(text[c], (before[c] + after[c] + 0.6) * DIGIT)))
                .sum();
    }

    private double fittedStub() {
        double usual = Math.min(labels, WIDEST_STUB_SHARE * available);
        double left = available - cellWidths(NARROWEST_PROSE);
        // With a row for each item, a wrapped name reads better than a table cut in two.
        return listsItems && left < usual && left >= NARROWEST_STUB ? Math.floor(left) : usual;
    }

    /** The width at which flush-left text wraps: its share of what the other columns leave. */
    private double fittedProse() {
        long columns = Arrays.stream(prose).filter(width -> width > 0).count();
        return NARROWEST_PROSE + Math.max(0, available - total(NARROWEST_PROSE)) / Math.max(1, columns);
    }

    /** How many printed lines a line takes once its text has wrapped. */
    int height(TableView.Line line) {
        int most = TextWidth.wrap(line.label(), stubWidth + 1).size();
        for (TableView.Entry cell : line.cells()) {
            most = Math.max(
                    most, cell.prose() ? TextWidth.wrap(cell.text(), proseWidth).size() : 1);
        }
        return most;
    }

    /** The LaTeX column specification, with dcolumn's decimal columns. */
    String alignment() {
        StringBuilder spec = new StringBuilder(labels > stubWidth ? paragraph(stubWidth) : "l");
        for (int c = 0; c < count; c++) {
            spec.append(' ')
                    .append(
                            prose[c] > proseWidth
                                    ? paragraph(proseWidth)
                                    : prose[c] > 0 ? "l" : "D{.}{.}{" + before[c] + "." + after[c] + "}");
        }
        return spec.toString();
    }

    private static String paragraph(double width) {
        return ">{\\raggedright\\arraybackslash}p{" + (int) width + "pt}";
    }
}
