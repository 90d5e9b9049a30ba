package dev.defacto.spec;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of a figure, built in or the author's own. */
public record FigureOptions(
        @Key("The only countries to draw.") @Nullable List<String> countries,

        @Key("The only lines to draw, by their names in the legend or, for an anchor, by its code.") @Nullable
        List<String> lines,

        @Key("The first date on the horizontal axis.") @Nullable
        LocalDate from,

        @Key(value = "The last date on the horizontal axis.", periodEnd = true) @Nullable
        LocalDate to,

        @Key("The range of a horizontal axis of numbers.") @Nullable
        AxisRange x,

        @Key("The range of the vertical axis.") @Nullable AxisRange y,

        @Key(value = "Whether all panels have the same axes.", orElse = "false")
        boolean sharedScales,

        @Key(value = "The figure's width in cm. Default: that of the text.", min = 5, max = 50) @Nullable
        Double width,

        @Key(value = "The height in cm of all panels with their labels and legend.", min = 3, max = 60) @Nullable
        Double height,

        @Key(value = "How many panels stand side by side.", min = 1, max = 5) @Nullable
        Integer columns,

        @Key(value = "Vertical lines, each with a label.", orElse = "[]")
        List<EventLine> events,

        @Key(value = "The colours: grey is for a journal that prints in black and white.", orElse = "colour")
        Palette palette,

        Origin origin)
        implements Checked {

    /** The colours of a figure. */
    public enum Palette implements Keyword {
        COLOUR,
        GREY
    }

    /** An end that is not given follows the data. */
    public record AxisRange(
            @Key(value = "Where the axis starts, in the units of its labels.", min = -1e12, max = 1e12) @Nullable
            Double min,

            @Key(value = "Where the axis ends.", min = -1e12, max = 1e12) @Nullable
            Double max,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (min != null && max != null && max - min <= 1e-9 * Math.abs(max)) {
                problems.add(origin.at("max"), "'max' must be above 'min', which is " + Words.number(min) + ".");
            }
        }
    }

    /** A vertical line. */
    public record EventLine(
            @Key(value = "The date of the line.", shorthand = true) @Nullable
            LocalDate date,

            @Key("Its place on an axis of numbers, instead of a date.") @Nullable
            Double at,

            @Key(value = "The words above it.", rich = true) @Nullable
            String label,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (origin.states("date") == origin.states("at")) {
                problems.add(origin.at(), "an event needs either a 'date' or, on an axis of numbers, 'at'.");
            }
        }
    }

    @Override
    public void check(Problems problems) {
        if (from != null && to != null && !from.isBefore(to)) {
            problems.add(origin.at("to"), "'to' must be after 'from', which is " + from + ".");
        }
        if (lines != null && lines.isEmpty()) {
            problems.add(
                    origin.at("lines"), "'lines' is empty, so nothing would be drawn. Name a line, or remove the key.");
        }
    }
}
