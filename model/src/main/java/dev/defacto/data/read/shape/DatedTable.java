package dev.defacto.data.read.shape;

import dev.defacto.data.Column;
import dev.defacto.data.Lists;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;

/**
 * A table with one dated observation or set of observations in each row.
 *
 * @param preamble the rows above the data that are not blank: titles, notes and the header
 * @param names the heading of each column, blank where it has none
 */
record DatedTable(List<Row> preamble, List<String> names, DateField dates, List<Row> rows) {
    private static final Pattern PER_UNIT = Pattern.compile("perunit|unitrate|unitprice|perone|per1$");

    String name(int column) {
        return names.get(column);
    }

    /** Its heading as a {@linkplain SeriesLabel#key key}. */
    String key(int column) {
        return SeriesLabel.key(names.get(column));
    }

    /** The columns that have a heading and hold something other than the date. */
    List<Integer> otherColumns() {
        return IntStream.range(0, names.size())
                .filter(c -> c != dates.column() && !names.get(c).isEmpty())
                .boxed()
                .toList();
    }

    /** The column that says how many units of a currency each row prices, or -1. */
    int amountColumn() {
        return otherColumns().stream()
                .filter(c -> SeriesLabel.namesAnAmount(names.get(c))
                        && rows.stream()
                                .map(row -> row.cell(c))
                                .allMatch(cell -> cell.isEmpty() || SeriesLabel.amountIn(cell) > 0))
                .findFirst()
                .orElse(-1);
    }

    /** The column of SDMX's power of ten, or -1. */
    int powerColumn() {
        return ListUtils.indexOf(names, name -> SeriesLabel.MULTIPLIERS.contains(SeriesLabel.key(name)));
    }

    /** Whether a column is already divided by the amounts: its name says so, or another column is its multiple by them. */
    boolean isPerUnit(int column, int amounts) {
        if (amounts < 0 || PER_UNIT.matcher(Lists.fold(names.get(column))).find()) {
            return amounts >= 0;
        }
        List<List<String>> several = rows.stream()
                .map(Row::cells)
                .filter(cells -> SeriesLabel.amountIn(Row.cell(cells, amounts)) > 1
                        && NumberText.isNumber(Row.cell(cells, column)))
                .limit(20)
                .toList();
        return !several.isEmpty()
                && otherColumns().stream()
                        .filter(other -> other != amounts)
                        .anyMatch(other -> several.stream()
                                .allMatch(cells -> Math.abs(NumberText.of(Row.cell(cells, other))
                                                                .roughly()
                                                        / NumberText.of(cells.get(column))
                                                                .roughly()
                                                        / SeriesLabel.amountIn(cells.get(amounts))
                                                - 1)
                                        < 0.05));
    }

    /** The column that a source option names or numbers. */
    int column(String name, String key, SourceSpec spec) {
        String wanted = Column.fold(name);
        int index = ListUtils.indexOf(names, heading -> Column.fold(heading).equals(wanted));
        if (index < 0) {
            index = ListUtils.indexOf(
                    names, heading -> Column.fold(PeriodText.code(heading)).equals(wanted));
        }
        if (index < 0 && name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= names.size()) {
            return Integer.parseInt(name) - 1;
        }
        if (index < 0) {
            throw new Refusal(spec.origin().at(key), "the file has no column " + Words.unknown(name, names));
        }
        return index;
    }
}
