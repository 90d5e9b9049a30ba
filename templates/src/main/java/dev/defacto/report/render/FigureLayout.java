package dev.defacto.report.render;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out a figure's axes, legend and pages.
 *
 * @deprecated Meant for Defacto's own use.
 */
@Deprecated(since = "0.3.0")
public final class FigureLayout {
    private static final int LABEL_HEIGHT = 14;

    private final Figure figure;
    private final Format format;
    private final Style style;

    private FigureLayout(Figure figure, Style style, Format format) {
        this.style = style;
        this.figure = figure;
        this.format = format;
    }

    public static FigureView of(Figure figure, Placement placement, Style style, Format format) {
        FigureLayout layout = new FigureLayout(figure, style, format);
        List<FigureView.Plot> plots = IntStream.range(0, figure.charts().size())
                .mapToObj(layout::plot)
                .toList();
        int rows = (int) ((style.textHeight() * TextWidth.POINTS_PER_CM - Frame.AROUND_FIGURE)
                / (plots.get(0).height()
                        + Frame.AROUND_CHART
                        + (plots.get(0).x().label().isEmpty() ? 0 : LABEL_HEIGHT)));
        int perPage = format.paged ? figure.columns() * Math.max(1, rows) : plots.size();
        List<FigureView.Page> pages = IntStream.iterate(0, from -> from < plots.size(), from -> from + perPage)
                .mapToObj(from -> new FigureView.Page(
                        from == 0,
                        from + perPage >= plots.size(),
                        plots.subList(from, Math.min(plots.size(), from + perPage))))
                .toList();
        String notes = Stream.concat(figure.notes().stream(), placement.notes().stream())
                .collect(Collectors.joining(" "));
        return new FigureView(
                placement.id(),
                placement.number(),
                placement.caption(),
                placement.label(),
                figure.columns(),
                pages,
                layout.legend(),
                notes);
    }

    /** The figure as an SVG file, as wide as the study's text. */
    public static String svg(Figure figure, Placement placement, Style style) {
        return SvgPicture.of(
                placement.caption(),
                figure.charts().stream()
                        .map(chart -> Frame.of(chart, figure.columns(), style, true))
                        .toList(),
                figure.columns(),
                new FigureLayout(figure, style, Format.HTML).legend(),
                style.textWidth() * TextWidth.POINTS_PER_CM);
    }

    private List<FigureView.Legend> legend() {
        Map<String, FigureView.Legend> entries = new LinkedHashMap<>();
        List<Layer> all = figure.charts().stream()
                .flatMap(chart -> chart.layers().stream())
                .toList();
        Set<String> drawn = all.stream()
                .filter(layer -> xs(layer).length > 0)
                .map(Layer::name)
                .collect(Collectors.toSet());
        all.stream()
                .filter(layer -> !layer.name().isEmpty() && drawn.contains(layer.name()))
                .forEach(layer -> {
                    boolean filled = Frame.isFilled(layer);
                    entries.putIfAbsent(
                            layer.name(),
                            new FigureView.Legend(
                                    layer.name(),
                                    layer.colour(),
                                    rgb(layer),
                                    stroke(layer),
                                    filled,
                                    isPoints(layer),
                                    !filled && !isPoints(layer)));
                });
        return List.copyOf(entries.values());
    }

    private FigureView.Plot plot(int index) {
        Chart chart = figure.charts().get(index);
        int columns = figure.columns();
        double share = columns == 1 ? 1 : 0.49;
        Frame frame = Frame.of(chart, columns, style, format.paged);
        return new FigureView.Plot(
                chart.title(),
                Words.number(share),
                frame.height(),
                frame.margin(),
                (index + 1) % columns == 0 || index + 1 == figure.charts().size(),
                !chart.y().categories().isEmpty(),
                format.paged ? PgfPicture.of(frame, share * style.textWidth() * TextWidth.POINTS_PER_CM) : "",
                ruler(chart.x(), frame.x()),
                ruler(chart.y(), frame.y()),
                format.paged ? marks(frame) : List.of(),
                format.paged
                        ? ""
                        : ChartJson.of(chart, frame.layers(), frame.x(), frame.y(), frame.height(), frame.margin()));
    }

