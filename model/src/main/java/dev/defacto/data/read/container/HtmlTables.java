package dev.defacto.data.read.container;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** The tables of an HTML page, which many banks serve under the name {@code .xls}. */
final class HtmlTables {
    private static final int WIDEST_SPAN = 1000;

    private HtmlTables() {}

    /** Those that hold no other table, each named by its number. */
    static List<Sheet> read(String text, Location file) {
        org.jsoup.nodes.Document page =
                org.jsoup.Jsoup.parse(text, org.jsoup.parser.Parser.htmlParser().setTrackPosition(true));
        List<Sheet> sheets = new ArrayList<>();
        for (Element table : page.getElementsByTag("table")) {
            if (table.getElementsByTag("table").size() == 1) {
                if (table.endSourceRange().isImplicit()
                        && text.lastIndexOf("</table") < table.sourceRange().startPos()
                        && text.lastIndexOf("</TABLE") < table.sourceRange().startPos()) {
                    throw new Refusal(
                            file.atLine(table.sourceRange().start().lineNumber()),
                            "this HTML table never ends, so the file is cut short. Download it again.");
                }
                sheets.add(
                        new Sheet(String.valueOf(sheets.size() + 1), "HTML table", Sheet.WORKBOOK, rows(table, file)));
            }
        }
        return sheets;
    }

    private static List<Row> rows(Element table, Location file) {
        List<Row> rows = new ArrayList<>();
        // For each column, the row before which a cell from above still fills it.
        Map<Integer, Integer> filledUntil = new HashMap<>();
        long size = 0;
        int line = 0;
        for (Element row : table.getElementsByTag("tr")) {
            List<String> cells = new ArrayList<>();
            for (Element cell : row.children()) {
                while (filledUntil.getOrDefault(cells.size(), 0) > rows.size()) {
                    cells.add("");
                }
                for (int c = 0; c < span(cell, "colspan"); c++) {
                    filledUntil.put(cells.size(), rows.size() + span(cell, "rowspan"));
                    cells.add(c == 0 ? cell.text().replace(Row.TYPED, '\uFFFD') : "");
                }
                Bounds.checkCells(size + cells.size(), file);
            }
            size += cells.size();
            // Rows are numbered as a spreadsheet shows them, since a page may be all one line.
            rows.add(Row.of(++line, cells));
        }
        return rows;
    }

    private static int span(Element cell, String attribute) {
        String span = cell.attr(attribute).strip();
        return span.matches("0*[1-9]\\d{0,5}") ? Math.min(WIDEST_SPAN, Integer.parseInt(span)) : 1;
    }
}
