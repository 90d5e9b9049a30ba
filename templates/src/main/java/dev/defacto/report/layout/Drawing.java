package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.layout.Shape.Point;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;

/** A chart as shapes and labels, which PGF and SVG only have to write out. */
public final class Drawing implements Layer.Pen {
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
    private final Map<Layer.Event, List<ChartLabel>> flags;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<ChartLabel> labels = new ArrayList<>();

    public Drawing(Frame frame) {
        this.frame = frame;
        flags = ChartLabel.flags(frame);
        flags.values().forEach(labels::addAll);
        frame.layers().forEach(layer -> layer.draw(this));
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
        Layer.Symbol symbol = layer.symbol();
        if (symbol != null) {
            return List.of(symbols(symbol, List.of(middle), RADIUS, layer.colour()));
        }
        double half = layer.isPoints() ? 0 : SWATCH_WIDTH / 2.0;
        List<Point> outline = layer.isFilled()
                ? Shape.rectangle(new Point(0, 0), new Point(SWATCH_WIDTH, SWATCH_HEIGHT))
                : List.of(middle.plus(-half, 0), middle.plus(half, 0));
        if (layer.colour().equals(Colours.WHITE)) {
            // Only its border tells it from the page.
            List<Point> border = ListUtils.union(outline, outline.subList(0, 1));
            return List.of(new Shape(List.of(border), Layer.GREY, Layer.Stroke.SOLID, LINE_WIDTH));
        }
        return painted(layer, List.of(outline));
    }

    /** Takes the unbroken lines that draw a layer or bound what it fills. */
    private static List<Shape> painted(Layer layer, List<List<Point>> outlines) {
        Layer.Hatch hatch = layer.hatch();
        if (hatch == null) {
            double width = layer.isPoints()
                    ? DOT
                    : layer.isGuide() ? THIN : layer.stroke() == Layer.Stroke.SOLID ? LINE_WIDTH : BROKEN_WIDTH;
            return List.of(new Shape(outlines, layer.colour(), layer.stroke(), width));
        }
        Shape fill = new Shape(outlines, layer.colour(), Layer.Stroke.SOLID, 0, hatch.opacity());
        List<List<Point>> lines = Hatching.lines(hatch, outlines);
        return lines.isEmpty()
                ? List.of(fill)
                : List.of(fill, new Shape(lines, Colours.contrasting(layer.colour()), Layer.Stroke.SOLID, THIN));
    }

    @Override
    public void curve(Layer.Curve curve) {
        List<List<Point>> runs = runs(curve.x(), curve.y());
        if (curve.isPoints()) {
            runs = runs.stream()
                    .flatMap(List::stream)
                    .map(dot -> List.of(dot, dot))
                    .toList();
        }
        shapes.addAll(painted(curve, runs));
    }

    @Override
    public void area(Layer.Area area) {
        // Adding 0 times the other edge gives both edges the same gaps.
        List<List<Point>> outlines = runs(area.x(), Vectors.plus(area.low(), 0, area.high()));
        List<List<Point>> tops = runs(area.x(), Vectors.plus(area.high(), 0, area.low()));
        for (int i = 0; i < outlines.size(); i++) {
            Collections.reverse(tops.get(i));
            outlines.get(i).addAll(tops.get(i));
        }
        shapes.addAll(painted(area, outlines));
    }

    @Override
    public void boxes(Layer.Boxes boxes) {
        List<List<Point>> outlines = boxes.boxes().stream()
                .map(box -> Shape.rectangle(frame.at(box.left(), box.bottom()), frame.at(box.right(), box.top())))
                .toList();
        shapes.addAll(painted(boxes, outlines));
    }

    @Override
    public void rules(Layer.Rules rules) {
        upright(rules, frame.height());
    }

    @Override
    public void event(Layer.Event event) {
        upright(event, ChartLabel.topOf(frame, frame.at(event.x(), 0).x(), flags.getOrDefault(event, List.of())));
    }

    @Override
    public void markers(Layer.Markers layer) {
        List<List<Point>> intervals = layer.markers().stream()
                .filter(Layer.Marker::hasInterval)
                .map(Layer.Marker::interval)
                .map(ends -> List.of(frame.at(ends.left(), ends.bottom()), frame.at(ends.right(), ends.top())))
                .toList();
        List<Point> centres = layer.markers().stream()
                .filter(marker -> !Double.isNaN(marker.x()))
                .map(marker -> frame.at(marker.x(), marker.y()))
                .toList();
        double radius = centres.size() > CROWD ? RADIUS / 2 : RADIUS;
        // A white rim shows a symbol on a dark bar, but would hide a short interval.
        Shape beneath = intervals.isEmpty()
                ? symbols(layer.symbol(), centres, 1.6 * radius, Colours.WHITE)
                : new Shape(intervals, layer.colour(), Layer.Stroke.SOLID, LINE_WIDTH);
        shapes.add(beneath);
        shapes.add(symbols(layer.symbol(), centres, radius, layer.colour()));
    }

    @Override
    public void tag(Layer.Tag tag) {
        ChartLabel.ofTag(frame, tag).ifPresent(label -> {
            shapes.add(Shape.filled(List.of(label.ground()), Colours.WHITE));
            labels.add(label);
        });
    }

    @Override
    public void lands(Layer.Lands lands) {
        List<List<Point>> rings = lands.rings().stream()
                .map(ring -> ring.stream()
                        .map(corner -> frame.at(corner.x(), corner.y()))
                        .toList())
                .toList();
        shapes.addAll(
                lands.isFilled()
                        ? painted(lands, rings)
                        : List.of(new Shape(rings, lands.colour(), Layer.Stroke.SOLID, BORDER)));
    }

    private void upright(Layer layer, double top) {
        List<List<Point>> lines = layer.xs()
                .map(x -> frame.at(x, 0).x())
                .mapToObj(x -> List.of(new Point(x, 0), new Point(x, top)))
                .toList();
        shapes.addAll(painted(layer, lines));
    }

    private List<List<Point>> runs(double[] across, double[] up) {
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

    private static Shape symbols(Layer.Symbol symbol, List<Point> centres, double radius, String colour) {
        if (symbol == Layer.Symbol.CIRCLE) {
            // As polygons, the circles of a large scatter would fill TeX's memory.
            return new Shape(
                    centres.stream().map(dot -> List.of(dot, dot)).toList(), colour, Layer.Stroke.POINTS, 2 * radius);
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
    public static List<Point> corners(Layer.Symbol symbol) {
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
