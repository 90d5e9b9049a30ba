package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts layers at the ends of an axis, so that no format needs a clipping path and TeX sees no huge coordinate. */
public final class Cropping {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int HIGH = 2;

    private final Chart.Axis axis;
    private final boolean vertical;
    private final double min;
    private final double max;

    private Cropping(Chart.Axis axis, boolean vertical) {
        this.axis = axis;
        this.vertical = vertical;
        min = requireNonNullElse(axis.min(), Double.NEGATIVE_INFINITY);
        max = requireNonNullElse(axis.max(), Double.POSITIVE_INFINITY);
    }

    /** What is within the ends of its horizontal axis. */
    public static Chart across(Chart chart) {
        return new Cropping(chart.x(), false).crop(chart);
    }

    /** What is within the ends of its vertical axis. */
    public static Chart up(Chart chart) {
        return new Cropping(chart.y(), true).crop(chart);
    }

    private Chart crop(Chart chart) {
        return axis.min() == null && axis.max() == null
                ? chart
                : chart.with(chart.layers().stream().flatMap(this::crop).toList());
    }

    private Stream<Layer> crop(Layer layer) {
        if (layer instanceof Layer.Curve curve) {
            return Stream.of(curve(curve));
        }
        if (layer instanceof Layer.Area area) {
            return Stream.of(area(area));
        }
        if (layer instanceof Layer.Markers markers) {
            return Stream.of(markers(markers));
        }
        if (layer instanceof Layer.Tag tag) {
            return box(tag.box()).map(box -> new Layer.Tag(tag.text(), box));
        }
        if (layer instanceof Layer.Boxes boxes && !(vertical && boxes.strip())) {
            return Stream.of(
                    boxes.with(boxes.boxes().stream().flatMap(this::box).toList()));
        }
        if (layer instanceof Layer.Rules rules && !vertical) {
            return Stream.of(new Layer.Rules(
                    rules.name(),
                    rules.colour(),
                    Arrays.stream(rules.x()).filter(axis::shows).toArray()));
        }
        return vertical || Layers.xs(layer).allMatch(axis::shows) ? Stream.of(layer) : Stream.empty();
    }

    private Layer curve(Layer.Curve curve) {
        List<double[]> points = points(curve.x(), curve.y());
        if (curve.stroke() != Layer.Stroke.POINTS) {
            points = withCrossings(points, vertical ? Y : X);
        }
        points = vertical ? points : inside(points);
        double[] y = Arrays.stream(column(points, Y))
                .map(value -> !vertical || axis.shows(value) ? value : Double.NaN)
                .toArray();
        return new Layer.Curve(curve.name(), curve.colour(), curve.stroke(), column(points, X), y);
    }

    private Layer area(Layer.Area area) {
        List<double[]> points = points(area.x(), area.low(), area.high());
        points = vertical ? withCrossings(withCrossings(points, Y), HIGH) : inside(withCrossings(points, X));
        DoubleUnaryOperator kept = value -> vertical ? clamped(value) : value;
        return new Layer.Area(
                area.name(),
                area.colour(),
                area.hatch(),
                column(points, X),
                Arrays.stream(column(points, Y)).map(kept).toArray(),
                Arrays.stream(column(points, HIGH)).map(kept).toArray());
    }

    /** A point outside the chart loses its symbol, but what is inside of its interval stays. */
    private Layer markers(Layer.Markers layer) {
        return new Layer.Markers(
                layer.name(),
                layer.colour(),
                layer.symbol(),
                layer.markers().stream()
                        .filter(marker ->
                                vertical ? axis.shows(marker.y()) : marker.high() >= min && marker.low() <= max)
                        .map(marker -> vertical
                                ? marker
                                : new Layer.Marker(
                                        axis.shows(marker.x()) ? marker.x() : Double.NaN,
                                        marker.y(),
                                        clamped(marker.low()),
                                        clamped(marker.high())))
                        .toList());
    }

    private Stream<Layer.Box> box(Layer.Box box) {
        Layer.Box cut = vertical
                ? new Layer.Box(box.left(), box.right(), clamped(box.bottom()), clamped(box.top()))
                : new Layer.Box(clamped(box.left()), clamped(box.right()), box.bottom(), box.top());
        return cut.left() == cut.right() || cut.bottom() == cut.top() ? Stream.empty() : Stream.of(cut);
    }

    private double clamped(double value) {
        return Math.max(min, Math.min(max, value));
    }

    private List<double[]> inside(List<double[]> points) {
        return points.stream().filter(point -> axis.shows(point[X])).toList();
    }

    /** Adds a point wherever a coordinate passes an end of the axis. */
    private List<double[]> withCrossings(List<double[]> points, int coordinate) {
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double[] from = points.get(Math.max(0, i - 1));
            double[] to = points.get(i);
            for (double end : from[coordinate] < to[coordinate] ? List.of(min, max) : List.of(max, min)) {
                double share = (end - from[coordinate]) / (to[coordinate] - from[coordinate]);
                if (share > 0 && share < 1) {
                    all.add(Vectors.of(to.length, c -> c == coordinate ? end : from[c] + share * (to[c] - from[c])));
                }
            }
            all.add(to);
        }
        return all;
    }

    private static List<double[]> points(double[]... columns) {
        return IntStream.range(0, columns[X].length)
                .mapToObj(i -> Vectors.of(columns.length, c -> columns[c][i]))
                .toList();
    }

    private static double[] column(List<double[]> points, int coordinate) {
        return Vectors.of(points.size(), i -> points.get(i)[coordinate]);
    }
}
