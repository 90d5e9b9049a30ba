package dev.defacto.report.present;

import dev.defacto.describe.DescribeResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.Histogram;
import dev.defacto.stats.Summary;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Brooks and Revéiz's Tables 3 and 4 and Figures 1 and 2. */
final class DescribePresenter implements Presenter<DescribeResult> {
    private static final int BINS = 50;
    private static final int QUANTILE_POINTS = 150;

    @Override
    public Class<DescribeResult> resultType() {
        return DescribeResult.class;
    }

    @Override
    public String title() {
        return "Summary statistics";
    }

    @Override
    public Panel panel(DescribeResult result) {
        PanelBuilder<Map.Entry<String, Summary>> panel =
                SummaryRows.of(List.of(Map.entry("Level", result.level()), Map.entry("Return", result.returns())));
        panel.group();
        panel.row(
                "observations",
                "Observations",
                column -> new Cell.Count(
                        column.getKey().equals("Level") ? result.observations() : result.sortedReturns().length));
        return panel.build("");
    }

    @Override
    public List<Panel> mainPanels(Section<DescribeResult> section) {
        return section.sideBySide(this::panel);
    }

    @Override
    public List<String> notes(List<DescribeResult> results) {
        return List.of(
                "The level is home currency per " + Section.each(results, DescribeResult::reference)
                        + ", and the return 100 times its log change.",
                SummaryRows.NOTE,
                "The unit root test has " + Section.each(results, result -> Words.count(result.lags(), "lagged change"))
                        + " and MacKinnon's p-values.");
    }

    @Override
    public Set<String> supporting() {
        return Set.of("autocorrelations", "quantiles");
    }

    @Override
    public List<Exhibit> exhibits(Section<DescribeResult> section) {
        return List.of(
                new Table(
                        "autocorrelations",
                        "Autocorrelations of returns and squared returns",
                        section.sideBySide(DescribePresenter::autocorrelations),
                        section.notes("Q(10) is the Ljung–Box statistic, with its p-value in brackets.")),
                Figure.grid(
                        "",
                        "The distribution of returns",
                        section.charts(DescribePresenter::histogram),
                        section.notes("The curve is a normal distribution with the same mean and variance.")),
                Figure.grid(
                        "quantiles",
                        "Normal quantile plot of returns",
                        section.charts(DescribePresenter::quantiles),
                        section.notes("Normal returns would lie on the line.")));
    }

    private static Panel autocorrelations(DescribeResult result) {
        PanelBuilder<Boolean> panel =
                new PanelBuilder<>(List.of(false, true), squared -> List.of(squared ? "Squared" : "Return"));
        for (int lag = 1; lag <= Summary.LJUNG_BOX_LAGS; lag++) {
            int index = lag - 1;
            panel.row("lag" + lag, "Lag " + lag, squared -> {
                double[] values = squared ? result.squaredAutocorrelations() : result.autocorrelations();
                return index < values.length ? Cell.number(values[index]) : Cell.BLANK;
            });
        }
        panel.group();
        Summary returns = result.returns();
        panel.row(
                "ljungBox",
                "Q(10)",
                squared -> squared
                        ? Cell.test(returns.ljungBoxSquared(), returns.ljungBoxSquaredP())
                        : Cell.test(returns.ljungBox(), returns.ljungBoxP()));
        return panel.build("");
    }

    private static Chart histogram(DescribeResult result, String title) {
        double[] returns = result.sortedReturns();
        double sd = Math.sqrt(result.returns().variance());
        double pad = sd > 0 ? 0 : 1;
        Histogram histogram = Histogram.of(returns, returns[0] - pad, returns[returns.length - 1] + pad, BINS);
        List<Layer> layers = new ArrayList<>(List.of(Layer.bars("Observed", histogram, 1)));
        if (sd > 0) {
            double width = histogram.edge(1) - histogram.edge(0);
            double[] x = Vectors.of(4 * BINS + 1, i -> histogram.from() + width * i / 4);
            layers.add(new Layer.Curve(
                    "Normal",
                    Layer.RED,
                    Layer.Stroke.SOLID,
                    x,
                    Vectors.of(
                            x.length,
                            i -> 100
                                    * width
                                    / sd
                                    * Distributions.normalDensity(
                                            (x[i] - result.returns().mean()) / sd))));
        }
        return new Chart(title, Chart.Axis.of("Return (%)"), Chart.Axis.of("Share (%)"), layers);
    }

    /** Points are spaced evenly in the normal quantile, which keeps every outlier and thins only the centre. */
    private static Chart quantiles(DescribeResult result, String title) {
        double[] returns = result.sortedReturns();
        int n = returns.length;
        IntToDoubleFunction normal = rank -> Distributions.normalQuantile((rank + 0.5) / n);
        double edge = normal.applyAsDouble(n - 1);
        int[] ranks = IntStream.rangeClosed(0, QUANTILE_POINTS)
                .map(i -> Math.min(n - 1, (int) (n * Distributions.normalCdf(edge * (2.0 * i / QUANTILE_POINTS - 1)))))
                .distinct()
                .toArray();
        double[] ends = {-edge - 0.1, edge + 0.1};
        return new Chart(
                title,
                Chart.Axis.of("Normal quantile"),
                Chart.Axis.of("Return (%)"),
                List.of(
                        new Layer.Curve(
                                "Normal",
                                Layer.RED,
                                Layer.Stroke.SOLID,
                                ends,
                                Vectors.of(
                                        2,
                                        i -> result.returns().mean()
                                                + ends[i]
                                                        * Math.sqrt(
                                                                result.returns().variance()))),
                        new Layer.Curve(
                                "Observed",
                                Layer.BLUE,
                                Layer.Stroke.POINTS,
                                Arrays.stream(ranks).mapToDouble(normal).toArray(),
                                Vectors.pick(returns, ranks))));
    }
}
