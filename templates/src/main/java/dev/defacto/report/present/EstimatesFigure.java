package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.RichText;
import dev.defacto.stats.Distributions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Draws the estimates of an author's table with their intervals. */
public final class EstimatesFigure {
    private static final double Z_95 = Distributions.normalQuantile(0.975);

    /** As many symbols as fit a page, one under another. */
    private static final int MOST_IN_A_CHART = 72;

    /** The share of a row that its symbols are spread over. */
    private static final double SPREAD = 0.66;

    private static final List<Layer.Symbol> SYMBOLS = List.of(Layer.Symbol.values());

    private EstimatesFigure() {}

    /**
     * Takes a table of one panel, with no footer and not transposed: a line for each country or subheading, and in its
     * cells coefficients, posteriors, plain numbers or other things. The table's notes are those that suit a figure.
     * The figure has no chart if the table has no number.
     */
    public static Figure of(Table table) {
        Panel panel = table.panels().get(0);
        List<Integer> estimated =
                columns(panel, cell -> cell instanceof Cell.Coefficient || cell instanceof Cell.Posterior);
        // A count of returns beside the weights would squeeze them all into a point.
        List<Integer> drawn =
                estimated.isEmpty() ? columns(panel, cell -> marker(cell, 0).isPresent()) : estimated;
        List<Panel.Line> lines = panel.lines();
        int parts = drawn.isEmpty() ? 0 : (int) Math.ceil((drawn.size() + 1.0) * lines.size() / MOST_IN_A_CHART);
        List<Chart> charts = IntStream.range(0, parts)
                .mapToObj(part -> lines.subList(part * lines.size() / parts, (part + 1) * lines.size() / parts))
                .filter(rows -> !rows.isEmpty())
                .map(rows -> chart(panel.with(rows), drawn))
                .toList();
        return new Figure(
                table.suffix(), table.caption(), charts.size() > 1 ? onOneScale(charts) : charts, 1, table.remarks());
    }

    private static List<Integer> columns(Panel panel, Predicate<Cell> wanted) {
        return IntStream.range(0, panel.columns().size())
                .filter(c -> panel.lines().stream()
                        .anyMatch(line -> wanted.test(line.cells().get(c))))
                .boxed()
                .toList();
    }

    private static Chart chart(Panel panel, List<Integer> drawn) {
        List<Panel.Line> upwards = new ArrayList<>(panel.lines());
        Collections.reverse(upwards);
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Rules("", Layer.GREY, new double[] {0})));
        for (int n = 0; n < drawn.size(); n++) {
            int column = drawn.get(n);
            double offset = SPREAD * ((drawn.size() - 1) / 2.0 - n) / drawn.size();
            layers.add(new Layer.Markers(
                    panel.heading(column),
                    Layer.PALETTE.get(n % Layer.PALETTE.size()),
                    SYMBOLS.get(n % SYMBOLS.size()),
                    IntStream.range(0, upwards.size())
                            .boxed()
                            .flatMap(row -> marker(upwards.get(row).cells().get(column), row + offset).stream())
                            .toList()));
        }
        List<String> names = upwards.stream()
                .map(line -> line.isSubheading()
                        ? RichText.with(RichText.Face.BOLD, line.label())
                        : line.label().strip())
                .toList();
        return new Chart("", Chart.Axis.of(""), new Chart.Axis("", false, names), layers);
    }

    private static Optional<Layer.Marker> marker(Cell cell, double y) {
        if (cell instanceof Cell.Coefficient coefficient) {
            double x = coefficient.estimate().estimate();
            double margin = Z_95 * coefficient.estimate().se();
            return Optional.of(new Layer.Marker(x, y, x - margin, x + margin));
        }
        if (cell instanceof Cell.Posterior posterior) {
            return Optional.of(new Layer.Marker(posterior.median(), y, posterior.low(), posterior.high()));
        }
        double value = cell instanceof Cell.Decimal decimal
                ? decimal.value()
                : cell instanceof Cell.Scaled scaled
                        ? scaled.value()
                        : cell instanceof Cell.PValue test
                                ? test.p()
                                : cell instanceof Cell.Count count ? (double) count.value() : Double.NaN;
        return Double.isNaN(value) ? Optional.empty() : Optional.of(Layer.Marker.at(value, y));
    }

    private static List<Chart> onOneScale(List<Chart> charts) {
        DoubleSummaryStatistics all = Layer.extent(
                charts.stream().flatMap(chart -> chart.layers().stream()).toList(), Layer::xs);
        double margin = 0.05 * (all.getMax() - all.getMin());
        return charts.stream()
                .map(chart -> chart.on(chart.x().between(all.getMin() - margin, all.getMax() + margin), chart.y()))
                .toList();
    }
}
