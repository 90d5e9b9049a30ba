package dev.defacto.data.read;

import dev.defacto.data.Column;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table with one dated observation or set of observations in each row.
 *
 * @param preamble the rows above the data: titles, notes and the header
 * @param names the heading of each column, blank where it has none
 * @param dateColumns the column of dates, or those of year, month and perhaps day
 */
record DatedTable(List<List<String>> preamble, List<String> names, List<Integer> dateColumns, List<Row> rows) {
    static String date(List<String> cells, List<Integer> dateColumns) {
        return dateColumns.size() == 1
                ? Row.cell(cells, dateColumns.get(0))
                : dateColumns.stream()
                        .map(column -> Row.shown(Row.cell(cells, column)))
                        .collect(Collectors.joining("-"));
    }

    /** The columns that have a heading and hold something other than the date. */
    List<Integer> otherColumns() {
        return IntStream.range(0, names.size())
                .filter(c -> !dateColumns.contains(c) && !names.get(c).isEmpty())
                .boxed()
                .toList();
    }

    /** The column that a source option names. */
    int column(String name, String key, SourceSpec spec) {
        int index = names.stream().map(Column::fold).toList().indexOf(Column.fold(name));
        if (index < 0) {
            throw new Refusal(
                    spec.origin().at(key),
                    "the file has no column " + Words.quote(name) + ". " + Words.suggest(name, names));
        }
        return index;
    }
}
