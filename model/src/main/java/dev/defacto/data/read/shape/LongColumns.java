package dev.defacto.data.read.shape;

import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;

/** Tells whether a table is long, and what each of its columns is for. */
final class LongColumns {
    private static final int SAMPLED_ROWS = 2000;
    private static final int MOST_VARIANTS = 50;
    private static final Pattern CODE_WITH_AMOUNT = Pattern.compile("(?:10*\\h?)?([A-Z]{3})(?:\\h?10*)?(?::.*)?");

    /** Headings of values, the likeliest first. */
    private static final List<Pattern> VALUE_NAMES = Stream.of(
                    "obsvalue", "value", "(.*[^a-z])?(mid|middle)(rate|price)?([^a-z].*)?")
            .map(Pattern::compile)
            .toList();

    private static final Set<String> KEY_NAMES =
            Set.of("currency", "ccy", "series", "variable", "name", "code", "currency_code", "currency code");
    private static final Set<String> INDEX_NAMES =
            Set.of("index", "id", "row", "no", "no.", "#", "n", "obs", "unnamed: 0");

    private final DatedTable table;
    private final SourceSpec spec;
    private final List<List<String>> sample;
    final int amounts;
    private final Observations observations;
    private final Map<Integer, Boolean> textual = new HashMap<>();

    LongColumns(DatedTable table, Observations observations) {
        this.table = table;
        this.observations = observations;
        spec = observations.spec;
        amounts = table.amountColumn();
        int step = Math.max(1, table.rows().size() / SAMPLED_ROWS);
        sample = IntStream.iterate(0, i -> i < table.rows().size(), i -> i + step)
                .mapToObj(i -> table.rows().get(i).cells())
                .toList();
    }

    /** The base currency, if a column of that name has the same one in every row. */
    Map<String, String> base() {
        int base =
                ListUtils.indexOf(table.names(), name -> SeriesLabel.key(name).equals("base"));
        return base >= 0 && cells(base).distinct().count() == 1
                ? Map.of("base", cells(base).findFirst().orElseThrow())
                : Map.of();
    }

    /** The columns of text that describe whole series, as opposed to single rows. */
    List<Integer> descriptions(int key) {
        long names = distinct(key);
        return columnsOf(
                c -> c != key && c != table.powerColumn() && holdsText(c) && distinct(key, c) <= MOST_VARIANTS * names);
    }

    private long distinct(int... columns) {
        return sample.stream()
                .map(cells ->
                        Arrays.stream(columns).mapToObj(c -> Row.cell(cells, c)).toList())
                .distinct()
                .count();
    }

    boolean isLong() {
        if (spec.currency() != null || spec.value() != null) {
            return true;
        }
        List<String> renamed =
                spec.columns().keySet().stream().map(Column::fold).toList();
        IntPredicate isRenamed = c -> renamed.stream()
                .anyMatch(key -> key.equals(String.valueOf(c + 1))
                        || key.equals(Column.fold(table.name(c)))
                        || (key.length() > 3
                                && !holdsText(c)
                                && Column.fold(table.name(c)).contains(key)));
        if (table.names().stream().anyMatch(Currencies::isListed)
                || !columnsOf(isRenamed).isEmpty()) {
            return false;
        }
        List<Integer> texts = columnsOf(this::holdsText);
        return texts.stream().anyMatch(this::holdsCurrencies)
                || (!texts.isEmpty()
                        && (!columnsOf(c -> table.key(c).matches("obsvalue|providercode|countryiso3code"))
                                        .isEmpty()
                                || datesRepeat()));
    }

    /** A second column of currencies names the base, which must then be the one that the study states. */
    void checkBase(int key, Location file) {
        String stated = spec.base().orElse(null);
        for (int column : columnsOf(c -> stated != null && c != key && holdsCurrencies(c))) {
            for (Row row : table.rows()) {
                List<String> cells = row.cells();
                String base = Row.cell(cells, column);
                if (Currencies.isListed(base)
                        && !base.equalsIgnoreCase(stated)
                        && !base.equalsIgnoreCase(Row.cell(cells, key))) {
                    throw new Refusal(
                            file.atLine(row.line()),
                            "this row has " + base + " in "
                                    + Words.quote(table.name(column))
                                    + ", but the study says that all rates are against " + stated
                                    + ". Keep the rows of one base with 'where: {"
                                    + SuggestedKeys.key(table.name(column)) + ": " + stated + "}'.");
                }
            }
        }
    }

    private boolean datesRepeat() {
        Set<String> seen = new HashSet<>();
        return 3
                        * table.rows().stream()
                                .filter(row -> !seen.add(table.dates().of(row.cells())))
                                .count()
                > table.rows().size();
    }

