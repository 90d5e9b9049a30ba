package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.stats.Summary;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of a table of summary statistics. */
final class SummaryRows {
    static final String NOTE =
            "The Dickey–Fuller regression has a constant, Q(10) is the Ljung–Box statistic, and ARCH is Engle's LM test with five lags; p-values are in brackets.";

    private SummaryRows() {}

    /** Takes each column's heading and statistics. */
    static PanelBuilder<Map.Entry<String, Summary>> of(List<Map.Entry<String, Summary>> columns) {
        PanelBuilder<Map.Entry<String, Summary>> panel =
                new PanelBuilder<>(columns, column -> List.of(column.getKey()));
        panel.row("mean", "Mean", column -> new Cell.Scaled(column.getValue().mean()));
        panel.row(
                "variance",
                "Variance",
                column -> new Cell.Scaled(column.getValue().variance()));
        panel.row(
                "skewness", "Skewness", column -> Cell.number(column.getValue().skewness()));
        panel.row(
                "excessKurtosis",
                "Excess kurtosis",
                column -> Cell.number(column.getValue().excessKurtosis()));
        panel.group();
        test(panel, "dickeyFuller", "Dickey–Fuller", Summary::dickeyFuller, Summary::dickeyFullerP);
        test(panel, "ljungBox", "Q(10)", Summary::ljungBox, Summary::ljungBoxP);
        test(panel, "ljungBoxSquared", "Q(10) of squares", Summary::ljungBoxSquared, Summary::ljungBoxSquaredP);
        test(panel, "arch", "ARCH(5)", Summary::arch, Summary::archP);
        return panel;
    }

    private static void test(
            PanelBuilder<Map.Entry<String, Summary>> panel,
            String key,
            String label,
            Function<Summary, @Nullable Double> statistic,
            Function<Summary, @Nullable Double> p) {
        panel.row(key, label, column -> Cell.test(statistic.apply(column.getValue()), p.apply(column.getValue())));
    }
}
