package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Layer.Coordinate;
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
import java.util.function.ToDoubleFunction;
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

    private static final List<Texture.Symbol> SYMBOLS = List.of(Texture.Symbol.values());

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
        List<Layer> layers = layers(points, places);
        if (points.stream().anyMatch(point -> point.low < 0) && points.stream().anyMatch(point -> point.high > 0)) {
            // Intervals are read against zero.
            DoubleSummaryStatistics across = Layer.extent(layers, Layer::xs);
            Point span = new Point(0, 0, Double.NaN, across.getMin(), across.getMax());
            layers.add(0, turned(markers("", Colours.GREY, Texture.Symbol.CIRCLE, List.of(span), 0), 0));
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
                layers.add(Layer.rules("", 0));
            }
            List<Point> own = points.stream()
                    .filter(point -> point.at >= first && point.at <= last)
                    .toList();
            layers(own, side).forEach(layer -> layers.add(turned(layer, last)));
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

    /** Upright bars or markers, with their values across and their places downwards from {@code top}. */
    private static Layer turned(Layer layer, int top) {
        UnaryOperator<double[]> down = places -> Vectors.of(places.length, i -> top - places[i]);
        return layer.with((coordinate, old) -> switch (coordinate) {
            case X -> layer.get(Coordinate.Y);
            case FROM -> layer.get(Coordinate.LOW);
            case TO -> layer.get(Coordinate.HIGH);
            case Y -> down.apply(layer.get(Coordinate.X));
            case LOW -> down.apply(layer.get(Coordinate.TO));
            case HIGH -> down.apply(layer.get(Coordinate.FROM));
        });
    }

    private List<Layer> layers(List<Point> points, Chart.Axis places) {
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
            if (kind == Kind.LINE) {
                layers.addAll(stacked ? List.of(area(n, all, known, piles)) : curve(n, own));
            } else if (kind == Kind.DOTS) {
                int look = lines.size() > MOST_LINES ? 0 : n;
                layers.add(markers(name(n), colour(n), SYMBOLS.get(look % SYMBOLS.size()), known, shift));
            } else {
                List<Layer.Box> bars = new ArrayList<>();
                for (Point point : known) {
                    double base = stacked ? piles.add(point.at, point.value) : 0;
                    double left = point.at + shift - width / 2;
                    bars.add(new Layer.Box(left, left + width, base, base + point.value));
                }
                List<Point> uncertain =
                        known.stream().filter(point -> point.low < point.high).toList();
                // An interval would not show on a dark bar.
                Fill fill = name(n).isEmpty() && !uncertain.isEmpty() ? Fill.PALE : Fill.of(lines, n);
                layers.add(Layer.boxes(Layer.Kind.BOXES, name(n), fill, bars));
                layers.add(markers("", Colours.INK, Texture.Symbol.CIRCLE, uncertain, shift));
            }
        }
        return layers;
    }

    private static Layer markers(String name, String colour, Texture.Symbol symbol, List<Point> points, double shift) {
        return Layer.markers(
                name,
                colour,
                symbol,
                each(points, point -> point.at + shift),
                each(points, Point::value),
                each(points, point -> point.hasInterval() ? point.low : point.value),
                each(points, point -> point.hasInterval() ? point.high : point.value));
    }

    private static double[] each(List<Point> points, ToDoubleFunction<Point> coordinate) {
        return points.stream().mapToDouble(coordinate).toArray();
    }

    private List<Layer> curve(int n, List<Point> points) {
        double[] x = each(points, Point::at);
        Texture.Stroke stroke = Texture.Stroke.nth(lines.size() > MOST_LINES ? 0 : n);
        Layer line = Layer.curve(name(n), colour(n), stroke, x, each(points, Point::value));
        Fill sheer = new Fill(colour(n), Texture.Hatch.SHEER);
        return points.stream().anyMatch(Point::hasInterval)
                ? banded(line, name(n), sheer, each(points, Point::low), each(points, Point::high))
                : List.of(line, loneValues(line));
    }

    /** A line with its band. It lies over an opaque band, and comes before a sheer one in the legend. */
    public static List<Layer> banded(Layer line, String name, Fill fill, double[] low, double[] high) {
        Layer band = Layer.area(name, fill, line.get(Coordinate.X), low, high);
        return fill.hatch() == Texture.Hatch.SHEER
                ? List.of(line, band, loneValues(line))
                : List.of(band, line, loneValues(line));
    }

    /** A dot for each value that stands between two gaps. */
    private static Layer loneValues(Layer line) {
        double[] y = line.get(Coordinate.Y);
        IntPredicate gap = i -> i < 0 || i == y.length || Double.isNaN(y[i]);
        int[] alone = Vectors.where(0, y.length, i -> gap.test(i - 1) && gap.test(i + 1));
        return Layer.curve(
                line.name(),
                line.colour(),
                Texture.Stroke.POINTS,
                Vectors.pick(line.get(Coordinate.X), alone),
                Vectors.pick(y, alone));
    }

    /** A line that has no value at a place adds nothing there. */
    private Layer area(int n, double[] places, List<Point> points, Piles piles) {
        double[] values = new double[places.length];
        points.forEach(point -> values[Arrays.binarySearch(places, point.at)] = point.value);
        double[] low = Vectors.of(places.length, i -> piles.add(places[i], values[i]));
        return Layer.area(name(n), Fill.of(lines, n), places, low, Vectors.plus(low, 1, values));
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
                ? Colours.GREY
                : Colours.ofLine(Fill.of(lines, n).colour());
    }
}