    int keyColumn() {
        if (spec.currency() != null) {
            return table.column(spec.currency(), "currency", spec);
        }
        List<Integer> candidates = columnsOf(this::holdsText);
        List<Integer> varied = narrowed(candidates, c -> cells(c).distinct().count() > 1);
        // A file of one currency may vary only in the kind of its prices.
        String base = spec.base().orElse("");
        List<Integer> priced =
                columnsOf(c -> !base.isEmpty() && holdsCurrencies(c) && cells(c).noneMatch(base::equalsIgnoreCase));
        candidates = !priced.isEmpty() && varied.stream().noneMatch(c -> priced.contains(c) || recognised(c) > 0)
                ? priced
                : varied;
        candidates = narrowed(candidates, this::holdsCurrencies);
        candidates = narrowed(candidates, c -> KEY_NAMES.contains(Column.fold(table.name(c))));
        if (candidates.size() > 1) {
            candidates = narrowed(candidates, c -> cells(c).noneMatch(String::isEmpty));
            candidates = narrowed(candidates, c -> 2 * recognised(c) > distinct(c));
            candidates = narrowed(candidates, c -> table.key(c).equals("seriescode"));
        }
        // A code and its label name the same series, so either will do.
        List<Integer> ranked = candidates.size() < 2
                ? candidates
                : candidates.stream()
                        .sorted(Comparator.comparingLong((Integer c) -> -distinct(c))
                                .thenComparingLong(c -> -recognised(c)))
                        .toList();
        boolean alike = ranked.size() > 1
                && ranked.stream()
                        .allMatch(c ->
                                distinct(ranked.get(0), c) == distinct(c) && distinct(c) == distinct(ranked.get(0)));
        return only(alike ? ranked.subList(0, 1) : ranked, "currency", "names the currency or series");
    }

    /** How many of a column's distinct cells name a currency or a country. */
    private long recognised(int column) {
        return cells(column)
                .distinct()
                .filter(cell -> {
                    Matcher code = CODE_WITH_AMOUNT.matcher(cell);
                    return (code.matches() && Currencies.isListed(code.group(1)))
                            || Nations.find(cell).isPresent()
                            || Nations.withCode(PeriodText.code(cell)).isPresent()
                            || Currencies.codeOfName(cell).isPresent();
                })
                .count();
    }

    int valueColumn() {
        if (spec.value() != null) {
            return table.column(spec.value(), "value", spec);
        }
        List<Integer> numbers = columnsOf(c -> c != amounts
                && c != table.powerColumn()
                && !holdsText(c)
                && cells(c).anyMatch(NumberText::isNumber)
                && !INDEX_NAMES.contains(Column.fold(table.name(c))));
        List<Integer> likely = VALUE_NAMES.stream()
                .map(name -> numbers.stream()
                        .filter(c -> name.matcher(table.key(c)).matches()
                                || name.matcher(Column.fold(table.name(c))).matches())
                        .toList())
                .filter(columns -> columns.size() == 1)
                .findFirst()
                .orElse(numbers);
        // The same rate for one unit and for several is no choice.
        return only(
                likely.size() == 2 ? narrowed(likely, c -> table.isPerUnit(c, amounts)) : likely,
                "value",
                "holds the values");
    }

    private int only(List<Integer> candidates, String option, String role) {
        if (candidates.size() != 1) {
            List<String> shown = (candidates.isEmpty() ? table.otherColumns() : candidates)
                    .stream().map(table.names()::get).toList();
            String question = "the table is in long form, but it is unclear which column " + role + ": "
                    + Words.quoteAll(shown.stream()) + ". Name it with '" + option + "': "
                    + SuggestedKeys.choices(option, shown) + ".";
            if (candidates.isEmpty()) {
                throw new Refusal(spec.origin().at(), question);
            }
            observations.ask(question);
        }
        return candidates.get(0);
    }

    private static List<Integer> narrowed(List<Integer> columns, IntPredicate preferred) {
        List<Integer> fewer = columns.stream().filter(preferred::test).toList();
        return fewer.isEmpty() ? columns : fewer;
    }

    private List<Integer> columnsOf(IntPredicate kind) {
        return table.otherColumns().stream().filter(kind::test).toList();
    }

    private Stream<String> cells(int column) {
        return sample.stream().map(cells -> Row.cell(cells, column));
    }

    /** Among countries' codes, NA is Namibia. */
    private boolean holdsText(int column) {
        return textual.computeIfAbsent(
                column,
                c -> 2
                                        * cells(c).filter(cell ->
                                                        NumberText.of(cell).kind() == NumberText.Kind.TEXT
                                                                && !DateText.looksLikeDate(cell))
                                                .count()
                                > sample.size()
                        || (cells(c).allMatch(cell -> cell.length() == 2
                                        && Nations.withCode(cell).isPresent())
                                && distinct(c) > 1));
    }

    private boolean holdsCurrencies(int column) {
        return cells(column).allMatch(cell -> cell.isEmpty() || Currencies.isCode(cell))
                && 2 * cells(column).filter(Currencies::isListed).count() > sample.size() / 2;
    }
}
