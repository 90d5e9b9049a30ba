package dev.defacto.report.format.svg;

import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.study.OutputFolder;
import java.util.function.Supplier;

/** Each figure as a drawing that Word and browsers take. */
public final class SvgRenderer implements Renderer {
    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        for (Report.Entry entry : report.entries()) {
            if (!entry.isTable()) {
                String caption = entry.placement().caption();
                Supplier<String> svg = () -> SvgPicture.of(
                        (Figure) entry.exhibit(), caption, entry.chapter().style());
                sink.addText(entry.path() + ".svg", report.cached(entry, "svg", svg));
            }
        }
    }
}