    /** Made on demand, since only a user's template for pgfplots reads them. */
    private static List<FigureView.Mark> marks(Frame frame) {
        return new AbstractList<>() {
            @Override
            public FigureView.Mark get(int index) {
                return mark(frame.layers().get(index), frame.x(), frame.y());
            }

            @Override
            public int size() {
                return frame.layers().size();
            }
        };
    }

    static double[] xs(Layer layer) {
        if (layer instanceof Layer.Boxes boxes) {
            return boxes.boxes().stream()
                    .flatMapToDouble(box -> DoubleStream.of(box.left(), box.right()))
                    .toArray();
        }
        return layer instanceof Layer.Curve curve
                ? curve.x()
                : layer instanceof Layer.Area area ? area.x() : ((Layer.Rules) layer).x();
    }

    static DoubleStream ys(Layer layer) {
        if (layer instanceof Layer.Boxes boxes) {
            return boxes.boxes().stream().flatMapToDouble(box -> DoubleStream.of(box.bottom(), box.top()));
        }
        if (layer instanceof Layer.Area area) {
            return DoubleStream.concat(Arrays.stream(area.low()), Arrays.stream(area.high()));
        }
        return layer instanceof Layer.Curve curve ? Arrays.stream(curve.y()) : DoubleStream.empty();
    }

    static boolean isPoints(Layer layer) {
        return layer instanceof Layer.Curve curve && curve.stroke() == Layer.Stroke.POINTS;
    }

    private static FigureView.Ruler ruler(Chart.Axis axis, Scale scale) {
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

    private static FigureView.Mark mark(Layer layer, Scale x, Scale y) {
        BiFunction<Double, Double, String> point =
                (across, up) -> x.coordinate(across) + "," + (up.isNaN() ? "nan" : y.coordinate(up));
        List<String> points = new ArrayList<>();
        List<FigureView.Pair> pairs = new ArrayList<>();
        if (layer instanceof Layer.Curve curve) {
            IntStream.range(0, curve.x().length).forEach(i -> points.add(point.apply(curve.x()[i], curve.y()[i])));
        } else if (layer instanceof Layer.Area area) {
            int n = area.x().length;
            IntStream.range(0, n).forEach(i -> points.add(point.apply(area.x()[i], area.low()[i])));
            IntStream.range(0, n).forEach(i -> points.add(point.apply(area.x()[n - 1 - i], area.high()[n - 1 - i])));
        } else if (layer instanceof Layer.Boxes boxes) {
            boxes.boxes()
                    .forEach(box -> pairs.add(new FigureView.Pair(
                            point.apply(box.left(), box.bottom()), point.apply(box.right(), box.top()))));
        } else {
            Arrays.stream(xs(layer))
                    .forEach(at -> pairs.add(new FigureView.Pair(point.apply(at, y.min()), point.apply(at, y.max()))));
        }
        StringBuilder coordinates = new StringBuilder();
        for (int i = 0; i < points.size(); i++) {
            coordinates
                    .append(i == 0 ? "" : i % 8 == 0 ? "\n" : " ")
                    .append('(')
                    .append(points.get(i))
                    .append(')');
        }
        return new FigureView.Mark(
                rgb(layer),
                stroke(layer),
                layer instanceof Layer.Curve && !isPoints(layer),
                isPoints(layer),
                layer instanceof Layer.Area,
                layer instanceof Layer.Boxes,
                layer instanceof Layer.Rules,
                coordinates.toString(),
                pairs);
    }

    /** The colour in xcolor's inline form, so that a figure needs no definitions. */
    static String rgb(Layer layer) {
        int colour = Integer.parseInt(layer.colour(), 16);
        return "{rgb,255:red," + (colour >> 16) + ";green," + ((colour >> 8) & 255) + ";blue," + (colour & 255) + "}";
    }

    static String stroke(Layer layer) {
        return switch (layer instanceof Layer.Curve curve
                ? curve.stroke()
                : layer instanceof Layer.Rules ? Layer.Stroke.DOTTED : Layer.Stroke.SOLID) {
            case SOLID, POINTS -> "solid";
            case DASHED -> "densely dashed";
            case DOTTED -> "densely dotted";
            case DASH_DOT -> "densely dashdotted";
        };
    }
}
