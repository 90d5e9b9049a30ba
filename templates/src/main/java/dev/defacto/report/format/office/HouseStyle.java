package dev.defacto.report.format.office;

import dev.defacto.report.render.Templates;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/**
 * The Word file whose styles, page, header and footer a document takes.
 *
 * @param docx null for Defacto's own look
 */
public record HouseStyle(byte @Nullable [] docx, Location where) {
    /** A document in this style, whose text is to be replaced. */
    XWPFDocument open() {
        if (docx == null) {
            return new XWPFDocument();
        }
        try {
            return new XWPFDocument(new ByteArrayInputStream(docx));
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    where,
                    "this is not a Word document that can be read. Open it in Word, and save it as .docx with no password.");
        }
    }

    /** Adds those of our styles that the document lacks, and returns the document's ID for each of ours. */
    static Map<String, String> completeStyles(XWPFDocument document) throws IOException, XmlException {
        CTStyles ours = StylesDocument.Factory.parse(Templates.resource("word-styles.xml"))
                .getStyles();
        Map<String, String> ids = new HashMap<>();
        if (document.getStyles() == null) {
            document.createStyles().setStyles(ours);
            ours.getStyleList().forEach(style -> ids.put(style.getStyleId(), style.getStyleId()));
            return ids;
        }
        // A Word in another language has other IDs for its own styles, but the same names.
        List<CTStyle> theirs = document.getStyle().getStyleList();
        for (CTStyle style : ours.getStyleList()) {
            String id = style.getStyleId();
            Optional<CTStyle> own = theirs.stream()
                    .filter(other -> other.isSetName()
                            && other.getName()
                                    .getVal()
                                    .equalsIgnoreCase(style.getName().getVal()))
                    .findFirst();
            ids.put(id, own.map(CTStyle::getStyleId).orElse(document.getStyles().styleExist(id) ? id + "Defacto" : id));
            if (own.isEmpty()) {
                style.setStyleId(ids.get(id));
                if (style.isSetBasedOn()) {
                    style.getBasedOn().setVal(ids.get(style.getBasedOn().getVal()));
                }
                document.getStyles().addStyle(new org.apache.poi.xwpf.usermodel.XWPFStyle(style));
            }
        }
        return ids;
    }
}
