package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.layout.Shape.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;

/** A chart as shapes and labels, which PGF and SVG only have to write out. */
public final class Drawing {
    /** The size in points of a layer's sample in a legend. */
    public static final int SWATCH_WIDTH = 16;

    public static final int SWATCH_HEIGHT = 7;

    private static final double LINE_WIDTH = 0.6;

    /** Dots and dashes need more width than a solid line to look as dark. */
    private static final double BROKEN_WIDTH = 0.85;

    private static final double THIN = 0.4;
    private static final double BORDER = 0.2;
    private static final double DOT = 2.4;
    private static final double RADIUS = 2.1;

    /** More symbols than this are drawn small. */
    private static final int CROWD = 100;

    private final Frame frame;
    private final Map<Layer, List<ChartLabel>> flags;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<ChartLabel> labels = new ArrayList<>();

    public Drawing(Frame frame) {
        this.frame = frame;
        flags = ChartLabel.flags(frame);
        flags.values().forEach(labels::addAll);
        frame.layers().forEach(this::draw);
        shapes.removeIf(shape -> shape.outlines().isEmpty());
    }

    /** Bottom first. */
    public List<Shape> shapes() {
        return shapes;
    }

    public List<ChartLabel> labels() {
        return labels;
    }

    /** A layer's sample for a legend. */
    public static List<Shape> swatch(Layer layer) {
        Point middle = new Point(SWATCH_WIDTH / 2.0, SWATCH_HEIGHT / 2.0);
        if (layer.texture() instanceof Texture.Symbol symbol) {
            return List.of(symbols(symbol, List.of(middle), RADIUS, layer.colour()));
        }
        double half = layer.isPoints() ? 0 : SWATCH_WIDTH / 2.0;
        List<Point> outline = layer.isFilled()
                ? Shape.rectangle(new Point(0, 0), new Point(SWATCH_WIDTH, SWATCH_HEIGHT))
                : List.of(middle.plus(-half, 0), middle.plus(half, 0));
        if (layer.colour().equals(Colours.WHITE)) {
            // Only its border tells it from the page.
            List<Point> border = ListUtils.union(outline, outline.subList(0, 1));
            return List.of(new Shape(List.of(border), Colours.GREY, Texture.Stroke.SOLID, LINE_WIDTH));
        }
        return painted(layer, List.of(outline));
    }

    /** Takes the unbroken lines that draw a layer or bound what it fills. */
    private static List<Shape> painted(Layer layer, List<List<Point>> outlines) {
        if (!(layer.texture() instanceof Texture.Hatch hatch)) {
            double width = layer.kind() == Layer.Kind.LANDS
                    ? BORDER
                    : layer.isPoints()
                            ? DOT
                            : layer.isGuide()
                                    ? THIN
                                    : layer.stroke() == Texture.Stroke.SOLID ? LINE_WIDTH : BROKEN_WIDTH;
            return List.of(new Shape(outlines, layer.colour(), layer.stroke(), width));
        }
        Shape fill = new Shape(outlines, layer.colour(), Texture.Stroke.SOLID, 0, hatch.opacity());
        List<List<Point>> lines = Hatching.lines(hatch, outlines);
        return lines.isEmpty()
                ? List.of(fill)
                : List.of(fill, new Shape(lines, Colours.contrasting(layer.colour()), Texture.Stroke.SOLID, THIN));
    }

    private void draw(Layer layer) {
        List<List<Point>> outlines =
                Outlines.of(layer, frame.y()).stream().map(frame::at).toList();
        if (layer.texture() instanceof Texture.Symbol symbol) {
            List<Point> centres = frame.at(Outlines.centres(layer));
            double radius = centres.size() > CROWD ? RADIUS / 2 : RADIUS;
            // A white rim shows a symbol on a dark bar, but would hide a short interval.
            shapes.add(
                    outlines.isEmpty()
                            ? symbols(symbol, centres, 1.6 * radius, Colours.WHITE)
                            : new Shape(outlines, layer.colour(), Texture.Stroke.SOLID, LINE_WIDTH));
            shapes.add(symbols(symbol, centres, radius, layer.colour()));
        } else if (layer.isPoints()) {
            shapes.add(symbols(Texture.Symbol.CIRCLE, frame.at(Outlines.centres(layer)), DOT / 2, layer.colour()));
        } else if (layer.kind() == Layer.Kind.TAG) {
            ChartLabel.ofTag(layer.text(), outlines.get(0)).ifPresent(label -> {
                shapes.add(Shape.filled(List.of(label.ground()), Colours.WHITE));
                labels.add(label);
            });
        } else if (flags.containsKey(layer)) {
            Point foot = outlines.get(0).get(0);
            Point top = foot.plus(0, ChartLabel.topOf(frame, foot.x(), flags.get(layer)));
            shapes.addAll(painted(layer, List.of(List.of(foot, top))));
        } else {
            shapes.addAll(painted(layer, outlines));
        }
    }

    private static Shape symbols(Texture.Symbol symbol, List<Point> centres, double radius, String colour) {
        if (symbol == Texture.Symbol.CIRCLE) {
            // As polygons, the circles of a large scatter would fill TeX's memory.
            return new Shape(
                    centres.stream().map(dot -> List.of(dot, dot)).toList(), colour, Texture.Stroke.POINTS, 2 * radius);
        }
        List<Point> corners = corners(symbol);
        List<List<Point>> polygons = centres.stream()
                .map(centre -> corners.stream()
                        .map(corner -> centre.plus(radius * corner.x(), radius * corner.y()))
                        .toList())
                .toList();
        return Shape.filled(polygons, colour);
    }

    /** A regular polygon around the origin, with the area of a circle of radius 1. */
    public static List<Point> corners(Texture.Symbol symbol) {
        int count = switch (symbol) {
            case CIRCLE -> 16;
            case SQUARE, DIAMOND -> 4;
            case TRIANGLE, WEDGE -> 3;
        };
        double step = 2 * Math.PI / count;
        double first = Math.PI / 2 + (symbol == Texture.Symbol.SQUARE || symbol == Texture.Symbol.WEDGE ? step / 2 : 0);
        double radius = Math.sqrt(step / StrictMath.sin(step));
        return IntStream.range(0, count)
                .mapToObj(i ->
                        new Point(radius * StrictMath.cos(first + i * step), radius * StrictMath.sin(first + i * step)))
                .toList();
    }
}
