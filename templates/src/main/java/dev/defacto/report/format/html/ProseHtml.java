package dev.defacto.report.format.html;

import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.Prose;
import dev.defacto.report.render.Format;
import dev.defacto.spec.RichText;
import dev.defacto.study.OutputFolder;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown manuscript as one HTML page that works offline. */
public final class ProseHtml implements Renderer {
    /** What the template sees. All but {@code title} is markup. */
    record Page(String title, String heading, String body, String footnotes, String style, String script) {}

    private final Prose prose;
    private final StringBuilder footnotes = new StringBuilder();

    public ProseHtml(Prose prose) {
        this.prose = prose;
    }

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        String title = prose.title().isEmpty() ? report.title() : Prose.plain(prose.title());
        String heading = text(prose.title());
        String body = blocks(prose.blocks(), report);
        String script = prose.exhibits().stream().allMatch(Report.Entry::isTable) ? "" : PageAssets.chartScript();
        Page page = new Page(title, heading, body, footnotes.toString(), PageAssets.style(), script);
        sink.add(prose.name() + ".html", report.filled("manuscript", Format.HTML, page));
    }

    private String blocks(List<Prose.Block> blocks, Report report) {
        return blocks.stream().map(block -> block(block, report) + "\n").collect(Collectors.joining());
    }

    private String block(Prose.Block block, Report report) {
        if (block instanceof Prose.Heading heading) {
            return inside("h" + (heading.level() + 1), text(heading.text()));
        } else if (block instanceof Prose.Paragraph paragraph) {
            return inside("p", text(paragraph.text()));
        } else if (block instanceof Prose.Items list) {
            String items = list.items().stream()
                    .map(item -> inside("li", blocks(item, report)))
                    .collect(Collectors.joining());
            return list.start() == null ? inside("ul", items) : "<ol start=\"" + list.start() + "\">" + items + "</ol>";
        } else if (block instanceof Prose.Quotation quotation) {
            return inside("blockquote", blocks(quotation.blocks(), report));
        } else if (block instanceof Prose.Verbatim verbatim) {
            return inside("pre", Format.HTML.escape(String.join("\n", verbatim.lines())));
        }
        return block instanceof Prose.Shown shown ? HtmlRenderer.body(report, shown.entry()) : "<hr>";
    }

    private static String inside(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }

    private String text(List<Prose.Inline> text) {
        return text.stream().map(this::inline).collect(Collectors.joining());
    }

    private String inline(Prose.Inline inline) {
        if (inline instanceof Prose.Phrase phrase) {
            return Format.HTML.escape(phrase.words());
        } else if (inline instanceof Prose.Code code) {
            return inside("code", Format.HTML.escape(code.words()));
        } else if (inline instanceof Prose.Link link) {
            return link(link.address(), link.words());
        } else if (inline instanceof Prose.ExhibitNumber number) {
            return link(
                    "#" + number.entry().anchor(), number.entry().placement().number());
        } else if (inline instanceof Prose.Footnote note) {
            String words = text(note.text());
            footnotes.append("<li id=\"footnote-" + note.number() + "\">" + words + " "
                    + link("#mark-" + note.number(), "↩") + "</li>\n");
            return "<sup id=\"mark-" + note.number() + "\">"
                    + link("#footnote-" + note.number(), String.valueOf(note.number())) + "</sup>";
        }
        return "<br>";
    }

    private static String link(String address, String text) {
        return "<a href=\"" + Format.HTML.escape(RichText.withoutMarks(address)) + "\">" + Format.HTML.escape(text)
                + "</a>";
    }
}
