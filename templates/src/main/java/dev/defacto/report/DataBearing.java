package dev.defacto.report;

import dev.defacto.report.compose.Chapter;
import dev.defacto.report.document.Report;
import dev.defacto.spec.Study;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The output files from which a source's data could be had back, even in part. */
public final class DataBearing {
    /** Its place in a study's output folder. */
    public static final String FILE = "data-in-outputs.csv";

    private static final String HEADER = "file,source";

    private final SortedMap<String, SortedSet<String>> sources = new TreeMap<>();

    /** The ID of a source holds no comma. */
    public static DataBearing parse(String text) {
        DataBearing bearing = new DataBearing();
        text.lines()
                .skip(1)
                .map(line -> line.split(",(?=[^,]*$)", 2))
                .forEach(cells -> bearing.add(cells[0], List.of(cells[1])));
        return bearing;
    }

    /** Takes the other files that hold whole figures, each with the exhibits that it holds. */
    static DataBearing of(Report report, Map<String, List<Report.Entry>> documents) {
        DataBearing bearing = new DataBearing();
        List<String> extensions =
                report.study().exports().contains(Study.Export.DTA) ? List.of(".csv", ".dta") : List.of(".csv");
        for (Chapter chapter : report.chapters()) {
            chapter.synopsis()
                    .series()
                    .forEach((suffix, ids) ->
                            extensions.forEach(extension -> bearing.add(chapter.seriesPath(suffix) + extension, ids)));
        }
        for (Report.Entry entry : report.entries()) {
            Stream.of(entry.path() + ".tex", entry.path() + ".html", entry.path() + ".svg", "report.tex", "report.html")
                    .forEach(file -> bearing.add(file, entry.placed().bears()));
        }
        documents.forEach((file, held) ->
                held.forEach(entry -> bearing.add(file, entry.placed().bears())));
        return bearing;
    }

    private void add(String file, Collection<String> ids) {
        sources.computeIfAbsent(file, name -> new TreeSet<>()).addAll(ids);
    }

    /** The files that bear the data of any source that passes a test. */
    public List<String> files(Predicate<String> source) {
        return sources.entrySet().stream()
                .filter(file -> file.getValue().stream().anyMatch(source))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public String toString() {
        return sources.entrySet().stream()
                .flatMap(file -> file.getValue().stream().map(id -> file.getKey() + "," + id + "\n"))
                .collect(Collectors.joining("", HEADER + "\n", ""));
    }
}
