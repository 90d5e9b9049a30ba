package dev.defacto.report.render;

import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Layers;
import dev.defacto.report.render.Shape.Point;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns layers into shapes. */
final class Shapes {
    /** The size in points of a layer's sample in a legend. */
    static final int SWATCH_WIDTH = 16;

    static final int SWATCH_HEIGHT = 7;

    private static final double LINE_WIDTH = 0.6;
    private static final double THIN = 0.4;
    private static final double DOT = 2.4;
    private static final double RADIUS = 2.1;

    private Shapes() {}

    /** Bottom first. */
    static List<Shape> of(Frame frame) {
        return frame.layers().stream()
                .flatMap(layer -> of(frame, layer))
                .filter(shape -> !shape.outlines().isEmpty())
                .toList();
    }

    /** A layer's sample for a legend. */
    static List<Shape> swatch(Layer layer) {
        Point middle = new Point(SWATCH_WIDTH / 2.0, SWATCH_HEIGHT / 2.0);
        if (layer instanceof Layer.Markers markers) {
            return List.of(symbols(markers, List.of(middle)));
        }
        double half = Layers.isPoints(layer) ? 0 : SWATCH_WIDTH / 2.0;
        return painted(
                        layer,
                        List.of(
                                Layers.isFilled(layer)
                                        ? Shape.rectangle(new Point(0, 0), new Point(SWATCH_WIDTH, SWATCH_HEIGHT))
                                        : List.of(middle.plus(-half, 0), middle.plus(half, 0))))
                .toList();
    }

    private static Stream<Shape> of(Frame frame, Layer layer) {
        if (layer instanceof Layer.Markers markers) {
            return markers(frame, markers);
        }
        if (layer instanceof Layer.Tag tag) {
            return Label.ofTag(frame, tag).stream().map(label -> Shape.filled(List.of(label.ground()), Colours.WHITE));
        }
        return painted(layer, outlines(frame, layer));
    }

    private static Stream<Shape> painted(Layer layer, List<List<Point>> outlines) {
        if (!Layers.isFilled(layer)) {
            double width = Layers.isPoints(layer) ? DOT : layer instanceof Layer.Curve ? LINE_WIDTH : THIN;
            return Stream.of(new Shape(outlines, layer.colour(), Layers.stroke(layer), width));
        }
        Shape hatching = new Shape(
                Hatching.lines(Layers.hatch(layer), outlines),
                Colours.contrasting(layer.colour()),
                Layer.Stroke.SOLID,
                THIN);
        return Stream.of(Shape.filled(outlines, layer.colour()), hatching)
                .filter(shape -> !shape.outlines().isEmpty());
    }

    /** The unbroken lines that draw a layer or bound what it fills. */
    private static List<List<Point>> outlines(Frame frame, Layer layer) {
        if (layer instanceof Layer.Boxes boxes) {
            return boxes.boxes().stream()
                    .map(box -> Shape.rectangle(frame.at(box.left(), box.bottom()), frame.at(box.right(), box.top())))
                    .toList();
        }
        if (layer instanceof Layer.Area area) {
            // Adding 0 times the other edge gives both edges the same gaps.
            List<List<Point>> outlines = runs(frame, area.x(), Vectors.plus(area.low(), 0, area.high()));
            List<List<Point>> tops = runs(frame, area.x(), Vectors.plus(area.high(), 0, area.low()));
            for (int i = 0; i < outlines.size(); i++) {
                Collections.reverse(tops.get(i));
                outlines.get(i).addAll(tops.get(i));
            }
            return outlines;
        }
        if (layer instanceof Layer.Curve curve) {
            List<List<Point>> runs = runs(frame, curve.x(), curve.y());
            return Layers.isPoints(layer)
                    ? runs.stream()
                            .flatMap(List::stream)
                            .map(dot -> List.of(dot, dot))
                            .toList()
                    : runs;
        }
        double top = layer instanceof Layer.Event event ? Label.topOf(frame, event) : frame.height();
        return Layers.xs(layer)
                .map(x -> frame.at(x, 0).x())
                .mapToObj(x -> List.of(new Point(x, 0), new Point(x, top)))
                .toList();
    }

    private static List<List<Point>> runs(Frame frame, double[] across, double[] up) {
        List<List<Point>> runs = new ArrayList<>();
        for (int i = 0; i < across.length; i++) {
            if (!Double.isNaN(up[i])) {
                if (i == 0 || Double.isNaN(up[i - 1])) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(frame.at(across[i], up[i]));
            }
        }
        return runs;
    }

    private static Stream<Shape> markers(Frame frame, Layer.Markers layer) {
        List<List<Point>> intervals = layer.markers().stream()
                .filter(marker -> marker.low() < marker.high())
                .map(marker -> List.of(frame.at(marker.low(), marker.y()), frame.at(marker.high(), marker.y())))
                .toList();
        List<Point> centres = layer.markers().stream()
                .filter(marker -> !Double.isNaN(marker.x()))
                .map(marker -> frame.at(marker.x(), marker.y()))
                .toList();
        // A white rim shows a symbol on a dark bar, but would hide a short interval.
        Shape beneath = intervals.isEmpty()
                ? Shape.filled(polygons(layer.symbol(), centres, 1.6 * RADIUS), Colours.WHITE)
                : new Shape(intervals, layer.colour(), Layer.Stroke.SOLID, LINE_WIDTH);
        return Stream.of(beneath, symbols(layer, centres));
    }

    private static Shape symbols(Layer.Markers layer, List<Point> centres) {
        return Shape.filled(polygons(layer.symbol(), centres, RADIUS), layer.colour());
    }

    private static List<List<Point>> polygons(Layer.Symbol symbol, List<Point> centres, double radius) {
        List<Point> corners = corners(symbol);
        return centres.stream()
                .map(centre -> corners.stream()
                        .map(corner -> centre.plus(radius * corner.x(), radius * corner.y()))
                        .toList())
                .toList();
    }

    /** A regular polygon around the origin, with the area of a circle of radius 1. */
    static List<Point> corners(Layer.Symbol symbol) {
        int count = switch (symbol) {
            case CIRCLE -> 16;
            case SQUARE, DIAMOND -> 4;
            case TRIANGLE, WEDGE -> 3;
        };
        double step = 2 * Math.PI / count;
        double first = Math.PI / 2 + (symbol == Layer.Symbol.SQUARE || symbol == Layer.Symbol.WEDGE ? step / 2 : 0);
        double radius = Math.sqrt(step / StrictMath.sin(step));
        return IntStream.range(0, count)
                .mapToObj(i ->
                        new Point(radius * StrictMath.cos(first + i * step), radius * StrictMath.sin(first + i * step)))
                .toList();
    }
}
