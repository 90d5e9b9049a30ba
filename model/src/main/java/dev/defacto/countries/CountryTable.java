package dev.defacto.countries;

import dev.defacto.data.Lists;
import dev.defacto.data.TextTable;
import dev.defacto.data.Vocabulary;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a table says of each country and period, whichever way it is laid out. */
public final class CountryTable {
    /** What the cells are. A group may hold for all time, and beside it a column "code" can only be the country's. */
    public enum Holding {
        CODES,
        GROUPS
    }

    private static final List<String> CURRENCY = List.of("currency", "currencycode", "ccy");
    private static final List<String> COUNTRY = Vocabulary.list("country of a code");
    private static final List<String> TIME = List.of("date", "period", "time", "month", "year");
    private static final List<String> SPAN = List.of("from", "to");
    private static final Set<String> BLANK = Vocabulary.set("missing code");

    /** Such as #REF!, #DIV/0! and #N/A, in any language. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("(?i)#(\\S+[!?]|N/?[ADV])");

    private static final int LAST_HEADER_ROW = 30;
    private static final int MOST_NAME_ROWS = 3;

    /**
     * One filled cell.
     *
     * @param names what the table calls the country or currency, the most exact first
     * @param isCurrency whether the first name is known to be a currency's
     */
    public record Entry(List<String> names, boolean isCurrency, Months months, String text, Location where) {}

    private final TextTable table;
    private final boolean groups;
    private final @Nullable String column;
    private final List<Predicate<String>> likely;
    private final Origin origin;
    private final List<String> timeHeadings;
    private final List<Entry> entries = new ArrayList<>();

    private CountryTable(
            TextTable table, Holding holding, @Nullable String column, List<Predicate<String>> likely, Origin origin) {
        this.table = table;
        this.column = column;
        this.likely = likely;
        this.origin = origin;
        groups = holding == Holding.GROUPS;
        timeHeadings = groups ? List.of("year") : TIME;
    }

    /**
     * Reads every filled cell.
     *
     * @param column the column of a long table that the study names
     * @param likely where it names none, tests of a folded heading, of which the first that fits only one decides
     */
    public static List<Entry> read(
            TextTable table, Holding holding, @Nullable String column, List<Predicate<String>> likely, Origin origin) {
        CountryTable reader = new CountryTable(table, holding, column, likely, origin);
        if (!reader.readLong() && !reader.readCountriesAcross() && !reader.readDatesAcross()) {
            throw new Refusal(
                    table.file(),
                    reader.groups
                            ? "no column of countries was found. Head it 'iso3', 'code', 'country' or 'currency'."
                            : "no codes were found. The table needs the columns 'country' (or 'iso3' or 'currency'), 'month' (or 'year', or 'from' and 'to') and 'class'; or a column of dates such as 1999M1 and a column for each country.");
        }
        return reader.entries;
    }

    private List<TextTable.Line> possibleHeaders() {
        return table.lines().stream().limit(LAST_HEADER_ROW).toList();
    }

    private List<TextTable.Line> below(TextTable.Line header) {
        return table.lines()
                .subList(table.lines().indexOf(header) + 1, table.lines().size());
    }

    private static List<String> headings(TextTable.Line header) {
        return header.cells().stream().map(Lists::fold).toList();
    }

    /** The columns that are headed as those of countries, the most exact first. */
    private List<Integer> headedCountries(TextTable.Line header) {
        return Stream.concat(CURRENCY.stream(), COUNTRY.stream())
                .filter(heading -> groups || !heading.equals("code"))
                .map(headings(header)::indexOf)
                .filter(c -> c >= 0)
                .toList();
    }

    /** Without such a heading, any column before the first date may name the country. */
    private List<Integer> countryColumns(TextTable.Line header) {
        List<Integer> headed = headedCountries(header);
        List<Integer> dated = datedColumns(header);
        return headed.isEmpty() && !dated.isEmpty()
                ? IntStream.range(0, dated.get(0)).boxed().toList()
                : headed;
    }

    private List<Integer> datedColumns(TextTable.Line header) {
        return IntStream.range(
                        headedCountries(header).isEmpty() ? 1 : 0,
                        header.cells().size())
                .filter(c -> isDated(header, c))
                .boxed()
                .toList();
    }

    private static List<String> names(TextTable.Line line, List<Integer> columns) {
        return columns.stream().map(line::cell).filter(name -> !name.isEmpty()).toList();
    }

    private boolean headsLongTable(TextTable.Line header) {
        List<String> headings = headings(header);
        boolean headed = !headedCountries(header).isEmpty();
        int dates = datedColumns(header).size();
        if (groups) {
            return column == null ? headed && dates == 0 : headed || dates > 2;
        }
        return headed && (headings.containsAll(SPAN) || TIME.stream().anyMatch(headings::contains));
    }

