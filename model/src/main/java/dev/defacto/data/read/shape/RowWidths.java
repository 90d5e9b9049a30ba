package dev.defacto.data.read.shape;

import dev.defacto.data.Currencies;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** In a text table, a separator too many or too few moves every later value into the wrong column. */
record RowWidths(List<Row> rows, DateField dates, Location file) {
    /** Programs that leave off trailing empty cells do so in more rows than this. */
    private static final int FEW_SHORT_ROWS = 2;

    /** The column names, once every row is known to line up with them. */
    List<String> fit(List<String> header, char separator) {
        List<String> names = new ArrayList<>(header);
        if (hasRowNames(header)) {
            names.add(0, "");
        }
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        List<Row> shortRows = new ArrayList<>();
        List<String> full = List.of();
        for (Row row : rows) {
            List<String> cells = row.cells();
            if (cells.size() > width && cells.stream().skip(width).anyMatch(NumberText::isNumber)) {
                throw new Refusal(
                        file.atLine(row.line()),
                        "this row has more values than the header has names. A decimal comma or thousands mark needs quotes, or another separator.");
            }
            if (cells.size() >= width) {
                full = cells;
            } else if (separator == ' ' || looksShifted(cells, full)) {
                throw tooShort(row, width);
            } else if (dates.anyOther(cells, NumberText::isNumber)) {
                shortRows.add(row);
            }
        }
        if (!shortRows.isEmpty() && shortRows.size() <= FEW_SHORT_ROWS) {
            throw tooShort(shortRows.get(0), width);
        }
        return names;
    }

    /** R writes row numbers or dates in a first column that has no heading. */
    private boolean hasRowNames(List<String> header) {
        List<String> cells = rows.get(0).cells();
        return cells.size() == header.size() + 1
                && !cells.get(header.size()).isEmpty()
                && (dates.column() > 0 ? cells.get(0).matches("\\d+") : Currencies.isListed(header.get(0)));
    }

    /** Whether a short row's last value is more like the next column's in the last full row than like its own. */
    private static boolean looksShifted(List<String> cells, List<String> full) {
        int last = cells.size() - 1;
        IntToDoubleFunction distance =
                column -> Math.abs(Math.log(NumberText.of(cells.get(last)).roughly()
                        / NumberText.of(Row.cell(full, column)).roughly()));
        return distance.applyAsDouble(last + 1) < distance.applyAsDouble(last);
    }

    private Refusal tooShort(Row row, int width) {
        return new Refusal(
                file.atLine(row.line()),
                "this row has " + row.cells().size() + " cells where the header has " + width
                        + ", so it is cut short or lacks a separator. Mark each missing value.");
    }
}
