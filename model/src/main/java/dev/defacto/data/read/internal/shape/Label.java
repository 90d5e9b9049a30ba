package dev.defacto.data.read.internal.shape;

import dev.defacto.data.internal.Lists;
import dev.defacto.data.read.internal.cells.PeriodText;
import dev.defacto.data.read.internal.cells.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * All that a file says about one series.
 *
 * @param lines the texts that head it: the cells above its column, or those that start its rows
 * @param fields the same where they have names, such as SDMX's dimensions, by {@linkplain #key key}
 * @param column its number from 1 in a table with a column for each series, or 0
 * @param block the part of the file that it is in, where the header changes on the way
 * @param amount the units of a currency that each value prices, if a row or column of their own says so; else 0
 */
public record Label(String name, List<String> lines, Map<String, String> fields, int column, int block, double amount) {
    private static final Set<String> AMOUNT_NAMES = Set.of(
            "nominal",
            "unit",
            "units",
            "amount",
            "quantity",
            "multiplier",
            "mnozstvi",
            "egyseg",
            "einheit",
            "jednostka",
            "номинал");

    static Label named(String name) {
        return new Label(name, List.of(name), Map.of(), 0, 0, 0);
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

    Label per(double units) {
        return new Label(name, lines, fields, column, block, units);
    }
}
