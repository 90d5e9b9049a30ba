package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Cropping;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.exhibit.World;
import dev.defacto.spec.Style;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;

/** Fits the charts of a figure to the page. They get one margin, so that their axes line up. */
public final class Frames {
    /** The points that a caption, a legend and notes are taken to need. */
    private static final int AROUND_FIGURE = 85;

    /** The points of a line of a title or a legend. */
    public static final int LINE = 12;

    /** The points between two rows of charts. */
    private static final int ROW_GAP = 8;

    /** The share of the width between two columns. */
    private static final double COLUMN_GAP = 0.02;

    /** Points of a curve on paper across the whole line: finer than the eye resolves, and quick for TeX. */
    private static final int PRINTED_POINTS = 700;

    private static final int SCREEN_POINTS = 1200;
    private static final int USUAL_MARGIN = 38;
    private static final int CATEGORY_HEIGHT = 12;
    private static final int MARKER_HEIGHT = 7;
    private static final int WRAPPED_LINE = 10;
    private static final int STRIP_HEIGHT = 8;
    private static final int LEAST_HEIGHT = 24;
    private static final int LEAST_CATEGORY_HEIGHT = 8;

    /** The least share of their usual height that charts are lowered to, to save a page. */
    private static final double LOWEST = 0.75;

    /** Of a chart's room; longer names of categories wrap. */
    private static final double WIDEST_MARGIN = 0.36;

    private final Figure figure;
    private final boolean paged;
    private final double room;
    private final double tallest;

    private Frames(Figure figure, double width, Style style, boolean paged) {
        this.figure = figure;
        this.paged = paged;
        room = width * share(figure.columns());
        tallest = paged ? pageHeight(style) - 3 * LINE : Double.POSITIVE_INFINITY;
    }

    /** For a figure of {@code width} points. A screen cuts the vertical axis and places a strip itself, as it zooms. */
    public static List<Frame> of(Figure figure, double width, Style style, boolean paged) {
        Frames frames = new Frames(figure, width, style, paged);
        List<Scale> verticals =
                figure.charts().stream().map(chart -> vertical(chart, 5)).toList();
        double needed = IntStream.range(0, verticals.size())
                .mapToDouble(c -> frames.marginNeeded(figure.charts().get(c), verticals.get(c)))
                .max()
                .orElseThrow();
        List<Frame> usual = IntStream.range(0, verticals.size())
                .mapToObj(c -> frames.frame(figure.charts().get(c), verticals.get(c), needed))
                .toList();
        List<Frame> sized = usual;
        if (figure.height() != null) {
            int legend = LINE * Legends.lines(Legends.of(figure), width).size();
            sized = frames.scaled(frames.labelledOnce(usual), figure.height() * TextWidth.POINTS_PER_CM - legend);
        } else if (paged) {
            sized = frames.onOnePage(usual, style);
        }
        return paged ? sized.stream().map(Frames::withStrip).toList() : sized;
    }

    /** The points that the charts have on a page. */
    static double pageHeight(Style style) {
        return style.textHeight() * TextWidth.POINTS_PER_CM - AROUND_FIGURE;
    }

    /** The share of the figure's width that each chart gets. */
    static double share(int columns) {
        return Math.floor(1000 * (1 - COLUMN_GAP * (columns - 1)) / columns + 1e-9) / 1000;
    }

    /** The points above the data of a row of charts. */
    public static int above(List<Frame> row) {
        return most(row, frame -> LINE * frame.title().size() + frame.headroom()) + ROW_GAP;
    }

    /** The points that a row of charts takes with its labels. */
    public static int height(List<Frame> row) {
        return above(row) + most(row, frame -> frame.height() + frame.footroom());
    }

    private static <T> int most(List<T> items, ToIntFunction<T> size) {
        return items.stream().mapToInt(size).max().orElseThrow();
    }

    private static Scale vertical(Chart chart, int ticks) {
        int wanted = Math.max(ticks, chart.y().categories().size());
        // A white strip over piled shares would look like one more of them.
        boolean piled = chart.layers().stream().allMatch(layer -> layer.kind() == Layer.Kind.AREA || layer.isGuide());
        return Scale.of(chart.y(), Layer.extent(chart.layers(), Layer::ys), wanted, !piled);
    }

    private double marginNeeded(Chart chart, Scale y) {
        double labels = y.labels().stream().mapToDouble(TextWidth::of).max().orElse(0);
        return Math.max(
                Math.min(USUAL_MARGIN, room / 6),
                ChartLabel.SCALE * labels + (chart.y().label().isEmpty() ? 8 : 20));
    }

    private Frame frame(Chart chart, Scale y, double needed) {
        if (chart.isMap()) {
            int height = (int) ((room - 2 * Frame.RIGHT) * World.HEIGHT / World.WIDTH);
            return new Frame(
                    chart, Scale.bare(World.WIDTH), Scale.bare(World.HEIGHT), room, height, Frame.RIGHT, false);
        }
        boolean named = !chart.y().categories().isEmpty();
        int margin = (int) (named ? Math.min(needed, WIDEST_MARGIN * room) : needed);
        Chart visible = paged ? Cropping.up(chart) : chart;
        List<Layer> layers = visible.layers().stream()
                .filter(layer -> !layer.isEmpty())
                .map(layer -> layer.thinned(paged ? PRINTED_POINTS / figure.columns() : SCREEN_POINTS))
                .toList();
        int height = named ? heightOfRows(chart, margin) : figure.columns() == 1 ? 130 : 72;
        return new Frame(
                chart.with(layers), horizontal(chart, room - margin), y, room, height, margin, (int) needed > margin);
    }

