package dev.defacto.report.render;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Layer;
import java.util.List;

/**
 * A chart fitted to its place: its scales, its size in points, and its layers cut and thinned to what can be seen.
 *
 * @param room the points across that it may take with its labels
 * @param margin the points to its left that its labels need
 * @param wraps whether its labels are wider than the margin
 */
record Frame(Chart chart, Scale x, Scale y, double room, int height, int margin, boolean wraps) {
    /** The points between its right edge and the next chart, for half of the last label. */
    static final int RIGHT = 8;

    /** The points across its data. */
    int width() {
        return (int) Math.max(1, Math.round(room) - margin - RIGHT);
    }

    List<Layer> layers() {
        return chart.layers();
    }

    Shape.Point at(double across, double up) {
        return new Shape.Point(width() * x.share(across), height * y.share(up));
    }

    Frame with(List<Layer> layers, Scale up) {
        return new Frame(chart.with(layers), x, up, room, height, margin, wraps);
    }

    Frame ofHeight(int points) {
        return new Frame(chart, x, y, room, points, margin, wraps);
    }

    /** The points over it that the labels of its events need. */
    int headroom() {
        return (int) Math.ceil(Label.ofEvents(this).stream()
                .mapToDouble(label -> label.at().y() + Label.LINE - 2 - height)
                .max()
                .orElse(0));
    }

    /** The points under it that the labels of its axis need. */
    int footroom() {
        return chart.x().label().isEmpty() ? 13 : 25;
    }

    /** The lines of its title. */
    List<String> title() {
        return chart.title().isEmpty() ? List.of() : TextWidth.wrap(chart.title(), width() / Label.SCALE);
    }
}