    private boolean readLong() {
        TextTable.Line header = possibleHeaders().stream()
                .filter(this::headsLongTable)
                .findFirst()
                .orElse(null);
        if (header == null) {
            return false;
        }
        List<String> headings = headings(header);
        List<Integer> who = countryColumns(header);
        int holding = column == null ? likelyColumn(header, who) : statedColumn(header, column);
        for (TextTable.Line line : below(header)) {
            List<String> names = names(line, who);
            if (isBlank(line.cell(holding)) || (groups && names.isEmpty())) {
                continue;
            }
            if (names.isEmpty()) {
                throw new Refusal(at(line), "this row has a code but no country.");
            }
            boolean isCurrency = CURRENCY.contains(headings.get(who.get(0)))
                    && !line.cell(who.get(0)).isEmpty();
            entries.add(new Entry(names, isCurrency, monthsOf(line, headings), line.cell(holding), at(line)));
        }
        return true;
    }

    private int statedColumn(TextTable.Line header, String stated) {
        int found = headings(header).indexOf(Lists.fold(stated));
        if (found < 0) {
            throw new Refusal(origin.at("column"), "the file has no column " + Words.unknown(stated, header.cells()));
        }
        return found;
    }

    private int likelyColumn(TextTable.Line header, List<Integer> who) {
        List<String> headings = headings(header);
        List<Integer> others = IntStream.range(0, headings.size())
                .filter(c -> !who.contains(c)
                        && Stream.of(timeHeadings, SPAN, List.of(""))
                                .noneMatch(known -> known.contains(headings.get(c))))
                .boxed()
                .toList();
        return Stream.concat(
                        likely.stream()
                                .map(fits -> others.stream()
                                        .filter(c -> fits.test(headings.get(c)))
                                        .toList()),
                        Stream.of(others))
                .filter(columns -> columns.size() == 1)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        at(header),
                        "it is unclear which column holds the " + (groups ? "groups" : "codes") + ": "
                                + Words.quoteAll(others.stream().map(header::cell))
                                + ". Name it with 'column'."))
                .get(0);
    }

    private Months monthsOf(TextTable.Line line, List<String> headings) {
        Function<String, String> cell = name -> line.cell(headings.indexOf(name));
        if (groups ? !headings.contains("year") : headings.containsAll(SPAN)) {
            Function<String, Months> end =
                    cell.andThen(text -> groups && text.isEmpty() ? Months.ALWAYS : date(text, line));
            Months months =
                    new Months(end.apply("from").first(), end.apply("to").last());
            if (months.first().isAfter(months.last())) {
                throw new Refusal(at(line), "this period starts after it ends.");
            }
            return months;
        }
        return date(
                !groups && headings.contains("year") && cell.apply("month").matches("\\d\\d?")
                        ? cell.apply("year") + "-" + cell.apply("month")
                        : cell.apply(timeHeadings.stream()
                                .filter(headings::contains)
                                .findFirst()
                                .orElseThrow()),
                line);
    }

    private Months date(String text, TextTable.Line line) {
        return Months.of(text)
                .orElseThrow(
                        () -> new Refusal(
                                at(line),
                                Words.quote(text)
                                        + (groups
                                                ? " is not a year. Write it with four digits, as 2005."
                                                : " is not a year, quarter or month. Write it as 2005, 2005Q3, 2005M7 or 2005-07.")));
    }

    /** Ilzetzki, Reinhart and Rogoff's layout: a name may run over several rows, under others that hold years. */
    private boolean readCountriesAcross() {
        List<TextTable.Line> lines = table.lines();
        for (int r = 1; r + 1 < lines.size(); r++) {
            for (int c = 0; c < 2; c++) {
                if (isDated(lines.get(r), c) && isDated(lines.get(r + 1), c)) {
                    readColumns(lines.subList(0, r), lines.subList(r, lines.size()), c);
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
                            names.computeIfAbsent(c, at -> List.of(nameAbove(header, at))),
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

    /** A title may hold a date or two, so a row that has more, or has a heading of countries, is taken first. */
    private boolean readDatesAcross() {
        List<TextTable.Line> dated = possibleHeaders().stream()
                .filter(line -> !datedColumns(line).isEmpty())
                .toList();
        dated.stream()
                .filter(line ->
                        datedColumns(line).size() > 2 || !headedCountries(line).isEmpty())
                .findFirst()
                .or(() -> dated.stream().findFirst())
                .ifPresent(this::readRows);
        return !entries.isEmpty();
    }

    private void readRows(TextTable.Line header) {
        List<Integer> who = countryColumns(header);
        List<Integer> dated = datedColumns(header);
        for (TextTable.Line line : below(header)) {
            List<String> names = names(line, who);
            dated.stream()
                    .filter(c -> !names.isEmpty() && !isBlank(line.cell(c)))
                    .forEach(c ->
                            entries.add(new Entry(names, false, date(header.cell(c), header), line.cell(c), at(line))));
        }
    }

    /** A word such as "none" may be a class, so fewer marks count here than among numbers. */
    private static boolean isBlank(String cell) {
        return BLANK.contains(cell.toLowerCase(Locale.ROOT))
                || SPREADSHEET_ERROR.matcher(cell).matches();
    }

    private Location at(TextTable.Line line) {
        return table.file().atLine(line.number());
    }
}
