package dev.defacto.report.layout;

import static dev.defacto.report.exhibit.Layer.Coordinate.X;

import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.layout.Shape.Point;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A line of text in or above a chart.
 *
 * @param at the middle of its baseline if it is a tag, and otherwise its start
 * @param tag whether it is set small, on a white ground
 */
public record ChartLabel(String text, Point at, boolean tag) {
    /** A figure's text as a multiple of {@link TextWidth}. */
    public static final double SCALE = 0.9;

    /** In points, as is {@link #TAG_SIZE}. */
    static final int LINE = 9;

    public static final int TAG_SIZE = 6;
    private static final double TAG_SCALE = 0.72;
    private static final int GAP = 2;

    /** Nothing if it would hide most of its box. */
    static Optional<ChartLabel> ofTag(String text, List<Point> box) {
        Point from = box.get(0);
        Point to = box.get(2);
        ChartLabel label = new ChartLabel(
                text, new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2 - TAG_SIZE / 3.0), true);
        return Optional.of(label).filter(fitted -> fitted.width() + 12 * GAP <= to.x() - from.x());
    }

    static List<ChartLabel> ofEvents(Frame frame) {
        return flags(frame).values().stream().flatMap(List::stream).toList();
    }

    /** How high an event's line at {@code x} must reach to meet the lines of its label. */
    static double topOf(Frame frame, double x, List<ChartLabel> lines) {
        if (lines.isEmpty()) {
            return frame.height();
        }
        boolean beside = lines.get(0).at().x() > x;
        return beside
                ? lines.get(0).at().y() + LINE - 3
                : lines.get(lines.size() - 1).at().y() - GAP;
    }

    /** Each label flies to the right of its line, above those of later events that it would run into. */
    static Map<Layer, List<ChartLabel>> flags(Frame frame) {
        List<Layer> latestFirst = frame.layers().stream()
                .filter(layer -> layer.kind() == Layer.Kind.EVENT)
                .sorted(Comparator.comparingDouble(event -> -event.get(X)[0]))
                .toList();
        Map<Layer, List<ChartLabel>> flags = new LinkedHashMap<>();
        for (Layer event : latestFirst) {
            List<String> lines =
                    event.text().isEmpty() ? List.of() : TextWidth.wrap(event.text(), frame.width() / SCALE);
            double width =
                    SCALE * lines.stream().mapToDouble(TextWidth::of).max().orElse(0);
            double left = Math.max(0, Math.min(frame.at(event.get(X)[0], 0).x() + GAP, frame.width() - width));
            double baseline = flags.values().stream()
                    .flatMap(List::stream)
                    .filter(later -> later.at().x() < left + width + 2 * GAP)
                    .mapToDouble(later -> later.at().y() + LINE)
                    .max()
                    .orElse(frame.height() + 3);
            flags.put(
                    event,
                    IntStream.range(0, lines.size())
                            .mapToObj(i -> new ChartLabel(
                                    lines.get(i), new Point(left, baseline + LINE * (lines.size() - 1 - i)), false))
                            .toList());
        }
        return flags;
    }

    private double width() {
        return (tag ? TAG_SCALE : SCALE) * TextWidth.of(text);
    }

    /** The rectangle behind a tag. */
    List<Point> ground() {
        return Shape.rectangle(at.plus(-width() / 2 - 1, -1.4), at.plus(width() / 2 + 1, TAG_SIZE - 0.8));
    }
}
