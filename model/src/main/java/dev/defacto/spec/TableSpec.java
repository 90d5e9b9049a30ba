package dev.defacto.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An author's table, with a row for each country, group or period, and a column for each key. */
public record TableSpec(
        @Key(
                value =
                        "countries, groups or periods, for all that the columns have; or a list of them; or such lists under subheadings.",
                orElse = "countries",
                unnamed = true)
        Map<String, List<String>> rows,

        @Key("The columns, by heading.") Map<String, ColumnSpec> columns,

        @Key("The column by which the rows are ordered, from the largest down.") @Nullable
        String sort,

        @Key(value = "Rows that sum up each column: mean, median, min, max, sum, count or significant.", orElse = "[]")
        List<Footer> footer,

        @Key(value = "The caption.", rich = true) @Nullable String caption,
        @Key("The LaTeX label. Default: tab:ID.") @Nullable String label,

        @Key(value = "Sentences added underneath.", orElse = "[]", rich = true)
        List<String> notes,

        @Key(value = "Decimals of estimates.", min = 0, max = 8) @Nullable
        Integer digits,

        @Key(value = "The levels that earn a star; [] prints none.", fraction = true) @Nullable
        List<Double> stars,

        @Key("Whether the table is set on a rotated page.") @Nullable
        Boolean landscape,

        @Key(value = "Whether the results' warnings are printed under the table.", orElse = "true")
        boolean warnings,

        @Key("Whether Defacto writes notes. If not, only your own are printed.") @Nullable
        Boolean automaticNotes,

        TableOptions shape,
        Origin origin)
        implements Checked {
    /** A summary of a column. */
    public enum Footer implements Keyword {
        MEAN,
        MEDIAN,
        MIN,
        MAX,
        SUM,
        COUNT,
        SIGNIFICANT
    }

    /**
     * A column with what it takes from the heading above it.
     *
     * @param span that heading; empty if there is none
     */
    public record Column(
            String span,
            String name,
            String heading,
            String key,
            @Nullable Integer digits,
            @Nullable Below below,
            boolean percent,
            Location where) {}

    /** The columns that have a key, from left to right. */
    public List<Column> flatColumns() {
        List<Column> flat = new ArrayList<>();
        columns.forEach((name, outer) -> {
            String span = outer.columns() == null ? "" : requireNonNullElse(outer.heading(), name);
            requireNonNullElse(outer.columns(), Map.of(name, outer))
                    .forEach((innerName, inner) -> flat.add(new Column(
                            span,
                            innerName,
                            requireNonNullElse(inner.heading(), innerName),
                            requireNonNullElse(inner.key(), ""),
                            inner.digits() != null ? inner.digits() : outer.digits(),
                            inner.below() != null ? inner.below() : outer.below(),
                            Boolean.TRUE.equals(inner.percent() != null ? inner.percent() : outer.percent()),
                            inner.origin().at("key"))));
        });
        return flat;
    }

    public Presentation presentation() {
        return new Presentation(
                caption,
                label,
                notes,
                digits,
                stars,
                null,
                landscape,
                Map.of(),
                Map.of(),
                warnings,
                automaticNotes,
                shape,
                origin);
    }

    @Override
    public void check(Problems problems) {
        presentation().check(problems);
        if (columns.isEmpty()) {
            problems.add(
                    origin.at("columns"),
                    "a table needs a column, such as 'Dollar: weights[*].segments.last.weights.USD'.");
        }
    }
}
