package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.layout.Shape.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;

/** Hatching as plain lines, which every viewer and printer draws alike, as they do not patterns. */
final class Hatching {
    /** The points from one line to the next, upwards. */
    private static final double SPACING = 4;

    private Hatching() {}

    static List<List<Point>> lines(Texture.Hatch hatch, List<List<Point>> polygons) {
        List<List<Point>> lines = new ArrayList<>();
        for (int slope : hatch.slopes()) {
            Map<Integer, List<Point>> byLine = new TreeMap<>();
            polygons.forEach(polygon -> addCrossings(polygon, slope, byLine));
            for (List<Point> crossings : byLine.values()) {
                // From the left, a line enters the fill and leaves it in turn, so a hole stays clear.
                crossings.sort(Comparator.comparingDouble(Point::x));
                lines.addAll(ListUtils.partition(crossings, 2));
            }
        }
        lines.removeIf(line -> line.get(1).x() - line.get(0).x() < 0.1);
        return lines;
    }

    /** Where each line y = slope x + k SPACING meets the polygon's edges. */
    private static void addCrossings(List<Point> polygon, int slope, Map<Integer, List<Point>> byLine) {
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            double first = (from.y() - slope * from.x()) / SPACING;
            double last = (to.y() - slope * to.x()) / SPACING;
            // An edge has its lower end and not its upper one, so each line meets an even number of edges.
            for (int k = (int) Math.ceil(Math.min(first, last)); k < Math.max(first, last); k++) {
                double share = (k - first) / (last - first);
                byLine.computeIfAbsent(k, line -> new ArrayList<>())
                        .add(from.plus(share * (to.x() - from.x()), share * (to.y() - from.y())));
            }
        }
    }
}
