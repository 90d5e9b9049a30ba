package dev.defacto.data.read.shape;

import dev.defacto.data.Column;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies a source's {@code where}. */
final class RowFilter {
    private static final int LAST_HEADER_ROW = 40;

    private RowFilter() {}

    static Sheet apply(Sheet sheet, SourceSpec spec) {
        Sheet kept = sheet;
        for (Map.Entry<String, List<String>> condition : spec.where().entrySet()) {
            kept = apply(
                    kept,
                    condition.getKey(),
                    condition.getValue(),
                    spec.origin().at("where", condition.getKey()));
        }
        return kept;
    }

    private static Sheet apply(Sheet sheet, String name, List<String> wanted, Location where) {
        List<Row> rows = sheet.rows();
        Map<String, Boolean> verdicts = new LinkedHashMap<>();
        Predicate<String> kept = cell -> verdicts.computeIfAbsent(
                Row.shown(cell), text -> wanted.stream().anyMatch(value -> matches(text, value)));
        for (int r = 0; r < Math.min(LAST_HEADER_ROW, rows.size()); r++) {
            List<String> header = rows.get(r).cells();
            // A code and its label may stand side by side, as in FREQUENCY and Frequency.
            int[] columns = IntStream.range(0, header.size())
                    .filter(c -> matches(Row.shown(header.get(c)), name)
                            || SeriesLabel.key(header.get(c)).equals(name))
                    .toArray();
            if (columns.length == 0 || Row.filled(header).count() < 2) {
                continue;
            }
            List<Row> below = rows.subList(r + 1, rows.size());
            List<Row> matching = below.stream()
                    .filter(row -> Arrays.stream(columns).anyMatch(c -> kept.test(row.cell(c))))
                    .toList();
            if (!matching.isEmpty()) {
                return sheet.with(Stream.concat(rows.stream().limit(r + 1L), matching.stream())
                        .toList());
            }
            boolean headsARow = columns[0] == 0
                    && below.stream()
                            .limit(LAST_HEADER_ROW)
                            .anyMatch(row -> DateText.looksLikeDate(row.cells().get(0)));
            if (headsARow) {
                verdicts.clear();
                if (header.stream().skip(1).anyMatch(kept)) {
                    return withColumns(sheet, c -> c == 0 || kept.test(Row.cell(header, c)));
                }
            }
            List<String> values =
                    verdicts.keySet().stream().filter(value -> !value.isEmpty()).toList();
            throw new Refusal(
                    where,
                    "no row has " + Words.quoteAll(wanted.stream()) + " in " + Words.quote(name) + ". "
                            + Words.suggest(wanted.isEmpty() ? "" : wanted.get(0), values));
        }
        List<String> headings = rows.stream()
                .limit(LAST_HEADER_ROW)
                .max(Comparator.comparingLong(row -> Row.filled(row.cells()).count()))
                .map(Row::cells)
                .orElse(List.of());
        throw new Refusal(where, "the file has no column " + Words.unknown(name, headings));
    }

    /** For a series whose dimensions are not cells of a table. */
    static boolean keeps(SeriesLabel label, SourceSpec spec) {
        return spec.where().entrySet().stream()
                .allMatch(condition -> condition.getValue().stream()
                        .anyMatch(value ->
                                matches(label.fields().getOrDefault(SeriesLabel.key(condition.getKey()), ""), value)));
    }

    /** Where the series stand side by side, their columns are what is filtered. */
    private static Sheet withColumns(Sheet sheet, IntPredicate kept) {
        return sheet.rewritten(0, row -> {
            List<String> cells = row.cells();
            return IntStream.range(0, cells.size())
                    .mapToObj(c -> kept.test(c) ? cells.get(c) : "")
                    .toList();
        });
    }

    /** "M: Monthly" matches as a whole, by its code and by its label. */
    private static boolean matches(String cell, String wanted) {
        return Stream.of(cell, PeriodText.code(cell), cell.substring(cell.indexOf(':') + 1))
                .anyMatch(text -> Column.fold(text).equals(Column.fold(wanted)));
    }
}
