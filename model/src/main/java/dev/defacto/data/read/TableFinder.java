package dev.defacto.data.read;

import dev.defacto.data.Currencies;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Separates a sheet's data from its titles, header, subheadings and footers. No row with numbers is skipped unseen. */
final class TableFinder {
    private static final Pattern BROKEN_DATE = Pattern.compile("\\S*\\d\\S*");
    private static final int FEW_SHORT_ROWS = 2;

    private final Sheet sheet;
    private final Observations observations;
    private final DateLocator.Found dates;

    TableFinder(Sheet sheet, Observations observations) {
        this.sheet = sheet;
        this.observations = observations;
        dates = new DateLocator(sheet, observations).locate();
    }

    DatedTable find() {
        List<Row> all = sheet.rows();
        int lastHeaderLine =
                observations.spec.header().stream().max(Integer::compare).orElse(0);
        int first = dates.headerIndex() + 1;
        while (first < all.size() && (all.get(first).line() <= lastHeaderLine || !startsData(first))) {
            first++;
        }
        if (first == all.size()) {
            throw new Refusal(
                    observations.file,
                    "no rows with a date and a number were found under the header. Check the source's 'date', 'dateFormat' and 'header'.");
        }
        List<Row> above =
                all.subList(0, first).stream().filter(row -> !row.isBlank()).toList();
        List<Row> rows = dataRows(all.subList(first, all.size()));
        List<String> names = new ArrayList<>(new HeaderReader(above, dates.columns(), observations).names(rows.get(0)));
        checkWidths(names, rows);
        return new DatedTable(above.stream().map(Row::cells).toList(), names, dates.columns(), rows);
    }

    /** A dated row starts the data unless it is a title: one without numbers that a header follows. */
    private boolean startsData(int index) {
        List<String> cells = sheet.rows().get(index).cells();
        if (!isDated(cells) || isOnlyADate(cells)) {
            return false;
        }
        return hasValues(cells)
                || sheet.rows().stream()
                        .skip(index + 1L)
                        .filter(row -> !row.isBlank())
                        .findFirst()
                        .filter(next -> isDated(next.cells()))
                        .isPresent();
    }

    private boolean isDated(List<String> cells) {
        String date = DatedTable.date(cells, dates.columns());
        if (dates.serial()) {
            return DateColumn.isSerial(date) || DateText.looksLikeDate(date);
        }
        return DateText.looksLikeDate(date)
                || (observations.spec.dateFormat() != null
                        && BROKEN_DATE.matcher(date).matches()
                        && hasValues(cells));
    }

    private boolean isOnlyADate(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(c -> dates.columns().contains(c) || cells.get(c).isEmpty());
    }

    private boolean hasValues(List<String> cells) {
        return IntStream.range(0, cells.size())
                .anyMatch(c -> !dates.columns().contains(c) && NumberText.isNumber(cells.get(c)));
    }

    private List<Row> dataRows(List<Row> rows) {
        List<Row> data = new ArrayList<>();
        Row undated = null;
        int skipped = 0;
        for (Row row : rows) {
            List<String> cells = row.cells();
            if (isDated(cells) && isOnlyADate(cells)) {
                // A holiday, or a subheading such as the fiscal year 2026-27.
                continue;
            }
            if (isDated(cells)) {
                if (undated != null) {
                    throw notADate(undated);
                }
                data.add(row);
            } else if (hasValues(cells) || hidesData(cells)) {
                String date = Row.shown(DatedTable.date(cells, dates.columns()));
                if (BROKEN_DATE.matcher(date).matches()
                        || cells.stream().allMatch(cell -> cell.isEmpty() || NumberText.isNumber(cell))
                        || hidesData(cells)) {
                    throw notADate(row);
                }
                // Below the data it is a total or a note; among them it is a fault.
                undated = undated == null ? row : undated;
                skipped++;
            } else if (!row.isBlank()) {
                checkNotNewHeader(row, cells);
                skipped++;
            }
        }
        if (skipped > 0) {
            observations.notes.add(Words.count(skipped, "row") + " without a date (subheadings or footers) skipped.");
        }
        return data;
    }

    /** A row with another separator than the rest would otherwise pass for a footer. */
    private boolean hidesData(List<String> cells) {
        String[] pieces = DatedTable.date(cells, dates.columns()).split("[;,|\\s]+", -1);
        return pieces.length > 1 && DateText.looksLikeDate(pieces[0]) && NumberText.isNumber(pieces[1]);
    }

    /** Pasted blocks may repeat the header, but one with other columns would put values under the wrong names. */
    private void checkNotNewHeader(Row row, List<String> cells) {
        long codes = cells.stream().filter(Currencies::isListed).count();
        boolean repeats = sheet.head().stream()
                .anyMatch(above -> above.line() < row.line() && above.packed().equals(row.packed()));
        if (codes > 0
                && !repeats
                && 2 * codes >= cells.stream().filter(cell -> !cell.isEmpty()).count()
                && sheet.rows().stream().anyMatch(below -> below.line() > row.line() && isDated(below.cells()))) {
            throw new Refusal(
                    observations.file.atLine(row.line()),
                    "a second table with other columns starts here. Put each table in a file or sheet of its own.");
        }
    }

    private Refusal notADate(Row row) {
        String date = Row.shown(DatedTable.date(row.cells(), dates.columns()));
        return new Refusal(
                observations.file.atLine(row.line()),
                "this row has numbers, but " + (date.isEmpty() ? "no date" : Words.quote(date) + " is not a date")
                        + ". Mend the date or remove the row.");
    }

    /** In text, a separator too many or too few moves every later value into the wrong column. */
    private void checkWidths(List<String> names, List<Row> rows) {
        if (sheet.separator() == Sheet.WORKBOOK) {
            return;
        }
        List<String> firstCells = rows.get(0).cells();
        if (firstCells.size() == names.size() + 1
                && dates.columns().get(0) > 0
                && !firstCells.get(names.size()).isEmpty()
                && firstCells.get(0).matches("\\d+")) {
            // R writes row names without a heading.
            names.add(0, "");
        }
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        List<Row> shortRows = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = row.cells();
            if (cells.stream().skip(width).anyMatch(NumberText::isNumber)) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "this row has more values than the header has names. A decimal comma or thousands mark needs quotes, or another separator.");
            }
            if (cells.size() < width && hasValues(cells)) {
                shortRows.add(row);
            }
        }
        // Some programs leave off trailing empty cells, but then in many rows.
        if (!shortRows.isEmpty() && (sheet.separator() == ' ' || shortRows.size() <= FEW_SHORT_ROWS)) {
            throw new Refusal(
                    observations.file.atLine(shortRows.get(0).line()),
                    "this row has " + shortRows.get(0).cells().size() + " cells where the header has " + width
                            + ", so it is cut short or lacks a separator. Mark each missing value.");
        }
    }
}
