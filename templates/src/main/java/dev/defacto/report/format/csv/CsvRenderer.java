package dev.defacto.report.format.csv;

import dev.defacto.classify.panel.CountryVerdicts;
import dev.defacto.report.DataBearing;
import dev.defacto.report.Publisher;
import dev.defacto.report.compose.Renderer;
import dev.defacto.report.compose.Report;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.spec.Study;
import dev.defacto.study.OutputFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tables and series as CSV, and the lists of what the folder holds. */
public final class CsvRenderer implements Renderer {
    private final Map<String, List<Report.Entry>> documents;

    /** Takes the other files that hold whole figures, each with the exhibits that it holds. */
    public CsvRenderer(Map<String, List<Report.Entry>> documents) {
        this.documents = documents;
    }

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        Csv index = new Csv("kind", "key", "file", "analysis", "caption");
        DataBearing bearing = new DataBearing();
        for (Report.Entry entry : report.entries()) {
            index.row(
                    entry.kind(),
                    entry.placement().id(),
                    entry.path() + ".tex",
                    entry.chapter().id(),
                    entry.placement().caption());
            if (entry.isTable()) {
                sink.addText(entry.path() + ".csv", report.csv(entry));
            } else if (!entry.placed().dataFree()) {
                Stream.concat(
                                Stream.of(
                                        entry.path() + ".tex",
                                        entry.path() + ".html",
                                        entry.path() + ".svg",
                                        "report.html",
                                        "report.tex"),
                                documents.entrySet().stream()
                                        .filter(file -> file.getValue().stream()
                                                .anyMatch(held -> held.path().equals(entry.path())))
                                        .map(Map.Entry::getKey))
                        .forEach(file ->
                                bearing.add(file, entry.chapter().synopsis().sources()));
            }
        }
        boolean stata = report.study().exports().contains(Study.Export.DTA);
        report.chapters()
                .forEach(chapter -> chapter.series().forEach((suffix, csv) -> {
                    sink.add(chapter.seriesPath(suffix) + ".csv", csv);
                    List<String> sources = new ArrayList<>(
                            chapter.dataFree().contains(suffix)
                                    ? List.of()
                                    : chapter.synopsis().sources());
                    // A panel of countries repeats the yearly codes of the classifications that it is compared with.
                    if (suffix.equals(CountryVerdicts.SERIES)) {
                        report.outcome().plan().file().dataFiles().keySet().stream()
                                .filter(id -> id.startsWith(chapter.id() + "."))
                                .forEach(sources::add);
                    }
                    (stata ? List.of(".csv", ".dta") : List.of(".csv"))
                            .forEach(extension -> bearing.add(chapter.seriesPath(suffix) + extension, sources));
                }));
        sink.add(Publisher.EXHIBITS, index::writeTo);
        sink.addText(DataBearing.FILE, bearing.toString());
    }
}
