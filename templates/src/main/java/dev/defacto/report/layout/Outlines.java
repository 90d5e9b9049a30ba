package dev.defacto.report.layout;

import static dev.defacto.report.exhibit.Layer.Coordinate.FROM;
import static dev.defacto.report.exhibit.Layer.Coordinate.HIGH;
import static dev.defacto.report.exhibit.Layer.Coordinate.LOW;
import static dev.defacto.report.exhibit.Layer.Coordinate.TO;
import static dev.defacto.report.exhibit.Layer.Coordinate.X;
import static dev.defacto.report.exhibit.Layer.Coordinate.Y;

import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.layout.Shape.Point;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The unbroken lines that draw a layer or bound what it fills, in the units of its axes. */
public final class Outlines {
    private Outlines() {}

    /** Those of markers are their intervals. A vertical line spans the scale. */
    public static List<List<Point>> of(Layer layer, Scale up) {
        return switch (layer.kind()) {
            case LINE, LANDS -> runs(layer.get(X), layer.get(Y));
            case AREA -> polygons(layer.get(X), layer.get(LOW), layer.get(HIGH));
            case BOXES, STRIP, TAG ->
                diagonals(layer)
                        .map(ends -> Shape.rectangle(ends.get(0), ends.get(1)))
                        .toList();
            case MARKERS ->
                diagonals(layer)
                        .filter(ends -> !ends.get(0).equals(ends.get(1)))
                        .toList();
            case RULES, EVENT ->
                layer.xs()
                        .mapToObj(x -> List.of(new Point(x, up.min()), new Point(x, up.max())))
                        .toList();
        };
    }

    /** Where its dots or symbols stand. */
    public static List<Point> centres(Layer layer) {
        return runs(layer.get(X), layer.get(Y)).stream().flatMap(List::stream).toList();
    }

    private static Stream<List<Point>> diagonals(Layer layer) {
        return IntStream.range(0, layer.size())
                .mapToObj(i -> List.of(
                        new Point(layer.get(FROM)[i], layer.get(LOW)[i]),
                        new Point(layer.get(TO)[i], layer.get(HIGH)[i])));
    }

    private static List<List<Point>> polygons(double[] x, double[] low, double[] high) {
        // Adding 0 times the other edge gives both edges the same gaps.
        List<List<Point>> outlines = runs(x, Vectors.plus(low, 0, high));
        List<List<Point>> tops = runs(x, Vectors.plus(high, 0, low));
        for (int i = 0; i < outlines.size(); i++) {
            Collections.reverse(tops.get(i));
            outlines.get(i).addAll(tops.get(i));
        }
        return outlines;
    }

    private static List<List<Point>> runs(double[] x, double[] y) {
        List<List<Point>> runs = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            if (!Double.isNaN(x[i] + y[i])) {
                if (i == 0 || Double.isNaN(x[i - 1] + y[i - 1])) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(new Point(x[i], y[i]));
            }
        }
        return runs;
    }
}
