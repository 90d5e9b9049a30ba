package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.PlotSpec.Kind;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Draws values as lines, bars or dots.
 *
 * @param stacked whether bars are piled up, and lines become piled areas
 * @param lines their names in the legend, which gives them the same looks in every panel
 */
public record Plot(Kind kind, boolean stacked, List<String> lines) {
    /** No more lines than this can be told apart by their looks. */
    public static final int MOST_LINES = 12;

    /** The share of the room between two places that bars or symbols are spread over. */
    private static final double SPREAD = 0.72;

    /** As many symbols as fit a page, one under another. */
    private static final int MOST_IN_A_CHART = 72;

    private static final List<Layer.Symbol> SYMBOLS = List.of(Layer.Symbol.values());

    /**
     * A value of one line, and its interval if the ends are not NaN.
     *
     * @param line its index in {@link #lines}
     * @param at a number, an epoch day or the index of a name
     */
    public record Point(int line, double at, double value, double low, double high) {
        public Point(int line, double at, double value) {
            this(line, at, value, Double.NaN, Double.NaN);
        }

        boolean hasInterval() {
            return !Double.isNaN(low + high);
        }
    }

    /** With the places along the bottom. A line is broken at a value that is NaN. */
    public Chart chart(ChartTitle title, Chart.Axis places, Chart.Axis values, List<Point> points) {
        List<Layer> layers = layers(points, places, box -> box);
        if (points.stream().anyMatch(point -> point.low < 0) && points.stream().anyMatch(point -> point.high > 0)) {
            // Intervals are read against zero.
            DoubleSummaryStatistics across = Layer.extent(layers, Layer::xs);
            Layer.Marker zero = new Layer.Marker(Double.NaN, 0, new Layer.Box(across.getMin(), across.getMax(), 0, 0));
            layers.add(0, new Layer.Markers("", Layer.GREY, Layer.Symbol.CIRCLE, List.of(zero)));
        }
        return new Chart(title, places, values, layers);
    }

    /** For lines that all have a value at each of some dates. */
    public <T> Chart overTime(
            ChartTitle title,
            String label,
            Collection<T> items,
            Function<T, LocalDate> date,
            ToDoubleBiFunction<String, T> value) {
        List<Point> points = new ArrayList<>();
        for (T item : items) {
            double day = Layer.day(date.apply(item));
            IntStream.range(0, lines.size())
                    .forEach(n -> points.add(new Point(n, day, value.applyAsDouble(lines.get(n), item))));
        }
        return chart(title, Chart.Axis.TIME, Chart.Axis.of(label), points);
    }

