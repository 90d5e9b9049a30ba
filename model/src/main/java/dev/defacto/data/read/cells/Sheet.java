package dev.defacto.data.read.cells;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The rows of a text table, or of one table of another container.
 *
 * @param separator the character between the cells of a text table; {@link #WORKBOOK} otherwise
 * @param facts what the container says outside the table, such as the base currency in JSON
 * @param numbers where a Stata file shows a number by a label, the number behind each label
 */
public record Sheet(
        String name,
        String format,
        char separator,
        List<Row> rows,
        Map<String, String> facts,
        Map<String, String> numbers) {
    public static final char WORKBOOK = 0;

    /** The fact that a workbook counts its days from 1904. */
    public static final String FROM_1904 = "date1904";

    /** Enough rows to pass any title block and see the shape of the data. */
    private static final int HEAD = 1000;

    private static final int ROWS_WITH_VALUES = 200;

    public Sheet(String name, String format, char separator, List<Row> rows) {
        this(name, format, separator, rows, Map.of(), Map.of());
    }

    public Sheet with(List<Row> other) {
        return new Sheet(name, format, separator, other, facts, numbers);
    }

    /** This sheet with the cells of each row from an index on rewritten. */
    public Sheet rewritten(int from, Function<Row, List<String>> change) {
        return with(Stream.concat(
                        rows.stream().limit(from),
                        rows.stream().skip(from).map(row -> Row.of(row.line(), change.apply(row))))
                .toList());
    }

    /** The first rows and, where a vendor has padded those with blanks, the first that hold numbers. */
    public List<Row> head() {
        if (rows.size() <= HEAD
                || rows.subList(HEAD - ROWS_WITH_VALUES, HEAD).stream().anyMatch(Row::hasNumber)) {
            return rows.subList(0, Math.min(HEAD, rows.size()));
        }
        return Stream.concat(
                        rows.stream().limit(HEAD),
                        rows.stream().skip(HEAD).filter(Row::hasNumber).limit(ROWS_WITH_VALUES))
                .toList();
    }

    public boolean hasDates() {
        return head().stream()
                .anyMatch(row -> row.cells().stream().anyMatch(DateText::looksLikeDate) && row.hasNumber());
    }
}
