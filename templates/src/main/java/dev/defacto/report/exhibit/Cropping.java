package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Layer.Coordinate;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Cuts layers at the ends of an axis, so that no format needs a clipping path and TeX sees no huge coordinate. */
public final class Cropping {
    private final boolean vertical;
    private final double min;
    private final double max;

    private Cropping(Chart.Axis axis, boolean vertical) {
        this.vertical = vertical;
        min = requireNonNullElse(axis.min(), Double.NEGATIVE_INFINITY);
        max = requireNonNullElse(axis.max(), Double.POSITIVE_INFINITY);
    }

    /** What is within the ends of its horizontal axis. */
    public static Chart across(Chart chart) {
        return chart.map(new Cropping(chart.x(), false)::crop);
    }

    /** What is within the ends of its vertical axis. */
    public static Chart up(Chart chart) {
        return chart.map(new Cropping(chart.y(), true)::crop);
    }

    private Layer crop(Layer layer) {
        List<Coordinate> cut = layer.on(vertical);
        if (cut.isEmpty() || (Double.isInfinite(min) && Double.isInfinite(max))) {
            return layer;
        }
        List<Coordinate> all = List.copyOf(layer.coordinates().keySet());
        List<double[]> marks = IntStream.range(0, layer.size())
                .mapToObj(i -> Vectors.of(all.size(), c -> layer.get(all.get(c))[i]))
                .toList();
        int[] places = cut.stream().mapToInt(all::indexOf).toArray();
        for (int i = 0; i < places.length && layer.isSeries() && !layer.isPoints(); i++) {
            marks = withCrossings(marks, places[i]);
        }
        // A series keeps the marks that are too high or low, as its gaps.
        List<double[]> kept = marks.stream()
                .filter(mark -> (vertical && layer.isSeries()) || shows(Vectors.pick(mark, places), layer))
                .toList();
        return layer.with((coordinate, old) -> kept.stream()
                .mapToDouble(mark -> mark[all.indexOf(coordinate)])
                .map(value -> cut.contains(coordinate) ? within(value, coordinate) : value)
                .toArray());
    }

    /** Whether a mark with these values on the axis reaches into the chart. A box must have some of its area there. */
    private boolean shows(double[] values, Layer layer) {
        double least = StatUtils.min(values);
        double most = StatUtils.max(values);
        boolean box = layer.isFilled() && !layer.isSeries();
        return box ? clamped(least) < clamped(most) : (most >= min && least <= max);
    }

    /** A point outside the chart is lost, but an edge moves to its border. */
    private double within(double value, Coordinate coordinate) {
        boolean point = coordinate == Coordinate.X || coordinate == Coordinate.Y;
        return point && clamped(value) != value ? Double.NaN : clamped(value);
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
}
