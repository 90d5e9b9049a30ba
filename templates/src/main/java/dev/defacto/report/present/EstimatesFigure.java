package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the estimates of an author's table with their intervals. */
public final class EstimatesFigure {
    private EstimatesFigure() {}

    /**
     * Takes a table of one panel, with no footer and not transposed: a line for each country or subheading, and in its
     * cells coefficients, posteriors, plain numbers or other things. The table's notes are those that suit a figure.
     */
    public static Figure of(Table table) {
        Panel panel = table.panels().get(0);
        List<Layer> layers = IntStream.range(0, panel.columns().size())
                .<Layer>mapToObj(c -> new Layer.Curve(
                        String.join(" ", panel.columns().get(c)),
                        Layer.INK,
                        Layer.Stroke.POINTS,
                        IntStream.range(0, panel.lines().size())
                                .asDoubleStream()
                                .toArray(),
                        panel.lines().stream()
                                .mapToDouble(line -> line.cells().get(c) instanceof Cell.Coefficient cell
                                        ? cell.estimate().estimate()
                                        : Double.NaN)
                                .toArray()))
                .toList();
        return new Figure(
                table.suffix(),
                table.caption(),
                List.of(new Chart("", Chart.Axis.of(""), Chart.Axis.of(""), layers)),
                1,
                table.notes());
    }
}
