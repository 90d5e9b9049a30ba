package dev.defacto.report.exhibit;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.RichText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** A CSV file at full precision. Text that a spreadsheet would run as a formula is kept as text. */
public final class Csv {
    private static final Pattern FORMULA_GUARD = Pattern.compile("'\\s*[-=+@]");

    /** The text before that of the latest rows. */
    private final List<Supplier<String>> pieces = new ArrayList<>();

    private final StringBuilder text = new StringBuilder();

    private boolean dataFree;
    private boolean quotesFiles;

    public Csv(@Nullable Object... header) {
        row(header);
    }

    /** Marks it as showing estimates only. Any other stays out of an archive that may not hold the data. */
    public Csv freeOfData() {
        dataFree = true;
        return this;
    }

    /** Marks it as repeating the files that its analysis names, such as a published classification. */
    public Csv quotingFiles() {
        quotesFiles = true;
        return this;
    }

    public boolean quotesFiles() {
        return quotesFiles;
    }

    public boolean dataFree() {
        return dataFree;
    }

    /** One or more cells that are already written out. */
    public record Written(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Cells that many rows repeat. */
    public static Written written(@Nullable Object... cells) {
        StringBuilder row = new Csv(cells).text;
        return new Written(row.substring(0, row.length() - 1));
    }

    /** Adds a row. Null is an empty cell, a keyword is its word, and a list is as many cells as it has items. */
    public void row(@Nullable Object... cells) {
        int count = 0;
        for (Object cell : cells) {
            if (cell instanceof List<?> several) {
                for (Object one : several) {
                    append(count++, one);
                }
            } else {
                append(count++, cell);
            }
        }
        text.append('\n');
    }

    /** Adds rows that are made only as they are written, so that a long series is never whole in memory. */
    public void later(Consumer<Csv> rows) {
        String before = text.toString();
        text.setLength(0);
        pieces.add(() -> {
            Csv part = new Csv();
            part.text.replace(0, part.text.length(), before);
            rows.accept(part);
            return part.toString();
        });
    }

    private void append(int column, @Nullable Object cell) {
        text.append(column > 0 ? "," : "");
        if (cell instanceof Double number) {
            text.append(Digits.full(number));
        } else if (cell instanceof Keyword keyword) {
            text.append(keyword.word());
        } else if (cell != null) {
            text.append(cell instanceof String words ? quoted(RichText.plain(words)) : cell);
        }
    }

    /** A cell without the apostrophe that keeps a spreadsheet from running it. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA_GUARD.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static String quoted(String words) {
        String safe = !words.isBlank() && "=+-@".indexOf(words.stripLeading().charAt(0)) >= 0 ? "'" + words : words;
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            if (c == ',' || c == ';' || c == '"' || c == '\n' || c == '\r' || c == '\t') {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    public void writeTo(OutputStream out) throws IOException {
        for (Supplier<String> piece : pieces) {
            out.write(piece.get().getBytes(StandardCharsets.UTF_8));
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return pieces.stream().map(Supplier::get).collect(Collectors.joining()) + text;
    }

    /** What a file writes, as bytes. */
    public static byte[] bytes(IOConsumer<OutputStream> file) {
        UnsynchronizedByteArrayOutputStream bytes =
                UnsynchronizedByteArrayOutputStream.builder().get();
        Uncheck.accept(file, bytes);
        return bytes.toByteArray();
    }

    /** Reads a file of ours back, from its header on. */
    public static Iterator<String[]> rows(byte[] csv) {
        return Uncheck.get(() -> new CsvMapper()
                .readerFor(String[].class)
                .with(CsvParser.Feature.WRAP_AS_ARRAY)
                .readValues(csv));
    }
}
