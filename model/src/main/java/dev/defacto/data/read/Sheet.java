package dev.defacto.data.read;

import java.util.List;

/**
 * The rows of a text table or of one sheet of a workbook.
 *
 * @param separator the character between the cells of a text table; {@link #WORKBOOK} otherwise
 */
record Sheet(String name, String format, char separator, List<Row> rows) {
    static final char WORKBOOK = 0;

    /** Enough rows to pass any title block and see the shape of the data. */
    private static final int HEAD = 1000;

    List<Row> head() {
        return rows.subList(0, Math.min(HEAD, rows.size()));
    }

    boolean hasDates() {
        return head().stream()
                .map(Row::cells)
                .anyMatch(cells -> cells.stream().anyMatch(DateText::looksLikeDate)
                        && cells.stream().anyMatch(NumberText::isNumber));
    }
}
