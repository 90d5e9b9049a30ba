package dev.defacto.report.format.csv;

import dev.defacto.report.compose.Chapter;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.ExhibitIndex;
import dev.defacto.study.OutputFolder;

/** Tables and series as CSV, and the list of the tables and figures. */
public final class CsvRenderer implements Renderer {
    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        for (Report.Entry entry : report.entries()) {
            if (entry.isTable()) {
                sink.addText(entry.path() + ".csv", report.cached(entry, "csv", () -> TidyCsv.of(Report.tidy(entry))));
            }
        }
        for (Chapter chapter : report.chapters()) {
            chapter.series().forEach((suffix, csv) -> sink.add(chapter.seriesPath(suffix) + ".csv", csv));
        }
        sink.add(ExhibitIndex.FILE, ExhibitIndex.of(report)::writeTo);
    }
}
