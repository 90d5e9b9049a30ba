package dev.defacto.data.read;

import java.util.List;

/** A table with a column for each series. */
final class WideTable {
    private WideTable() {}

    static void read(DatedTable table, Observations observations) {
        List<Integer> columns = table.otherColumns();
        Providers providers = new Providers(table, observations);
        List<RawSeries> series = columns.stream()
                .map(providers::heading)
                .map(observations::series)
                .toList();
        for (Row row : table.rows()) {
            List<String> cells = row.cells();
            int date = observations.date(DatedTable.date(cells, table.dateColumns()), row.line());
            for (int i = 0; i < columns.size(); i++) {
                observations.add(series.get(i), date, Row.cell(cells, columns.get(i)), row.line());
            }
        }
    }
}
