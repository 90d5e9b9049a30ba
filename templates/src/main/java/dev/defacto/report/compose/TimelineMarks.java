package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.work.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the dated episodes of an analysis without a timeline, such as crises, on the printed timelines of the others. */
final class TimelineMarks {
    private static final List<Layer.Symbol> SYMBOLS =
            List.of(Layer.Symbol.WEDGE, Layer.Symbol.DIAMOND, Layer.Symbol.CIRCLE);

    private TimelineMarks() {}

    static List<Chapter> added(List<Chapter> chapters) {
        Map<String, List<Episode>> episodes = shared(chapters);
        return chapters.stream()
                .map(chapter -> episodes.isEmpty() || !hasHistory(chapter) ? chapter : marked(chapter, episodes))
                .toList();
    }

    /** The episodes that go on every timeline, by currency. */
    static Map<String, List<Episode>> shared(List<Chapter> chapters) {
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

    private static Chapter marked(Chapter chapter, Map<String, List<Episode>> episodes) {
        Map<String, List<Episode>> byCountry = new TreeMap<>();
        chapter.findings()
                .forEach(finding ->
                        byCountry.put(finding.country(), episodes.getOrDefault(finding.currency(), List.of())));
        Lazy<Composition> composition = new Lazy<>(() -> {
            Composition plain = chapter.composition().get();
            return new Composition(
                    plain.synopsis(),
                    plain.exhibits().stream()
                            .map(exhibit -> exhibit instanceof Figure figure
                                    ? figure.with(figure.charts().stream()
                                            .map(chart -> marked(chart, byCountry))
                                            .toList())
                                    : exhibit)
                            .toList(),
                    plain.tidy(),
                    plain.series(),
                    plain.tablesOf());
        });
        return new Chapter(
                chapter.id(),
                Fingerprint.of(chapter.key(), byCountry.toString()),
                chapter.style(),
                chapter.synopsis(),
                composition,
                chapter.series(),
                chapter.where());
    }

    private static Chart marked(Chart chart, Map<String, List<Episode>> byCountry) {
        List<String> rows = chart.y().categories();
        if (rows.isEmpty() || !chart.x().dates()) {
            return chart;
        }
        List<String> names = byCountry.values().stream()
                .flatMap(List::stream)
                .map(Episode::name)
                .distinct()
                .toList();
        List<Layer> layers = new ArrayList<>(chart.layers());
        for (String name : names) {
            List<Layer.Marker> markers = IntStream.range(0, rows.size())
                    .boxed()
                    .flatMap(row -> episodesOf(rows.get(row), byCountry)
                            .filter(episode -> episode.name().equals(name)
                                    && episode.from().equals(episode.to()))
                            .map(episode ->
                                    Layer.Marker.at((double) episode.from().toEpochDay(), row)))
                    .filter(marker -> chart.x().shows(marker.x()))
                    .toList();
            layers.add(new Layer.Markers(name, Layer.INK, SYMBOLS.get(names.indexOf(name) % SYMBOLS.size()), markers));
        }
        return chart.with(layers);
    }

    /** A row is named by its country, and by its numeraire where there are several. */
    private static Stream<Episode> episodesOf(String row, Map<String, List<Episode>> byCountry) {
        return byCountry
                .getOrDefault(row, byCountry.getOrDefault(row.replaceFirst(", in [^,]*$", ""), List.of()))
                .stream();
    }
}
