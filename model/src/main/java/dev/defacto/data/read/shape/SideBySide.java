package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Cuts a sheet in which each series has its own column of dates, as vendors export them, into one table for each. */
final class SideBySide {
    /**
     * A table of its own.
     *
     * @param offset the columns to its left
     * @param isOneOfSeveral whether what stands above its dates names it
     */
    record Part(Sheet sheet, int offset, boolean isOneOfSeveral) {}

    private SideBySide() {}

    static List<Part> split(Sheet sheet) {
        Map<Integer, Integer> dates = new TreeMap<>();
        BitSet numbers = new BitSet();
        List<Row> head = sheet.head();
        // A series that starts late still has its dates at the top.
        for (Row row : head.subList(0, Math.min(head.size(), 60))) {
            List<String> cells = row.cells();
            for (int c = 0; c < cells.size(); c++) {
                if (DateText.looksLikeDate(cells.get(c))
                        && NumberText.of(Row.cell(cells, c + 1)).kind() != NumberText.Kind.TEXT
                        && c + 1 < cells.size()) {
                    dates.merge(c, 1, Integer::sum);
                    numbers.set(c + 1, numbers.get(c + 1) || !cells.get(c + 1).isEmpty());
                }
            }
        }
        int most = dates.values().stream().max(Integer::compare).orElse(0);
        List<Integer> starts = dates.keySet().stream()
                .filter(c ->
                        numbers.get(c + 1) && (dates.getOrDefault(c, 0) > 2 || 2 * dates.getOrDefault(c, 0) > most))
                .toList();
        if (starts.size() < 2) {
            return List.of(new Part(sheet, 0, false));
        }
        int width = sheet.rows().stream().mapToInt(Row::width).max().orElse(0);
        Bounds.checkCells((long) width * sheet.rows().size(), new Location(sheet.name(), 0));
        List<List<Row>> parts =
                starts.stream().<List<Row>>map(start -> new ArrayList<>()).toList();
        for (Row row : sheet.rows()) {
            List<String> cells = row.cells();
            for (int i = 0; i < starts.size(); i++) {
                parts.get(i)
                        .add(Row.of(
                                row.line(),
                                IntStream.range(
                                                i == 0 ? 0 : starts.get(i),
                                                i + 1 < starts.size() ? starts.get(i + 1) : width)
                                        .mapToObj(c -> Row.cell(cells, c))
                                        .toList()));
            }
        }
        return IntStream.range(0, starts.size())
                .mapToObj(i -> new Part(sheet.with(parts.get(i)), i == 0 ? 0 : starts.get(i), true))
                .toList();
    }
}
