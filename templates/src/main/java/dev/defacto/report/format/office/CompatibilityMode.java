package dev.defacto.report.format.office;

import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.xml.namespace.QName;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlCursor;

/** Word treats a file as one of 2007 unless it names a later version. POI's small jar has no classes for that setting. */
final class CompatibilityMode {
    private static final String WORD = WordXml.NAMESPACE;
    private static final QName NAME = new QName(WORD, "name");

    /** The usual settings that the schema puts after it. */
    private static final Set<String> LATER =
            Set.of("docVars", "rsids", "mathPr", "themeFontLang", "clrSchemeMapping", "decimalSymbol");

    private CompatibilityMode() {}

    static void leave(XWPFDocument document) {
        try (XmlCursor cursor = document.getSettings().getCTSettings().newCursor()) {
            if (!cursor.toChild(WORD, "compat")) {
                toChildOrEnd(cursor, () -> LATER.contains(cursor.getName().getLocalPart()));
                insert(cursor, "compat");
            }
            toChildOrEnd(cursor, () -> "compatibilityMode".equals(cursor.getAttributeText(NAME)));
            if (cursor.isFinish()) {
                insert(cursor, "compatSetting");
            }
            cursor.setAttributeText(NAME, "compatibilityMode");
            cursor.setAttributeText(new QName(WORD, "uri"), "http://schemas.microsoft.com/office/word");
            cursor.setAttributeText(new QName(WORD, "val"), "15");
        }
    }

    private static void toChildOrEnd(XmlCursor cursor, BooleanSupplier sought) {
        cursor.toFirstContentToken();
        while (!cursor.isFinish() && !(cursor.isStart() && sought.getAsBoolean())) {
            cursor.toEndToken();
            cursor.toNextToken();
        }
    }

    private static void insert(XmlCursor cursor, String element) {
        cursor.beginElement(element, WORD);
        cursor.toParent();
    }
}
