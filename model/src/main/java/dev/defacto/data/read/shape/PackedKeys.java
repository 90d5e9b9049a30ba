package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Eurostat's tables, which pack each row's dimensions into one cell under "freq,unit,currency\\TIME_PERIOD" and put flags after the numbers. */
final class PackedKeys {
    private static final Pattern HEADING = Pattern.compile("(?i)(.+)\\\\time(_period)?");
    private static final Pattern FLAGS = Pattern.compile("(?<=[\\d:])\\h*[a-z@|]{1,4}$");
    private static final int LAST_HEADER_ROW = 20;

    private PackedKeys() {}

    /** The sheet with a column for each dimension and without flags; unchanged if it is not such a table. */
    static Sheet unpacked(Sheet sheet) {
        List<Row> rows = sheet.rows();
        for (int r = 0; r < Math.min(LAST_HEADER_ROW, rows.size()); r++) {
            List<String> header =
                    rows.get(r).packed().contains("\\") ? rows.get(r).cells() : List.of();
            for (int c = 0; c < header.size(); c++) {
                if (HEADING.matcher(header.get(c)).matches()) {
                    int keys = c;
                    int parts = header.get(c).split(",", -1).length;
                    return sheet.rewritten(r, row -> unpacked(row.cells(), keys, parts));
                }
            }
        }
        return sheet;
    }

    /** The packed cell stays, as the name of its series. */
    private static List<String> unpacked(List<String> cells, int keys, int parts) {
        if (cells.size() <= keys) {
            return cells;
        }
        List<String> unpacked = new ArrayList<>(cells.subList(0, keys));
        String packed = cells.get(keys).replaceFirst("\\\\.*", "");
        unpacked.add(packed);
        List<String> dimensions = parts == 1 ? List.of() : List.of(packed.split(",", -1));
        IntStream.range(0, parts == 1 ? 0 : parts).forEach(part -> unpacked.add(Row.cell(dimensions, part)));
        cells.stream()
                .skip(keys + 1L)
                .map(cell -> FLAGS.matcher(cell).replaceFirst(""))
                .forEach(unpacked::add);
        return unpacked;
    }
}
