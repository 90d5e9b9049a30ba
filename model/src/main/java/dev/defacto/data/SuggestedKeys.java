package dev.defacto.data;

import dev.defacto.spec.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The words that offer a user the two directions of a rate. */
public final class SuggestedKeys {
    private SuggestedKeys() {}

    /** Both ways to name a column, each with what one of its values then means. */
    public static String both(String column, String one, String other, double value) {
        return "Say which: " + way(column, one, 1, other, value) + ", and " + way(column, other, 1, one, value) + ".";
    }

    /** One way to name a column that prices an amount of a currency. */
    static String way(String column, String units, int amount, String per, double value) {
        return "'columns: {" + key(column) + ": " + units + " per " + (amount == 1 ? "" : amount + " ") + per
                + "}' makes " + (amount == 1 ? "one" : amount) + " " + per + " cost " + Words.number(value) + " "
                + units;
    }

    /** One key of a source with each of its possible values, ready to paste. */
    public static String choices(String option, List<String> values) {
        return values.stream()
                .limit(12)
                .map(value -> "'" + option + ": " + key(value) + "'")
                .collect(Collectors.joining(" or "));
    }

    /** The key that keeps the rows with these values in these columns. */
    public static String where(Map<String, String> cells) {
        return cells.entrySet().stream()
                .map(cell -> key(cell.getKey()) + ": " + key(cell.getValue()))
                .collect(Collectors.joining(", ", "'where: {", "}'"));
    }

    /** A column's name as a key of YAML. */
    public static String key(String column) {
        return column.matches("[\\p{L}\\d][\\p{L}\\d ._/=$-]*")
                ? column
                : "\"" + column.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
