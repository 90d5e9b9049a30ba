package dev.defacto.report.exhibit;

import dev.defacto.stats.Histogram;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something drawn on a chart. Layers with the same name share a legend entry; an empty name gets none. The formats know
 * a layer only by what it {@link #draw draws} with a {@link Pen}.
 */
public sealed interface Layer {
    /** Okabe and Ito's colours, which readers with any colour vision can tell apart. */
    List<String> PALETTE = List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9");

    String BLUE = PALETTE.get(0);
    String RED = PALETTE.get(1);
    String INK = "222222";
    String GREY = "888888";
    String PALE = "BBD7EA";

    /** Lines differ in stroke as well as colour, so that they survive printing in grey. */
    enum Stroke {
        SOLID("solid", ""),
        DASHED("densely dashed", "3 2"),
        DOTTED("densely dotted", "0.8 1.7"),
        DASH_DOT("densely dashdotted", "3.5 1.4 0.8 1.4"),
        LONG_DASHED("dashed", "7 2"),
        DASH_DOT_DOT("densely dashdotdotted", "4.5 1.4 0.8 1.4 0.8 1.4"),
        POINTS("solid", "");

        /** Its name in TikZ and in the report's script. */
        public final String style;

        /** The points on and off, with spaces between them. */
        public final String dashes;

        Stroke(String style, String dashes) {
            this.style = style;
            this.dashes = dashes;
        }
    }

    /** Lines over a fill, which tell it from its neighbours in grey. */
    enum Hatch {
        NONE,
        RISING,
        FALLING,
        CROSSED,
        LEVEL,
        /** No lines, and what lies under the fill shows through it. */
        SHEER;

        public double opacity() {
            return this == SHEER ? 0.2 : 1;
        }

        /** The slope of each family of lines. */
        public List<Integer> slopes() {
            return switch (this) {
                case NONE, SHEER -> List.of();
                case RISING -> List.of(1);
                case FALLING -> List.of(-1);
                case CROSSED -> List.of(1, -1);
                case LEVEL -> List.of(0);
            };
        }

        /** That of the n-th of several fills that are no regimes. With the n-th colour it looks like none of those. */
        public static Hatch nth(int n) {
            return List.of(NONE, LEVEL, CROSSED).get(n % 3);
        }
    }

    /** The shape of a marker. */
    enum Symbol {
        CIRCLE,
        TRIANGLE,
        SQUARE,
        WEDGE,
        DIAMOND
    }

    /** What every format can draw. */
    interface Pen {
        void curve(Curve curve);

        void area(Area area);

        void boxes(Boxes boxes);

        void rules(Rules rules);

        void event(Event event);

        void markers(Markers markers);

        void tag(Tag tag);

        void lands(Lands lands);
    }

    void draw(Pen pen);

    /** What is left of it within the ends of an axis. */
    Stream<Layer> cropped(Cropping cropping);

    /** Its horizontal places; a box gives its left and then its right. */
    DoubleStream xs();

    /** Its values on the vertical axis, with NaN at a gap. A strip and a vertical line have none. */
    default DoubleStream ys() {
        return DoubleStream.empty();
    }

    default String name() {
        return "";
    }

    /** Six hexadecimal digits. */
    default String colour() {
        return INK;
    }

    /** What has no colour of its own stays in ink. */
    default Layer coloured(String other) {
        return this;
    }

    /** With about so many points, if it is a series. */
    default Layer thinned(int most) {
        return this;
    }

    default Stroke stroke() {
        return Stroke.SOLID;
    }

    /** Null unless it is filled. */
    default @Nullable Hatch hatch() {
        return null;
    }

    /** Null unless it has markers. */
    default @Nullable Symbol symbol() {
        return null;
    }

    default boolean isFilled() {
        return hatch() != null;
    }

    default boolean isPoints() {
        return symbol() != null || stroke() == Stroke.POINTS;
    }

    /** Whether it is a vertical line, which marks a place and shows no data. */
    default boolean isGuide() {
        return false;
    }

    default boolean isEmpty() {
        return xs().findAny().isEmpty();
    }

    /** Values at ascending x. A NaN in y breaks the line. */
    record Curve(String name, String colour, Stroke stroke, double[] x, double[] y) implements Layer {
        @Override
        public void draw(Pen pen) {
            pen.curve(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            double[][] cut = cropping.line(x, y, !isPoints());
            return Stream.of(new Curve(name, colour, stroke, cut[0], cut[1]));
        }

        @Override
        public DoubleStream xs() {
            return Arrays.stream(x);
        }

        @Override
        public DoubleStream ys() {
            return Arrays.stream(y);
        }

        @Override
        public Layer coloured(String other) {
            return new Curve(name, other, stroke, x, y);
        }

        @Override
        public Layer thinned(int most) {
            int[] kept = Thinning.keep(most, y);
            return new Curve(name, colour, stroke, Vectors.pick(x, kept), Vectors.pick(y, kept));
        }

        @Override
        public boolean isEmpty() {
            return ys().allMatch(Double::isNaN);
        }
    }

    record Area(String name, String colour, Hatch hatch, double[] x, double[] low, double[] high) implements Layer {
        /** A pale band. */
        public Area(String name, double[] x, double[] low, double[] high) {
            this(name, PALE, Hatch.NONE, x, low, high);
        }

        @Override
        public void draw(Pen pen) {
            pen.area(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            double[][] cut = cropping.band(x, low, high);
            return Stream.of(new Area(name, colour, hatch, cut[0], cut[1], cut[2]));
        }

        @Override
        public DoubleStream xs() {
            return Arrays.stream(x);
        }

        @Override
        public DoubleStream ys() {
            return DoubleStream.concat(Arrays.stream(low), Arrays.stream(high));
        }

        @Override
        public Layer coloured(String other) {
            return new Area(name, other, hatch, x, low, high);
        }

        @Override
        public Layer thinned(int most) {
            int[] kept = Thinning.keep(most, low, high);
            return new Area(
                    name, colour, hatch, Vectors.pick(x, kept), Vectors.pick(low, kept), Vectors.pick(high, kept));
        }
    }

    /**
     * Filled rectangles.
     *
     * @param strip whether they lie in a strip under the data, whose bottom is 0 and whose top is 1
     */
    record Boxes(String name, String colour, Hatch hatch, boolean strip, List<Box> boxes) implements Layer {

        public Boxes with(List<Box> others) {
            return new Boxes(name, colour, hatch, strip, others);
        }

        @Override
        public void draw(Pen pen) {
            pen.boxes(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            return Stream.of(
                    strip && cropping.vertical
                            ? this
                            : with(boxes.stream().flatMap(cropping::box).toList()));
        }

        @Override
        public DoubleStream xs() {
            return boxes.stream().flatMapToDouble(Box::xs);
        }

        @Override
        public DoubleStream ys() {
            return strip ? DoubleStream.empty() : boxes.stream().flatMapToDouble(Box::ys);
        }

        @Override
        public Layer coloured(String other) {
            return new Boxes(name, other, hatch, strip, boxes);
        }
    }

    record Box(double left, double right, double bottom, double top) {
        DoubleStream xs() {
            return DoubleStream.of(left, right);
        }

        public DoubleStream ys() {
            return DoubleStream.of(bottom, top);
        }
    }

    /** Vertical lines across the chart. */
    record Rules(String name, String colour, double[] x) implements Layer {
        @Override
        public void draw(Pen pen) {
            pen.rules(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            return Stream.of(
                    new Rules(name, colour, xs().filter(cropping::showsX).toArray()));
        }

        @Override
        public DoubleStream xs() {
            return Arrays.stream(x);
        }

        @Override
        public Layer coloured(String other) {
            return new Rules(name, other, x);
        }

        @Override
        public Stroke stroke() {
            return Stroke.DOTTED;
        }

        @Override
        public boolean isGuide() {
            return true;
        }
    }

    /** A vertical line with its label above the chart. */
    record Event(String label, double x) implements Layer {
        @Override
        public void draw(Pen pen) {
            pen.event(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            return cropping.showsX(x) ? Stream.of(this) : Stream.empty();
        }

        @Override
        public DoubleStream xs() {
            return DoubleStream.of(x);
        }

        @Override
        public Stroke stroke() {
            return Stroke.DASHED;
        }

        @Override
        public boolean isGuide() {
            return true;
        }
    }

    /** Symbols at single points. */
    record Markers(String name, String colour, Symbol symbol, List<Marker> markers) implements Layer {
        @Override
        public void draw(Pen pen) {
            pen.markers(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            return Stream.of(new Markers(
                    name,
                    colour,
                    symbol,
                    markers.stream().flatMap(cropping::marker).toList()));
        }

        @Override
        public DoubleStream xs() {
            return markers.stream().map(Marker::interval).flatMapToDouble(Box::xs);
        }

        @Override
        public DoubleStream ys() {
            return markers.stream().map(Marker::interval).flatMapToDouble(Box::ys);
        }

        @Override
        public Layer coloured(String other) {
            return new Markers(name, other, symbol, markers);
        }
    }

    /** A point, and its interval as a box with no height or no width. It has no symbol if its x is NaN. */
    record Marker(double x, double y, Box interval) {

        public boolean hasInterval() {
            return interval.left() != interval.right() || interval.bottom() != interval.top();
        }
    }

    /** A few words in the middle of a box, left out if the box is too narrow for them. */
    record Tag(String text, Box box) implements Layer {
        @Override
        public void draw(Pen pen) {
            pen.tag(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            return cropping.box(box).map(cut -> new Tag(text, cut));
        }

        @Override
        public DoubleStream xs() {
            return box.xs();
        }

        @Override
        public DoubleStream ys() {
            return box.ys();
        }
    }

    /** Parts of a map, which are filled, or else outlined if they have no hatch. */
    record Lands(String name, String colour, @Nullable Hatch hatch, List<List<World.Corner>> rings) implements Layer {
        @Override
        public void draw(Pen pen) {
            pen.lands(this);
        }

        @Override
        public Stream<Layer> cropped(Cropping cropping) {
            return Stream.of(this);
        }

        @Override
        public DoubleStream xs() {
            return rings.stream().flatMap(List::stream).mapToDouble(World.Corner::x);
        }

        @Override
        public Layer coloured(String other) {
            return new Lands(name, other, hatch, rings);
        }
    }

    /** The least and greatest of some layers' {@link #xs} or {@link #ys}. */
    static DoubleSummaryStatistics extent(List<Layer> layers, Function<Layer, DoubleStream> values) {
        return layers.stream().flatMapToDouble(values).filter(Double::isFinite).summaryStatistics();
    }

    /** The n-th of several curves.  */
    static Curve nth(int n, String name, double[] x, double[] y) {
        return new Curve(name, nthColour(n), Stroke.values()[n % PALETTE.size()], x, y);
    }

    /** The palette is shifted when it starts again, so that no two with one stroke or hatching have the same colour. */
    static String nthColour(int n) {
        return PALETTE.get((n + 4 * (n / PALETTE.size())) % PALETTE.size());
    }

    /** A date's place on an axis. */
    static double day(LocalDate date) {
        return (double) date.toEpochDay();
    }

    static double[] days(int[] epochDays) {
        return Arrays.stream(epochDays).asDoubleStream().toArray();
    }

    static Rules rules(String name, List<LocalDate> dates) {
        return new Rules(name, GREY, dates.stream().mapToDouble(Layer::day).toArray());
    }

    static Boxes bars(String name, Histogram histogram, double xScale) {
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
        return new Boxes(name, PALE, Hatch.NONE, false, bars);
    }
}
