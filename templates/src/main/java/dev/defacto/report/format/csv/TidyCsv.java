package dev.defacto.report.format.csv;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Cell.Role;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;

/** A table as tidy CSV: one row for each cell, unrounded. */
final class TidyCsv {
    private TidyCsv() {}

    static String of(Table table) {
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
                String label = line.label().strip();
                for (int c = 0; c < line.cells().size(); c++) {
                    add(csv, group, label, panel.heading(c), line.cells().get(c));
                }
            }
        }
        return csv.toString();
    }

    private static void add(Csv csv, String panel, String row, String column, Cell cell) {
        Object value = cell.part(Role.VALUE);
        if (cell.part(Role.SLOPE) != null) {
            csv.row(panel, row + ", constant", column, value, null, null, null);
            csv.row(panel, row + ", slope", column, cell.part(Role.SLOPE), null, null, null);
        } else if (!cell.equals(Cell.BLANK)) {
            Object text = cell.part(Role.LOW) instanceof Double low && cell.part(Role.HIGH) instanceof Double high
                    ? "[" + Digits.full(low) + ", " + Digits.full(high) + "]"
                    : cell.part(Role.TEXT);
            csv.row(panel, row, column, value, cell.part(Role.STANDARD_ERROR), cell.part(Role.P_VALUE), text);
        }
    }
}
