package dev.defacto.report.format.html;

import dev.defacto.report.compose.Renderer;
import dev.defacto.report.compose.Report;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.render.FigureLayout;
import dev.defacto.study.OutputFolder;

/** Each figure as a drawing that Word and browsers take. */
public final class SvgRenderer implements Renderer {
    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        for (Report.Entry entry : report.entries()) {
            if (!entry.isTable()) {
                sink.addText(
                        entry.path() + ".svg",
                        report.cached(
                                entry,
                                "svg",
                                () -> FigureLayout.svg(
                                        (Figure) entry.exhibit(),
                                        entry.placement(),
                                        entry.chapter().style())));
            }
        }
    }
}
