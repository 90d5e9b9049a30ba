package dev.defacto.report.format.office;

import static dev.defacto.report.format.office.WordXml.KEEP_WITH_NEXT;
import static dev.defacto.report.format.office.WordXml.field;
import static dev.defacto.report.format.office.WordXml.property;
import static dev.defacto.report.format.office.WordXml.root;
import static dev.defacto.report.format.office.WordXml.run;
import static dev.defacto.report.format.office.WordXml.tag;
import static dev.defacto.report.format.office.WordXml.text;
import static dev.defacto.report.format.office.WordXml.words;
import static java.util.Objects.requireNonNull;

import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.render.TableView;
import dev.defacto.spec.Location;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Study;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.officeDocument.x2006.sharedTypes.STTwipsMeasure;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.FootnotesDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;

/** A Word document that is being written, in Word's own styles. Lengths are in twips. */
final class WordDocument implements Closeable {
    private static final double TWIPS_PER_CM = 567;
    private static final int A4_WIDTH = 11_906;
    private static final int A4_HEIGHT = 16_838;
    private static final int INCH = 1440;

    /** Of each level of a list. */
    static final int INDENT = 425;

    /** The rules over a page's footnotes, and over one that goes on from the page before. */
    private static final String SEPARATORS = """
            <w:footnote w:type="separator" w:id="-1"><w:p><w:r><w:separator/></w:r></w:p></w:footnote>\
            <w:footnote w:type="continuationSeparator" w:id="0"><w:p><w:r><w:continuationSeparator/></w:r></w:p></w:footnote>""";

    final XWPFDocument poi;

    /** Where the study asks for Word. */
    final Location where;

    private final Map<String, String> styles;
    private final int width;
    private final CTSectPr section;
    private final List<String> footnotes = new ArrayList<>();
    private int bookmarks;

    WordDocument(HouseStyle house, Study study) throws IOException, XmlException {
        where = study.origin().at("exports");
        poi = house.open();
        styles = HouseStyle.completeStyles(poi);
        CTBody body = poi.getDocument().getBody();
        section = body.isSetSectPr() ? (CTSectPr) body.getSectPr().copy() : CTSectPr.Factory.newInstance();
        if (!section.isSetPgSz() || !section.isSetPgMar()) {
            setPage(section, (int) (study.presentation().textWidth() * TWIPS_PER_CM));
        }
        width = twips(section.getPgSz().xgetW())
                - twips(section.getPgMar().xgetLeft())
                - twips(section.getPgMar().xgetRight());
        CompatibilityMode.leave(poi);
    }

    private static int twips(STTwipsMeasure length) {
        return (int) (POIXMLUnits.parseLength(length) / Units.EMU_PER_DXA);
    }

    private static void setPage(CTSectPr section, int textWidth) {
        int page = Math.max(A4_WIDTH, textWidth + (int) (2 * TWIPS_PER_CM));
        CTPageSz size = section.isSetPgSz() ? section.getPgSz() : section.addNewPgSz();
        size.setW(BigInteger.valueOf(page));
        size.setH(BigInteger.valueOf(A4_HEIGHT));
        CTPageMar margins = section.isSetPgMar() ? section.getPgMar() : section.addNewPgMar();
        margins.setLeft(BigInteger.valueOf((page - textWidth) / 2));
        margins.setRight(BigInteger.valueOf((page - textWidth) / 2));
        margins.setTop(BigInteger.valueOf(INCH));
        margins.setBottom(BigInteger.valueOf(INCH));
        margins.setHeader(BigInteger.valueOf(INCH / 2));
        margins.setFooter(BigInteger.valueOf(INCH / 2));
        margins.setGutter(BigInteger.ZERO);
    }

    /** The property that sets one of the styles in word-styles.xml, by the document's ID for it. */
    private String style(String property, String ours) {
        return property(property, requireNonNull(styles.get(ours)));
    }

    String paragraph(String style, String properties, String content) {
        return tag("p", tag("pPr", style("pStyle", style) + properties) + content);
    }

    /** Returns the footnote's mark. */
    String footnote(String content) {
        String id = " w:id=\"" + (footnotes.size() + 1) + "\"";
        String raised = style("rStyle", "FootnoteReference");
        String note = paragraph("FootnoteText", "", run(raised, "<w:footnoteRef/>") + text(" ") + content);
        footnotes.add("<w:footnote" + id + ">" + note + "</w:footnote>");
        return run(raised, "<w:footnoteReference" + id + "/>");
    }

