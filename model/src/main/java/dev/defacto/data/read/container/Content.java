package dev.defacto.data.read.container;

import dev.defacto.data.Column;
import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.TextDecoder;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds, recognised by its content and never by its name.
 *
 * @param sheets its tables; none for the ECB's or SDMX's XML, whose text is then {@code xml}
 * @param guessed whether its encoding is a guess
 */
public record Content(List<Sheet> sheets, String xml, boolean sdmx, boolean guessed) {
    private static final Pattern MARKUP = Pattern.compile("\\s*<[?!A-Za-z]");
    private static final Pattern JSON = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[\\[\\]{])");
    private static final Pattern PAGE_START = Pattern.compile(
            "(?i)<(!doctype\\s+html|(html|head|body|table|meta|title|script|style|div|link|form|center|h[1-6]|p|br|span|font)[\\s/>])");

    public static Content of(byte[] bytes, SourceSpec spec, Location where) {
        if (Archives.isZip(bytes)) {
            return tables(false, Workbooks.readXlsx(bytes, where));
        }
        if (Archives.startsWith(bytes, "d0cf11e0")) {
            return tables(false, Workbooks.readXls(bytes, where));
        }
        if (StataFile.holds(bytes)) {
            return tables(false, List.of(StataFile.read(bytes, where)));
        }
        return ofText(TextDecoder.decode(bytes, spec.charset().orElse(null), where), spec, where);
    }

    private static Content tables(boolean guessed, List<Sheet> sheets) {
        return new Content(sheets, "", false, guessed);
    }

    private static Content ofText(TextDecoder.Decoded decoded, SourceSpec spec, Location where) {
        String text = decoded.text();
        if (text.isBlank()) {
            throw new Refusal(where, "the file is empty.");
        }
        if (isWebPage(text)) {
            List<Sheet> sheets = HtmlTables.read(text, where);
            if (sheets.stream()
                    .allMatch(sheet ->
                            sheet.rows().stream().filter(Row::hasNumber).count() < 2)) {
                throw new Refusal(
                        where,
                        "this is a web page with no table of numbers, not a data file. Download the data again, from the address of the download link itself.");
            }
            return tables(decoded.guessed(), sheets);
        }
        if (JSON.matcher(text).lookingAt()) {
            return tables(decoded.guessed(), List.of(JsonTables.read(text, where)));
        }
        if (!MARKUP.matcher(text).lookingAt()
                || text.regionMatches(true, 0, "<DATE>", 0, 6)
                || text.regionMatches(true, 0, "<TICKER>", 0, 8)) {
            return tables(decoded.guessed(), List.of(DelimitedText.read(decoded, spec, where)));
        }
        try {
            XMLStreamReader xml = Xml.open(text.stripLeading(), where);
            if (xml.getLocalName().equals("Workbook")) {
                return tables(decoded.guessed(), SpreadsheetMl.read(xml));
            }
            boolean sdmx = Set.of("MessageGroup", "CompactData", "StructureSpecificData", "DataSet")
                    .contains(xml.getLocalName());
            if (!sdmx && !xml.getLocalName().equals("Envelope")) {
                throw new Refusal(
                        where,
                        "this XML is neither the ECB's reference rates, nor SDMX's compact form, nor a spreadsheet. Download the data as CSV.");
            }
            return new Content(List.of(), text.stripLeading(), sdmx, decoded.guessed());
        } catch (XMLStreamException e) {
            throw Xml.malformed(e, where);
        }
    }

    /** Whether a text starts as HTML, after any byte-order mark, XML declaration and comments. */
    public static boolean isWebPage(String text) {
        int at = 0;
        while (at < text.length()) {
            String end = text.startsWith("<!--", at) ? "-->" : text.startsWith("<?", at) ? "?>" : "";
            if (!end.isEmpty()) {
                at = text.indexOf(end, at) < 0 ? text.length() : text.indexOf(end, at) + end.length();
            } else if (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\uFEFF') {
                at++;
            } else {
                break;
            }
        }
        return PAGE_START.matcher(text).region(at, text.length()).lookingAt();
    }

    /** The sheet with this name or number, or else the only one that holds data. */
    public static Sheet choose(List<Sheet> sheets, @Nullable String wanted, SourceSpec spec) {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        if (wanted != null && sheets.get(0).separator() == Sheet.WORKBOOK) {
            int named = names.stream().map(Column::fold).toList().indexOf(Column.fold(wanted));
            int index = named < 0 && wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) - 1 : named;
            if (index < 0 || index >= sheets.size()) {
                throw new Refusal(
                        spec.origin().at("sheet"), "the workbook has no sheet " + Words.unknown(wanted, names));
            }
            return sheets.get(index);
        }
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Sheet> dated = sheets.stream().filter(Sheet::hasDates).toList();
        List<Sheet> filled = dated.isEmpty()
                ? sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList()
                : dated;
        List<Sheet> candidates = filled.stream()
                .filter(sheet ->
                        filled.size() == 1 || !Column.fold(sheet.name()).contains("metadata"))
                .toList();
        if (candidates.size() > 1) {
            List<String> choices = candidates.stream().map(Sheet::name).toList();
            throw new Refusal(
                    spec.origin().at(),
                    "the file has data on several sheets: " + Words.quoteAll(choices.stream())
                            + ". Name one with 'sheet': " + SuggestedKeys.choices("sheet", choices) + ".");
        }
        return candidates.isEmpty() ? sheets.get(0) : candidates.get(0);
    }
}
