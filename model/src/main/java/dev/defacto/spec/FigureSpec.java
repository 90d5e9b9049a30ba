package dev.defacto.spec;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An author's figure: of a table's estimates, of a series, or a map. */
public record FigureSpec(
        @Key("The ID of the table under 'tables' whose estimates are drawn with their intervals.") @Nullable
        String table,

        @Key("The file of series/ that is drawn, without its folder and .csv.") @Nullable
        String series,

        @Key(value = "The rows of the series to draw: those with one of these values, by column.", orElse = "{}")
        Map<String, List<String>> where,

        @Key("The columns of the series to draw.") @Nullable PlotSpec plot,

        @Key(value = "What to print for a column of the series, or for a value in one.", orElse = "{}", rich = true)
        Map<String, String> labels,

        @Key("The ID of the analysis of the method classify whose verdicts are drawn on a map of the world.") @Nullable
        String map,

        @Key(value = "The date of the map. Default: the end of the sample.", periodEnd = true) @Nullable
        LocalDate date,

        @Key(value = "What the map's colours show.", orElse = "regime")
        Shown show,

        @Key(value = "The caption. Default: the table's, or one made of what is drawn.", rich = true) @Nullable
        String caption,

        @Key("The LaTeX label. Default: fig:ID.") @Nullable String label,

        @Key(value = "Sentences added underneath.", orElse = "[]", rich = true)
        List<String> notes,

        @Key(value = "Whether Defacto's own notes are printed before yours.", orElse = "true")
        boolean automaticNotes,

        FigureOptions shape,
        Origin origin)
        implements Checked {
    /** In cm. A narrower map has no room for the source of its outlines. */
    private static final int NARROWEST_MAP = 7;

    /** What a map tells of each country. */
    public enum Shown implements Keyword {
        REGIME,
        ANCHOR
    }

    public Presentation.Wording wording() {
        return new Presentation.Wording(caption, label, notes, origin);
    }

    @Override
    public void check(Problems problems) {
        wording().check(problems);
        if (Stream.of("table", "series", "map").filter(origin::states).count() != 1) {
            problems.add(
                    origin.at(), "a figure needs just one of 'table', 'series' and 'map', which says what it draws.");
            return;
        }
        if (series != null && plot == null) {
            problems.add(origin.at("series"), "a figure of a series needs a 'plot', such as {x: date, y: weight}.");
        }
        if (map != null && shape.width() != null && shape.width() < NARROWEST_MAP) {
            problems.add(origin.at("width"), "a map needs a 'width' of at least " + NARROWEST_MAP + " cm.");
        }
        if (series == null) {
            origin.forbid(List.of("where", "plot", "labels"), "is for a figure of a 'series'. Remove it.", problems);
        }
        if (map == null) {
            origin.forbid(List.of("date", "show"), "is for a 'map'. Remove it.", problems);
        } else {
            origin.forbid(
                    List.of("from", "to", "x", "y", "events", "sharedScales", "columns", "height"),
                    "is not for a map, which is one picture of fixed proportions, with no axes. Remove it.",
                    problems);
        }
    }
}
