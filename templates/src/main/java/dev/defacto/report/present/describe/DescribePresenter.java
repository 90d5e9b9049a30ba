package dev.defacto.report.present.describe;

import dev.defacto.data.Series;
import dev.defacto.describe.DescribeResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SummaryRows;
import dev.defacto.spec.Words;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.Histogram;
import dev.defacto.stats.Summary;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Brooks and Revéiz's Tables 3 and 4 and Figures 1, 2 and 5. */
public final class DescribePresenter implements Presenter<DescribeResult> {
    private static final int BINS = 50;
    private static final int QUANTILE_POINTS = 150;

    @Override
    public String title() {
        return "Summary statistics";
    }

    @Override
    public Panel panel(DescribeResult result) {
        PanelBuilder<Summary> columns =
                PanelBuilder.of(result.level(), "Level").item(List.of("Return"), result.returns());
        result.series().values().forEach(further -> columns.item(List.of(further.label()), further.statistics()));
        return SummaryRows.of(columns)
                .group()
                .row("observations", "Observations", summary -> Cell.count(summary.observations()))
                .itemsAsColumns();
    }

    @Override
    public Notes notes(Section<DescribeResult> section) {
        return section.notes(
                "The level is home currency per " + section.each(DescribeResult::reference)
                        + ", and the return 100 times its log change.",
                SummaryRows.NOTE,
                "The unit root test has " + section.each(result -> Words.count(result.lags(), "lagged change"))
                        + " and MacKinnon's p-values.");
    }

    @Override
    public List<Exhibit> exhibits(Section<DescribeResult> section) {
        Panel lags = section.sideBySide(DescribePresenter::autocorrelations);
        Notes test = section.notes("Q(10) is the Ljung–Box statistic, with its p-value in brackets.");
        Notes curve = section.notes("The curve is a normal distribution with the same mean and variance.");
        Notes line = section.notes("Normal returns would lie on the line.");
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Table("", title(), section.sideBySide(this::panel), notes(section)),
                section.inBrief(title()),
                new Table("autocorrelations", "Autocorrelations of returns and squared returns", lags, test)
                        .inAppendix(),
                section.figure("", "The distribution of returns", DescribePresenter::histogram, curve),
                section.figure("quantiles", "Normal quantile plot of returns", DescribePresenter::quantiles, line)
                        .inAppendix()));
        List<Chart> paths = section.charts(result -> result.series().values(), DescribePresenter::path);
        if (!paths.isEmpty()) {
            exhibits.add(Figure.grid("series", "Further series over time", paths, section.notes()));
        }
        return exhibits;
    }

    private static Panel autocorrelations(DescribeResult result) {
        record Column(double[] lags, Cell test) {}
        Summary returns = result.returns();
        PanelBuilder<Column> panel = PanelBuilder.of(
                        new Column(result.autocorrelations(), Cell.test(returns.ljungBox(), returns.ljungBoxP())),
                        "Return")
                .item(
                        List.of("Squared"),
                        new Column(
                                result.squaredAutocorrelations(),
                                Cell.test(returns.ljungBoxSquared(), returns.ljungBoxSquaredP())));
        for (DescribeResult.Further further : result.series().values()) {
            Summary own = further.statistics();
            panel.item(
                    List.of(further.label()),
                    new Column(further.autocorrelations(), Cell.test(own.ljungBox(), own.ljungBoxP())));
        }
        IntStream.rangeClosed(1, Summary.LJUNG_BOX_LAGS)
                .forEach(lag -> panel.row(
                        "lag" + lag,
                        "Lag " + lag,
                        column -> lag <= column.lags().length ? Cell.number(column.lags()[lag - 1]) : Cell.BLANK));
        return panel.group().row("ljungBox", "Q(10)", Column::test).itemsAsColumns();
    }

    private static Chart path(DescribeResult result, DescribeResult.Further further, ChartTitle title) {
        Series values = further.values();
        return title.about(further.label())
                .overTime("", List.of(Layer.nth(0, "", Layer.days(values.days()), values.values())));
    }

    private static Chart histogram(DescribeResult result, ChartTitle title) {
        double[] returns = result.sortedReturns();
        double sd = Math.sqrt(result.returns().variance());
        double pad = sd > 0 ? 0 : 1;
        Histogram histogram = Histogram.of(returns, returns[0] - pad, returns[returns.length - 1] + pad, BINS);
        List<Layer> layers = new ArrayList<>(List.of(Layer.bars("Observed", histogram, 1)));
        if (sd > 0) {
            double width = histogram.edge(1) - histogram.edge(0);
            double[] x = Vectors.of(4 * BINS + 1, i -> histogram.from() + width * i / 4);
            double mean = result.returns().mean();
            double[] y = Vectors.of(x.length, i -> 100 * width / sd * Distributions.normalDensity((x[i] - mean) / sd));
            layers.add(Layer.curve("Normal", Colours.RED, Texture.Stroke.SOLID, x, y));
        }
        return title.chart("Return (%)", "Share (%)", layers);
    }

    /** Points are spaced evenly in the normal quantile, which keeps every outlier and thins only the centre. */
    private static Chart quantiles(DescribeResult result, ChartTitle title) {
        double[] returns = result.sortedReturns();
        int n = returns.length;
        IntToDoubleFunction normal = rank -> Distributions.normalQuantile((rank + 0.5) / n);
        double edge = normal.applyAsDouble(n - 1);
        int[] ranks = IntStream.rangeClosed(0, QUANTILE_POINTS)
                .map(i -> Math.min(n - 1, (int) (n * Distributions.normalCdf(edge * (2.0 * i / QUANTILE_POINTS - 1)))))
                .distinct()
                .toArray();
        double[] ends = {-edge - 0.1, edge + 0.1};
        Summary summary = result.returns();
        double[] line = Vectors.of(2, i -> summary.mean() + ends[i] * Math.sqrt(summary.variance()));
        double[] x = Arrays.stream(ranks).mapToDouble(normal).toArray();
        List<Layer> layers = List.of(
                Layer.curve("Normal", Colours.RED, Texture.Stroke.SOLID, ends, line),
                Layer.curve("Observed", Colours.BLUE, Texture.Stroke.POINTS, x, Vectors.pick(returns, ranks)));
        return title.chart("Normal quantile", "Return (%)", layers);
    }
}
