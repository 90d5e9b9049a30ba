package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.Row;
import java.util.List;
import java.util.function.Predicate;

/**
 * Where in a row its date is.
 *
 * @param serial whether the dates are plain numbers, which only a heading tells from data
 * @param headerIndex the index of the row known to name the column, or -1
 */
record DateField(int column, boolean serial, int headerIndex) {
    String of(List<String> cells) {
        return Row.shown(Row.cell(cells, column));
    }

    /** Whether any cell outside the date passes a test. */
    boolean anyOther(List<String> cells, Predicate<String> test) {
        for (int c = 0; c < cells.size(); c++) {
            if (c != column && test.test(cells.get(c))) {
                return true;
            }
        }
        return false;
    }
}