    /** The property of the items of a list. Each list has a numbering of its own, so that it starts anew. */
    String numbering(boolean bullets, int start, int depth) {
        XWPFNumbering all = poi.createNumbering();
        CTAbstractNum scheme = CTAbstractNum.Factory.newInstance();
        scheme.setAbstractNumId(all.getAbstractNums().stream()
                .map(other -> other.getCTAbstractNum().getAbstractNumId().add(BigInteger.ONE))
                .max(Comparator.naturalOrder())
                .orElse(BigInteger.ZERO));
        CTLvl level = scheme.addNewLvl();
        level.setIlvl(BigInteger.ZERO);
        level.addNewStart().setVal(BigInteger.valueOf(start));
        level.addNewNumFmt().setVal(bullets ? STNumberFormat.BULLET : STNumberFormat.DECIMAL);
        level.addNewLvlText().setVal(!bullets ? "%1." : depth == 0 ? "•" : "–");
        CTInd indent = level.addNewPPr().addNewInd();
        indent.setLeft(BigInteger.valueOf(INDENT * (depth + 1L)));
        indent.setHanging(BigInteger.valueOf(INDENT * 3 / 4));
        return tag(
                "numPr",
                property("ilvl", 0) + property("numId", all.addNum(all.addAbstractNum(new XWPFAbstractNum(scheme)))));
    }

    /** A table or figure under its caption, with its notes. */
    String exhibit(Report.Entry entry) {
        Style given = entry.chapter().style();
        Style page = given.on(false, width / TWIPS_PER_CM, given.textHeight());
        if (entry.exhibit() instanceof Figure figure) {
            return caption(entry, "Figure")
                    + WordFigure.of(this, figure, entry.placement(), page)
                    + notes(entry.placement().notesAfter(figure.notes(), given));
        }
        TableView view = entry.printed().get().unbroken(entry.placement(), page);
        return caption(entry, "Table")
                + WordTable.of(this, view, (int) (width * Double.parseDouble(view.width())))
                + notes(view.notes());
    }

    private String notes(String notes) {
        return paragraph(
                "TableNotes",
                "",
                notes.isEmpty() ? "" : text(RichText.with(RichText.Face.ITALIC, "Notes:") + " " + notes));
    }

    /** The number is a field under a bookmark, so that Word can renumber it and list it. */
    private String caption(Report.Entry entry, String kind) {
        String number = Words.format(
                "<w:bookmarkStart w:id=\"%d\" w:name=\"%s\"/>%s<w:bookmarkEnd w:id=\"%1$d\"/>",
                bookmarks++,
                bookmark(entry),
                field("SEQ " + kind + " \\* ARABIC", text(entry.placement().number())));
        return paragraph(
                "Caption",
                KEEP_WITH_NEXT,
                text(kind + " ") + number + text(". " + entry.placement().caption()));
    }

    /** The number of an exhibit, as a cross-reference. */
    static String reference(Report.Entry entry) {
        return field("REF " + bookmark(entry) + " \\h", text(entry.placement().number()));
    }

    /** A field, which unlike a relationship works in a footnote too. Nothing in the address can end its quotes. */
    String link(String text, String address) {
        String quoted = RichText.plain(address).replace("\\", "%5C").replaceAll("[\"“”„]", "%22");
        return field("HYPERLINK \"" + quoted + "\"", run(style("rStyle", "Hyperlink"), words(text)));
    }

    private static String bookmark(Report.Entry entry) {
        return "_Ref_" + entry.kind() + entry.placement().number();
    }

    void write(String title, String body, OutputStream out) throws IOException, XmlException {
        poi.getDocument()
                .setBody(DocumentDocument.Factory.parse(root("document", tag("body", body)))
                        .getDocument()
                        .getBody());
        poi.getDocument().getBody().setSectPr(section);
        // A house style's own footnotes go with its text.
        if (!footnotes.isEmpty() || !poi.getFootnotes().isEmpty()) {
            String all = root("footnotes", SEPARATORS + String.join("", footnotes));
            poi.createFootnotes()
                    .setFootnotes(FootnotesDocument.Factory.parse(all).getFootnotes());
        }
        OfficeZip.write(poi, title, out);
    }

    @Override
    public void close() throws IOException {
        poi.close();
    }
}
