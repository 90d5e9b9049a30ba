package dev.defacto.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of an author's table, or a heading that spans several. */
public record ColumnSpec(
        @Key(value = "A manuscript key with * for the row's country, or an expression of such keys.", shorthand = true)
        @Nullable
        String key,

        @Key("In place of a key, the columns that this heading spans.") @Nullable
        Map<String, ColumnSpec> columns,

        @Key(value = "The heading, in place of the column's name.", rich = true) @Nullable
        String heading,

        @Key(value = "Decimals, in place of the table's.", min = 0, max = 8) @Nullable
        Integer digits,

        @Key("What stands under an estimate, in place of the table's choice.") @Nullable
        Below below,

        @Key("Whether the numbers are multiplied by 100.") @Nullable
        Boolean percent,

        Origin origin)
        implements Checked {
    @Override
    public void check(Problems problems) {
        if (origin.states("key") == origin.states("columns")) {
            problems.add(origin.at(), "a column needs either a 'key' or the 'columns' that it spans, and not both.");
        }
        if (columns != null
                && (columns.isEmpty() || columns.values().stream().anyMatch(inner -> inner.columns != null))) {
            problems.add(
                    origin.at("columns"),
                    "a heading spans one or more columns that each have a key. Headings have two levels at most.");
        }
    }
}
