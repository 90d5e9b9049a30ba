package dev.defacto.report.render;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.stats.Estimate;

/** A table as tidy CSV: one row for each cell, unrounded. */
public final class TableCsv {
    private TableCsv() {}

    public static String of(Table table) {
        Csv csv = new Csv("panel", "row", "column", "value", "se", "p", "text");
        for (Panel panel : table.panels()) {
            String group = panel.title();
            for (Panel.Line line : panel.lines()) {
                if (line.isSubheading()) {
                    group = line.label();
                    continue;
                }
                boolean ungrouped = line.startsGroup() && !line.label().startsWith(Panel.INDENT);
                group = ungrouped ? panel.title() : group;
                for (int c = 0; c < line.cells().size(); c++) {
                    add(
                            csv,
                            group,
                            line.label().strip(),
                            panel.heading(c),
                            line.cells().get(c));
                }
            }
        }
        return csv.toString();
    }

    private static void add(Csv csv, String panel, String row, String column, Cell cell) {
        if (cell instanceof Cell.Coefficient coefficient) {
            Estimate estimate = coefficient.estimate();
            csv.row(panel, row, column, estimate.estimate(), estimate.se(), estimate.p(), null);
        } else if (cell instanceof Cell.Posterior posterior) {
            csv.row(
                    panel,
                    row,
                    column,
                    posterior.median(),
                    null,
                    null,
                    "[" + Digits.full(posterior.low()) + ", " + Digits.full(posterior.high()) + "]");
        } else if (cell instanceof Cell.Decimal decimal) {
            csv.row(panel, row, column, decimal.value(), null, null, null);
        } else if (cell instanceof Cell.Scaled scaled) {
            csv.row(panel, row, column, scaled.value(), null, null, null);
        } else if (cell instanceof Cell.Pair pair) {
            csv.row(panel, row + ", constant", column, pair.constant(), null, null, null);
            csv.row(panel, row + ", slope", column, pair.slope(), null, null, null);
        } else if (cell instanceof Cell.Test test) {
            csv.row(panel, row, column, test.statistic(), null, test.p(), null);
        } else if (cell instanceof Cell.Lines lines) {
            csv.row(panel, row, column, null, null, null, String.join(", ", lines.texts()));
        } else if (cell instanceof Cell.Intervals intervals) {
            csv.row(panel, row, column, null, null, null, String.join(" ", intervals.lines(Digits::full)));
        } else if (cell instanceof Cell.Count count) {
            csv.row(panel, row, column, count.value(), null, null, null);
        } else if (cell instanceof Cell.PValue test) {
            csv.row(panel, row, column, test.p(), null, null, null);
        } else if (cell instanceof Cell.Word word) {
            csv.row(panel, row, column, null, null, null, word.text());
        } else if (cell instanceof Cell.Prose prose) {
            csv.row(panel, row, column, null, null, null, prose.text());
        }
    }
}
