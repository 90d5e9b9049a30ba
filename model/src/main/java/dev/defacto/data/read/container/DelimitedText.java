package dev.defacto.data.read.container;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.TextDecoder;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits CSV and its relatives into rows. */
final class DelimitedText {
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');
    private static final int SNIFFED_ROWS = 150;
    private static final int SNIFFED_CHARS = 1 << 20;

    private DelimitedText() {}

    static Sheet read(TextDecoder.Decoded decoded, SourceSpec spec, Location file) {
        String text = decoded.text();
        int binary = text.indexOf('\0');
        if (binary >= 0) {
            throw new Refusal(
                    file.atLine(TextDecoder.lineOf(text, binary)),
                    "the file holds binary data here, so it is damaged or not a table. Save it as CSV, .xlsx or .xls, or if it is UTF-16, write 'encoding: UTF-16LE'.");
        }
        Matcher hint = EXCEL_HINT.matcher(text);
        char separator = spec.separatorMark()
                .orElseGet(() -> hint.lookingAt() ? hint.group(1).charAt(0) : sniff(text));
        List<Row> rows = new ArrayList<>();
        int failed = split(text, separator, Integer.MAX_VALUE, rows);
        if (failed > 0) {
            throw new Refusal(
                    file.atLine(failed),
                    "a quotation mark in this row is not closed, or text follows the closing mark. Mend the quotes; the file may also be cut short.");
        }
        String kind = switch (separator) {
            case '\t' -> "tab-separated text";
            case ' ' -> "space-separated text";
            case ',' -> "CSV";
            default -> "CSV with '" + separator + "'";
        };
        return new Sheet("", kind + (decoded.guessed() ? " in a guessed encoding" : ""), separator, rows);
    }

    /** The separator under which most cells are whole dates and numbers or, in a table of words, most rows are split. */
    private static char sniff(String text) {
        String start = text.substring(0, Math.min(text.length(), SNIFFED_CHARS));
        char best = ',';
        long highest = 0;
        for (char candidate : CANDIDATES) {
            if (start.indexOf(candidate) < 0) {
                continue;
            }
            List<Row> rows = new ArrayList<>();
            split(start, candidate, SNIFFED_ROWS, rows);
            long score = rows.stream()
                    .map(Row::cells)
                    .filter(cells -> cells.size() > 1)
                    .mapToLong(cells -> score(cells) + (candidate == ' ' ? 0 : scoreAsText(cells)))
                    .sum();
            // Spaces also occur inside dates and numbers, so they must win clearly.
            if (score > (candidate == ' ' ? 2 * highest : highest)) {
                highest = score;
                best = candidate;
            }
        }
        return best;
    }

    private static long scoreAsText(List<String> cells) {
        return Row.filled(cells).count() > 1 ? 2 : 0;
    }

    private static long score(List<String> cells) {
        long numbers = cells.stream().filter(NumberText::isNumber).count();
        return cells.stream().anyMatch(DateText::looksLikeDate) ? 10 + 3 * numbers : numbers;
    }

    /** Adds up to {@code most} rows, and returns the line of a row that cannot be split, or 0. */
    private static int split(String text, char separator, int most, List<Row> rows) {
        // Spaces line the columns up, so any number of them part two cells.
        String table = separator != ' '
                ? text
                : text.lines()
                        .limit(most)
                        .map(row -> row.replace("\"", "").strip().replaceAll("\\s+", " ") + "\n")
                        .collect(Collectors.joining());
        int line = 1;
        try (CsvParser parser =
                new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(new StringReader(table))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<String> cells = new ArrayList<>();
            while (rows.size() < most && parser.nextToken() == JsonToken.START_ARRAY) {
                int lines = 1;
                cells.clear();
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    String cell = parser.getText();
                    lines += cell.indexOf('\n') < 0
                            ? 0
                            : (int) cell.chars().filter(c -> c == '\n').count();
                    // No cell of text may pass for a workbook's number.
                    cells.add(cell.replace(Row.TYPED, '\uFFFD'));
                }
                rows.add(Row.of(line, cells));
                line += lines;
            }
            return 0;
        } catch (IOException e) {
            return line;
        }
    }
}
