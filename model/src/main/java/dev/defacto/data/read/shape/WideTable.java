package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A table with a column for each series. */
final class WideTable {
    private WideTable() {}

    static void read(DatedTable table, Observations observations, SideBySide.Part part, int block) {
        if (block == 0 && part.offset() == 0) {
            observations.header = table.names();
        }
        observations.addTitles(
                part.isOneOfSeveral()
                        ? List.of()
                        : table.preamble().subList(0, table.preamble().size() - 1));
        int amounts = table.amountColumn();
        List<Integer> columns =
                table.otherColumns().stream().filter(c -> c != amounts).toList();
        List<List<String>> above = table.preamble().stream().map(Row::cells).toList();
        List<SeriesLabel> labels = columns.stream()
                .map(column -> label(table, above, column, part, block))
                .toList();
        int powers = table.powerColumn();
        List<Boolean> perUnit =
                columns.stream().map(column -> table.isPerUnit(column, amounts)).toList();
        Map<String, List<RawSeries>> byAmount = new HashMap<>();
        for (Row row : table.rows()) {
            List<String> cells = row.cells();
            int date = observations.date(table.dates().of(cells), row.line());
            String amount = Row.cell(cells, amounts);
            String power = Row.cell(cells, powers);
            List<RawSeries> series = byAmount.computeIfAbsent(
                    powers < 0 ? amount : amount + "\n" + power,
                    both -> IntStream.range(0, labels.size())
                            .mapToObj(i -> labels.get(i)
                                    .in(
                                            amount.isEmpty()
                                                    ? labels.get(i).amount()
                                                    : perUnit.get(i) ? 1 : SeriesLabel.amountIn(amount),
                                            power))
                            .map(observations::series)
                            .toList());
            for (int i = 0; i < columns.size(); i++) {
                observations.add(series.get(i), date, Row.cell(cells, columns.get(i)), row.line());
            }
        }
    }

    private static SeriesLabel label(
            DatedTable table, List<List<String>> above, int column, SideBySide.Part part, int block) {
        int stub = table.dates().column();
        String name = table.name(column);
        Set<String> lines = new LinkedHashSet<>(List.of(name));
        Map<String, String> fields = new LinkedHashMap<>();
        double amount = 0;
        for (int r = 0; r < above.size(); r++) {
            String cell = Row.shown(Row.cell(above.get(r), column));
            String heading = Row.shown(Row.cell(above.get(r), stub));
            if (!cell.isEmpty()) {
                lines.add(cell);
                fields.putIfAbsent(SeriesLabel.key(heading), cell);
            } else if (part.isOneOfSeveral() && !heading.isEmpty()) {
                lines.add(heading);
            }
            if (SeriesLabel.amountIn(cell) > 0
                    && (SeriesLabel.namesAnAmount(heading) || r == above.size() - 1)
                    && HeaderReader.isAmounts(table.preamble().get(r), table.dates())) {
                amount = SeriesLabel.amountIn(cell);
            }
        }
        return new SeriesLabel(name, List.copyOf(lines), fields, part.offset() + column + 1, block, amount);
    }
}
