package dev.defacto.data.read.container;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.StylesTable;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads Excel workbooks through POI. Cells give their stored values, not the rounded ones on display. */
final class Workbooks {
    private static final Pattern FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)[\"']");

    private Workbooks() {}

    static List<Sheet> readXls(byte[] bytes, Location file) {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            List<Sheet> sheets = new ArrayList<>();
            workbook.forEach(sheet -> {
                List<Row> rows = new ArrayList<>();
                sheet.forEach(row -> {
                    List<String> cells = new ArrayList<>();
                    row.forEach(cell -> place(cells, cell.getColumnIndex(), text(cell, from1904)));
                    rows.add(Row.of(row.getRowNum() + 1, cells));
                });
                sheets.add(sheet(sheet.getSheetName(), ".xls", rows, from1904));
            });
            return sheets;
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }

    /** Streams the sheets, since POI's object model takes many times a workbook's size in memory. */
    static List<Sheet> readXlsx(byte[] bytes, Location file) {
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setByteArray(bytes)
                .get()) {
            checkParts(zip, file);
            // From a stream POI would hold each part in memory, and refuse one above 100 MB.
            OPCPackage parts = OPCPackage.open(new org.apache.poi.openxml4j.util.ZipFileZipEntrySource(zip));
            try {
                return sheets(parts);
            } finally {
                parts.revert();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            throw damaged(file);
        }
    }

    private static Refusal damaged(Location file) {
        return new Refusal(
                file,
                "the workbook cannot be read: it is damaged, truncated, protected by a password, or not from Excel 97 or later. Download it again, or save it as .xlsx or CSV.");
    }

    /** POI verifies neither the total size of the parts nor their checksums. */
    private static void checkParts(org.apache.commons.compress.archivers.zip.ZipFile zip, Location file)
            throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Bounds.checkSize(
                entries.stream().mapToLong(ZipEntry::getSize).sum(),
                Bounds.UNZIPPED_BYTES,
                "unzipped, the workbook",
                file);
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = Archives.checked(zip, entry)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private static Sheet sheet(String name, String extension, List<Row> rows, boolean from1904) {
        Map<String, String> facts = from1904 ? Map.of(Sheet.FROM_1904, "true") : Map.of();
        return new Sheet(name, "Excel workbook (" + extension + ")", Sheet.WORKBOOK, rows, facts, Map.of());
    }

    private static List<Sheet> sheets(OPCPackage parts)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        XSSFReader reader = new XSSFReader(parts);
        boolean from1904;
        try (InputStream in = reader.getWorkbookData()) {
            from1904 = FROM_1904
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .find();
        }
        DataFormatter stored = new DataFormatter(Locale.ROOT) {
            @Override
            public String formatRawCellContents(double value, int formatIndex, String format) {
                return number(value, formatIndex, format, from1904);
            }
        };
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(parts);
        StylesTable styles = reader.getStylesTable();
        List<Sheet> sheets = new ArrayList<>();
        for (XSSFReader.SheetIterator all = reader.getSheetIterator(); all.hasNext(); ) {
            try (InputStream in = all.next()) {
                RowCollector collector = new RowCollector();
                XMLReader xml = XMLHelper.newXMLReader();
                xml.setContentHandler(new XSSFSheetXMLHandler(styles, strings, collector, stored, false));
                xml.parse(new InputSource(in));
                sheets.add(sheet(all.getSheetName(), ".xlsx", collector.rows, from1904));
            }
        }
        return sheets;
    }

    private static String text(Cell cell, boolean from1904) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                number(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    private static String number(double value, int formatIndex, @Nullable String format, boolean from1904) {
        if ((isEasternDate(formatIndex) || DateUtil.isADateFormat(formatIndex, format))
                && DateUtil.isValidExcelDate(value)) {
            return DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString();
        }
        // A cell shown as 5.25% reads as 5.25, as it does when the sheet is saved as CSV.
        boolean percent =
                format != null && format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
        return Row.typed(percent ? BigDecimal.valueOf(value).movePointRight(2).doubleValue() : value);
    }

    /** Excel's built-in Chinese, Japanese and Korean formats of dates, whose text a workbook does not store. */
    private static boolean isEasternDate(int formatIndex) {
        return (formatIndex >= 27 && formatIndex <= 31)
                || formatIndex == 36
                || (formatIndex >= 50 && formatIndex <= 58);
    }

    private static void place(List<String> cells, int column, String text) {
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.add(text);
    }

    private static final class RowCollector implements XSSFSheetXMLHandler.SheetContentsHandler {
        private final List<Row> rows = new ArrayList<>();
        private final List<String> cells = new ArrayList<>();

        @Override
        public void startRow(int index) {
            cells.clear();
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String text, @Nullable Comment comment) {
            int column = reference == null ? cells.size() : new CellReference(reference).getCol();
            place(
                    cells,
                    column,
                    text == null ? "" : text.startsWith("ERROR:") ? text.substring("ERROR:".length()) : text);
        }

        @Override
        public void endRow(int index) {
            rows.add(Row.of(index + 1, cells));
        }
    }
}
