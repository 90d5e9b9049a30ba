package dev.defacto.data.read;

import dev.defacto.spec.Words;
import java.util.List;
import java.util.regex.Pattern;

/** A table with a column for each series. */
final class WideTable {
    private static final Pattern PER_HUNDRED = Pattern.compile("(?i)\\bper 100+\\b|\\b100+ (units|[A-Z]{3})\\b");

    private WideTable() {}

    static void read(DatedTable table, Observations observations) {
        List<Integer> columns = table.otherColumns();
        Providers providers = new Providers(table, observations);
        List<RawSeries> series = columns.stream()
                .map(providers::heading)
                .map(observations::series)
                .toList();
        for (int i = 0; i < columns.size(); i++) {
            int column = columns.get(i);
            if (series.get(i).quote == null
                    && table.preamble().stream()
                            .anyMatch(cells ->
                                    PER_HUNDRED.matcher(Row.cell(cells, column)).find())) {
                observations.doubts.add(
                        "The header says that " + Words.quote(series.get(i).name)
                                + " is for 100 or more units, and it is read as it stands. Returns are unaffected, but levels and parities are in that scale.");
            }
        }
        for (Row row : table.rows()) {
            List<String> cells = row.cells();
            int date = observations.date(table.dates().of(cells), row.line());
            for (int i = 0; i < columns.size(); i++) {
                observations.add(series.get(i), date, Row.cell(cells, columns.get(i)), row.line());
            }
        }
    }
}
