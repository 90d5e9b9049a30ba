package dev.defacto.data.read;

import dev.defacto.data.Column;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table with one dated observation or set of observations in each row.
 *
 * @param preamble the rows above the data: titles, notes and the header
 * @param names the heading of each column, blank where it has none
 */
record DatedTable(List<List<String>> preamble, List<String> names, DateFields dates, List<Row> rows) {
    /** The columns that have a heading and hold something other than the date. */
    List<Integer> otherColumns() {
        return IntStream.range(0, names.size())
                .filter(c -> !dates.columns().contains(c) && !names.get(c).isEmpty())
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
