package dev.defacto.report.format.office;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.render.TableView;
import dev.defacto.spec.Location;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Study;
import dev.defacto.spec.Style;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Map;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.IRunBody;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.officeDocument.x2006.sharedTypes.STTwipsMeasure;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFootnotes;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFtnEdn;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSimpleField;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFtnEdn;

/** A Word document that is being written, in Word's own styles. Lengths are in twips. */
final class WordDocument implements Closeable {
    private static final double TWIPS_PER_CM = 567;
    private static final int A4_WIDTH = 11_906;
    private static final int A4_HEIGHT = 16_838;
    private static final int INCH = 1440;

    final XWPFDocument poi;

    /** Where the study asks for Word. */
    final Location where;

    private final Map<String, String> styles;
    private final int width;
    private final CTFootnotes footnotes = CTFootnotes.Factory.newInstance();
    private int bookmarks;

    WordDocument(HouseStyle house, Study study) throws IOException {
        where = study.origin().at("exports");
        poi = house.open();
        try {
            styles = HouseStyle.completeStyles(poi);
        } catch (XmlException e) {
            throw new IllegalStateException("the styles are not valid", e);
        }
        CTSectPr section = poi.getDocument().getBody().isSetSectPr()
                ? poi.getDocument().getBody().getSectPr()
                : poi.getDocument().getBody().addNewSectPr();
        if (!section.isSetPgSz() || !section.isSetPgMar()) {
            setPage(section, (int) (study.presentation().textWidth() * TWIPS_PER_CM));
        }
        width = twips(section.getPgSz().xgetW())
                - twips(section.getPgMar().xgetLeft())
                - twips(section.getPgMar().xgetRight());
        CompatibilityMode.leave(poi);
        CTFtnEdn separator = footnotes.addNewFootnote();
        separator.setType(STFtnEdn.SEPARATOR);
        separator.setId(BigInteger.valueOf(-1));
        separator.addNewP().addNewR().addNewSeparator();
        CTFtnEdn continuation = footnotes.addNewFootnote();
        continuation.setType(STFtnEdn.CONTINUATION_SEPARATOR);
        continuation.setId(BigInteger.ZERO);
        continuation.addNewP().addNewR().addNewContinuationSeparator();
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

    /** The document's ID for one of the styles in word-styles.xml. */
    String style(String ours) {
        return requireNonNull(styles.get(ours));
    }

    XWPFParagraph paragraph(String style) {
        XWPFParagraph paragraph = poi.createParagraph();
        paragraph.setStyle(style(style));
        return paragraph;
    }

    /** Puts a footnote's mark in a paragraph, and returns the paragraph for its text. */
    XWPFParagraph footnote(XWPFParagraph marked) {
        BigInteger id = BigInteger.valueOf(footnotes.sizeOfFootnoteArray() - 1L);
        XWPFRun mark = marked.createRun();
        mark.setStyle(style("FootnoteReference"));
        mark.getCTR().addNewFootnoteReference().setId(id);
        CTFtnEdn note = footnotes.addNewFootnote();
        note.setId(id);
        XWPFParagraph text = new XWPFParagraph(note.addNewP(), poi);
        text.setStyle(style("FootnoteText"));
        XWPFRun number = text.createRun();
        number.setStyle(style("FootnoteReference"));
        number.getCTR().addNewFootnoteRef();
        WordText.add(text, " ");
        return text;
    }

    /** A table or figure under its caption, with its notes. */
    void exhibit(Report.Entry entry) throws IOException {
        caption(entry);
        Style given = entry.chapter().style();
        Style page = given.on(false, width / TWIPS_PER_CM, given.textHeight());
        String notes;
        if (entry.exhibit() instanceof Figure figure) {
            WordFigure.add(this, figure, entry.placement(), page);
            notes = entry.placement().notesAfter(figure.notes(), given);
        } else {
            TableView view = entry.printed().get().unbroken(entry.placement(), page);
            WordTable.add(this, view, (int) (width * Double.parseDouble(view.width())));
            notes = view.notes();
        }
        WordText.add(
                paragraph("TableNotes"),
                notes.isEmpty() ? "" : RichText.with(RichText.Face.ITALIC, "Notes:") + " " + notes);
    }

    /** The number is a field under a bookmark, so that Word can renumber it and list it. */
    private void caption(Report.Entry entry) {
        String kind = entry.isTable() ? "Table" : "Figure";
        XWPFParagraph caption = paragraph("Caption");
        caption.setKeepNext(true);
        WordText.add(caption, kind + " ");
        BigInteger id = BigInteger.valueOf(bookmarks++);
        CTBookmark start = caption.getCTP().addNewBookmarkStart();
        start.setId(id);
        start.setName(bookmark(entry));
        field(caption, "SEQ " + kind + " \\* ARABIC", entry);
        caption.getCTP().addNewBookmarkEnd().setId(id);
        WordText.add(caption, ". " + entry.placement().caption());
    }

    /** The number of an exhibit, as a cross-reference. */
    static void reference(XWPFParagraph paragraph, Report.Entry entry) {
        field(paragraph, "REF " + bookmark(entry) + " \\h", entry);
    }

    /** A field, which unlike a relationship works in a footnote too. Nothing in the address can end its quotes. */
    void link(XWPFParagraph paragraph, String text, String address) {
        CTSimpleField field = paragraph.getCTP().addNewFldSimple();
        field.setInstr(
                "HYPERLINK \"" + OfficeZip.legal(address).replace("\\", "%5C").replaceAll("[\"“”„]", "%22") + "\"");
        XWPFRun run = new XWPFRun(field.addNewR(), (IRunBody) paragraph);
        run.setStyle(style("Hyperlink"));
        run.setText(OfficeZip.legal(text));
    }

    private static String bookmark(Report.Entry entry) {
        return "_Ref_" + entry.kind() + entry.placement().number();
    }

    private static void field(XWPFParagraph paragraph, String instruction, Report.Entry entry) {
        CTSimpleField field = paragraph.getCTP().addNewFldSimple();
        field.setInstr(instruction);
        field.addNewR().addNewT().setStringValue(entry.placement().number());
    }

    void write(String title, OutputStream out) throws IOException {
        // A house style's own footnotes go with its text.
        if (footnotes.sizeOfFootnoteArray() > 2 || !poi.getFootnotes().isEmpty()) {
            poi.createFootnotes().setFootnotes(footnotes);
        }
        OfficeZip.write(poi, title, out);
    }

    @Override
    public void close() throws IOException {
        poi.close();
    }
}
