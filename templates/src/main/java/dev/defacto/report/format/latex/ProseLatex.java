package dev.defacto.report.format.latex;

import dev.defacto.report.ReportView;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.Prose;
import dev.defacto.report.manuscript.Prose.Piece;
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
        Page page = new Page(latex(prose.title(), 0), latex(prose.blocks(), 0));
        sink.add(prose.name() + ".tex", report.filled("manuscript", Format.LATEX, view, page));
    }

    /** {@code numbered} counts the numbered lists around them. */
    private String latex(List<Piece> pieces, int numbered) {
        StringBuilder latex = new StringBuilder();
        // Words are escaped together, since a quotation mark opens or closes by what comes before it.
        StringBuilder words = new StringBuilder();
        for (Piece piece : pieces) {
            String markup = markup(piece, numbered);
            if (!markup.isEmpty()) {
                latex.append(Format.LATEX.escape(words.toString())).append(markup);
                words.setLength(0);
            } else {
                // Paper cannot be clicked, so a link's address is printed.
                words.append(piece.words())
                        .append(piece.text().endsWith(piece.words()) ? "" : " (" + piece.text() + ")");
            }
        }
        return latex + Format.LATEX.escape(words.toString());
    }

    /** Empty for plain words. */
    private String markup(Piece piece, int numbered) {
        String inner = latex(piece.parts(), numbered + (piece.kind() == Prose.Kind.NUMBERED ? 1 : 0));
        return switch (piece.kind()) {
            case HEADING -> "\\" + HEADINGS.get(piece.number() - 1) + "*{" + inner + "}\n\n";
            case PARAGRAPH -> inner + "\n\n";
            case BULLETS -> inside("itemize", inner);
            case NUMBERED ->
                inside(
                        "enumerate",
                        "\\setcounter{" + COUNTERS.get(numbered) + "}{" + (piece.number() - 1) + "}\n" + inner);
            case ITEM -> "\\item{}" + inner;
            case QUOTATION -> inside("quote", inner);
            case VERBATIM ->
                inside(
                        "flushleft",
                        piece.text()
                                .lines()
                                .map(line -> "\\strut{}" + Format.LATEX.escape(line.replace(' ', '\u00a0')))
                                .collect(Collectors.joining("\\\\\n", "\\ttfamily\\small", "")));
            case DIVIDER -> "\\noindent\\hrulefill\n\n";
            case EXHIBIT ->
                "\\defacto" + prose.exhibit(piece).kind() + "{"
                        + prose.exhibit(piece).placement().id() + "}\n\n";
            case PHRASE, LINK, REFERENCE -> "";
            case CODE -> "\\texttt{" + Format.LATEX.escape(piece.text()) + "}";
            case FOOTNOTE -> "\\footnote{" + inner + "}";
            case LINE_BREAK -> "\\leavevmode\\newline{}";
        };
    }

    private static String inside(String environment, String content) {
        return "\\begin{" + environment + "}\n" + content + "\n\\end{" + environment + "}\n\n";
    }
}
