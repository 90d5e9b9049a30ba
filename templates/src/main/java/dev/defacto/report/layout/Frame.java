package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.TextWidth;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A chart fitted to its place: its scales, its size in points, and its layers cut and thinned to what can be seen.
 *
 * @param room the points across that it may take with its labels
 * @param margin the points to its left that its labels need
 * @param wraps whether its labels are wider than the margin
 */
public record Frame(Chart chart, Scale x, Scale y, double room, int height, int margin, boolean wraps) {
    /** The points between its right edge and the next chart, for half of the last label. */
    public static final int RIGHT = 8;

    /** The points across its data. */
    public int width() {
        return (int) Math.max(1, Math.round(room) - margin - RIGHT);
    }

    public List<Layer> layers() {
        return chart.layers();
    }

    public Shape.Point at(double across, double up) {
        return new Shape.Point(width() * x.share(across), height * y.share(up));
    }

    List<Shape.Point> at(List<Shape.Point> values) {
        return values.stream().map(value -> at(value.x(), value.y())).toList();
    }

    Frame with(UnaryOperator<Layer> change) {
        return new Frame(chart.map(change), x, y, room, height, margin, wraps);
    }

    Frame on(Scale up, int points) {
        return new Frame(chart, x, up, room, points, margin, wraps);
    }

    /** The points over it that the labels of its events need. */
    public int headroom() {
        return (int) Math.ceil(ChartLabel.ofEvents(this).stream()
                .mapToDouble(label -> label.at().y() + ChartLabel.LINE - 2 - height)
                .max()
                .orElse(0));
    }

    /** The points under it that the labels of its axis need. */
    public int footroom() {
        return chart.x().label().isEmpty() ? 13 : 25;
    }

    /** The lines of its title. */
    public List<String> title() {
        return chart.title().isEmpty() ? List.of() : TextWidth.wrap(chart.title(), width() / ChartLabel.SCALE);
    }
}
