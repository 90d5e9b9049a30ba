package dev.defacto.report.exhibit;

import static dev.defacto.report.exhibit.Layer.Coordinate.FROM;
import static dev.defacto.report.exhibit.Layer.Coordinate.HIGH;
import static dev.defacto.report.exhibit.Layer.Coordinate.LOW;
import static dev.defacto.report.exhibit.Layer.Coordinate.TO;
import static dev.defacto.report.exhibit.Layer.Coordinate.X;
import static dev.defacto.report.exhibit.Layer.Coordinate.Y;
import static java.util.Objects.requireNonNull;

import dev.defacto.report.exhibit.Texture.Hatch;
import dev.defacto.report.exhibit.Texture.Stroke;
import dev.defacto.report.exhibit.Texture.Symbol;
import dev.defacto.spec.Keyword;
import dev.defacto.stats.Histogram;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Marks of one kind and look on a chart. Layers with the same name share a legend entry; an empty name gets none.
 *
 * @param text its name, or the words of an event or a tag
 * @param colour six hexadecimal digits
 * @param coordinates those that its kind has, each with a value for every mark
 */
public record Layer(Kind kind, String text, String colour, Texture texture, Map<Coordinate, double[]> coordinates) {
    public enum Kind implements Keyword {
        /** Through x and y. A NaN in y breaks it. */
        LINE,
        /** From low to high, along x. */
        AREA,
        /** Filled rectangles. */
        BOXES,
        /** Boxes under the data, in a strip whose bottom is 0 and whose top is 1. */
        STRIP,
        /** Vertical lines across the chart. */
        RULES,
        /** A vertical line with its words above the chart. */
        EVENT,
        /** A symbol at each x and y that are not NaN, and its interval as a box with no height or no width. */
        MARKERS,
        /** A few words in the middle of a box, left out if the box is too narrow for them. */
        TAG,
        /** Parts of a map, filled or outlined, with a NaN between two rings. */
        LANDS
    }

    /** A mark has a point, a box or both. Across they are x, from and to, and upwards y, low and high. */
    public enum Coordinate implements Keyword {
        X,
        FROM,
        TO,
        Y,
        LOW,
        HIGH;

        public boolean isVertical() {
            return compareTo(Y) >= 0;
        }
    }

    public record Box(double left, double right, double bottom, double top) {}

    public Layer {
        coordinates = new EnumMap<>(coordinates);
    }

    /** Takes ascending x, as {@link #area} does. */
    public static Layer curve(String name, String colour, Stroke stroke, double[] x, double[] y) {
        return new Layer(Kind.LINE, name, colour, stroke, Map.of(X, x, Y, y));
    }

    /** The n-th of several curves. */
    public static Layer nth(int n, String name, double[] x, double[] y) {
        return curve(name, Colours.nth(n), Stroke.nth(n), x, y);
    }

    public static Layer area(String name, Fill fill, double[] x, double[] low, double[] high) {
        return new Layer(Kind.AREA, name, fill.colour(), fill.hatch(), Map.of(X, x, LOW, low, HIGH, high));
    }

    /** Takes one of the kinds that are made of boxes. */
    public static Layer boxes(Kind kind, String name, Fill fill, List<Box> boxes) {
        Function<ToDoubleFunction<Box>, double[]> each =
                side -> boxes.stream().mapToDouble(side).toArray();
        return new Layer(
                kind,
                name,
                fill.colour(),
                fill.hatch(),
                Map.of(
                        FROM,
                        each.apply(Box::left),
                        TO,
                        each.apply(Box::right),
                        LOW,
                        each.apply(Box::bottom),
                        HIGH,
                        each.apply(Box::top)));
    }

    public static Layer bars(String name, Histogram histogram, double xScale) {
        double gap = 0.05 * (histogram.edge(1) - histogram.edge(0));
        List<Box> bars = new ArrayList<>();
        for (int bin = 0; bin < histogram.shares().length; bin++) {
            double left = xScale * (histogram.edge(bin) + gap);
            bars.add(new Box(
                    left,
                    xScale * (histogram.edge(bin + 1) - gap),
                    0,
                    100 * histogram.shares()[bin]));
        }
        return boxes(Kind.BOXES, name, Fill.PALE, bars);
    }

