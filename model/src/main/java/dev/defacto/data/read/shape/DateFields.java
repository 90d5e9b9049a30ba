package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.Row;
import java.util.List;
import java.util.function.Predicate;

/**
 * Where in a row its date is.
 *
 * @param columns the column of dates, or those of year and quarter, or of year, month and perhaps day
 * @param serial whether the dates are plain numbers, which only a heading tells from data
 */
record DateFields(List<Integer> columns, boolean quarterly, boolean serial) {
    static DateFields at(int column, boolean serial) {
        return new DateFields(List.of(column), false, serial);
    }

    int first() {
        return columns.get(0);
    }

    String of(List<String> cells) {
        if (columns.size() == 1) {
            return Row.shown(Row.cell(cells, first()));
        }
        List<String> parts = columns.stream()
                .map(column -> DateText.whole(Row.cell(cells, column)))
                .toList();
        return quarterly ? parts.get(0) + "-Q" + parts.get(1).replaceFirst("(?i)^q", "") : String.join("-", parts);
    }

    /** Whether any cell outside the date passes a test. */
    boolean anyOther(List<String> cells, Predicate<String> test) {
        for (int c = 0; c < cells.size(); c++) {
            if (!columns.contains(c) && test.test(cells.get(c))) {
                return true;
            }
        }
        return false;
    }
}
