package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.stats.Summary;
import java.util.List;

/** The rows of a table of summary statistics. */
public final class SummaryRows {
    public static final String NOTE =
            "The Dickey–Fuller regression has a constant, Q(10) is the Ljung–Box statistic, and ARCH is Engle's LM test with five lags; p-values are in brackets.";

    private SummaryRows() {}

    /** Takes the heading and the statistics of each of two columns. */
    public static PanelBuilder<Summary> of(String leftHeading, Summary left, String rightHeading, Summary right) {
        return PanelBuilder.of(left, leftHeading)
                .item(List.of(rightHeading), right)
                .row("mean", "Mean", s -> new Cell.Scaled(s.mean()))
                .row("variance", "Variance", s -> new Cell.Scaled(s.variance()))
                .row("skewness", "Skewness", s -> Cell.number(s.skewness()))
                .row("excessKurtosis", "Excess kurtosis", s -> Cell.number(s.excessKurtosis()))
                .group()
                .row("dickeyFuller", "Dickey–Fuller", s -> Cell.test(s.dickeyFuller(), s.dickeyFullerP()))
                .row("ljungBox", "Q(10)", s -> Cell.test(s.ljungBox(), s.ljungBoxP()))
                .row("ljungBoxSquared", "Q(10) of squares", s -> Cell.test(s.ljungBoxSquared(), s.ljungBoxSquaredP()))
                .row("arch", "ARCH(5)", s -> Cell.test(s.arch(), s.archP()));
    }
}
