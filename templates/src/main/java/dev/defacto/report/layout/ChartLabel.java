package dev.defacto.report.layout;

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
    static Optional<ChartLabel> ofTag(Frame frame, Layer.Tag tag) {
        Point from = frame.at(tag.box().left(), tag.box().bottom());
        Point to = frame.at(tag.box().right(), tag.box().top());
        ChartLabel label = new ChartLabel(
                tag.text(), new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2 - TAG_SIZE / 3.0), true);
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
    static Map<Layer.Event, List<ChartLabel>> flags(Frame frame) {
        List<Layer.Event> latestFirst = frame.layers().stream()
                .filter(Layer.Event.class::isInstance)
                .map(Layer.Event.class::cast)
                .sorted(Comparator.comparingDouble(Layer.Event::x).reversed())
                .toList();
        Map<Layer.Event, List<ChartLabel>> flags = new LinkedHashMap<>();
        for (Layer.Event event : latestFirst) {
            List<String> lines =
                    event.label().isEmpty() ? List.of() : TextWidth.wrap(event.label(), frame.width() / SCALE);
            double width =
                    SCALE * lines.stream().mapToDouble(TextWidth::of).max().orElse(0);
            double left = Math.max(0, Math.min(frame.at(event.x(), 0).x() + GAP, frame.width() - width));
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
