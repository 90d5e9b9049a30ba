package dev.defacto.report.format.office;

import dev.defacto.report.render.TableView;
import dev.defacto.spec.RichText;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTabStop;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;

/** One table in Word. Lengths are in twips. */
final class WordTable {
    private static final int DIGIT = 90;
    private static final int LETTER = 88;
    private static final int PADDING = 40;
    private static final int LONGEST_TEXT = 26;

    /** A panel of up to this many lines stays on one page. */
    private static final int SHORT = 26;

    /** Eighths of a point. */
    private static final int HEAVY = 8;

    private static final int LIGHT = 4;

    private final CTTbl table;
    private final WordDocument document;
    private final int[] widths;

    private WordTable(WordDocument document, int[] widths) {
        this.document = document;
        this.widths = widths;
        XWPFTable made = document.poi.createTable();
        made.removeRow(0);
        made.removeBorders();
        made.setTableAlignment(org.apache.poi.xwpf.usermodel.TableRowAlign.CENTER);
        made.setTopBorder(XWPFTable.XWPFBorderType.SINGLE, HEAVY, 0, "000000");
        made.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, HEAVY, 0, "000000");
        made.setCellMargins(0, PADDING, 0, PADDING);
        made.setWidth(String.valueOf(Arrays.stream(widths).sum()));
        table = made.getCTTbl();
        table.getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = table.getTblGrid() == null ? table.addNewTblGrid() : table.getTblGrid();
        Arrays.stream(widths).forEach(width -> grid.addNewGridCol().setW(BigInteger.valueOf(width)));
    }

    static void add(WordDocument document, TableView view, int width) {
        List<TableView.Block> blocks = view.pages().get(0).panels();
        WordTable table = new WordTable(document, widths(blocks, view.span(), width));
        blocks.forEach(block -> table.add(block, blocks.size() == 1));
    }

    private static int[] widths(List<TableView.Block> blocks, int count, int total) {
        int[] letters = new int[count];
        for (TableView.Block block : blocks) {
            for (TableView.Line line : ListUtils.union(block.header(), block.rows())) {
                letters[0] = Math.max(letters[0], RichText.plain(line.label()).length());
                for (int c = 1; c < count; c++) {
                    TableView.Entry cell = line.cells().get(c - 1);
                    int length = cell.numeric()
                            ? cell.before() + cell.after()
                            : RichText.plain(cell.text()).length();
                    letters[c] = Math.max(letters[c], length);
                }
            }
        }
        int[] needed = Arrays.stream(letters)
                .map(length -> LETTER * Math.min(LONGEST_TEXT, length) + 3 * PADDING)
                .toArray();
        int spare = total - Arrays.stream(needed).sum();
        // Labels may wrap, where numbers may not.
        if (spare < 0) {
            needed[0] = Math.max(needed[0] / 2, needed[0] + spare);
            return needed;
        }
        return Arrays.stream(needed).map(width -> width + spare / count).toArray();
    }

    private void add(TableView.Block block, boolean single) {
        boolean ruled = !block.firstOnPage();
        if (!block.title().isEmpty()) {
            CTTc cell = cell(row(single), Arrays.stream(widths).sum(), widths.length, ruled);
            WordText.add(paragraph(cell, true, true), RichText.with(RichText.Face.ITALIC, block.title()));
            ruled = false;
        }
        if (block.hasSpans()) {
            addSpans(row(single), block.spans(), ruled);
            ruled = false;
        }
        for (TableView.Line header : block.header()) {
            add(row(single), header, ruled, true);
            ruled = false;
        }
        List<TableView.Line> lines = block.rows();
        for (int i = 0; i < lines.size(); i++) {
            add(
                    row(false),
                    lines.get(i),
                    i == 0,
                    i + 1 < lines.size()
                            && (lines.size() <= SHORT || lines.get(i + 1).errors()));
        }
    }

    private void addSpans(CTRow row, List<TableView.Span> spans, boolean ruled) {
        paragraph(cell(row, widths[0], 1, ruled), true, true);
        for (TableView.Span span : spans) {
            CTTc cell = cell(
                    row, Arrays.stream(widths, span.first() - 1, span.last()).sum(), span.columns(), ruled);
            XWPFParagraph paragraph = paragraph(cell, true, true);
            paragraph.setAlignment(ParagraphAlignment.CENTER);
            if (!span.text().isEmpty()) {
                // The paragraph's rule, unlike the cell's, leaves a gap between neighbours.
                paragraph.setBorderBottom(org.apache.poi.xwpf.usermodel.Borders.SINGLE);
            }
            WordText.add(paragraph, span.text());
        }
    }

    private CTRow row(boolean repeats) {
        CTRow row = table.addNewTr();
        CTTrPr properties = row.addNewTrPr();
        properties.addNewCantSplit();
        if (repeats) {
            properties.addNewTblHeader();
        }
        return row;
    }

    private void add(CTRow row, TableView.Line line, boolean ruled, boolean keptWithNext) {
        boolean spaced = ruled || line.startsGroup();
        WordText.add(paragraph(cell(row, widths[0], 1, ruled), spaced, keptWithNext), line.label());
        for (int c = 1; c < widths.length; c++) {
            TableView.Entry entry = line.cells().get(c - 1);
            XWPFParagraph paragraph = paragraph(cell(row, widths[c], 1, ruled), spaced, keptWithNext);
            if (entry.numeric()) {
                CTTabStop stop = paragraph.getCTP().getPPr().addNewTabs().addNewTab();
                stop.setVal(entry.fraction().isEmpty() ? STTabJc.RIGHT : STTabJc.DECIMAL);
                stop.setPos(BigInteger.valueOf(Math.max(
                        DIGIT * entry.before(),
                        widths[c] / 2 - PADDING + DIGIT * (entry.before() - entry.after() + 1) / 2)));
                // In a cell, a number goes to a decimal stop without a tab.
                if (entry.fraction().isEmpty()) {
                    paragraph.createRun().addTab();
                }
            } else if (entry.centred()) {
                paragraph.setAlignment(ParagraphAlignment.CENTER);
            }
            WordText.add(paragraph, entry.text() + entry.stars());
        }
    }

    private static CTTc cell(CTRow row, int width, int columns, boolean ruled) {
        CTTc cell = row.addNewTc();
        CTTcPr properties = cell.addNewTcPr();
        CTTblWidth size = properties.addNewTcW();
        size.setW(BigInteger.valueOf(width));
        size.setType(STTblWidth.DXA);
        if (columns > 1) {
            properties.addNewGridSpan().setVal(BigInteger.valueOf(columns));
        }
        if (ruled) {
            CTBorder rule = properties.addNewTcBorders().addNewTop();
            rule.setVal(STBorder.SINGLE);
            rule.setSz(BigInteger.valueOf(LIGHT));
        }
        return cell;
    }

    private XWPFParagraph paragraph(CTTc cell, boolean spaced, boolean keptWithNext) {
        XWPFParagraph paragraph = new XWPFParagraph(cell.addNewP(), document.poi);
        paragraph.setStyle(document.style("TableText"));
        if (keptWithNext) {
            paragraph.setKeepNext(true);
        }
        if (spaced) {
            paragraph.setSpacingBefore(60);
        }
        return paragraph;
    }
}
