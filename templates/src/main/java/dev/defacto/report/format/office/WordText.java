package dev.defacto.report.format.office;

import dev.defacto.spec.RichText;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;

/** Adds text to a paragraph, with a run for each of its faces. */
final class WordText {
    private WordText() {}

    static void add(XWPFParagraph paragraph, String text) {
        for (RichText.Run part : RichText.runs(text)) {
            XWPFRun run = paragraph.createRun();
            if (part.is(RichText.Face.BOLD)) {
                run.setBold(true);
            }
            if (part.is(RichText.Face.ITALIC)) {
                run.setItalic(true);
            }
            if (part.is(RichText.Face.SUBSCRIPT) || part.is(RichText.Face.SUPERSCRIPT)) {
                run.setSubscript(
                        part.is(RichText.Face.SUBSCRIPT) ? VerticalAlign.SUBSCRIPT : VerticalAlign.SUPERSCRIPT);
            }
            run.setText(OfficeZip.legal(part.text()));
        }
    }
}
