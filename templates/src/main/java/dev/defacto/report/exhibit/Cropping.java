package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts layers at the ends of an axis, so that no format needs a clipping path and TeX sees no huge coordinate. */
public final class Cropping {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int HIGH = 2;

    final boolean vertical;
    private final Chart.Axis axis;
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
                : chart.with(chart.layers().stream()
                        .flatMap(layer -> layer.cropped(this))
                        .toList());
    }

    boolean showsX(double x) {
        return vertical || axis.shows(x);
    }

    /** The x and y of what is left of a line, or of single points if they are not {@code joined}. */
    double[][] line(double[] x, double[] y, boolean joined) {
        List<double[]> points = joined ? withCrossings(points(x, y), vertical ? Y : X) : points(x, y);
        return columns(points, 2, value -> axis.shows(value) ? value : Double.NaN);
    }

    /** The same for the area between two lines. */
    double[][] band(double[] x, double[] low, double[] high) {
        List<double[]> points = withCrossings(points(x, low, high), vertical ? Y : X);
        return columns(vertical ? withCrossings(points, HIGH) : points, 3, this::clamped);
    }

    /** A point outside the chart loses its symbol, but what is inside of its interval stays. */
    Stream<Layer.Marker> marker(Layer.Marker marker) {
        DoubleSummaryStatistics ends =
                (vertical ? marker.interval().ys() : marker.interval().xs()).summaryStatistics();
        double x = axis.shows(vertical ? marker.y() : marker.x()) ? marker.x() : Double.NaN;
        return ends.getMax() >= min && ends.getMin() <= max
                ? Stream.of(new Layer.Marker(x, marker.y(), clamped(marker.interval())))
                : Stream.empty();
    }

    Stream<Layer.Box> box(Layer.Box box) {
        Layer.Box cut = clamped(box);
        return cut.left() == cut.right() || cut.bottom() == cut.top() ? Stream.empty() : Stream.of(cut);
    }

    private Layer.Box clamped(Layer.Box box) {
        return vertical
                ? new Layer.Box(box.left(), box.right(), clamped(box.bottom()), clamped(box.top()))
                : new Layer.Box(clamped(box.left()), clamped(box.right()), box.bottom(), box.top());
    }

    private double clamped(double value) {
        return Math.max(min, Math.min(max, value));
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

    /** A horizontal axis drops the points beyond it, and a vertical one has their heights {@code cut}. */
    private double[][] columns(List<double[]> points, int count, DoubleUnaryOperator cut) {
        List<double[]> kept = points.stream().filter(point -> showsX(point[X])).toList();
        return IntStream.range(0, count)
                .mapToObj(c -> Vectors.of(
                        kept.size(), i -> vertical && c != X ? cut.applyAsDouble(kept.get(i)[c]) : kept.get(i)[c]))
                .toArray(double[][]::new);
    }
}
