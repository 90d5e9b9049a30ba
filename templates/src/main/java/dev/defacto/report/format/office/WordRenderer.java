package dev.defacto.report.format.office;

import static dev.defacto.report.format.office.WordXml.RULE_BELOW;
import static dev.defacto.report.format.office.WordXml.run;
import static dev.defacto.report.format.office.WordXml.text;
import static dev.defacto.report.format.office.WordXml.words;

import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.Prose;
import dev.defacto.report.manuscript.Prose.Piece;
import dev.defacto.study.OutputFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.xmlbeans.XmlException;

/** A Markdown manuscript, or the report, as a Word document. */
public record WordRenderer(Prose prose, HouseStyle house) implements Renderer {
    private static final String LINE_BREAK = run("", "<w:br/>");
    private static final String TYPEWRITER =
            "<w:rFonts w:ascii=\"Courier New\" w:hAnsi=\"Courier New\" w:cs=\"Courier New\" w:eastAsia=\"Courier New\"/>";

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        sink.add(prose.name() + ".docx", out -> {
            try (WordDocument document = new WordDocument(house, report.study())) {
                String title = prose.title().isEmpty()
                        ? ""
                        : document.paragraph("Title", "", xml(document, prose.title(), "", 0));
                document.write(prose.plainTitle(report), title + xml(document, prose.blocks(), "Normal", 0), out);
            } catch (XmlException e) {
                throw new IllegalStateException("the markup is not valid", e);
            }
        });
    }

    /** Takes the style of their paragraphs, and the count of the lists around them. */
    private String xml(WordDocument document, List<Piece> pieces, String style, int depth) {
        String indent = depth == 0 ? "" : "<w:ind w:left=\"" + WordDocument.INDENT * depth + "\"/>";
        StringBuilder xml = new StringBuilder();
        for (Piece piece : pieces) {
            Supplier<String> inner = () -> xml(document, piece.parts(), "", 0);
            xml.append(
                    switch (piece.kind()) {
                        case HEADING -> document.paragraph("Heading" + piece.number(), "", inner.get());
                        case PARAGRAPH -> document.paragraph(style, indent, inner.get());
                        case BULLETS, NUMBERED -> items(document, piece, depth);
                        case ITEM -> throw new IllegalStateException("an item outside a list");
                        case QUOTATION -> xml(document, piece.parts(), "Quote", depth);
                        case VERBATIM ->
                            document.paragraph(
                                    "PlainText",
                                    indent,
                                    piece.text().lines().map(WordXml::text).collect(Collectors.joining(LINE_BREAK)));
                        case DIVIDER -> document.paragraph("Normal", RULE_BELOW, "");
                        case EXHIBIT -> document.exhibit(prose.exhibit(piece));
                        case PHRASE -> text(piece.text());
                        case CODE -> run(TYPEWRITER, words(piece.text()));
                        case LINK -> document.link(piece.words(), piece.text());
                        case REFERENCE -> WordDocument.reference(prose.exhibit(piece));
                        case FOOTNOTE -> document.footnote(inner.get());
                        case LINE_BREAK -> LINE_BREAK;
                    });
        }
        return xml.toString();
    }

    /** An item's number or bullet goes on its opening paragraph, which may be empty. */
    private String items(WordDocument document, Piece list, int depth) {
        String numbering = document.numbering(list.kind() == Prose.Kind.BULLETS, list.number(), depth);
        StringBuilder xml = new StringBuilder();
        for (Piece item : list.parts()) {
            List<Piece> rest = new ArrayList<>(item.parts());
            boolean opens = !rest.isEmpty() && rest.get(0).kind() == Prose.Kind.PARAGRAPH;
            String opening = opens ? xml(document, rest.remove(0).parts(), "", 0) : "";
            xml.append(document.paragraph("ListParagraph", numbering, opening))
                    .append(xml(document, rest, "ListParagraph", depth + 1));
        }
        return xml.toString();
    }
}
