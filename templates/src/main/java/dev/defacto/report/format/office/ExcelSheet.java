package dev.defacto.report.format.office;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Cell.Role;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Printed;
import dev.defacto.report.exhibit.Printed.Justification;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Format;
import dev.defacto.spec.Style;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** One table on a sheet. Text is always written as text, so none is ever a formula. */
record ExcelSheet(Sheet sheet, Map<String, CellStyle> styles, Style style) {
    private static final Pattern DAY = Pattern.compile("(19|2\\d)\\d\\d-(0[1-9]|1[0-2])-[0-3]\\d");
    private static final int LETTER = 256;
    private static final int LONGEST_TEXT = 32_767;

    void fill(Table table, String caption, String notes) {
        sheet.setDefaultColumnWidth(15);
        sheet.setColumnWidth(0, 34 * LETTER);
        text(nextRow(), 0, caption, true);
        for (Panel panel : table.panels()) {
            nextRow();
            if (!panel.title().isEmpty()) {
                text(nextRow(), 0, panel.title(), true);
            }
            Row header = nextRow();
            text(header, 0, panel.stub(), true);
            for (int c = 0; c < panel.columns().size(); c++) {
                text(header, c + 1, panel.heading(c), true);
            }
            panel.lines().forEach(this::add);
        }
        nextRow();
        Arrays.stream(notes.split("(?<=\\.) (?=[A-Z*†])")).forEach(note -> text(nextRow(), 0, note, false));
    }

    private void add(Panel.Line line) {
        List<List<Printed>> cells = line.cells().stream().map(this::lines).toList();
        boolean pairs = line.cells().stream().anyMatch(cell -> cell.part(Role.SLOPE) != null);
        int height = cells.stream().mapToInt(List::size).reduce(1, Math::max);
        String label = line.label().strip();
        for (int r = 0; r < height; r++) {
            Row row = nextRow();
            text(row, 0, pairs ? label + (r == 0 ? ", constant" : ", slope") : r == 0 ? label : "", false);
            for (int c = 0; c < cells.size(); c++) {
                if (r < cells.get(c).size()) {
                    put(row, c + 1, cells.get(c).get(r));
                }
            }
        }
    }

    /** Each number has a row of its own, while a text of several lines takes one. */
    private List<Printed> lines(Cell cell) {
        if (cell.part(Role.SLOPE) instanceof Double slope) {
            return Stream.of(cell.amount(Role.VALUE), slope)
                    .flatMap(value -> Cell.number(value).print(style).stream())
                    .toList();
        }
        if (cell.part(Role.TEXT) != null) {
            String text = cell.print(style).stream().map(Printed::text).collect(Collectors.joining(" "));
            return Cell.word(text.strip()).print(style);
        }
        return cell.equals(Cell.BLANK) ? List.of() : cell.print(style);
    }

    private void put(Row row, int column, Printed printed) {
        if (printed.justification() == Justification.DECIMAL) {
            cell(row, column, format(printed), false, cell -> cell.setCellValue(printed.value()));
        } else if (DAY.matcher(printed.text()).matches()) {
            cell(row, column, "yyyy-mm-dd", false, cell -> cell.setCellValue(LocalDate.parse(printed.text())));
        } else {
            text(row, column, printed.text(), false);
        }
    }

    /** The number format that shows a value as it is printed. */
    private static String format(Printed printed) {
        String text = printed.text();
        String digits = text.contains("<")
                ? "0.0E+00"
                : "0" + text.replaceAll("^[^.]*|[^.\\d]", "").replaceAll("\\d", "0");
        return text.startsWith("(")
                ? "\\(" + digits + "\\)"
                : text.startsWith("[")
                        ? "\\[" + digits + "\\]"
                        : printed.stars().isEmpty() ? digits : digits + '"' + printed.stars() + '"';
    }

    private void text(Row row, int column, String text, boolean bold) {
        if (!text.isEmpty()) {
            String legal = Format.legalInXml(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
            cell(row, column, column == 0 ? "@" : "@ ", bold, cell -> cell.setCellValue(legal));
        }
    }

    private void cell(
            Row row, int column, String format, boolean bold, Consumer<org.apache.poi.ss.usermodel.Cell> fill) {
        org.apache.poi.ss.usermodel.Cell cell = row.createCell(column);
        fill.accept(cell);
        cell.setCellStyle(styled(format, bold));
    }

    /** Only the first column, whose format is a bare @, is set flush left. */
    private CellStyle styled(String format, boolean bold) {
        return styles.computeIfAbsent(format + bold, key -> {
            Workbook book = sheet.getWorkbook();
            CellStyle made = book.createCellStyle();
            made.setDataFormat(book.createDataFormat().getFormat(format.strip()));
            made.setAlignment(format.equals("@") ? HorizontalAlignment.LEFT : HorizontalAlignment.CENTER);
            made.setWrapText(format.equals("@ "));
            Font font = book.createFont();
            font.setBold(bold);
            made.setFont(font);
            return made;
        });
    }

    private Row nextRow() {
        return sheet.createRow(sheet.getLastRowNum() + 1);
    }
}
