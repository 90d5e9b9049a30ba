package dev.defacto.report.render;

import java.util.List;

/**
 * What a figure's template sees. Coordinates are already text in the format's own syntax.
 *
 * @param rows the same charts as {@code pages}, for a template that breaks its own pages
 * @param size its width as a length of TeX's or CSS's; empty if it fills the line
 */
public record FigureView(
        String id,
        String number,
        String caption,
        String label,
        int columns,
        List<Group> pages,
        List<Legend> legend,
        String notes,
        List<Group> rows,
        String size) {

    /** Charts that stand together: side by side in a row, or in the one float of a page. */
    public record Group(boolean first, boolean last, List<Plot> charts) {}

    /**
     * A legend entry.
     *
     * @param stroke a TikZ style
     * @param swatch its sample with any hatching, drawn in PGF or SVG
     */
    public record Legend(
            String name,
            String colour,
            String rgb,
            String stroke,
            boolean filled,
            boolean points,
            boolean line,
            String swatch) {}

    /**
     * One chart.
     *
     * @param width its share of the line
     * @param height in points
     * @param margin the points to its left that its labels need
     * @param drawing the whole chart in PGF, as wide as the line; {@code x}, {@code y} and {@code layers} give it for pgfplots. In HTML, the SVG of a map
     * @param json the whole chart for the report's script, safe inside a script element
     */
    public record Plot(
            String title,
            String width,
            int height,
            int margin,
            boolean endsRow,
            boolean categories,
            String drawing,
            Ruler x,
            Ruler y,
            List<Mark> layers,
            String json) {}

    /** An axis; {@code ticks} is a comma-separated list. */
    public record Ruler(String label, String min, String max, String ticks, List<Tick> labels) {}

    /** A tick's label. */
    public record Tick(String text, boolean last) {}

    /** A layer for pgfplots. Curves and areas have {@code coordinates}; boxes and rules have {@code pairs} of corners. */
    public record Mark(
            String rgb,
            String stroke,
            boolean line,
            boolean points,
            boolean area,
            boolean boxes,
            boolean rules,
            String coordinates,
            List<Pair> pairs) {}

    /** Two points, each written "x,y". */
    public record Pair(String from, String to) {}
}
