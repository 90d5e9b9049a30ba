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

/**
 * A table with one dated observation or set of observations in each row.
 *
 * @param preamble the rows above the data that are not blank: titles, notes and the header
 * @param names the heading of each column, blank where it has none
 */
record DatedTable(List<Row> preamble, List<String> names, DateFields dates, List<Row> rows) {
    private static final Pattern PER_UNIT = Pattern.compile("perunit|unitrate|unitprice|perone|per1$");

    /** The columns that have a heading and hold something other than the date. */
    List<Integer> otherColumns() {
        return IntStream.range(0, names.size())
                .filter(c -> !dates.columns().contains(c) && !names.get(c).isEmpty())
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
        return otherColumns().stream()
                .filter(c -> SeriesLabel.MULTIPLIERS.contains(SeriesLabel.key(names.get(c))))
                .findFirst()
                .orElse(-1);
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
        int index = names.stream().map(Column::fold).toList().indexOf(Column.fold(name));
        index = index >= 0
                ? index
                : names.stream()
                        .map(heading -> Column.fold(PeriodText.code(heading)))
                        .toList()
                        .indexOf(Column.fold(name));
        if (index < 0 && name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= names.size()) {
            return Integer.parseInt(name) - 1;
        }
        if (index < 0) {
            throw new Refusal(
                    spec.origin().at(key),
                    "the file has no column " + Words.quote(name) + ". " + Words.suggest(name, names));
        }
        return index;
    }
}
