package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Texture;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Charts without colour. A fill keeps its lightness, and lines are black unless only their colour told them apart. */
final class Greys {
    /** The lightness of the palest line, from 0 to 255. */
    private static final int PALEST = 140;

    private Greys() {}

    static List<Chart> of(List<Chart> charts) {
        Map<Texture, List<String>> darkestFirst = Chart.layersOf(charts)
                .filter(layer -> isLine(layer) && !layer.isEmpty())
                .sorted(Comparator.comparingInt(layer -> Colours.lightness(layer.colour())))
                .collect(Collectors.groupingBy(Layer::texture, Collectors.mapping(Layer::colour, Collectors.toList())));
        UnaryOperator<Layer> grey = layer -> {
            List<String> rivals = darkestFirst.getOrDefault(layer.texture(), List.of()).stream()
                    .distinct()
                    .toList();
            int shade = PALEST * Math.max(0, rivals.indexOf(layer.colour())) / Math.max(1, rivals.size() - 1);
            return layer.coloured(Colours.grey(isLine(layer) ? shade : Colours.lightness(layer.colour())));
        };
        return charts.stream().map(chart -> chart.map(grey)).toList();
    }

    private static boolean isLine(Layer layer) {
        return layer.kind() == Layer.Kind.LINE || layer.kind() == Layer.Kind.MARKERS;
    }
}
