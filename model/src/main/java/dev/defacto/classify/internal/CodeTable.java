package dev.defacto.classify.internal;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.data.internal.Lists;
import dev.defacto.data.internal.TextTable;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the codes in a published classification's table, whichever way it is laid out. */
final class CodeTable {
    private static final List<String> CURRENCY = List.of("currency", "currencycode", "ccy");
    private static final List<String> COUNTRY = List.of(
            "iso3",
            "iso3c",
            "iso3code",
            "iso",
            "isocode",
            "iso2",
            "iso2c",
            "countrycode",
            "country",
            "countryname",
            "economy",
            "name");
    private static final List<String> TIME = List.of("date", "period", "time", "month", "year");
    private static final List<String> CODE =
            List.of("category", "class", "classification", "regime", "arrangement", "code");
    private static final int LAST_HEADER_ROW = 30;
    private static final int MOST_NAME_ROWS = 3;

    /**
     * One code.
     *
     * @param names what the table calls the country or currency, the most exact first
     * @param isCurrency whether the first name is known to be a currency's
     */
    record Entry(List<String> names, boolean isCurrency, Months months, String code, Location where) {}

    private final TextTable table;
    private final ClassifyOptions.Published spec;
    private final List<Entry> entries = new ArrayList<>();

    private CodeTable(TextTable table, ClassifyOptions.Published spec) {
        this.table = table;
        this.spec = spec;
    }

    static List<Entry> read(TextTable table, ClassifyOptions.Published spec) {
        CodeTable reader = new CodeTable(table, spec);
        if (!reader.readLong() && !reader.readCountriesAcross() && !reader.readDatesAcross()) {
            throw new Refusal(
                    table.file(),
                    "no codes were found. The table needs the columns 'country' (or 'iso3' or 'currency'), 'month' (or 'year', or 'from' and 'to') and 'class'; or a column of dates such as 1999M1 and a column for each country.");
        }
        return reader.entries;
    }

    private boolean readLong() {
        for (int r = 0; r < Math.min(LAST_HEADER_ROW, table.lines().size()); r++) {
            TextTable.Line header = table.lines().get(r);
            List<String> names = header.cells().stream().map(Lists::fold).toList();
            List<Integer> who = Stream.concat(CURRENCY.stream(), COUNTRY.stream())
                    .map(names::indexOf)
                    .filter(c -> c >= 0)
                    .toList();
            boolean spans = names.containsAll(List.of("from", "to"));
            if (who.isEmpty() || (!spans && TIME.stream().noneMatch(names::contains))) {
                continue;
            }
            int code = codeColumn(header, names);
            for (TextTable.Line line :
                    table.lines().subList(r + 1, table.lines().size())) {
                List<String> called = who.stream()
                        .map(line::cell)
                        .filter(name -> !name.isEmpty())
                        .toList();
                if (!isBlank(line.cell(code))) {
                    if (called.isEmpty()) {
                        throw new Refusal(at(line), "this row has a code but no country.");
                    }
                    entries.add(new Entry(
                            called,
                            CURRENCY.contains(names.get(who.get(0)))
                                    && !line.cell(who.get(0)).isEmpty(),
                            monthsOf(line, names, spans),
                            line.cell(code),
                            at(line)));
                }
            }
            return true;
        }
        return false;
    }