    public static Layer tag(String words, Box box) {
        return boxes(Kind.TAG, words, new Fill(Colours.INK, Hatch.NONE), List.of(box));
    }

    public static Layer rules(String name, double... x) {
        return new Layer(Kind.RULES, name, Colours.GREY, Stroke.DOTTED, Map.of(X, x));
    }

    public static Layer rules(String name, List<LocalDate> dates) {
        return rules(name, dates.stream().mapToDouble(Layer::day).toArray());
    }

    public static Layer event(String label, double x) {
        return new Layer(Kind.EVENT, label, Colours.INK, Stroke.DASHED, Map.of(X, new double[] {x}));
    }

    /** With upright intervals. */
    public static Layer markers(
            String name, String colour, Symbol symbol, double[] x, double[] y, double[] low, double[] high) {
        return new Layer(Kind.MARKERS, name, colour, symbol, Map.of(X, x, FROM, x, TO, x, Y, y, LOW, low, HIGH, high));
    }

    /** A date's place on an axis. */
    public static double day(LocalDate date) {
        return (double) date.toEpochDay();
    }

    public static double[] days(int[] epochDays) {
        return Arrays.stream(epochDays).asDoubleStream().toArray();
    }

    public String name() {
        return kind == Kind.EVENT || kind == Kind.TAG ? "" : text;
    }

    public double[] get(Coordinate coordinate) {
        return requireNonNull(coordinates.get(coordinate));
    }

    /** The number of its marks. */
    public int size() {
        return coordinates.values().iterator().next().length;
    }

    /** Those of its coordinates that are read on one axis. A strip has a vertical scale of its own. */
    List<Coordinate> on(boolean vertical) {
        return coordinates.keySet().stream()
                .filter(coordinate -> coordinate.isVertical() == vertical && !(vertical && kind == Kind.STRIP))
                .toList();
    }

    public DoubleStream xs() {
        return on(false).stream().map(this::get).flatMapToDouble(Arrays::stream);
    }

    /** With NaN at a gap. */
    public DoubleStream ys() {
        return on(true).stream().map(this::get).flatMapToDouble(Arrays::stream);
    }

    /** The least and greatest of some layers' {@link #xs} or {@link #ys}. */
    public static DoubleSummaryStatistics extent(List<Layer> layers, Function<Layer, DoubleStream> values) {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        // Summing every value would take most of the time.
        layers.forEach(layer -> values.apply(layer).forEach(value -> {
            if ((value < extent.getMin() || value > extent.getMax()) && Double.isFinite(value)) {
                extent.accept(value);
            }
        }));
        return extent;
    }

    public Stroke stroke() {
        return texture instanceof Stroke stroke ? stroke : Stroke.SOLID;
    }

    public boolean isFilled() {
        return texture instanceof Hatch;
    }

    public boolean isPoints() {
        return texture instanceof Symbol || texture == Stroke.POINTS;
    }

    /** Whether it is a vertical line, which marks a place and shows no data. */
    public boolean isGuide() {
        return kind == Kind.RULES || kind == Kind.EVENT;
    }

    /** Whether its marks follow each other along x. */
    boolean isSeries() {
        return kind == Kind.LINE || kind == Kind.AREA;
    }

    public boolean isEmpty() {
        return kind == Kind.LINE ? Arrays.stream(get(Y)).allMatch(Double::isNaN) : size() == 0;
    }

    public Layer coloured(String other) {
        return new Layer(kind, text, other, texture, coordinates);
    }

    /** With other values for each of its coordinates. */
    public Layer with(BiFunction<Coordinate, double[], double[]> change) {
        Map<Coordinate, double[]> changed = new EnumMap<>(coordinates);
        changed.replaceAll(change);
        return new Layer(kind, text, colour, texture, changed);
    }

    /** With about so many points, if it is a series. */
    public Layer thinned(int most) {
        if (!isSeries()) {
            return this;
        }
        int[] kept = Thinning.keep(most, on(true).stream().map(this::get).toArray(double[][]::new));
        return with((coordinate, values) -> Vectors.pick(values, kept));
    }
}
