package dev.defacto.report.format.latex;

import dev.defacto.report.ReportView;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.Prose;
import dev.defacto.report.render.Format;
import dev.defacto.study.OutputFolder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A Markdown manuscript as LaTeX, which the pdf goal compiles in the study's output folder. */
public record ProseLatex(Prose prose) implements Renderer {
    private static final List<String> HEADINGS = List.of("section", "subsection", "subsubsection");
    private static final List<String> COUNTERS = List.of("enumi", "enumii", "enumiii", "enumiv");

    /** What the template sees besides the {@link ReportView}. {@code heading} and {@code body} are LaTeX. */
    record Page(String heading, String body) {}

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        ReportView view = report.view(entry -> Optional.empty(), "", "");
        Page page = new Page(text(prose.title()), blocks(prose.blocks(), 0));
        sink.add(prose.name() + ".tex", report.filled("manuscript", Format.LATEX, view, page));
    }

    /** {@code numbered} counts the numbered lists around them. */
    private static String blocks(List<Prose.Block> blocks, int numbered) {
        return blocks.stream().map(block -> block(block, numbered) + "\n\n").collect(Collectors.joining());
    }

    private static String block(Prose.Block block, int numbered) {
        if (block instanceof Prose.Heading heading) {
            return "\\" + HEADINGS.get(heading.level() - 1) + "*{" + text(heading.text()) + "}";
        } else if (block instanceof Prose.Paragraph paragraph) {
            return text(paragraph.text());
        } else if (block instanceof Prose.Items list) {
            Integer start = list.start();
            String items = list.items().stream()
                    .map(item -> "\\item{}" + blocks(item, numbered + (start == null ? 0 : 1)))
                    .collect(Collectors.joining());
            return start == null
                    ? inside("itemize", items)
                    : inside(
                            "enumerate", "\\setcounter{" + COUNTERS.get(numbered) + "}{" + (start - 1) + "}\n" + items);
        } else if (block instanceof Prose.Quotation quotation) {
            return inside("quote", blocks(quotation.blocks(), numbered));
        } else if (block instanceof Prose.Verbatim verbatim) {
            return inside(
                    "flushleft",
                    "\\ttfamily\\small"
                            + verbatim.lines().stream()
                                    .map(line -> "\\strut{}" + Format.LATEX.escape(line.replace(' ', '\u00a0')))
                                    .collect(Collectors.joining("\\\\\n")));
        } else if (block instanceof Prose.Shown shown) {
            return "\\defacto" + shown.entry().kind() + "{"
                    + shown.entry().placement().id() + "}";
        }
        return "\\noindent\\hrulefill";
    }

    private static String inside(String environment, String content) {
        return "\\begin{" + environment + "}\n" + content + "\n\\end{" + environment + "}";
    }

    private static String text(List<Prose.Inline> text) {
        StringBuilder latex = new StringBuilder();
        // Words are escaped together, since a quotation mark opens or closes by what comes before it.
        StringBuilder words = new StringBuilder();
        for (Prose.Inline inline : text) {
            if (inline instanceof Prose.Footnote || inline instanceof Prose.LineBreak || inline instanceof Prose.Code) {
                latex.append(Format.LATEX.escape(words.toString()))
                        .append(
                                inline instanceof Prose.Footnote note
                                        ? "\\footnote{" + text(note.text()) + "}"
                                        : inline instanceof Prose.Code
                                                ? "\\texttt{" + Format.LATEX.escape(inline.words()) + "}"
                                                : "\\leavevmode\\newline{}");
                words.setLength(0);
            } else if (inline instanceof Prose.Link link) {
                // Paper cannot be clicked, so the address is printed.
                words.append(
                        link.address().endsWith(link.words())
                                ? link.words()
                                : link.words() + " (" + link.address() + ")");
            } else {
                words.append(inline.words());
            }
        }
        return latex + Format.LATEX.escape(words.toString());
    }
}
