package dev.defacto.report.exhibit;

import dev.defacto.stats.Histogram;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Something drawn on a chart. Layers with the same name share a legend entry; an empty name gets none. */
public sealed interface Layer {
    /** Okabe and Ito's colours, which readers with any colour vision can tell apart. */
    List<String> PALETTE = List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9");

    String BLUE = PALETTE.get(0);
    String RED = PALETTE.get(1);
    String GREEN = PALETTE.get(2);
    String INK = "222222";
    String GREY = "888888";
    String PALE = "BBD7EA";

    /** Lines differ in stroke as well as colour, so that they survive printing in grey. */
    enum Stroke {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        POINTS
    }

    /** Lines over a fill, which tell it from its neighbours in grey. */
    enum Hatch {
        NONE,
        RISING,
        FALLING,
        CROSSED,
        LEVEL;

        /** That of the n-th of several fills that are no regimes. With the n-th colour it looks like none of those. */
        public static Hatch nth(int n) {
            return List.of(NONE, LEVEL, CROSSED).get(n % 3);
        }
    }

    /** The shape of a marker. */
    enum Symbol {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        WEDGE
    }

    String name();

    /** Six hexadecimal digits. */
    String colour();

    /** Values at ascending x. A NaN in y breaks the line. */
    record Curve(String name, String colour, Stroke stroke, double[] x, double[] y) implements Layer {}

    record Area(String name, String colour, Hatch hatch, double[] x, double[] low, double[] high) implements Layer {
        public Area(String name, String colour, double[] x, double[] low, double[] high) {
            this(name, colour, Hatch.NONE, x, low, high);
        }
    }

    /**
     * Filled rectangles.
     *
     * @param strip whether they lie in a strip under the data, whose bottom is 0 and whose top is 1
     */
    record Boxes(String name, String colour, Hatch hatch, boolean strip, List<Box> boxes) implements Layer {
        public Boxes(String name, String colour, List<Box> boxes) {
            this(name, colour, Hatch.NONE, false, boxes);
        }

        public Boxes with(List<Box> others) {
            return new Boxes(name, colour, hatch, strip, others);
        }
    }

    record Box(double left, double right, double bottom, double top) {}

    /** Vertical lines across the chart. */
    record Rules(String name, String colour, double[] x) implements Layer {}

    /** A vertical line with its label above the chart. */
    record Event(String label, double x) implements Layer {
        @Override
        public String name() {
            return "";
        }

        @Override
        public String colour() {
            return INK;
        }
    }

    /** Symbols at single points. */
    record Markers(String name, String colour, Symbol symbol, List<Marker> markers) implements Layer {}

    /** A point, on a horizontal line from {@code low} to {@code high} where those differ. */
    record Marker(double x, double y, double low, double high) {
        public static Marker at(double x, double y) {
            return new Marker(x, y, x, x);
        }
    }

    /** A few words in the middle of a box, left out if the box is too narrow for them. */
    record Tag(String text, Box box) implements Layer {
        @Override
        public String name() {
            return "";
        }

        @Override
        public String colour() {
            return INK;
        }
    }

    /** The n-th of several curves. */
    static Curve nth(int n, String name, double[] x, double[] y) {
        return new Curve(name, PALETTE.get(n % PALETTE.size()), Stroke.values()[n % 4], x, y);
    }

    static Rules rules(String name, List<LocalDate> dates) {
        return new Rules(
                name,
                GREY,
                dates.stream().mapToDouble(date -> (double) date.toEpochDay()).toArray());
    }

    static Boxes bars(String name, Histogram histogram, double xScale) {
        return new Boxes(
                name,
                PALE,
                IntStream.range(0, histogram.shares().length)
                        .mapToObj(bin -> {
                            double gap = 0.05 * (histogram.edge(1) - histogram.edge(0));
                            return new Box(
                                    xScale * (histogram.edge(bin) + gap),
                                    xScale * (histogram.edge(bin + 1) - gap),
                                    0,
                                    100 * histogram.shares()[bin]);
                        })
                        .toList());
    }
}
