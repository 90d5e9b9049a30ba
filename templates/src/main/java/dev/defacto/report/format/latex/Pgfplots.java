package dev.defacto.report.format.latex;

import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.layout.Frame;
import dev.defacto.report.layout.Outlines;
import dev.defacto.report.layout.Shape.Point;
import dev.defacto.report.render.FigureView;
import dev.defacto.work.Lazy;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;

/** A chart's layers for a user's template that draws with pgfplots, and knows only curves, areas, boxes and rules. */
record Pgfplots(Frame frame) {
    private static final Point GAP = new Point(0, Double.NaN);

    private enum Kind {
        LINE,
        POINTS,
        AREA,
        BOXES,
        RULES
    }

    /** Made on demand, since the built-in templates never read them. */
    static List<FigureView.Mark> marks(Frame frame) {
        Pgfplots plot = new Pgfplots(frame);
        return Lazy.list(frame.layers().stream()
                .flatMap(layer -> kinds(layer).map(kind -> new Lazy<>(() -> plot.mark(layer, kind))))
                .toList());
    }

    private static Stream<Kind> kinds(Layer layer) {
        return switch (layer.kind()) {
            case TAG -> Stream.empty();
            case BOXES, STRIP -> Stream.of(Kind.BOXES);
            case RULES, EVENT -> Stream.of(Kind.RULES);
            case MARKERS -> Stream.of(Kind.LINE, Kind.POINTS);
            case LINE, AREA, LANDS ->
                Stream.of(layer.isFilled() ? Kind.AREA : layer.isPoints() ? Kind.POINTS : Kind.LINE);
        };
    }

    private FigureView.Mark mark(Layer layer, Kind kind) {
        List<List<Point>> outlines =
                kind == Kind.POINTS ? List.of(Outlines.centres(layer)) : Outlines.of(layer, frame.y());
        boolean paired = kind == Kind.BOXES || kind == Kind.RULES;
        List<String> points = outlines.stream()
                .flatMap(run -> Stream.concat(Stream.of(GAP), run.stream()))
                .skip(1)
                .map(this::text)
                .toList();
        String coordinates = ListUtils.partition(points, 8).stream()
                .map(line -> "(" + String.join(") (", line) + ")")
                .collect(Collectors.joining("\n"));
        // Halfway round an outline is the corner opposite its first.
        Stream<FigureView.Pair> pairs =
                outlines.stream().map(ends -> new FigureView.Pair(text(ends.get(0)), text(ends.get(ends.size() / 2))));
        // The template knows no opacity.
        double opacity = layer.texture() instanceof Texture.Hatch hatch ? hatch.opacity() : 1;
        return new FigureView.Mark(
                Colours.xcolor(Colours.tint(layer.colour(), opacity)),
                layer.stroke().style,
                kind == Kind.LINE,
                kind == Kind.POINTS,
                kind == Kind.AREA,
                kind == Kind.BOXES,
                kind == Kind.RULES,
                paired ? "" : coordinates,
                paired ? pairs.toList() : List.of());
    }

    private String text(Point point) {
        return frame.x().coordinate(point.x()) + ","
                + (Double.isNaN(point.y()) ? "nan" : frame.y().coordinate(point.y()));
    }
}
