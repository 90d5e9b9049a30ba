package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.data.Periods;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.script.WrittenTable;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Scalars;
import dev.defacto.spec.Words;
import dev.defacto.study.OutputFolder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a file of {@code series/}, read back as anyone would read them. */
final class SeriesRows {

    private final String name;
    private final List<String> header;
    private List<String[]> rows;

    /** What a column holds. */
    enum Content {
        NUMBERS,
        DATES,
        NAMES
    }

    SeriesRows(String name, OutputFolder.Content file) {
        this.name = name;
        // A long series repeats its names and dates, which need be held only once.
        Map<String, String> seen = new HashMap<>();
        List<String[]> all = new ArrayList<>();
        Csv.rows(Csv.bytes(file::writeTo)).forEachRemaining(row -> {
            Arrays.setAll(row, c -> row[c].contains(".") ? row[c] : seen.computeIfAbsent(row[c], cell -> cell));
            all.add(row);
        });
        header = all.isEmpty() ? List.of() : List.of(all.get(0));
        rows = all.stream().skip(1).toList();
    }

    List<String> header() {
        return header;
    }

    List<String[]> rows() {
        return rows;
    }

    int column(String column, Location where) {
        if (!header.contains(column)) {
            throw new Refusal(
                    where,
                    "the series " + Words.quote(name) + " has no column " + Words.quote(column) + ". "
                            + Words.suggest(column, header));
        }
        return header.indexOf(column);
    }

    /** Empty for a column of -1. Without the apostrophe that keeps a spreadsheet from running it. */
    static String text(String[] row, int column) {
        return column < 0 || column >= row.length ? "" : Csv.unguarded(row[column]);
    }

    /** An infinite number cannot be drawn either. */
    static boolean isMissing(String cell) {
        return WrittenTable.isMissing(cell) || cell.matches("-?([Ii]nf|Infinity)");
    }

    /** A column's different cells, in their order. */
    List<String> values(int column) {
        return rows.stream().map(row -> text(row, column)).distinct().toList();
    }

    /** Keeps the rows that have one of some values in a column, in the order of those. */
    void keep(int column, List<String> wanted, Location where) {
        Map<String, List<String[]>> byValue = rows.stream()
                .collect(Collectors.groupingBy(row -> text(row, column), LinkedHashMap::new, Collectors.toList()));
        List<String[]> kept = new ArrayList<>();
        for (String written : wanted.stream().distinct().toList()) {
            List<String> meant = byValue.containsKey(written)
                    ? List.of(written)
                    : byValue.keySet().stream()
                            .filter(value -> denotes(written, value))
                            .toList();
            if (meant.isEmpty()) {
                throw new Refusal(
                        where,
                        "none of the rows to draw has " + Words.quote(written) + " under "
                                + Words.quote(header.get(column)) + ". " + Words.suggest(written, byValue.keySet()));
            }
            meant.forEach(value -> kept.addAll(requireNonNull(byValue.get(value))));
        }
        rows = kept.stream().distinct().toList();
    }

    private static boolean denotes(String written, String value) {
        return written.equalsIgnoreCase(value)
                || number(written) == number(value)
                || Currencies.denotes(written, value)
                || Nations.find(written)
                        .filter(nation -> nation.iso3().equals(value))
                        .isPresent();
    }

    Content type(int column) {
        List<String> cells =
                values(column).stream().filter(cell -> !isMissing(cell)).toList();
        boolean numbers = cells.stream().noneMatch(cell -> Double.isNaN(number(cell)));
        if (numbers && !header.get(column).equalsIgnoreCase("year")) {
            return Content.NUMBERS;
        }
        return cells.stream().allMatch(cell -> period(cell).isPresent())
                ? Content.DATES
                : numbers ? Content.NUMBERS : Content.NAMES;
    }

    /** NaN if it is none. */
    static double number(String cell) {
        double number = Scalars.NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** From the earliest to the latest date that the rows have in any of these columns. */
    Optional<Periods.Span> span(Stream<String> columns) {
        List<LocalDate> ends = columns.map(header::indexOf)
                .filter(column -> column >= 0 && type(column) == Content.DATES)
                .flatMap(column -> values(column).stream())
                .flatMap(cell -> period(cell).stream())
                .flatMap(period -> Stream.of(period.from(), period.to()))
                .toList();
        return ends.stream().min(LocalDate::compareTo).map(first -> new Periods.Span(first, Collections.max(ends)));
    }

    /** A day, month, quarter or year. Only a date that starts with its year is beyond doubt. */
    static Optional<Periods.Span> period(String cell) {
        String text = DateText.whole(cell);
        if (text.length() < 4 || !text.chars().limit(4).allMatch(Character::isDigit)) {
            return Optional.empty();
        }
        DateText.Span span = DateText.span(text);
        return Optional.ofNullable(
                        DateText.read(span == DateText.Span.YEAR ? text + "-12" : text, DateText.Order.DAY_FIRST))
                .map(last -> {
                    LocalDate first = switch (span) {
                        case YEAR -> last.withDayOfYear(1);
                        case QUARTER -> last.withDayOfMonth(1).minusMonths(2);
                        case MONTH -> last.withDayOfMonth(1);
                        case DAY -> last;
                    };
                    return new Periods.Span(first, last);
                });
    }
}
