package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Charts without colour. A fill keeps its lightness, and lines are black unless only their colour told them apart. */
final class Greys {
    /** The lightness of the palest line, from 0 to 255. */
    private static final int PALEST = 140;

    private Greys() {}

    static List<Chart> of(List<Chart> charts) {
        Map<Object, List<String>> coloursByStroke = Chart.layersOf(charts)
                .filter(layer -> !keepsLightness(layer) && !layer.isEmpty())
                .sorted(Comparator.comparingInt(layer -> Colours.lightness(layer.colour())))
                .collect(Collectors.groupingBy(Greys::stroke, Collectors.mapping(Layer::colour, Collectors.toList())));
        return charts.stream()
                .map(chart -> chart.with(chart.layers().stream()
                        .map(layer -> layer.coloured(
                                Colours.grey(lightness(layer, coloursByStroke.getOrDefault(stroke(layer), List.of())))))
                        .toList()))
                .toList();
    }

    private static boolean keepsLightness(Layer layer) {
        return !(layer instanceof Layer.Curve || layer instanceof Layer.Markers);
    }

    private static Object stroke(Layer layer) {
        return layer instanceof Layer.Markers markers ? markers.symbol() : layer.stroke();
    }

    /** {@code alike} has the colours of all lines with this one's stroke, darkest first. */
    private static int lightness(Layer layer, List<String> alike) {
        List<String> rivals = alike.stream().distinct().toList();
        return keepsLightness(layer)
                ? Colours.lightness(layer.colour())
                : PALEST * Math.max(0, rivals.indexOf(layer.colour())) / Math.max(1, rivals.size() - 1);
    }
}
