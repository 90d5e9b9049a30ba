package dev.defacto.report.format.office;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableLayout;
import dev.defacto.report.render.TableView;
import dev.defacto.spec.Below;
import dev.defacto.spec.Style;
import dev.defacto.stats.Estimate;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** One table on a sheet. Text is always written as text, so none is ever a formula. */
final class ExcelSheet {
    private static final Pattern DAY = Pattern.compile("(19|2\\d)\\d\\d-(0[1-9]|1[0-2])-[0-3]\\d");
    private static final int LETTER = 256;
    private static final int LONGEST_TEXT = 32_767;

    private final Sheet sheet;
    private final Map<String, CellStyle> styles;
    private final Style style;

    ExcelSheet(Sheet sheet, Map<String, CellStyle> styles, Style style) {
        this.sheet = sheet;
        this.styles = styles;
        this.style = style;
    }

    void fill(Table table, Placement placement) {
        sheet.setDefaultColumnWidth(15);
        sheet.setColumnWidth(0, 34 * LETTER);
        text(nextRow(), 0, placement.caption(), true);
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
        Arrays.stream(TableLayout.unbroken(table, placement, style).notes().split("(?<=\\.) (?=[A-Z*†])"))
                .forEach(note -> text(nextRow(), 0, note, false));
    }

    private void add(Panel.Line line) {
        List<TableView.Line> printed = TableLayout.printed(line, style);
        boolean pairs = line.cells().stream().anyMatch(Cell.Pair.class::isInstance);
        int height = line.cells().stream()
                .mapToInt(cell -> hasInterval(cell) ? 2 : numbers(cell).size())
                .max()
                .orElse(1);
        for (int r = 0; r < Math.max(1, height); r++) {
            Row row = nextRow();
            text(
                    row,
                    0,
                    pairs
                            ? line.label().strip() + (r == 0 ? ", constant" : ", slope")
                            : r == 0 ? line.label().strip() : "",
                    false);
            for (int c = 0; c < line.cells().size(); c++) {
                Cell cell = line.cells().get(c);
                List<Double> numbers = numbers(cell);
                int column = c;
                if (r < numbers.size()) {
                    org.apache.poi.ss.usermodel.Cell made = row.createCell(c + 1);
                    made.setCellValue(numbers.get(r));
                    made.setCellStyle(styled(
                            cell instanceof Cell.Pair
                                    ? decimals(style.digits())
                                    : format(printed.get(r).cells().get(c)),
                            false));
                } else if (r == 1 && hasInterval(cell)) {
                    text(row, c + 1, printed.get(r).cells().get(c).text(), false);
                } else if (r == 0 && !(cell instanceof Cell.Blank)) {
                    word(
                            row,
                            c + 1,
                            printed.stream()
                                    .map(part -> part.cells().get(column).text())
                                    .collect(Collectors.joining(" "))
                                    .strip());
                }
            }
        }
    }

    private static boolean hasInterval(Cell cell) {
        return cell instanceof Cell.Posterior posterior
                ? posterior.below() != Below.NONE
                : cell instanceof Cell.Coefficient coefficient
                        && coefficient.below() == Below.CI
                        && coefficient.estimate().se() > 0;
    }

    /** From the top down. */
    private static List<Double> numbers(Cell cell) {
        if (cell instanceof Cell.Coefficient coefficient) {
            Estimate estimate = coefficient.estimate();
            Double under =
                    switch (estimate.se() > 0 ? requireNonNullElse(coefficient.below(), Below.NONE) : Below.NONE) {
                        case SE -> Double.valueOf(estimate.se());
                        case T -> Double.valueOf(coefficient.t());
                        case P -> estimate.p();
                        case CI, NONE -> null;
                    };
            return under == null ? List.of(estimate.estimate()) : List.of(estimate.estimate(), under);
        } else if (cell instanceof Cell.Posterior posterior) {
            return List.of(posterior.median());
        } else if (cell instanceof Cell.Test test) {
            return List.of(test.statistic(), test.p());
        } else if (cell instanceof Cell.Pair pair) {
            return List.of(pair.constant(), pair.slope());
        } else if (cell instanceof Cell.Decimal decimal) {
            return List.of(decimal.value());
        } else if (cell instanceof Cell.Scaled scaled) {
            return List.of(scaled.value());
        } else if (cell instanceof Cell.PValue test) {
            return List.of(test.p());
        }
        return cell instanceof Cell.Count count ? List.of((double) count.value()) : List.of();
    }

    private static String format(TableView.Entry printed) {
        String text = printed.text();
        String digits = text.contains("<")
                ? "0.0E+00"
                : decimals(printed.fraction().replaceAll("\\D", "").length());
        return text.startsWith("(")
                ? "\\(" + digits + "\\)"
                : text.startsWith("[")
                        ? "\\[" + digits + "\\]"
                        : printed.stars().isEmpty() ? digits : digits + '"' + printed.stars() + '"';
    }

    private static String decimals(int count) {
        return count == 0 ? "0" : "0." + "0".repeat(count);
    }

    private void word(Row row, int column, String text) {
        if (DAY.matcher(text).matches()) {
            org.apache.poi.ss.usermodel.Cell cell = row.createCell(column);
            cell.setCellValue(LocalDate.parse(text));
            cell.setCellStyle(styled("yyyy-mm-dd", false));
        } else {
            text(row, column, text, false);
        }
    }

    private void text(Row row, int column, String text, boolean bold) {
        if (!text.isEmpty()) {
            org.apache.poi.ss.usermodel.Cell cell = row.createCell(column);
            cell.setCellValue(OfficeZip.legal(text.substring(0, Math.min(text.length(), LONGEST_TEXT))));
            cell.setCellStyle(styled(column == 0 ? "@" : "@ ", bold));
        }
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
