package dev.defacto.spec;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one analysis or comparison is printed. */
public record Presentation(
        @Key(value = "The caption of the main table, and the heading in the report.", rich = true) @Nullable
        String caption,

        @Key("The LaTeX label of the main table. Default: tab:ID.") @Nullable
        String label,

        @Key(value = "Sentences added under the main table.", orElse = "[]", rich = true)
        List<String> notes,

        @Key(value = "Decimals of estimates.", min = 0, max = 8) @Nullable
        Integer digits,

        @Key(value = "The levels that earn a star; [] prints none.", fraction = true) @Nullable
        List<Double> stars,

        @Key("The rows of the main table to show, by key and in this order.") @Nullable
        List<String> rows,

        @Key("Whether tables are set on a rotated page.") @Nullable
        Boolean landscape,

        @Key(value = "Wording and shape of the other tables, by the suffix of their file name.", orElse = "{}")
        Map<String, Wording> tables,

        @Key(
                value = "Wording and shape of figures, by the suffix of their file name; main is the one without.",
                orElse = "{}")
        Map<String, Wording> figures,

        @Key(value = "Whether the results' warnings are printed under the main table.", orElse = "true")
        boolean warnings,

        @Key("Whether Defacto writes notes. If not, only your own are printed.") @Nullable
        Boolean automaticNotes,

        TableOptions table,
        Origin origin)
        implements Checked {
    /** The user's words for one table or figure, and its shape. */
    public record Wording(
            @Key(value = "The caption.", rich = true) @Nullable
            String caption,

            @Key("The LaTeX label.") @Nullable String label,

            @Key(value = "Sentences added underneath.", orElse = "[]", rich = true)
            List<String> notes,

            @Key("Of a table, the rows or columns to show, in this order.") @Nullable
            List<String> rows,

            TableOptions table,
            FigureOptions figure,
            Origin origin)
            implements Checked {
        /** Words alone. */
        public Wording(@Nullable String caption, @Nullable String label, List<String> notes, Origin origin) {
            this(
                    caption,
                    label,
                    notes,
                    null,
                    new TableOptions(null, Map.of(), false, origin),
                    Binder.defaults(FigureOptions.class, origin),
                    origin);
        }

        @Override
        public void check(Problems problems) {
            if (label != null && !label.matches("[A-Za-z0-9:._-]+")) {
                problems.add(
                        origin.at("label"),
                        "a LaTeX label may hold letters, digits and : . _ - only, unlike " + Words.quote(label)
                                + ". Words go in 'caption'.");
            }
        }
    }

    public Wording main() {
        return new Wording(caption, label, notes, origin);
    }

    @Override
    public void check(Problems problems) {
        main().check(problems);
        for (Wording table : tables.values()) {
            table.origin().forbid(Slot.names(FigureOptions.class), "is a key of figures only. Remove it.", problems);
        }
        List<String> ofTables = Stream.concat(Stream.of("rows"), Slot.names(TableOptions.class).stream())
                .toList();
        figures.values()
                .forEach(figure -> figure.origin().forbid(ofTables, "is a key of tables only. Remove it.", problems));
    }
}
