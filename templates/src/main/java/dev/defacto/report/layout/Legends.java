package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.TextWidth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The entries of a figure's legend. */
public final class Legends {
    /** The points between a sample and its name. */
    public static final int GAP = 4;

    private Legends() {}

    /** The first layer of each name that any chart draws, in the order in which the charts list them. */
    public static List<Layer> of(Figure figure) {
        List<Layer> all = Chart.layersOf(figure.charts()).toList();
        Set<String> drawn =
                all.stream().filter(layer -> !layer.isEmpty()).map(Layer::name).collect(Collectors.toSet());
        Map<String, Layer> entries = new LinkedHashMap<>();
        all.stream()
                .filter(layer -> !layer.name().isEmpty() && drawn.contains(layer.name()))
                .forEach(layer -> entries.putIfAbsent(layer.name(), layer));
        return List.copyOf(entries.values());
    }

    /** The points that an entry takes, with the space after it. */
    public static double width(Layer entry) {
        return Drawing.SWATCH_WIDTH + 3 * GAP + TextWidth.of(entry.name());
    }

    /** Broken into lines of at most {@code width} points. */
    public static List<List<Layer>> lines(List<Layer> entries, double width) {
        List<List<Layer>> lines = new ArrayList<>();
        double used = 0;
        for (Layer entry : entries) {
            if (lines.isEmpty() || used + width(entry) > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(entry);
            used += width(entry);
        }
        return lines;
    }
}