    private Scale horizontal(Chart chart, double across) {
        // Neither a symbol nor the end of a bar may touch the frame.
        boolean padded = chart.layers().stream()
                .allMatch(layer -> layer.isPoints()
                        || layer.isGuide()
                        || layer.kind() == Layer.Kind.BOXES
                        || layer.kind() == Layer.Kind.STRIP);
        DoubleSummaryStatistics data = Layer.extent(chart.layers(), Layer::xs);
        int ticks =
                Math.max(figure.columns() == 1 ? 12 : 5, chart.x().categories().size());
        Scale x = Scale.of(chart.x(), data, ticks, padded);
        while (paged
                && ticks > 2
                && x.labels().stream()
                                .mapToDouble(label -> TextWidth.of(label + " "))
                                .sum()
                        > across) {
            x = Scale.of(chart.x(), data, --ticks, padded);
        }
        return x;
    }

    private int heightOfRows(Chart chart, int margin) {
        List<String> names = chart.y().categories();
        int lines = most(
                names, name -> TextWidth.wrap(name, margin / ChartLabel.SCALE).size());
        // Bars and symbols that share a row each have their own offset in it.
        long offsets = chart.layers().stream()
                .filter(layer -> !layer.isGuide() && !layer.isEmpty())
                .mapToDouble(layer -> (layer.get(Layer.Coordinate.LOW)[0] + layer.get(Layer.Coordinate.HIGH)[0]) / 2)
                .mapToLong(y -> Math.round(100 * (y - Math.rint(y))))
                .distinct()
                .count();
        int stacked = chart.x().dates() ? 0 : (int) offsets;
        int row = Math.max(Math.max(CATEGORY_HEIGHT, MARKER_HEIGHT * stacked + 4), paged ? WRAPPED_LINE * lines : 0);
        return (int) Math.max(40, Math.min(row * names.size(), tallest));
    }

    /** A figure that is a little too tall for a page is lowered to fit. */
    private List<Frame> onOnePage(List<Frame> usual, Style style) {
        List<Frame> frames = labelledOnce(usual);
        List<Frame> fitted = total(frames) <= pageHeight(style) ? frames : scaled(frames, pageHeight(style));
        boolean legible = fitted.get(0).height() >= LOWEST * usual.get(0).height();
        return total(fitted) <= pageHeight(style) && legible ? fitted : usual;
    }

    private int total(List<Frame> frames) {
        return ListUtils.partition(frames, figure.columns()).stream()
                .mapToInt(Frames::height)
                .sum();
    }

    /** On paper, an event needs no label where the chart above has it too. */
    private List<Frame> labelledOnce(List<Frame> frames) {
        List<Frame> once = new ArrayList<>(frames);
        for (int i = figure.columns(); paged && i < frames.size(); i++) {
            List<Layer> above = frames.get(i - figure.columns()).layers();
            UnaryOperator<Layer> unlabelled = layer -> layer.kind() == Layer.Kind.EVENT && above.contains(layer)
                    ? Layer.event("", layer.get(Layer.Coordinate.X)[0])
                    : layer;
            once.set(i, frames.get(i).with(unlabelled));
        }
        return once;
    }

    /** Stretches all charts alike, so that their rows take these points, but leaves each legible and on a page. */
    private List<Frame> scaled(List<Frame> frames, double points) {
        List<List<Frame>> rows = ListUtils.partition(frames, figure.columns());
        int drawn = rows.stream().mapToInt(row -> most(row, Frame::height)).sum();
        double factor = (points - (total(frames) - drawn)) / drawn;
        return frames.stream().map(frame -> stretched(frame, factor)).toList();
    }

    /** A low chart gets fewer ticks, so that their labels have room. */
    private Frame stretched(Frame frame, double factor) {
        int categories = frame.chart().y().categories().size();
        int least = Math.max(LEAST_HEIGHT, LEAST_CATEGORY_HEIGHT * categories);
        int height = (int) Math.min(tallest, Math.max(least, factor * frame.height()));
        int ticks = Math.max(2, height / 14);
        return frame.on(ticks >= 5 || frame.chart().isMap() ? frame.y() : vertical(frame.chart(), ticks), height);
    }

    /** Lengthens the vertical axis downwards, and moves the strip's boxes there. */
    private static Frame withStrip(Frame frame) {
        if (frame.layers().stream().noneMatch(layer -> layer.kind() == Layer.Kind.STRIP)) {
            return frame;
        }
        Scale y = frame.y();
        double depth = (y.max() - y.min()) * STRIP_HEIGHT / (frame.height() - STRIP_HEIGHT);
        double foot = y.min() - depth;
        BiFunction<Layer.Coordinate, double[], double[]> placed = (edge, values) ->
                edge.isVertical() ? Vectors.of(values.length, i -> foot + 0.85 * depth * values[i]) : values;
        return frame.on(new Scale(foot, y.max(), y.ticks(), y.labels()), frame.height())
                .with(layer -> layer.kind() == Layer.Kind.STRIP ? layer.with(placed) : layer);
    }
}
