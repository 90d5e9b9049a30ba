package dev.defacto.data;

import dev.defacto.spec.Location;
import java.util.List;
import java.util.Map;

/**
 * A sheet's cells as text, for a file that holds codes rather than series.
 *
 * @param numbers where a Stata file shows a number by a label, the number behind each label
 */
public record TextTable(Location file, List<Line> lines, Map<String, String> numbers) {

    /** A row, with its number from 1. */
    public record Line(int number, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }
}
