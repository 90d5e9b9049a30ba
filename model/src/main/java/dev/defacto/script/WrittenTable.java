package dev.defacto.script;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import dev.defacto.data.TextTable;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;

/**
 * A CSV file that a script wrote.
 *
 * @param rows each as long as the header. A missing value is an empty cell
 */
public record WrittenTable(Location file, List<String> header, List<TextTable.Line> rows) {
    /** As R, Python, Stata and Julia write them. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|[-+]?[Ii]nf");

    private static final Set<String> MISSING = Set.of("NA", "NaN", "nan", ".", "<NA>", "None", "missing");

    static WrittenTable parse(String text, Location file) {
        List<TextTable.Line> lines = lines(text, file);
        if (lines.isEmpty()) {
            throw new Refusal(file, "the file is empty. It needs at least the names of its columns.");
        }
        // R and pandas write the rows' numbers first, under no name.
        List<String> header = lines.get(0).cells().stream()
                .map(name -> name.isBlank() ? "row" : name.strip())
                .toList();
        List<TextTable.Line> rows = lines.subList(1, lines.size());
        if (header.size() == 1 && header.get(0).matches(".*[;\t].*")) {
            throw new Refusal(
                    file.atLine(lines.get(0).number()),
                    "the columns must be parted by commas, and decimals marked by points.");
        }
        boolean[] hasText = new boolean[header.size()];
        for (TextTable.Line row : rows) {
            if (row.cells().size() != header.size()) {
                throw new Refusal(
                        file.atLine(row.number()),
                        "this row has " + Words.count(row.cells().size(), "cell") + ", and the first has "
                                + header.size() + ". Put a text that holds a comma in double quotes.");
            }
            for (int c = 0; c < hasText.length; c++) {
                String cell = row.cell(c).strip();
                hasText[c] = hasText[c] || !(cell.isEmpty() || MISSING.contains(cell) || isNumber(cell));
            }
        }
        // Among texts, NA may well be Namibia.
        for (TextTable.Line row : rows) {
            for (int c = 0; c < hasText.length; c++) {
                String cell = row.cell(c).strip();
                row.cells().set(c, !hasText[c] && MISSING.contains(cell) ? "" : cell);
            }
        }
        return new WrittenTable(file, header, rows);
    }

    private static List<TextTable.Line> lines(String text, Location file) {
        List<TextTable.Line> lines = new ArrayList<>();
        int number = 1;
        try (MappingIterator<List<String>> rows = new CsvMapper()
                .readerForListOf(String.class)
                .withFeatures(CsvParser.Feature.WRAP_AS_ARRAY, CsvParser.Feature.SKIP_EMPTY_LINES)
                .readValues(text)) {
            while (rows.hasNextValue()) {
                number = rows.getCurrentLocation().getLineNr();
                lines.add(new TextTable.Line(number, rows.nextValue()));
            }
        } catch (JsonProcessingException e) {
            throw new Refusal(
                    file.atLine(number),
                    "this is not valid CSV with commas between its columns. " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    static String text(List<List<String>> rows) {
        return Uncheck.get(() -> new CsvMapper()
                .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                .writeValueAsString(rows));
    }

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty() || MISSING.contains(cell);
    }
}
