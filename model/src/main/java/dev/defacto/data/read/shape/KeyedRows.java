package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Series one under another, as in Norges Bank's workbooks: rows of keys, then a row of dates over a row of values. */
final class KeyedRows {
    private KeyedRows() {}

    /** Reads the sheet if it has this layout, and says whether it did. */
    static boolean read(Sheet sheet, Observations observations) {
        List<Row> head = sheet.head();
        if (observations.spec.date() != null
                || sheet.hasDates()
                || head.stream().noneMatch(KeyedRows::isDates)) {
            return false;
        }
        List<Row> rows = sheet.rows().stream().filter(row -> !row.isBlank()).toList();
        // A later series need repeat only the keys in which it differs.
        Map<String, String> fields = new LinkedHashMap<>();
        for (int r = 0; r < rows.size(); r++) {
            List<String> cells = rows.get(r).cells();
            if (isDates(rows.get(r)) && r + 1 < rows.size()) {
                String name = fields.isEmpty() ? "value" : String.join(".", fields.values());
                SeriesLabel label = new SeriesLabel(name, List.copyOf(fields.values()), Map.copyOf(fields));
                add(observations.series(label), rows.get(r), rows.get(++r), observations);
            } else if (cells.get(0).isEmpty() || NumberText.isNumber(cells.get(0))) {
                throw undated(rows.get(r), observations);
            } else if (!Row.cell(cells, 1).isEmpty()) {
                fields.put(SeriesLabel.key(cells.get(0)), Row.shown(cells.get(1)));
            }
        }
        return true;
    }

    private static boolean isDates(Row row) {
        List<String> cells = row.cells();
        return DateText.looksLikeDate(Row.cell(cells, 1))
                && DateText.looksLikeDate(cells.get(0))
                && cells.stream().allMatch(cell -> cell.isEmpty() || DateText.looksLikeDate(cell));
    }

    private static void add(RawSeries series, Row dates, Row values, Observations observations) {
        List<String> headings = dates.cells();
        List<String> cells = values.cells();
        for (int c = 0; c < cells.size(); c++) {
            if (!Row.cell(headings, c).isEmpty()) {
                observations.add(series, observations.date(headings.get(c), dates.line()), cells.get(c), values.line());
            } else if (!cells.get(c).isEmpty()) {
                throw undated(values, observations);
            }
        }
    }

    private static Refusal undated(Row row, Observations observations) {
        return new Refusal(
                observations.file.atLine(row.line()),
                "this row has a value with no date above it. Give each series its keys, a row of dates and one row of values.");
    }
}
