package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Texture;
import java.math.BigDecimal;
import java.util.List;

/**
 * Lines or polygons of one colour, which PGF and SVG only have to write out.
 *
 * @param outlines a dot is a line from a point to itself
 * @param width of the stroke in points; 0 for a fill
 * @param opacity of a fill, from 0 to 1
 */
public record Shape(List<List<Point>> outlines, String colour, Texture.Stroke stroke, double width, double opacity) {
    public Shape(List<List<Point>> outlines, String colour, Texture.Stroke stroke, double width) {
        this(outlines, colour, stroke, width, 1);
    }

    /** In points, rightwards and upwards from a chart's lower left corner. */
    public record Point(double x, double y) {
        Point plus(double right, double up) {
            return new Point(x + right, y + up);
        }
    }

    static Shape filled(List<List<Point>> outlines, String colour) {
        return new Shape(outlines, colour, Texture.Stroke.SOLID, 0);
    }

    static List<Point> rectangle(Point corner, Point opposite) {
        return List.of(corner, new Point(opposite.x(), corner.y()), opposite, new Point(corner.x(), opposite.y()));
    }

    public boolean isFilled() {
        return width == 0;
    }

    public boolean isDots() {
        return stroke == Texture.Stroke.POINTS;
    }

    public static String rounded(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
