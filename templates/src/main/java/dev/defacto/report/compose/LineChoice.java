package dev.defacto.report.compose;

import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.spec.FigureOptions;
import dev.defacto.spec.Problems;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Limits a figure to the {@code lines} that the study names. A line is an entry of the legend, or the line of a chart's
 * title. Naming one leaves out the others of its kind, so that a choice of curves keeps the breaks and the bands.
 */
final class LineChoice {
    private final List<String> chosen;

    private LineChoice(List<String> chosen) {
        this.chosen = chosen;
    }

    static Figure apply(Figure figure, FigureOptions options, Problems problems) {
        if (options.lines() == null) {
            return figure;
        }
        List<String> known = Stream.concat(
                        figure.charts().stream().map(LineChoice::subject),
                        Chart.layersOf(figure.charts()).map(Layer::name))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        LineChoice choice = new LineChoice(among(known, options, problems));
        return choice.ofLayers(choice.ofCharts(figure));
    }

    /** Those of a figure's lines that the options name, in their order; all if they name none. */
    static List<String> among(List<String> known, FigureOptions options, Problems problems) {
        List<String> wanted = options.lines();
        if (wanted == null) {
            return known;
        }
        Set<String> chosen = new LinkedHashSet<>();
        for (int i = 0; i < wanted.size(); i++) {
            String written = wanted.get(i);
            List<String> meant =
                    known.stream().filter(name -> denotes(written, name)).toList();
            if (meant.isEmpty()) {
                problems.add(
                        options.origin().at("lines", i),
                        Words.quote(written) + " is not a line of this figure. "
                                + (known.isEmpty()
                                        ? "It has no named lines."
                                        : Words.suggest(written, spellings(known))));
            }
            chosen.addAll(meant);
        }
        return List.copyOf(chosen);
    }

    private static String subject(Chart chart) {
        return chart.heading().line();
    }

    private static boolean denotes(String written, String name) {
        return spellings(List.of(name)).stream().anyMatch(written::equalsIgnoreCase);
    }

    private static List<String> spellings(List<String> names) {
        return names.stream()
                .map(RichText::plain)
                .flatMap(name -> Stream.concat(Currencies.codeOfName(name).stream(), Stream.of(name)))
                .toList();
    }

    /** A subject that all charts share is said once, in the caption. */
    private Figure ofCharts(Figure figure) {
        List<Chart> kept = figure.charts().stream()
                .filter(chart -> chosen.contains(subject(chart)))
                .toList();
        List<String> subjects =
                kept.stream().map(LineChoice::subject).distinct().toList();
        if (subjects.size() != 1) {
            return kept.isEmpty() ? figure : figure.with(kept);
        }
        return figure.with(kept)
                .map(chart -> new Chart(chart.heading().about(""), chart.x(), chart.y(), chart.layers()))
                .captioned(figure.caption() + ": " + subjects.get(0))
                .sized(Figure.usualColumns(kept), null, null);
    }

    private Figure ofLayers(Figure figure) {
        Set<Layer.Kind> kinds = Chart.layersOf(figure.charts())
                .filter(layer -> chosen.contains(layer.name()))
                .map(Layer::kind)
                .collect(Collectors.toSet());
        // A tag tells of boxes that may be gone.
        Predicate<Layer> dropped = layer -> layer.kind() == Layer.Kind.TAG
                ? kinds.contains(Layer.Kind.BOXES)
                : kinds.contains(layer.kind()) && !layer.name().isEmpty() && !chosen.contains(layer.name());
        List<String> blank = Chart.layersOf(figure.charts())
                .filter(dropped)
                .filter(layer ->
                        layer.isFilled() && !layer.isEmpty() && !layer.colour().equals(Colours.WHITE))
                .map(Layer::name)
                .distinct()
                .toList();
        Figure kept = figure.map(chart -> chart.with(without(chart.layers(), dropped)));
        return blank.isEmpty()
                ? kept
                : kept.with(kept.remarks().startingWith("Not drawn, and so left white: " + Words.list(blank) + "."));
    }

    /** An area that was stacked on a dropped one sinks by as much. */
    private static List<Layer> without(List<Layer> layers, Predicate<Layer> dropped) {
        List<Layer> kept = new ArrayList<>();
        double[] top = {};
        double[] sunk = {};
        for (Layer layer : layers) {
            Layer lowered = layer;
            if (layer.kind() == Layer.Kind.AREA) {
                double[] low = layer.get(Layer.Coordinate.LOW);
                double[] depth = Arrays.equals(low, top) ? sunk : new double[low.length];
                top = layer.get(Layer.Coordinate.HIGH);
                sunk = dropped.test(layer) ? Vectors.plus(depth, 1, Vectors.plus(top, -1, low)) : depth;
                lowered = layer.with((edge, values) -> edge.isVertical() ? Vectors.plus(values, -1, depth) : values);
            }
            if (!dropped.test(layer)) {
                kept.add(lowered);
            }
        }
        return kept;
    }
}
