package dev.defacto.data.read.container;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Excel's XML format of 2003, which the IMF serves under the name {@code .xls}. */
final class SpreadsheetMl {
    private static final int MOST_COLUMNS = 16_384;

    private SpreadsheetMl() {}

    static List<Sheet> read(XMLStreamReader xml) throws XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("Worksheet")) {
                sheets.add(new Sheet(
                        requireNonNullElse(Xml.attribute(xml, "Name"), ""),
                        "SpreadsheetML",
                        Sheet.WORKBOOK,
                        rows(xml)));
            }
        }
        return sheets;
    }

    private static List<Row> rows(XMLStreamReader xml) throws XMLStreamException {
        List<Row> rows = new ArrayList<>();
        int line = 0;
        while (!endsAfterNext(xml, "Worksheet")) {
            if (starts(xml, "Row")) {
                line = number(xml, "Index", line + 1);
                rows.add(Row.of(line, cells(xml)));
            }
        }
        return rows;
    }

    private static List<String> cells(XMLStreamReader xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        while (!endsAfterNext(xml, "Row")) {
            if (starts(xml, "Cell")) {
                int column = number(xml, "Index", cells.size() + 1);
                int merged = number(xml, "MergeAcross", 0);
                if (column <= cells.size() || column + merged > MOST_COLUMNS) {
                    throw new XMLStreamException("a cell is out of place", xml.getLocation());
                }
                cells.addAll(Collections.nCopies(column - 1 - cells.size(), ""));
                cells.add(content(xml));
                cells.addAll(Collections.nCopies(merged, ""));
            }
        }
        return cells;
    }

    private static String content(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean numeric = false;
        boolean inComment = false;
        while (!endsAfterNext(xml, "Cell")) {
            inComment |= starts(xml, "Comment");
            numeric |= starts(xml, "Data") && "Number".equals(Xml.attribute(xml, "Type"));
            if (xml.isCharacters() && !inComment) {
                text.append(xml.getText());
            }
        }
        String content = text.toString().strip();
        return numeric && content.matches("-?\\d+(\\.\\d+)?") ? Row.TYPED + content : content;
    }

    private static int number(XMLStreamReader xml, String attribute, int otherwise) throws XMLStreamException {
        String value = Xml.attribute(xml, attribute);
        if (value != null && !value.matches("\\d{1,8}")) {
            throw new XMLStreamException(attribute + " is not a number", xml.getLocation());
        }
        return value == null ? otherwise : Integer.parseInt(value);
    }

    private static boolean starts(XMLStreamReader xml, String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    private static boolean endsAfterNext(XMLStreamReader xml, String name) throws XMLStreamException {
        return xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals(name);
    }
}
