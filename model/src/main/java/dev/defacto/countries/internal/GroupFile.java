package dev.defacto.countries.internal;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Catalogue;
import dev.defacto.data.internal.Lists;
import dev.defacto.data.internal.TextTable;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.CrossCountry;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads groups from a table with a row for each country, for each country and year, or with a column for each year. */
final class GroupFile {
    /** Headings of a column of countries, the most exact first. */
    private static final List<String> COUNTRY = List.of(
            "currency",
            "currencycode",
            "iso3",
            "iso3c",
            "iso3code",
            "iso",
            "isocode",
            "countrycode",
            "code",
            "iso2",
            "iso2c",
            "country",
            "countryname",
            "economy",
            "name");

    private static final List<String> TIME = List.of("year", "from", "to");
    private static final Set<String> BLANK = Set.of("", ".", "..", "...", "-", "na", "n/a", "#n/a");
    private static final Pattern YEAR = Pattern.compile("((?:18|19|20)\\d\\d)(?:\\.0+)?");
    private static final int LAST_HEADER_ROW = 30;

    private final TextTable table;
    private final CrossCountry.GroupSource spec;
    private final TextTable.Line header;
    private final List<String> headings;
    private final List<TextTable.Line> rows;
    private final Map<String, List<Grouping.Membership>> members = new TreeMap<>();
    private final Set<String> unmatched = new LinkedHashSet<>();

    private GroupFile(TextTable table, CrossCountry.GroupSource spec) {
        this.table = table;
        this.spec = spec;
        header = table.lines().stream()
                .limit(LAST_HEADER_ROW)
                .filter(line -> line.cells().stream().map(Lists::fold).anyMatch(COUNTRY::contains)
                        || yearColumns(line).size() > 2)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        table.file(),
                        "no column of countries was found. Head it 'iso3', 'code', 'country' or 'currency'."));
        headings = header.cells().stream().map(Lists::fold).toList();
        rows = table.lines()
                .subList(table.lines().indexOf(header) + 1, table.lines().size());
    }

    static Grouping read(String name, CrossCountry.GroupSource spec, Catalogue catalogue) {
        return new GroupFile(catalogue.table(spec.source()), spec).grouping(name, catalogue);
    }

    private static List<Integer> yearColumns(TextTable.Line line) {
        return IntStream.range(0, line.cells().size())
                .filter(c -> YEAR.matcher(line.cell(c)).matches())
                .boxed()
                .toList();
    }

    private Grouping grouping(String name, Catalogue catalogue) {
        List<Integer> years = spec.column() == null ? yearColumns(header) : List.of();
        List<Integer> headed =
                COUNTRY.stream().map(headings::indexOf).filter(c -> c >= 0).toList();
        List<Integer> naming = headed.isEmpty()
                ? IntStream.range(0, yearColumns(header).get(0)).boxed().toList()
                : headed;
        List<Integer> holding = years.isEmpty() ? List.of(groupColumn(name)) : years;
        CountryKeys keys = new CountryKeys(
                rows.stream().flatMap(row -> naming.stream().map(row::cell)).toList(), catalogue);
        for (TextTable.Line row : rows) {
            List<String> names = naming.stream()
                    .map(row::cell)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            Optional<String> key =
                    names.stream().flatMap(one -> keys.of(one).stream()).findFirst();
            for (int column : holding) {
                // The World Bank marks some classes with a footnote's star.
                String group = row.cell(column).replaceFirst("\\s*\\*+$", "");
                if (names.isEmpty() || BLANK.contains(group.toLowerCase(Locale.ROOT))) {
                    continue;
                }
                if (key.isEmpty()) {
                    unmatched.add(names.get(names.size() - 1));
                } else if (years.isEmpty()) {
                    add(key.get(), names.get(0), membership(group, row), row);
                } else {
                    int year = year(header.cell(column), header);
                    add(key.get(), names.get(0), new Grouping.Membership(group, year, year), row);
                }
            }
        }
        return new Grouping(
                name,
                members.values().stream()
                        .flatMap(List::stream)
                        .map(Grouping.Membership::group)
                        .distinct()
                        .sorted()
                        .toList(),
                members,
                List.copyOf(unmatched));
    }

    private int groupColumn(String name) {
        String stated = spec.column();
        if (stated != null && !headings.contains(Lists.fold(stated))) {
            throw new Refusal(
                    spec.source().origin().at("column"),
                    "the file has no column " + Words.quote(stated) + ". " + Words.suggest(stated, header.cells()));
        }
        int named = headings.indexOf(Lists.fold(requireNonNullElse(stated, name)));
        List<Integer> others = IntStream.range(0, headings.size())
                .filter(c -> !headings.get(c).isEmpty()
                        && !COUNTRY.contains(headings.get(c))
                        && !TIME.contains(headings.get(c)))
                .boxed()
                .toList();
        if (named < 0 && others.size() != 1) {
            throw new Refusal(
                    spec.source().origin().at("file"),
                    "it is unclear which column of the file holds the groups. It has "
                            + Words.list(
                                    header.cells().stream().map(Words::quote).toList()) + ". Name one with 'column'.");
        }
        return named >= 0 ? named : others.get(0);
    }

    private Grouping.Membership membership(String group, TextTable.Line row) {
        if (headings.contains("year")) {
            int year = year(row.cell(headings.indexOf("year")), row);
            return new Grouping.Membership(group, year, year);
        }
        String from = row.cell(headings.indexOf("from"));
        String to = row.cell(headings.indexOf("to"));
        Grouping.Membership place = new Grouping.Membership(
                group,
                from.isEmpty() ? Integer.MIN_VALUE : year(from, row),
                to.isEmpty() ? Integer.MAX_VALUE : year(to, row));
        if (place.first() > place.last()) {
            throw new Refusal(at(row), "this period starts after it ends.");
        }
        return place;
    }

    private int year(String text, TextTable.Line row) {
        Matcher year = YEAR.matcher(text);
        if (!year.matches()) {
            throw new Refusal(at(row), Words.quote(text) + " is not a year. Write it with four digits, as 2005.");
        }
        return Integer.parseInt(year.group(1));
    }

    private void add(String key, String name, Grouping.Membership place, TextTable.Line row) {
        List<Grouping.Membership> places = members.computeIfAbsent(key, none -> new ArrayList<>());
        for (Grouping.Membership other : places) {
            if (other.first() <= place.last()
                    && place.first() <= other.last()
                    && !other.group().equals(place.group())) {
                throw new Refusal(
                        at(row),
                        Words.quote(name) + " is in both " + Words.quote(other.group()) + " and "
                                + Words.quote(place.group())
                                + " at once. Keep one, or date the rows with a column 'year', or with 'from' and 'to'.");
            }
        }
        places.add(place);
    }

    private Location at(TextTable.Line row) {
        return table.file().atLine(row.number());
    }
}
