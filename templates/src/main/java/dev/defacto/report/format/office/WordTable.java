package dev.defacto.report.format.office;

import static dev.defacto.report.format.office.WordXml.KEEP_WITH_NEXT;
import static dev.defacto.report.format.office.WordXml.RULE_BELOW;
import static dev.defacto.report.format.office.WordXml.property;
import static dev.defacto.report.format.office.WordXml.run;
import static dev.defacto.report.format.office.WordXml.tag;
import static dev.defacto.report.format.office.WordXml.text;

import dev.defacto.report.render.TableView;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;

/** One table in Word. Lengths are in twips. */
record WordTable(WordDocument document, int[] widths) {
    private static final int DIGIT = 90;
    private static final int LETTER = 88;
    private static final int PADDING = 40;
    private static final int LONGEST_TEXT = 26;

    /** A panel of up to this many lines stays on one page. */
    private static final int SHORT = 26;

    /** Of a given width and padding. The sizes of rules are in eighths of a point. */
    private static final String PROPERTIES = """
            <w:tblPr><w:tblW w:w="%d" w:type="dxa"/><w:jc w:val="center"/><w:tblBorders>
            <w:top w:val="single" w:sz="8" w:space="0" w:color="000000"/>
            <w:bottom w:val="single" w:sz="8" w:space="0" w:color="000000"/>
            </w:tblBorders><w:tblLayout w:type="fixed"/>
            <w:tblCellMar><w:left w:type="dxa" w:w="%d"/><w:right w:type="dxa" w:w="%2$d"/></w:tblCellMar></w:tblPr>""".replace("\n", "");

    private static final String RULE_ABOVE = "<w:tcBorders><w:top w:val=\"single\" w:sz=\"4\"/></w:tcBorders>";
    private static final String SPACE_ABOVE = "<w:spacing w:before=\"60\"/>";
    private static final String CENTRED = property("jc", "center");

    static String of(WordDocument document, TableView view, int width) {
        List<TableView.Block> blocks = view.pages().get(0).panels();
        WordTable table = new WordTable(document, widths(blocks, view.span(), width));
        StringBuilder xml = new StringBuilder(
                Words.format(PROPERTIES, Arrays.stream(table.widths).sum(), PADDING));
        xml.append(tag(
                "tblGrid",
                Arrays.stream(table.widths)
                        .mapToObj(one -> "<w:gridCol w:w=\"" + one + "\"/>")
                        .collect(Collectors.joining())));
        blocks.forEach(block -> table.add(block, blocks.size() == 1, xml));
        return tag("tbl", xml.toString());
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

    /** The headings of a {@code single} panel are repeated on each page. */
    private void add(TableView.Block block, boolean single, StringBuilder xml) {
        boolean ruled = !block.firstOnPage();
        if (!block.title().isEmpty()) {
            String title = text(RichText.with(RichText.Face.ITALIC, block.title()));
            xml.append(row(single, cell(0, widths.length, ruled, KEEP_WITH_NEXT + SPACE_ABOVE, title)));
            ruled = false;
        }
        if (block.hasSpans()) {
            xml.append(row(single, cells(block.spans(), ruled)));
            ruled = false;
        }
        for (TableView.Line header : block.header()) {
            xml.append(row(single, cells(header, ruled, true)));
            ruled = false;
        }
        List<TableView.Line> lines = block.rows();
        for (int i = 0; i < lines.size(); i++) {
            boolean kept = i + 1 < lines.size()
                    && (lines.size() <= SHORT || lines.get(i + 1).errors());
            xml.append(row(false, cells(lines.get(i), i == 0, kept)));
        }
    }

    private static String row(boolean repeats, String cells) {
        return tag("tr", tag("trPr", "<w:cantSplit/>" + (repeats ? "<w:tblHeader/>" : "")) + cells);
    }

    private String cells(List<TableView.Span> spans, boolean ruled) {
        StringBuilder xml = new StringBuilder(cell(0, 1, ruled, KEEP_WITH_NEXT + SPACE_ABOVE, ""));
        for (TableView.Span span : spans) {
            // The paragraph's rule, unlike the cell's, leaves a gap between neighbours.
            String look = KEEP_WITH_NEXT + (span.text().isEmpty() ? "" : RULE_BELOW) + SPACE_ABOVE + CENTRED;
            xml.append(cell(span.first() - 1, span.columns(), ruled, look, text(span.text())));
        }
        return xml.toString();
    }

    private String cells(TableView.Line line, boolean ruled, boolean keptWithNext) {
        String kept = keptWithNext ? KEEP_WITH_NEXT : "";
        String space = ruled || line.startsGroup() ? SPACE_ABOVE : "";
        StringBuilder xml = new StringBuilder(cell(0, 1, ruled, kept + space, text(line.label())));
        for (int c = 1; c < widths.length; c++) {
            TableView.Entry entry = line.cells().get(c - 1);
            String look =
                    kept + (entry.numeric() ? stop(entry, widths[c]) : "") + space + (entry.centred() ? CENTRED : "");
            // In a cell, a number goes to a decimal stop without a tab.
            String tab = entry.numeric() && entry.fraction().isEmpty() ? run("", "<w:tab/>") : "";
            xml.append(cell(c, 1, ruled, look, tab + text(entry.text() + entry.stars())));
        }
        return xml.toString();
    }

    private static String stop(TableView.Entry number, int width) {
        int place = Math.max(
                DIGIT * number.before(), width / 2 - PADDING + DIGIT * (number.before() - number.after() + 1) / 2);
        return tag(
                "tabs",
                "<w:tab w:val=\"" + (number.fraction().isEmpty() ? "right" : "decimal") + "\" w:pos=\"" + place
                        + "\"/>");
    }

    /** Takes the properties of its paragraph as its {@code look}. */
    private String cell(int first, int columns, boolean ruled, String look, String content) {
        String size =
                "<w:tcW w:w=\"" + Arrays.stream(widths, first, first + columns).sum() + "\" w:type=\"dxa\"/>";
        String properties = size + (columns > 1 ? property("gridSpan", columns) : "") + (ruled ? RULE_ABOVE : "");
        return tag("tc", tag("tcPr", properties) + document.paragraph("TableText", look, content));
    }
}
