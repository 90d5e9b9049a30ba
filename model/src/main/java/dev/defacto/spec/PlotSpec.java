package dev.defacto.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which columns of a series a figure draws, and how. */
public record PlotSpec(
        @Key("The column along the horizontal axis: dates, numbers or names.")
        String x,

        @Key("The column up the vertical axis, or several, which get a line each.")
        List<String> y,

        @Key("The column whose values get a line, a colour or a symbol each.") @Nullable
        String by,

        @Key("The columns of the lower and the upper end of an interval.") @Nullable
        List<String> band,

        @Key("The column whose values get a panel each.") @Nullable
        String panels,

        @Key("What is drawn. Default: bars if an axis has names, and otherwise lines.") @Nullable
        Kind kind,

        @Key(value = "Whether bars are piled up, and lines become piled areas.", orElse = "false")
        boolean stack,

        Origin origin)
        implements Checked {
    /** What stands for a row. */
    public enum Kind implements Keyword {
        LINE,
        BAR,
        DOTS
    }

    @Override
    public void check(Problems problems) {
        if (y.isEmpty()) {
            problems.add(origin.at("y"), "'y' is empty. Name a column of the series.");
        }
        if (y.size() > 1 && (by != null || band != null)) {
            problems.add(
                    origin.at("y"),
                    "each of several columns under 'y' is a line, so the plot can have no 'by' or 'band'. Name one column, or use 'panels'.");
        }
        if (band != null && band.size() != 2) {
            problems.add(origin.at("band"), "'band' takes two columns, as in [lower, upper].");
        }
        if (stack && (band != null || kind == Kind.DOTS)) {
            problems.add(origin.at("stack"), "dots and intervals cannot be piled up. Remove 'stack'.");
        }
    }
}
