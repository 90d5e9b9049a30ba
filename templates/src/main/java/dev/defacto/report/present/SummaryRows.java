package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.stats.Summary;

/** The rows of a table of summary statistics. */
public final class SummaryRows {
    public static final String NOTE =
            "The Dickey–Fuller regression has a constant, Q(10) is the Ljung–Box statistic, and ARCH is Engle's LM test with five lags; p-values are in brackets. Those of the moments test a zero in independent normal draws.";

    private static final String P = Panel.INDENT + "p-value";

    private SummaryRows() {}

    /** Takes a builder whose items are the columns. */
    public static PanelBuilder<Summary> of(PanelBuilder<Summary> columns) {
        return columns.row("mean", "Mean", s -> Cell.scaled(s.mean()))
                .row("meanP", P, s -> Cell.bracketedP(s.meanP()))
                .row("variance", "Variance", s -> Cell.scaled(s.variance()))
                .row("skewness", "Skewness", s -> Cell.number(s.skewness()))
                .row("skewnessP", P, s -> Cell.bracketedP(s.skewnessP()))
                .row("excessKurtosis", "Excess kurtosis", s -> Cell.number(s.excessKurtosis()))
                .row("excessKurtosisP", P, s -> Cell.bracketedP(s.excessKurtosisP()))
                .group()
                .row("dickeyFuller", "Dickey–Fuller", s -> Cell.test(s.dickeyFuller(), s.dickeyFullerP()))
                .row("ljungBox", "Q(10)", s -> Cell.test(s.ljungBox(), s.ljungBoxP()))
                .row("ljungBoxSquared", "Q(10) of squares", s -> Cell.test(s.ljungBoxSquared(), s.ljungBoxSquaredP()))
                .row("arch", "ARCH(5)", s -> Cell.test(s.arch(), s.archP()));
    }
}
