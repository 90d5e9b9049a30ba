package dev.defacto.report.render;

import dev.defacto.report.exhibit.Layer;
import java.math.BigDecimal;
import java.util.List;

/**
 * Lines or polygons of one colour, which PGF and SVG only have to write out.
 *
 * @param outlines a dot is a line from a point to itself
 * @param width of the stroke in points; 0 for a fill
 */
record Shape(List<List<Point>> outlines, String colour, Layer.Stroke stroke, double width) {

    /** In points, rightwards and upwards from a chart's lower left corner. */
    record Point(double x, double y) {
        Point plus(double right, double up) {
            return new Point(x + right, y + up);
        }
    }

    static Shape filled(List<List<Point>> outlines, String colour) {
        return new Shape(outlines, colour, Layer.Stroke.SOLID, 0);
    }

    static List<Point> rectangle(Point corner, Point opposite) {
        return List.of(corner, new Point(opposite.x(), corner.y()), opposite, new Point(corner.x(), opposite.y()));
    }

    boolean isFilled() {
        return width == 0;
    }

    boolean isDots() {
        return stroke == Layer.Stroke.POINTS;
    }

    /** The points on and off of its stroke, as in TikZ's dense styles. */
    List<String> dashes() {
        return switch (stroke) {
            case SOLID, POINTS -> List.of();
            case DASHED -> List.of("3", "2");
            case DOTTED -> List.of("0.6", "1");
            case DASH_DOT -> List.of("3", "1", "0.6", "1");
        };
    }

    static String rounded(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
