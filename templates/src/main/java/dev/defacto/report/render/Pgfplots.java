package dev.defacto.report.render;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Layers;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chart as axes and layers, for a user's template that draws with pgfplots. */
final class Pgfplots {
    private final Scale x;
    private final Scale y;

    private Pgfplots(Frame frame) {
        x = frame.x();
        y = frame.y();
    }

    /** Made on demand, since the built-in templates never read them. */
    static List<FigureView.Mark> marks(Frame frame) {
        Pgfplots plot = new Pgfplots(frame);
        List<Layer> layers = frame.layers().stream().flatMap(Pgfplots::plain).toList();
        return new AbstractList<>() {
            @Override
            public FigureView.Mark get(int index) {
                return plot.mark(layers.get(index));
            }

            @Override
            public int size() {
                return layers.size();
            }
        };
    }

    /** Such a template knows only curves, areas, boxes and rules. */
    private static Stream<Layer> plain(Layer layer) {
        if (layer instanceof Layer.Markers markers) {
            List<Layer.Marker> all = markers.markers();
            List<Layer.Marker> inside =
                    all.stream().filter(marker -> !Double.isNaN(marker.x())).toList();
            return Stream.of(
                    new Layer.Curve(
                            "",
                            layer.colour(),
                            Layer.Stroke.SOLID,
                            all.stream()
                                    .flatMapToDouble(
                                            marker -> DoubleStream.of(marker.low(), marker.high(), marker.high()))
                                    .toArray(),
                            all.stream()
                                    .flatMapToDouble(marker -> DoubleStream.of(marker.y(), marker.y(), Double.NaN))
                                    .toArray()),
                    new Layer.Curve(
                            "",
                            layer.colour(),
                            Layer.Stroke.POINTS,
                            inside.stream().mapToDouble(Layer.Marker::x).toArray(),
                            inside.stream().mapToDouble(Layer.Marker::y).toArray()));
        }
        return layer instanceof Layer.Tag ? Stream.empty() : Stream.of(layer);
    }

    static FigureView.Ruler ruler(Chart.Axis axis, Scale scale) {
        int count = scale.labels().size();
        return new FigureView.Ruler(
                axis.label(),
                scale.coordinate(scale.min()),
                scale.coordinate(scale.max()),
                scale.ticks().stream().map(scale::coordinate).collect(Collectors.joining(",")),
                IntStream.range(0, count)
                        .mapToObj(i -> new FigureView.Tick(scale.labels().get(i), i + 1 == count))
                        .toList());
    }

    private FigureView.Mark mark(Layer layer) {
        List<String> points = new ArrayList<>();
        List<FigureView.Pair> pairs = new ArrayList<>();
        if (layer instanceof Layer.Curve curve) {
            IntStream.range(0, curve.x().length).forEach(i -> points.add(point(curve.x()[i], curve.y()[i])));
        } else if (layer instanceof Layer.Area area) {
            int n = area.x().length;
            IntStream.range(0, n).forEach(i -> points.add(point(area.x()[i], area.low()[i])));
            IntStream.range(0, n).forEach(i -> points.add(point(area.x()[n - 1 - i], area.high()[n - 1 - i])));
        } else if (layer instanceof Layer.Boxes boxes) {
            boxes.boxes()
                    .forEach(box -> pairs.add(
                            new FigureView.Pair(point(box.left(), box.bottom()), point(box.right(), box.top()))));
        } else {
            Layers.xs(layer).forEach(at -> pairs.add(new FigureView.Pair(point(at, y.min()), point(at, y.max()))));
        }
        return new FigureView.Mark(
                Colours.xcolor(layer.colour()),
                stroke(layer),
                layer instanceof Layer.Curve && !Layers.isPoints(layer),
                Layers.isPoints(layer),
                layer instanceof Layer.Area,
                layer instanceof Layer.Boxes,
                layer instanceof Layer.Rules || layer instanceof Layer.Event,
                Frames.rows(points, 8).stream()
                        .map(line -> "(" + String.join(") (", line) + ")")
                        .collect(Collectors.joining("\n")),
                pairs);
    }

    private String point(double across, double up) {
        return x.coordinate(across) + "," + (Double.isNaN(up) ? "nan" : y.coordinate(up));
    }

    /** As a TikZ style. */
    static String stroke(Layer layer) {
        return switch (Layers.stroke(layer)) {
            case SOLID, POINTS -> "solid";
            case DASHED -> "densely dashed";
            case DOTTED -> "densely dotted";
            case DASH_DOT -> "densely dashdotted";
        };
    }
}
