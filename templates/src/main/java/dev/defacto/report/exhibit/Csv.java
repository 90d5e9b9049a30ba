package dev.defacto.report.exhibit;

import dev.defacto.spec.RichText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CSV file at full precision. Text that a spreadsheet would run as a formula is kept as text. */
public final class Csv {
    private static final int PIECE = 1 << 16;

    /** A long series is a good part of the memory, and one growing buffer would need three times its size. */
    private final List<String> pieces = new ArrayList<>();

    private final StringBuilder text = new StringBuilder();

    public Csv(String... header) {
        row((Object[]) header);
    }

    /** Adds a row; null is an empty cell. */
    public void row(@Nullable Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            Object cell = cells[i];
            text.append(i > 0 ? "," : "")
                    .append(
                            cell == null
                                    ? ""
                                    : cell instanceof Double number
                                            ? Digits.full(number)
                                            : cell instanceof String words ? quoted(RichText.plain(words)) : cell);
        }
        text.append('\n');
        if (text.length() > PIECE) {
            pieces.add(text.toString());
            text.setLength(0);
        }
    }

    private static String quoted(String words) {
        String safe = !words.isBlank() && "=+-@".indexOf(words.stripLeading().charAt(0)) >= 0 ? "'" + words : words;
        for (int i = 0; i < safe.length(); i++) {
            if (",;\"\n\r\t".indexOf(safe.charAt(i)) >= 0) {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    public void writeTo(OutputStream out) throws IOException {
        for (String piece : pieces) {
            out.write(piece.getBytes(StandardCharsets.UTF_8));
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return String.join("", pieces) + text;
    }
}
