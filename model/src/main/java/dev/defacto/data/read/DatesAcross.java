package dev.defacto.data.read;

import dev.defacto.spec.Refusal;
import java.util.List;
import java.util.Optional;

/** A table with dates along the top and a row for each series, perhaps in several blocks, as in the IMF's months. */
final class DatesAcross {
    private DatesAcross() {}

    /** Reads the sheet if its dates run across, and says whether they did. */
    static boolean read(Sheet sheet, Observations observations) {
        if (observations.spec.date() != null || !runsAcross(sheet)) {
            return false;
        }
        Optional<ImfReport> report =
                ImfReport.of(sheet.head().stream().map(Row::cells).toList());
        int[] dates = new int[0];
        for (Row row : sheet.rows()) {
            List<String> cells = row.cells();
            if (isHeader(cells)) {
                dates = cells.stream()
                        .mapToInt(cell -> DateText.looksLikeDate(cell) ? observations.date(cell, row.line()) : -1)
                        .toArray();
            } else if (dates.length > 0 && cells.stream().skip(1).anyMatch(NumberText::isNumber)) {
                String name = cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElseThrow();
                add(
                        row,
                        dates,
                        observations.series(report.map(imf -> imf.heading(name)).orElseGet(() -> Heading.plain(name))),
                        observations);
            }
        }
        return true;
    }

    private static void add(Row row, int[] dates, RawSeries series, Observations observations) {
        List<String> cells = row.cells();
        boolean started = false;
        for (int c = 0; c < cells.size(); c++) {
            boolean dated = c < dates.length && dates[c] >= 0;
            if (dated) {
                observations.add(series, dates[c], cells.get(c), row.line());
            } else if (started && NumberText.isNumber(cells.get(c))) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "the value in column " + (c + 1)
                                + " has no date above it. Mend the header or remove the value.");
            }
            started |= dated;
        }
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream().skip(1).anyMatch(DateText::looksLikeDate)
                && cells.stream().noneMatch(NumberText::isNumber);
    }

    private static boolean runsAcross(Sheet sheet) {
        boolean headed = false;
        for (Row row : sheet.head()) {
            List<String> cells = row.cells();
            if (cells.stream().anyMatch(NumberText::isNumber) && cells.stream().anyMatch(DateText::looksLikeDate)) {
                return false;
            }
            headed |= isHeader(cells)
                    && (cells.get(0).equalsIgnoreCase("Currency")
                            || cells.stream().filter(DateText::looksLikeDate).count() > 2);
        }
        return headed;
    }
}
