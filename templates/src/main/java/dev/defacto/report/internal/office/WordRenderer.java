package dev.defacto.report.internal.office;

import dev.defacto.report.exhibit.Table;
import dev.defacto.report.internal.compose.Overview;
import dev.defacto.report.internal.compose.Renderer;
import dev.defacto.report.internal.compose.Report;
import dev.defacto.report.render.TableLayout;
import dev.defacto.report.render.TableView;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Style;
import dev.defacto.study.OutputFolder;
import java.math.BigInteger;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** The report's tables as a Word document, with rules, decimal alignment and notes. */
public final class WordRenderer implements Renderer {
    private static final double TWIPS_PER_CM = 567;
    private static final int A4_WIDTH = 11_906;
    private static final int A4_HEIGHT = 16_838;

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        sink.add("report.docx", out -> {
            try (XWPFDocument document = new XWPFDocument()) {
                int width = (int) (report.study().presentation().textWidth() * TWIPS_PER_CM);
                addStyles(document);
                paragraph(document, "Title", report.title());
                paragraph(document, "Normal", Overview.of(report).headline());
                for (Report.Part part : report.parts()) {
                    paragraph(document, "Heading1", part.title());
                    part.entries().forEach(entry -> add(document, entry, width));
                }
                paragraph(document, "Heading1", "Data");
                report.credits()
                        .forEach(credit -> paragraph(document, "Normal", credit.id() + ": " + credit.description()));
                setPage(document.getDocument().getBody().addNewSectPr(), width);
                OfficeZip.write(document, report.title(), out);
            }
        });
    }

    private static void add(XWPFDocument document, Report.Entry entry, int width) {
        String caption = entry.name() + ". " + entry.placement().caption();
        if (entry.exhibit() instanceof Table table) {
            Style style = entry.chapter().style();
            TableView view = TableLayout.unbroken(
                    table,
                    entry.placement(),
                    new Style(style.digits(), style.stars(), false, style.textWidth(), style.textHeight()));
            paragraph(document, "Caption", caption);
            WordTable.add(document, view, (int) (width * Double.parseDouble(view.width())));
            paragraph(document, "TableNotes", view.notes().isEmpty() ? "" : "Notes: " + view.notes());
        } else {
            paragraph(document, "TableNotes", caption + ". To place it, insert the picture " + entry.path() + ".svg.");
        }
    }

    private static void paragraph(XWPFDocument document, String style, String text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style);
        WordText.add(paragraph, text);
    }

    private static void addStyles(XWPFDocument document) {
        try {
            document.createStyles()
                    .setStyles(StylesDocument.Factory.parse(Templates.resource("word-styles.xml"))
                            .getStyles());
        } catch (XmlException e) {
            throw new IllegalStateException("the built-in styles are not valid", e);
        }
    }

    private static void setPage(CTSectPr section, int textWidth) {
        int page = Math.max(A4_WIDTH, textWidth + (int) (2 * TWIPS_PER_CM));
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(page));
        size.setH(BigInteger.valueOf(A4_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(BigInteger.valueOf((page - textWidth) / 2));
        margins.setRight(BigInteger.valueOf((page - textWidth) / 2));
        margins.setTop(BigInteger.valueOf(1440));
        margins.setBottom(BigInteger.valueOf(1440));
    }
}
