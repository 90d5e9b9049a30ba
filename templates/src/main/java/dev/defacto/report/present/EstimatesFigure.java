package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.PlotSpec;
import dev.defacto.spec.RichText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Draws the estimates of an author's table with their intervals. */
public final class EstimatesFigure {

    private EstimatesFigure() {}

    /**
     * Takes a table of one panel, with no footer and not transposed: a line for each country or subheading, and in its
     * cells coefficients, posteriors, plain numbers or other things. The table's notes are those that suit a figure.
     * The figure has no chart if the table has no number.
     *
     * @param choice picks the headings to draw from those that can be drawn
     */
    public static Figure of(Table table, UnaryOperator<List<String>> choice) {
        Panel panel = table.panels().get(0);
        List<Integer> estimated = columns(panel, cell -> !Double.isNaN(cell.amount(Cell.Role.LOW)));
        // A count of returns beside the weights would squeeze them all into a point.
        List<Integer> fit =
                estimated.isEmpty() ? columns(panel, cell -> point(cell, 0, 0).isPresent()) : estimated;
        List<String> chosen = choice.apply(fit.stream().map(panel::heading).toList());
        List<Integer> drawn = fit.stream()
                .filter(column -> chosen.contains(panel.heading(column)))
                .toList();
        List<Plot.Point> points = new ArrayList<>();
        for (int row = 0; row < panel.lines().size(); row++) {
            for (int n = 0; n < drawn.size(); n++) {
                point(panel.lines().get(row).cells().get(drawn.get(n)), n, row).ifPresent(points::add);
            }
        }
        List<String> names = panel.lines().stream()
                .map(line -> line.isSubheading()
                        ? RichText.with(RichText.Face.BOLD, line.label())
                        : line.label().strip())
                .toList();
        Plot plot = new Plot(
                PlotSpec.Kind.DOTS, false, drawn.stream().map(panel::heading).toList());
        List<Chart> charts = drawn.isEmpty() ? List.of() : plot.rows(ChartTitle.NONE, names, Chart.Axis.of(""), points);
        return new Figure(table.suffix(), table.caption(), charts, 1, table.remarks());
    }

    private static List<Integer> columns(Panel panel, Predicate<Cell> wanted) {
        return IntStream.range(0, panel.columns().size())
                .filter(c -> panel.lines().stream()
                        .anyMatch(line -> wanted.test(line.cells().get(c))))
                .boxed()
                .toList();
    }

    /** A number is drawn if it has an interval or stands alone, as a test's statistic does not. */
    private static Optional<Plot.Point> point(Cell cell, int line, int row) {
        return Optional.of(new Plot.Point(
                        line,
                        row,
                        cell.amount(Cell.Role.VALUE),
                        cell.amount(Cell.Role.LOW),
                        cell.amount(Cell.Role.HIGH)))
                .filter(point -> !Double.isNaN(point.value()) && cell.kind() != Cell.Kind.TEST);
    }
}
