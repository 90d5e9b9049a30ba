package dev.defacto.spec;

import com.glaforge.i18n.io.CharsetToolkit;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a study or data file into text. */
public final class TextDecoder {
    /** Advice for a data file whose encoding was guessed. */
    public static final String GUESSED =
            "The file is not UTF-8, so its encoding was guessed. If its names are garbled, state it with 'encoding', such as windows-1251 or Shift_JIS.";

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The library leaves so many bytes at the end unexamined. */
    private static final int UNEXAMINED = 6;

    private TextDecoder() {}

    /**
     * Decoded text.
     *
     * @param guessed whether it has letters outside ASCII, whose code page is an assumption
     */
    public record Decoded(String text, boolean guessed) {}

    /**
     * The library follows a byte-order mark, takes UTF-8 if all the file is valid as that, and otherwise Windows-1252.
     * Those that guess by the frequency of letters garble a lone á in UTF-8, or a French spreadsheet's numbers.
     */
    public static Decoded decode(byte[] bytes, @Nullable Charset stated, Location where) {
        Charset charset = stated != null
                ? stated
                : new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + UNEXAMINED), WESTERN).guessEncoding();
        String text = new String(bytes, charset);
        if (stated == null && charset.equals(WESTERN)) {
            return new Decoded(text, !Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes));
        }
        int damage = text.indexOf('\uFFFD');
        if (damage >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
            throw new Refusal(
                    where.atLine(lineOf(text, damage)),
                    "the file is not valid " + charset.name()
                            + " text here. Check its 'encoding', or save it again as UTF-8.");
        }
        return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, false);
    }

    /** The line, from 1, that holds a character. */
    public static int lineOf(String text, int index) {
        return (int) text.substring(0, index + 1).lines().count();
    }
}
