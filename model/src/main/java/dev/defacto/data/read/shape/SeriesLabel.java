package dev.defacto.data.read.shape;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Column;
import dev.defacto.data.Lists;
import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All that a file says about one series.
 *
 * @param lines the texts that head it: the cells above its column, or those that start its rows
 * @param fields the same where they have names, such as SDMX's dimensions, by {@linkplain #key key}
 * @param column its number from 1 in a table with a column for each series, or 0
 * @param block the part of the file that it is in, where the header changes on the way
 * @param amount the units of a currency that each value prices, if a row or column of their own says so; else 0
 * @param remarks in a long table, the other cells that are the same in all its rows, by key
 * @param variant the cells, by heading, that tell it from other series of its name
 */
public record SeriesLabel(
        String name,
        List<String> lines,
        Map<String, String> fields,
        int column,
        int block,
        double amount,
        Map<String, String> remarks,
        Map<String, String> variant) {
    /** The keys of SDMX's power of ten. */
    static final Set<String> MULTIPLIERS = Set.of("unitmult", "unitmultiplier", "powercodecode");

    private static final Map<String, Double> SCALES =
            Map.of("tens", 10.0, "hundreds", 100.0, "thousands", 1e3, "millions", 1e6);

    private static final String HUNDREDS = "(10{1,6}|10{0,2}(?:[,.\\h]000){1,2})";

    /** "Yen (100 YEN)", "Rupiah (per 1,000)" or "100 Japanese yen", but not "Index (2010 = 100)" or "(10 years)". */
    private static final Pattern AMOUNT_IN_TEXT = Pattern.compile("(?i)(?:\\((?:per |x ?)?" + HUNDREDS
            + "\\h?(?!year|month|day|week|[ymdw]\\))[\\p{L}\\h.]*\\))|(?:(?:^|\\bper )" + HUNDREDS
            + "\\h(?!year|month|day|week)\\p{L})");

    private static final Set<String> AMOUNT_NAMES = Vocabulary.set("amount");

    SeriesLabel(String name, List<String> lines, Map<String, String> fields, int column, int block, double amount) {
        this(name, lines, fields, column, block, amount, Map.of(), Map.of());
    }

    SeriesLabel(String name, List<String> lines, Map<String, String> fields) {
        this(name, lines, fields, 0, 0, 0);
    }

    /** The amount that a currency's name or description says is priced; else 0. */
    public static double amountInText(String text) {
        Matcher amount = text.contains("0") ? AMOUNT_IN_TEXT.matcher(text) : null;
        return amount != null && amount.find()
                ? Double.parseDouble(
                        requireNonNullElse(amount.group(1), amount.group(2)).replaceAll("\\D", ""))
                : 0;
    }

    /** Everything that the file calls the series. */
    public List<String> texts() {
        return Stream.of(List.of(name), lines, variant.values(), remarks.values())
                .flatMap(Collection::stream)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The first match of a pattern in its lines. */
    public Optional<Matcher> find(Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::find).findFirst();
    }

    /**
     * Ten to the power of its UNIT_MULT, wherever the layout has it; 1 if it has none. The IMF's portal divides its values by a
     * SCALE that it writes as a word, while the number that its API gives there is only for display.
     */
    public double multiplier() {
        String power = Stream.of(fields, remarks)
                .flatMap(cells -> MULTIPLIERS.stream().sorted().map(cells::get))
                .filter(Objects::nonNull)
                .map(PeriodText::code)
                .findFirst()
                .filter(code -> !code.isEmpty())
                .orElseGet(() -> code("bbkunitmult"));
        return power.matches("[+-]?\\d([.,]0*)?")
                ? Math.pow(10, Integer.parseInt(power.replaceFirst("[.,].*", "")))
                : SCALES.getOrDefault(Column.fold(power.isEmpty() ? code("scale") : power), 1.0);
    }

    /** This series where its rows price so many units, and have this cell under SDMX's power of ten. */
    SeriesLabel in(double units, String power) {
        Map<String, String> more = new LinkedHashMap<>(remarks);
        if (!power.isEmpty()) {
            more.put("unitmult", Row.shown(power));
        }
        return new SeriesLabel(name, lines, fields, column, block, units, more, variant);
    }

    /** A heading such as "REF_AREA:Reference area" or "Country Code" as "refarea" or "countrycode". */
    public static String key(String heading) {
        return Lists.fold(PeriodText.code(heading));
    }

    static boolean namesAnAmount(String heading) {
        return AMOUNT_NAMES.contains(key(heading));
    }

    /** The value of a cell that is 1, 10, 100 and so on; else 0. */
    static double amountIn(String cell) {
        String digits = Row.shown(cell).replaceFirst("[.,]0{1,2}$", "").replaceAll("[\\h.,]", "");
        return digits.matches("10{0,9}") && !Row.shown(cell).matches("1[.,]0{4,}") ? Double.parseDouble(digits) : 0;
    }

    /** The code in the first of these fields that the series has; else empty. */
    public String code(String... keys) {
        return Arrays.stream(keys)
                .map(fields::get)
                .filter(Objects::nonNull)
                .map(PeriodText::code)
                .findFirst()
                .orElse("");
    }
}
