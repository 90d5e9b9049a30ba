package dev.defacto.report.format.office;

import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Placement;
import dev.defacto.study.OutputFolder;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;

/** A sheet for each table. Numbers keep all their digits, and a format shows them as they are printed. */
public final class ExcelRenderer implements Renderer {
    private static final int LONGEST_NAME = 31;

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        sink.add("tables.xlsx", out -> {
            try (XSSFWorkbook book = new XSSFWorkbook()) {
                nameDefaultStyle(book);
                Map<String, CellStyle> styles = new HashMap<>();
                for (Report.Entry entry : report.entries()) {
                    if (entry.exhibit() instanceof Table table) {
                        Placement placement = entry.placement();
                        Sheet sheet = book.createSheet(name(book, entry));
                        new ExcelSheet(sheet, styles, entry.chapter().style())
                                .fill(
                                        table,
                                        placement.caption(),
                                        entry.printed().get().notes(placement));
                    }
                }
                OfficeZip.write(book, report.title(), out);
            }
        });
    }

    /** Some readers warn without one, and POI has no call for it. */
    private static void nameDefaultStyle(XSSFWorkbook book) {
        try (XmlCursor styles = book.getStylesSource().getCTStylesheet().newCursor()) {
            styles.toEndToken();
            styles.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
            styles.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
            styles.insertAttributeWithValue("name", "Normal");
            styles.insertAttributeWithValue("xfId", "0");
            styles.insertAttributeWithValue("builtinId", "0");
        }
    }

    /** The table's key, with its number if Excel cannot take the key. */
    private static String name(XSSFWorkbook book, Report.Entry entry) {
        String key = entry.placement().id();
        return key.length() <= LONGEST_NAME && book.getSheet(key) == null && !key.equalsIgnoreCase("history")
                ? key
                : key.substring(0, Math.min(key.length(), LONGEST_NAME - 6)) + " "
                        + entry.placement().number();
    }
}