    private int codeColumn(TextTable.Line header, List<String> names) {
        String stated = spec.column();
        if (stated != null) {
            if (!names.contains(Lists.fold(stated))) {
                throw new Refusal(
                        spec.origin().at("column"),
                        "the file has no column " + Words.quote(stated) + ". " + Words.suggest(stated, header.cells()));
            }
            return names.indexOf(Lists.fold(stated));
        }
        List<Integer> others = IntStream.range(0, names.size())
                .filter(c -> Stream.of(CURRENCY, COUNTRY, TIME, List.of("", "from", "to"))
                        .noneMatch(known -> known.contains(names.get(c))))
                .boxed()
                .toList();
        String own = spec.scheme() == null ? "class" : spec.scheme().word().replace("irr-", "");
        List<Integer> byScheme =
                others.stream().filter(c -> names.get(c).contains(own)).toList();
        List<Integer> byName =
                others.stream().filter(c -> CODE.contains(names.get(c))).toList();
        return Stream.of(byScheme, byName, others)
                .filter(columns -> columns.size() == 1)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        at(header),
                        "it is unclear which column holds the codes: "
                                + Words.list(others.stream()
                                        .map(c -> Words.quote(header.cell(c)))
                                        .toList()) + ". Name it with 'column'."))
                .get(0);
    }

    private Months monthsOf(TextTable.Line line, List<String> names, boolean spans) {
        Function<String, String> cell = name -> line.cell(names.indexOf(name));
        if (spans) {
            Months months = new Months(
                    date(cell.apply("from"), line).first(),
                    date(cell.apply("to"), line).last());
            if (months.first().isAfter(months.last())) {
                throw new Refusal(at(line), "this period starts after it ends.");
            }
            return months;
        }
        return date(
                names.contains("year") && cell.apply("month").matches("\\d\\d?")
                        ? cell.apply("year") + "-" + cell.apply("month")
                        : cell.apply(TIME.stream()
                                .filter(names::contains)
                                .findFirst()
                                .orElseThrow()),
                line);
    }

    private Months date(String text, TextTable.Line line) {
        return Months.of(text)
                .orElseThrow(() -> new Refusal(
                        at(line),
                        Words.quote(text)
                                + " is not a year, quarter or month. Write it as 2005, 2005Q3, 2005M7 or 2005-07."));
    }

    /** Ilzetzki, Reinhart and Rogoff's layout: a name may run over several rows, under others that hold years. */
    private boolean readCountriesAcross() {
        List<TextTable.Line> lines = table.lines();
        for (int r = 1; r + 1 < lines.size(); r++) {
            for (int column = 0; column < 2; column++) {
                if (isDated(lines.get(r), column) && isDated(lines.get(r + 1), column)) {
                    readColumns(lines.subList(0, r), lines.subList(r, lines.size()), column);
                    return !entries.isEmpty();
                }
            }
        }
        return false;
    }

    private static boolean isDated(TextTable.Line line, int column) {
        return Months.of(line.cell(column)).isPresent();
    }

    private void readColumns(List<TextTable.Line> above, List<TextTable.Line> rows, int dates) {
        List<TextTable.Line> header = above.stream()
                .filter(line -> line.cells().stream().skip(dates + 1L).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        Map<Integer, List<String>> names = new HashMap<>();
        for (TextTable.Line line : rows) {
            if (!isDated(line, dates) && !line.cell(dates).matches("\\d.*")) {
                continue;
            }
            Months months = date(line.cell(dates), line);
            for (int c = dates + 1; c < line.cells().size(); c++) {
                if (!isBlank(line.cell(c))) {
                    entries.add(new Entry(
                            names.computeIfAbsent(c, column -> List.of(nameAbove(header, column))),
                            false,
                            months,
                            line.cell(c),
                            at(line)));
                }
            }
        }
    }

    /** A part of a name is never tried alone: "Guinea" may stand under "Equatorial". */
    private static String nameAbove(List<TextTable.Line> header, int column) {
        Deque<String> parts = new ArrayDeque<>();
        for (int r = header.size() - 1; r >= Math.max(0, header.size() - MOST_NAME_ROWS); r--) {
            List<String> filled = header.get(r).cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (filled.stream().anyMatch(cell -> cell.matches("\\d+"))
                    || (filled.size() == 1 && r < header.size() - 1 && column < 3)) {
                break;
            }
            parts.addFirst(header.get(r).cell(column));
        }
        String name = String.join(" ", parts).strip();
        return name.isEmpty() ? "column " + (column + 1) : name;
    }

    private boolean readDatesAcross() {
        for (int r = 0; r < Math.min(LAST_HEADER_ROW, table.lines().size()); r++) {
            TextTable.Line header = table.lines().get(r);
            int[] dated = IntStream.range(1, header.cells().size())
                    .filter(c -> isDated(header, c))
                    .toArray();
            if (dated.length == 0) {
                continue;
            }
            for (TextTable.Line line :
                    table.lines().subList(r + 1, table.lines().size())) {
                List<String> called = line.cells().stream()
                        .limit(dated[0])
                        .filter(name -> !name.isEmpty())
                        .toList();
                Arrays.stream(dated)
                        .filter(c -> !called.isEmpty() && !isBlank(line.cell(c)))
                        .forEach(c -> entries.add(
                                new Entry(called, false, date(header.cell(c), header), line.cell(c), at(line))));
            }
            return !entries.isEmpty();
        }
        return false;
    }

    private static boolean isBlank(String cell) {
        return Set.of(
                        "", ".", "..", "...", "-", "na", "n/a", "n.a.", "n.a", "#n/a", "nan", "missing", "null", "<na>",
                        "nd", "n.d.", "no data", "–", "—", "…")
                .contains(cell.toLowerCase(Locale.ROOT));
    }

    private Location at(TextTable.Line line) {
        return table.file().atLine(line.number());
    }
}
