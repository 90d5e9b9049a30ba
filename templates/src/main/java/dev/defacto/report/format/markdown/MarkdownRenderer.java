package dev.defacto.report.format.markdown;

import dev.defacto.report.ReportView;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.render.Format;
import dev.defacto.study.OutputFolder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The tables, and a report of them, in Markdown. */
public final class MarkdownRenderer implements Renderer {
    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        Map<String, ReportView.Item> items = new HashMap<>();
        for (Report.Entry entry : report.entries()) {
            if (entry.isTable()) {
                String body = report.render(entry, Format.MARKDOWN, () -> entry.table(Format.MARKDOWN));
                sink.addText(entry.path() + ".md", body);
                items.put(entry.path(), Report.item(entry, body, false));
            }
        }
        ReportView view = report.view(entry -> Optional.ofNullable(items.get(entry.path())), "", "");
        sink.add("report.md", report.filled("report", Format.MARKDOWN, view));
    }
}
