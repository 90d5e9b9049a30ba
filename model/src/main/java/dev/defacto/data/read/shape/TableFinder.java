package dev.defacto.data.read.shape;

import dev.defacto.data.Currencies;
import dev.defacto.data.read.cells.DateReadings;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Separates a sheet's data from its titles, header, subheadings and footers. No row with numbers is skipped unseen. */
final class TableFinder {
    private static final Pattern ONE_WORD_WITH_A_DIGIT = Pattern.compile("\\S*\\d\\S*");
    private static final Pattern FOOTNOTE_MARK =
            Pattern.compile("\\s*(\\(.{1,3}\\)|[^\\p{L}\\d]+|(?<=\\d)\\s*\\p{L})$");

    private final Sheet sheet;
    private final Observations observations;
    private final DateField dates;

    TableFinder(Sheet sheet, Observations observations) {
        this.sheet = sheet;
        this.observations = observations;
        dates = new DateLocator(sheet, observations).locate();
    }

    /** The table, in several blocks if its header changes on the way. */
    List<DatedTable> find() {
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
        List<String> names = new HeaderReader(above, dates, observations).names(all.get(first));
        List<DatedTable> blocks = new ArrayList<>();
        for (int next = first + 1; next <= all.size(); next++) {
            if (next == all.size() || changesHeader(all.get(next), above, names)) {
                blocks.add(block(above, names, all.subList(first, next)));
                if (next < all.size()) {
                    above = List.of(all.get(next));
                    names = HeaderReader.joined(above);
                }
                first = next + 1;
            }
        }
        return blocks.stream().filter(block -> !block.rows().isEmpty()).toList();
    }

    private DatedTable block(List<Row> above, List<String> names, List<Row> below) {
        List<Row> rows = dataRows(below, above, Row.cell(names, dates.column()));
        return new DatedTable(
                above,
                sheet.separator() == Sheet.WORKBOOK || rows.isEmpty()
                        ? names
                        : new RowWidths(rows, dates, observations.file).fit(names, sheet.separator()),
                dates,
                rows);
    }

    /** The same table goes on with a series more or less. A header with none of the old names starts another table. */
    private boolean changesHeader(Row row, List<Row> above, List<String> names) {
        List<String> cells = row.cells();
        return Row.cell(cells, dates.column()).equalsIgnoreCase(Row.cell(names, dates.column()))
                && !hasValues(cells)
                && isNew(row, above)
                && dates.anyOther(cells, cell -> !cell.isEmpty() && names.contains(cell));
    }

    private static boolean isNew(Row row, List<Row> above) {
        return above.stream().noneMatch(header -> header.packed().equals(row.packed()));
    }

    /** A dated row starts the data unless it is a title: one without numbers that a header follows. */
    private boolean startsData(int index) {
        List<String> cells = sheet.rows().get(index).cells();
        if (!isDated(cells) || isOnlyADate(cells)) {
            return false;
        }
        return hasValues(cells)
                || sheet.rows().subList(index + 1, sheet.rows().size()).stream()
                        .filter(row -> !row.isBlank())
                        .findFirst()
                        .filter(next -> isDated(next.cells()))
                        .isPresent();
    }

    private boolean isDated(List<String> cells) {
        String date = dates.of(cells);
        if (dates.serial()) {
            return DateReadings.isSerial(date) || DateText.looksLikeDate(date);
        }
        return DateText.looksLikeDate(date)
                || (observations.spec.dateFormat() != null
                        && ONE_WORD_WITH_A_DIGIT.matcher(date).matches()
                        && hasValues(cells));
    }

    private boolean isOnlyADate(List<String> cells) {
        return !dates.anyOther(cells, cell -> !cell.isEmpty());
    }

    private boolean hasValues(List<String> cells) {
        return dates.anyOther(cells, NumberText::isNumber);
    }

    private List<Row> dataRows(List<Row> rows, List<Row> above, String dateHeading) {
        List<Row> data = new ArrayList<>();
        // What is harmless below the data, such as a total, is a fault once more data follow it.
        Refusal unlessLast = null;
        int skipped = 0;
        for (Row row : rows) {
            List<String> cells = row.cells();
            if (isDated(cells)) {
                // A date alone is a holiday, or a subheading such as the fiscal year 2026-27.
                if (!isOnlyADate(cells)) {
                    if (unlessLast != null) {
                        throw unlessLast;
                    }
                    data.add(row);
                }
            } else if (hidesData(cells) || (hasValues(cells) && seemsMeantAsData(cells))) {
                throw notADate(row, dates, observations.file);
            } else if (!row.isBlank()) {
                skipped++;
                if (unlessLast == null && hasValues(cells)) {
                    unlessLast = notADate(row, dates, observations.file);
                } else if (unlessLast == null && isHeader(cells, dateHeading) && isNew(row, above)) {
                    unlessLast = new Refusal(
                            observations.file.atLine(row.line()),
                            "a second table with other columns starts here. Put each table in a file or sheet of its own.");
                }
            }
        }
        if (skipped > 0) {
            observations.notes.add(Words.count(skipped, "row") + " without a date (subheadings or footers) skipped.");
        }
        return data;
    }

    /** The date is garbled, partial, footnoted or missing, as opposed to a word such as "Mean". */
    private boolean seemsMeantAsData(List<String> cells) {
        String date = dates.of(cells);
        return ONE_WORD_WITH_A_DIGIT.matcher(date).matches()
                || DateText.looksLikeDate(FOOTNOTE_MARK.matcher(date).replaceFirst(""))
                || (date.isEmpty()
                        && cells.stream()
                                .limit(dates.column())
                                .allMatch(cell -> cell.isEmpty() || NumberText.isNumber(cell)));
    }

    /** A row with another separator than the rest would otherwise pass for a footer. */
    private boolean hidesData(List<String> cells) {
        String[] pieces = dates.of(cells).split("[;,|\\s]+", -1);
        return pieces.length > 1 && DateText.looksLikeDate(pieces[0]) && NumberText.isNumber(pieces[1]);
    }

    private boolean isHeader(List<String> cells, String dateHeading) {
        long filled = Row.filled(cells).count();
        return 2 * cells.stream().filter(Currencies::isListed).count() >= filled
                || (filled > 1
                        && !dateHeading.isEmpty()
                        && Row.cell(cells, dates.column()).equalsIgnoreCase(dateHeading));
    }

    static Refusal notADate(Row row, DateField dates, Location file) {
        String date = dates.of(row.cells());
        return new Refusal(
                file.atLine(row.line()),
                "this row has numbers, but " + (date.isEmpty() ? "no date" : Words.quote(date) + " is not a date")
                        + ". Mend the date or remove the row.");
    }
}
