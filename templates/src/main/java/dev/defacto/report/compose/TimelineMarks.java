package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.work.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Puts the dated episodes of an analysis without a timeline, such as crises, on the printed timelines of the others. */
public final class TimelineMarks {
    private static final List<Texture.Symbol> SYMBOLS =
            List.of(Texture.Symbol.WEDGE, Texture.Symbol.DIAMOND, Texture.Symbol.CIRCLE);

    private TimelineMarks() {}

    static List<Chapter> added(List<Chapter> chapters) {
        Map<String, List<Episode>> episodes = shared(chapters);
        return chapters.stream()
                .map(chapter -> episodes.isEmpty() || !hasHistory(chapter) ? chapter : marked(chapter, episodes))
                .toList();
    }

    /** The episodes that go on every timeline, by currency. */
    public static Map<String, List<Episode>> shared(List<Chapter> chapters) {
        Map<String, List<Episode>> episodes = new TreeMap<>();
        chapters.stream()
                .filter(chapter -> !hasHistory(chapter))
                .flatMap(chapter -> chapter.findings().stream())
                .filter(finding -> !finding.episodes().isEmpty())
                .forEach(finding -> episodes.computeIfAbsent(finding.currency(), currency -> new ArrayList<>())
                        .addAll(finding.episodes()));
        return episodes;
    }

    static boolean hasHistory(Chapter chapter) {
        return chapter.findings().stream()
                .anyMatch(finding -> !finding.history().isEmpty());
    }

    private static Chapter marked(Chapter chapter, Map<String, List<Episode>> all) {
        Map<String, List<Episode>> episodes = new LinkedHashMap<>();
        chapter.findings().stream()
                .sorted(Comparator.comparing(Chapter.Finding::country))
                .forEach(finding -> episodes.put(finding.currency(), all.getOrDefault(finding.currency(), List.of())));
        Lazy<Composition> composition = new Lazy<>(() ->
                chapter.composition().get().withFigures(figure -> figure.map(chart -> marked(chart, episodes))));
        return chapter.with(Fingerprint.of(chapter.key(), episodes.toString()), composition);
    }

    private static Chart marked(Chart chart, Map<String, List<Episode>> episodes) {
        List<String> rows = chart.heading().rows();
        if (rows.isEmpty()) {
            return chart;
        }
        List<String> names = episodes.values().stream()
                .flatMap(List::stream)
                .map(Episode::name)
                .distinct()
                .toList();
        List<Layer> layers = new ArrayList<>(chart.layers());
        for (String name : names) {
            DoubleStream.Builder days = DoubleStream.builder();
            DoubleStream.Builder heights = DoubleStream.builder();
            for (int row = 0; row < rows.size(); row++) {
                for (Episode episode : episodes.getOrDefault(rows.get(row), List.of())) {
                    double day = Layer.day(episode.from());
                    if (episode.name().equals(name)
                            && episode.from().equals(episode.to())
                            && chart.x().shows(day)) {
                        days.add(day);
                        heights.add(row);
                    }
                }
            }
            Texture.Symbol symbol = SYMBOLS.get(names.indexOf(name) % SYMBOLS.size());
            double[] y = heights.build().toArray();
            layers.add(Layer.markers(name, Colours.INK, symbol, days.build().toArray(), y, y, y));
        }
        return chart.with(layers);
    }
}