    /** With the names of the places down the side, from the top. A long list goes on in further charts, on one scale. */
    public List<Chart> rows(ChartTitle title, List<String> names, Chart.Axis values, List<Point> points) {
        int abreast = isAbreast(points) ? lines.size() : 1;
        int parts = Math.min(names.size(), (int) Math.ceil((abreast + 1.0) * names.size() / MOST_IN_A_CHART));
        List<Chart> charts = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int first = part * names.size() / parts;
            int last = (part + 1) * names.size() / parts - 1;
            List<String> upwards = new ArrayList<>(names.subList(first, last + 1));
            Collections.reverse(upwards);
            Chart.Axis side = Chart.Axis.of(upwards);
            List<Layer> layers = new ArrayList<>();
            if (points.stream().anyMatch(Point::hasInterval) && kind == Kind.DOTS) {
                layers.add(new Layer.Rules("", Layer.GREY, new double[] {0}));
            }
            layers.addAll(layers(
                    points.stream()
                            .filter(point -> point.at >= first && point.at <= last)
                            .toList(),
                    side,
                    box -> new Layer.Box(box.bottom(), box.top(), last - box.right(), last - box.left())));
            charts.add(new Chart(title, values, side, layers));
        }
        return parts > 1 ? Chart.onSharedScales(charts) : charts;
    }

    /** Whether lines share a place, and must each have a part of its room. */
    private boolean isAbreast(List<Point> points) {
        return !stacked
                && lines.size() <= MOST_LINES
                && points.stream().mapToDouble(Point::at).distinct().count() < points.size();
    }

    /** Takes what turns a box from places by values into the chart's x by y. */
    private List<Layer> layers(List<Point> points, Chart.Axis places, UnaryOperator<Layer.Box> turned) {
        Map<Integer, List<Point>> byLine = points.stream()
                .sorted(Comparator.comparingDouble(Point::at))
                .collect(Collectors.groupingBy(Point::line));
        double[] all =
                points.stream().mapToDouble(Point::at).distinct().sorted().toArray();
        boolean named = !places.categories().isEmpty();
        double room = named || all.length < 2 ? 1 : StatUtils.min(Vectors.differences(all));
        boolean abreast = isAbreast(points) && (kind == Kind.BAR || named);
        double width = SPREAD * room / (abreast ? lines.size() : 1);
        Piles piles = new Piles();
        List<Layer> layers = new ArrayList<>();
        for (int n = 0; n < lines.size(); n++) {
            List<Point> own = byLine.getOrDefault(n, List.of());
            double shift = abreast ? width * (n - (lines.size() - 1) / 2.0) : 0;
            List<Point> known =
                    own.stream().filter(point -> !Double.isNaN(point.value)).toList();
            List<Layer.Marker> markers =
                    known.stream().map(point -> marker(point, shift, turned)).toList();
            if (kind == Kind.LINE) {
                layers.addAll(stacked ? List.of(area(n, all, known, piles)) : curve(n, own));
            } else if (kind == Kind.DOTS) {
                int look = lines.size() > MOST_LINES ? 0 : n;
                layers.add(new Layer.Markers(name(n), colour(n), SYMBOLS.get(look % SYMBOLS.size()), markers));
            } else {
                List<Layer.Box> bars = new ArrayList<>();
                for (Point point : known) {
                    double base = stacked ? piles.add(point.at, point.value) : 0;
                    double left = point.at + shift - width / 2;
                    bars.add(turned.apply(new Layer.Box(left, left + width, base, base + point.value)));
                }
                // An interval would not show on a dark bar.
                Fill fill = name(n).isEmpty() && known.stream().anyMatch(Point::hasInterval)
                        ? new Fill(Layer.PALE, Layer.Hatch.NONE)
                        : Fill.of(lines, n);
                layers.add(new Layer.Boxes(name(n), fill.colour(), fill.hatch(), false, bars));
                layers.add(new Layer.Markers(
                        "",
                        Layer.INK,
                        Layer.Symbol.CIRCLE,
                        markers.stream().filter(Layer.Marker::hasInterval).toList()));
            }
        }
        return layers;
    }

    private static Layer.Marker marker(Point point, double shift, UnaryOperator<Layer.Box> turned) {
        double at = point.at + shift;
        Layer.Box centre = turned.apply(new Layer.Box(at, at, point.value, point.value));
        Layer.Box interval = point.hasInterval() ? turned.apply(new Layer.Box(at, at, point.low, point.high)) : centre;
        return new Layer.Marker(centre.left(), centre.bottom(), interval);
    }

    /** The line, its band, and a dot for each value that stands between two gaps. */
    private List<Layer> curve(int n, List<Point> points) {
        double[] x = points.stream().mapToDouble(Point::at).toArray();
        double[] y = points.stream().mapToDouble(Point::value).toArray();
        Layer.Stroke stroke = lines.size() > MOST_LINES
                ? Layer.Stroke.SOLID
                : Layer.nth(n, "", x, y).stroke();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Curve(name(n), colour(n), stroke, x, y)));
        if (points.stream().anyMatch(Point::hasInterval)) {
            double[] low = points.stream().mapToDouble(Point::low).toArray();
            double[] high = points.stream().mapToDouble(Point::high).toArray();
            layers.add(new Layer.Area(name(n), colour(n), Layer.Hatch.SHEER, x, low, high));
        }
        IntPredicate gap = i -> i < 0 || i == y.length || Double.isNaN(y[i]);
        int[] alone = IntStream.range(0, y.length)
                .filter(i -> gap.test(i - 1) && gap.test(i + 1))
                .toArray();
        layers.add(new Layer.Curve(
                name(n), colour(n), Layer.Stroke.POINTS, Vectors.pick(x, alone), Vectors.pick(y, alone)));
        return layers;
    }

    /** A line that has no value at a place adds nothing there. */
    private Layer area(int n, double[] places, List<Point> points, Piles piles) {
        double[] values = new double[places.length];
        points.forEach(point -> values[Arrays.binarySearch(places, point.at)] = point.value);
        double[] low = Vectors.of(places.length, i -> piles.add(places[i], values[i]));
        Fill fill = Fill.of(lines, n);
        return new Layer.Area(name(n), fill.colour(), fill.hatch(), places, low, Vectors.plus(low, 1, values));
    }

    /** Positive values pile up from zero, and negative ones down. */
    private static final class Piles {
        private final Map<Double, Double> above = new HashMap<>();
        private final Map<Double, Double> below = new HashMap<>();

        /** Returns where the value starts. */
        double add(double at, double value) {
            Map<Double, Double> side = value < 0 ? below : above;
            return requireNonNullElse(side.put(at, side.getOrDefault(at, 0.0) + value), 0.0);
        }
    }

    private String name(int n) {
        return lines.size() > MOST_LINES ? "" : lines.get(n);
    }

    private String colour(int n) {
        return lines.size() > MOST_LINES
                ? Layer.GREY
                : Colours.ofLine(Fill.of(lines, n).colour());
    }
}
