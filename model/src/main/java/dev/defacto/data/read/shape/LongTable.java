package dev.defacto.data.read.shape;

import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.Lists;
import dev.defacto.data.Nations;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A table whose rows each hold a date, the name of a currency or series, and a value. */
final class LongTable {
    private final DatedTable table;
    private final Observations observations;
    private final int key;
    private final int value;
    private final int amounts;
    private final int powers;
    private final boolean perUnit;
    private final List<Integer> descriptions;
    private final int frequency;
    private final Map<String, String> base;

    private LongTable(DatedTable table, LongColumns columns, Observations observations) {
        this.table = table;
        this.observations = observations;
        key = columns.keyColumn();
        value = columns.valueColumn();
        amounts = columns.amounts;
        powers = table.powerColumn();
        perUnit = table.isPerUnit(value, amounts);
        descriptions = columns.descriptions(key);
        frequency = descriptions.stream()
                .filter(c -> table.key(c).matches("freq(uency)?"))
                .findFirst()
                .orElse(-1);
        base = columns.base();
    }

    /** Reads the table if it is long, and says whether it was. */
    static boolean read(DatedTable table, Observations observations) {
        LongColumns columns = new LongColumns(table, observations);
        if (!columns.isLong()) {
            return false;
        }
        LongTable reader = new LongTable(table, columns, observations);
        columns.checkBase(reader.key, observations.file);
        observations.addTitles(table.preamble().subList(0, table.preamble().size() - 1));
        reader.read();
        observations.notes.add("Long layout: names in " + Words.quote(table.name(reader.key)) + ", values in "
                + Words.quote(table.name(reader.value)) + ".");
        return true;
    }

    private void read() {
        Map<String, List<Row>> byName = new LinkedHashMap<>();
        Map<String, List<Row>> bySpelling = new HashMap<>();
        for (Row row : table.rows()) {
            List<String> cells = row.cells();
            String name = Row.shown(Row.cell(cells, key));
            if (!name.isEmpty()) {
                // Dates are met in the order of the file, which helps to tell how they are written.
                date(cells, row);
                bySpelling
                        .computeIfAbsent(
                                name, spelt -> byName.computeIfAbsent(identity(spelt), same -> new ArrayList<>()))
                        .add(row);
            } else if (NumberText.isNumber(Row.cell(cells, value))) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "this row has a value but nothing in " + Words.quote(table.name(key)) + ".");
            }
        }
        for (List<Row> rows : byName.values()) {
            List<Integer> varying = varying(rows, descriptions);
            List<Integer> telling = telling(rows, varying);
            String name = rows.stream()
                    .map(row -> Row.shown(row.cells().get(key)))
                    .min(Comparator.comparingInt(String::length))
                    .orElseThrow();
            if (telling.isEmpty()) {
                add(name, rows, telling, varying);
            } else {
                rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> cellsOf(row.cells(), telling), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .forEach(variant -> add(name, variant, telling, varying(variant, varying)));
            }
        }
    }

    /** A stray full stop or accent does not make another country or currency, though it may make another series. */
    private static String identity(String name) {
        String letters = Lists.fold(name);
        return Nations.find(letters).or(() -> Nations.named(name)).isPresent() || Currencies.isListed(letters)
                ? letters
                : Column.fold(name);
    }

    /** Periods of several lengths cannot be read as one column of dates. */
    private int date(List<String> cells, Row row) {
        String date = table.dates().of(cells);
        return observations.date(frequency < 0 ? date : PeriodText.lastDay(date), row.line());
    }

    private static List<String> cellsOf(List<String> cells, List<Integer> columns) {
        return columns.isEmpty()
                ? List.of()
                : columns.stream().map(c -> Row.shown(Row.cell(cells, c))).toList();
    }

    private static List<Integer> varying(List<Row> rows, List<Integer> columns) {
        List<String> first = rows.get(0).cells();
        BitSet differ = new BitSet();
        for (Row row : columns.isEmpty() ? List.<Row>of() : rows) {
            List<String> cells = row.cells();
            columns.forEach(c ->
                    differ.set(c, differ.get(c) || !Row.cell(cells, c).equals(Row.cell(first, c))));
        }
        return columns.stream().filter(differ::get).toList();
    }

    /** The columns that it takes to give a name one value a date: none if it has that already, or if they cannot. */
    private List<Integer> telling(List<Row> rows, List<Integer> varying) {
        List<Integer> telling = new ArrayList<>(varying.contains(frequency) ? List.of(frequency) : List.of());
        long left = varying.isEmpty() ? 0 : clashes(rows, telling);
        for (int i = 0; i < varying.size() && left > 0; i++) {
            telling.add(varying.get(i));
            long fewer = clashes(rows, telling);
            if (fewer >= left) {
                telling.remove(telling.size() - 1);
            }
            left = Math.min(left, fewer);
        }
        return left == 0 ? telling : List.of();
    }

    private long clashes(List<Row> rows, List<Integer> telling) {
        Map<String, String> values = new HashMap<>();
        return rows.stream()
                .map(Row::cells)
                .filter(cells -> NumberText.isNumber(Row.cell(cells, value)))
                .filter(cells -> !values.computeIfAbsent(
                                table.dates().of(cells) + cellsOf(cells, telling), place -> cells.get(value))
                        .equals(cells.get(value)))
                .count();
    }

    /** A series is in pieces where its units change. */
    private void add(String name, List<Row> rows, List<Integer> telling, List<Integer> varying) {
        List<String> first = rows.get(0).cells();
        Map<String, String> variant = new LinkedHashMap<>();
        telling.forEach(c -> variant.put(table.name(c), PeriodText.code(Row.cell(first, c))));
        Map<String, String> remarks = new LinkedHashMap<>();
        descriptions.stream()
                .filter(c -> !varying.contains(c))
                .forEach(c -> remarks.putIfAbsent(table.key(c), Row.shown(Row.cell(first, c))));
        remarks.put("", PeriodText.code(table.name(value)));
        SeriesLabel label = new SeriesLabel(name, List.of(name), base, 0, 0, 0, remarks, variant);
        Map<String, RawSeries> pieces = new HashMap<>();
        for (Row row : rows) {
            List<String> cells = row.cells();
            String units = amounts < 0 && powers < 0 && varying.isEmpty()
                    ? ""
                    : Row.cell(cells, amounts) + "\n" + Row.cell(cells, powers) + cellsOf(cells, varying);
            RawSeries series = pieces.computeIfAbsent(
                    units, same -> observations.series(label.in(amount(cells), Row.cell(cells, powers))));
            observations.add(series, date(cells, row), Row.cell(cells, value), row.line());
        }
    }

    private double amount(List<String> cells) {
        if (perUnit) {
            return 1;
        }
        double stated = SeriesLabel.amountIn(Row.cell(cells, amounts));
        return stated > 0
                ? stated
                : descriptions.stream()
                        .mapToDouble(c -> SeriesLabel.amountInText(Row.cell(cells, c)))
                        .filter(amount -> amount > 0)
                        .findFirst()
                        .orElse(0);
    }
}
