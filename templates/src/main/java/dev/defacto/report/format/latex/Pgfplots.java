package dev.defacto.report.format.latex;

import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.layout.Frame;
import dev.defacto.report.layout.Scale;
import dev.defacto.report.render.FigureView;
import dev.defacto.work.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;

/** A chart's layers for a user's template that draws with pgfplots, and knows only curves, areas, boxes and rules. */
final class Pgfplots implements Layer.Pen {
    private enum Kind {
        LINE,
        POINTS,
        AREA,
        BOXES,
        RULES
    }

    private final Frame frame;

    /** Made on demand, since the built-in templates never read them. */
    private final List<Lazy<FigureView.Mark>> marks = new ArrayList<>();

    private Pgfplots(Frame frame) {
        this.frame = frame;
    }

    static List<FigureView.Mark> marks(Frame frame) {
        Pgfplots plot = new Pgfplots(frame);
        frame.layers().forEach(layer -> layer.draw(plot));
        return Lazy.list(plot.marks);
    }

    @Override
    public void curve(Layer.Curve curve) {
        add(
                curve,
                curve.isPoints() ? Kind.POINTS : Kind.LINE,
                IntStream.range(0, curve.x().length).mapToObj(i -> point(curve.x()[i], curve.y()[i])));
    }

    @Override
    public void area(Layer.Area area) {
        // The template knows no opacity.
        Layer drawn = area.coloured(Colours.tint(area.colour(), area.hatch().opacity()));
        int n = area.x().length;
        Stream<String> lows = IntStream.range(0, n).mapToObj(i -> point(area.x()[i], area.low()[i]));
        Stream<String> highs = IntStream.range(0, n).mapToObj(i -> point(area.x()[n - 1 - i], area.high()[n - 1 - i]));
        add(drawn, Kind.AREA, Stream.concat(lows, highs));
    }

    @Override
    public void boxes(Layer.Boxes boxes) {
        add(
                boxes,
                Kind.BOXES,
                boxes.boxes().stream()
                        .flatMap(box -> Stream.of(point(box.left(), box.bottom()), point(box.right(), box.top()))));
    }

    @Override
    public void rules(Layer.Rules rules) {
        upright(rules);
    }

    @Override
    public void event(Layer.Event event) {
        upright(event);
    }

    @Override
    public void markers(Layer.Markers layer) {
        Stream<String> intervals = layer.markers().stream()
                .map(Layer.Marker::interval)
                .flatMap(ends -> Stream.of(
                        point(ends.left(), ends.bottom()),
                        point(ends.right(), ends.top()),
                        point(ends.right(), Double.NaN)));
        add(layer, Kind.LINE, intervals);
        add(
                layer,
                Kind.POINTS,
                layer.markers().stream().filter(at -> !Double.isNaN(at.x())).map(at -> point(at.x(), at.y())));
    }

    @Override
    public void tag(Layer.Tag tag) {}

    @Override
    public void lands(Layer.Lands lands) {
        lands.rings()
                .forEach(ring -> add(
                        lands,
                        lands.isFilled() ? Kind.AREA : Kind.LINE,
                        ring.stream().map(corner -> point(corner.x(), corner.y()))));
    }

    private void upright(Layer layer) {
        Scale y = frame.y();
        add(layer, Kind.RULES, layer.xs().boxed().flatMap(x -> Stream.of(point(x, y.min()), point(x, y.max()))));
    }

    private void add(Layer layer, Kind kind, Stream<String> points) {
        marks.add(new Lazy<>(() -> mark(layer, kind, points.toList())));
    }

    private static FigureView.Mark mark(Layer layer, Kind kind, List<String> points) {
        boolean paired = kind == Kind.BOXES || kind == Kind.RULES;
        String coordinates = ListUtils.partition(points, 8).stream()
                .map(line -> "(" + String.join(") (", line) + ")")
                .collect(Collectors.joining("\n"));
        Stream<FigureView.Pair> pairs =
                ListUtils.partition(points, 2).stream().map(ends -> new FigureView.Pair(ends.get(0), ends.get(1)));
        return new FigureView.Mark(
                Colours.xcolor(layer.colour()),
                layer.stroke().style,
                kind == Kind.LINE,
                kind == Kind.POINTS,
                kind == Kind.AREA,
                kind == Kind.BOXES,
                kind == Kind.RULES,
                paired ? "" : coordinates,
                paired ? pairs.toList() : List.of());
    }

    private String point(double across, double up) {
        return frame.x().coordinate(across) + ","
                + (Double.isNaN(up) ? "nan" : frame.y().coordinate(up));
    }
}
