package dev.defacto.data.read.shape;

import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.spec.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the names of a table's columns in the rows above its data. */
record HeaderReader(List<Row> above, DateField dates, Observations observations) {

    List<String> names(Row firstData) {
        List<Integer> stated = observations.spec.header();
        if (!stated.isEmpty()) {
            return joined(stated.stream().sorted().map(this::statedRow).toList());
        }
        List<Row> texts = above.stream().filter(this::namesAColumn).toList();
        // A row of each series' first date or last update names nothing.
        List<Row> undated = texts.stream()
                .filter(row -> dates.anyOther(row.cells(), cell -> !cell.isEmpty() && !DateText.looksLikeDate(cell)))
                .toList();
        List<Row> candidates = undated.isEmpty() ? texts : undated;
        for (Row row : above) {
            boolean belowHeader = !candidates.isEmpty()
                    && row.line() > texts.get(texts.size() - 1).line();
            if (belowHeader && dates.anyOther(row.cells(), NumberText::isNumber) && !isAmounts(row, dates)) {
                throw TableFinder.notADate(row, dates, observations.file);
            }
        }
        if (candidates.isEmpty()) {
            throw new Refusal(
                    observations.file.atLine(firstData.line()),
                    "the data have no header. Add a row above them that names each column, such as 'date,JPY,EUR'.");
        }
        Row last = candidates.get(candidates.size() - 1);
        List<String> names = joined(List.of(last));
        Row upper = candidates.size() < 2 ? last : candidates.get(candidates.size() - 2);
        if (upper.line() != last.line() - 1) {
            return names;
        }
        // Two header rows: names over units, or groups over their parts.
        List<String> upperNames = joined(List.of(upper));
        boolean unitsRow = Row.cell(names, dates.column()).isEmpty()
                && !Row.cell(upperNames, dates.column()).isEmpty()
                && !areCodesUnderForeignNames(names, upperNames);
        if ((unitsRow || !areDistinct(names)) && areDistinct(upperNames) && covers(upperNames, names)) {
            return upperNames;
        }
        List<String> both = joined(List.of(upper, last));
        if (areDistinct(names) || areDistinct(both)) {
            return areDistinct(names) ? names : both;
        }
        // Codes may stand further up, above rows of units and notes.
        return IntStream.iterate(candidates.size() - 3, r -> r >= 0, r -> r - 1)
                .mapToObj(r -> joined(List.of(candidates.get(r))))
                .filter(higher -> areDistinct(higher) && covers(higher, names))
                .findFirst()
                .orElse(both);
    }

    /** Whether a row says, with 1, 100 and the like, how many units of its currency each column prices. */
    static boolean isAmounts(Row row, DateField dates) {
        List<String> cells = row.cells();
        String stub = dates.of(cells);
        return (SeriesLabel.namesAnAmount(stub) || stub.matches("\\D+"))
                && dates.anyOther(cells, cell -> SeriesLabel.amountIn(cell) > 0)
                && !dates.anyOther(cells, cell -> NumberText.isNumber(cell) && SeriesLabel.amountIn(cell) == 0);
    }

    private Row statedRow(int line) {
        return above.stream()
                .filter(row -> row.line() == line)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        observations.spec.origin().at("header"),
                        "row " + line + " of the file is empty, so it cannot be the header."));
    }

    /** A row of data with a garbled date and a remark does not, though it holds text. */
    private boolean namesAColumn(Row row) {
        List<String> cells = row.cells();
        return dates.anyOther(cells, cell -> NumberText.of(cell).kind() == NumberText.Kind.TEXT)
                && !(dates.of(cells).matches("\\d.*") && dates.anyOther(cells, NumberText::isNumber));
    }

    /** Names in another script tell Defacto nothing, so the currencies' codes under them are the names. */
    private boolean areCodesUnderForeignNames(List<String> names, List<String> upper) {
        return !dates.anyOther(names, name -> !name.isEmpty() && !Currencies.isListed(name))
                && dates.anyOther(upper, name -> name.matches(".*[\\p{L}&&[^\\p{IsLatin}]].*"));
    }

    private static boolean areDistinct(List<String> names) {
        List<String> given =
                names.stream().filter(name -> !name.isEmpty()).map(Column::fold).toList();
        return Set.copyOf(given).size() == given.size();
    }

    private static boolean covers(List<String> upper, List<String> lower) {
        return IntStream.range(0, lower.size())
                .allMatch(c -> lower.get(c).isEmpty() || !Row.cell(upper, c).isEmpty());
    }

    /** Joins header rows from the top; a merged cell of an upper row extends over the blanks to its right. */
    static List<String> joined(List<Row> rows) {
        List<List<String>> cells = rows.stream().map(Row::cells).toList();
        String[] carried = new String[rows.size()];
        Arrays.fill(carried, "");
        List<String> names = new ArrayList<>();
        for (int c = 0; c < cells.stream().mapToInt(List::size).max().orElse(0); c++) {
            boolean named = !Row.cell(cells.get(rows.size() - 1), c).isEmpty();
            for (int r = 0; r < rows.size(); r++) {
                String cell = Row.shown(Row.cell(cells.get(r), c));
                carried[r] = cell.isEmpty() && named ? carried[r] : cell;
            }
            names.add(String.join(" ", carried).replaceAll("[\\s\\p{Z}]+", " ").strip());
        }
        return names;
    }
}
