package dev.defacto.report.format.html;

import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.Prose;
import dev.defacto.report.manuscript.Prose.Piece;
import dev.defacto.report.render.Format;
import dev.defacto.spec.RichText;
import dev.defacto.study.OutputFolder;
import java.util.List;

/** A Markdown manuscript as one HTML page that works offline. */
public record ProseHtml(Prose prose) implements Renderer {
    /** What the template sees. All but {@code title} is markup. */
    record Page(String title, String heading, String body, String footnotes, String style, String script) {}

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        StringBuilder footnotes = new StringBuilder();
        String heading = html(prose.title(), report, footnotes);
        String body = html(prose.blocks(), report, footnotes);
        String script = prose.exhibits().stream().allMatch(Report.Entry::isTable) ? "" : PageAssets.chartScript();
        Page page = new Page(prose.plainTitle(report), heading, body, footnotes.toString(), PageAssets.style(), script);
        sink.add(prose.name() + ".html", report.filled("manuscript", Format.HTML, page));
    }

    private String html(List<Piece> pieces, Report report, StringBuilder footnotes) {
        StringBuilder html = new StringBuilder();
        for (Piece piece : pieces) {
            String inner = html(piece.parts(), report, footnotes);
            int number = piece.number();
            html.append(
                    switch (piece.kind()) {
                        case HEADING -> block("h" + (number + 1), inner);
                        case PARAGRAPH -> block("p", inner);
                        case BULLETS -> block("ul", inner);
                        case NUMBERED -> "<ol start=\"" + number + "\">" + inner + "</ol>\n";
                        case ITEM -> "<li>" + inner + "</li>";
                        case QUOTATION -> block("blockquote", inner);
                        case VERBATIM ->
                            block("pre", Format.HTML.escape(piece.text().replaceFirst("\\n\\z", "")));
                        case DIVIDER -> "<hr>\n";
                        case EXHIBIT -> HtmlRenderer.body(report, prose.exhibit(piece)) + "\n";
                        case PHRASE -> Format.HTML.escape(piece.text());
                        case CODE -> "<code>" + Format.HTML.escape(piece.text()) + "</code>";
                        case LINK -> link(piece.text(), piece.words());
                        case REFERENCE -> link("#" + prose.exhibit(piece).anchor(), piece.text());
                        case LINE_BREAK -> "<br>";
                        case FOOTNOTE -> {
                            footnotes.append("<li id=\"footnote-" + number + "\">" + inner + " "
                                    + link("#mark-" + number, "↩") + "</li>\n");
                            yield "<sup id=\"mark-" + number + "\">"
                                    + link("#footnote-" + number, String.valueOf(number)) + "</sup>";
                        }
                    });
        }
        return html.toString();
    }

    private static String block(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">\n";
    }

    private static String link(String address, String text) {
        return "<a href=\"" + Format.HTML.escape(RichText.withoutMarks(address)) + "\">" + Format.HTML.escape(text)
                + "</a>";
    }
}
