package dev.defacto.spec;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.ReaderFactory;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns the bytes of a study or data file into text. */
public final class TextDecoder {
    /** Advice for a data file whose encoding was guessed. */
    public static final String GUESSED =
            "The file is not UTF-8, so its encoding was guessed. If its names are garbled, state it with 'encoding', such as windows-1251 or Shift_JIS.";

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private TextDecoder() {}

    /**
     * Decoded text.
     *
     * @param guessed whether the code page is an assumption, which matters only outside ASCII
     */
    public record Decoded(String text, boolean guessed) {}

    /**
     * Only text that is not UTF-8 goes to the detector, which would garble a lone á, or the <code>~&#123;</code> of a LaTeX file.
     * Those of ICU and Tika misread a French spreadsheet or plain UTF-8 too, so none can stand alone.
     */
    public static Decoded decode(byte[] bytes, @Nullable Charset stated, Location where) {
        Charset charset = requireNonNullElse(stated, StandardCharsets.UTF_8);
        String text = new String(bytes, charset);
        int damage = text.indexOf('\uFFFD');
        if (damage < 0 || Arrays.equals(text.getBytes(charset), bytes)) {
            return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, false);
        }
        if (stated != null) {
            throw new Refusal(
                    where.atLine(lineOf(text, damage)),
                    "the file is not valid " + stated.name()
                            + " text here. Check its 'encoding', or save it again as UTF-8.");
        }
        StringWriter detected = new StringWriter();
        try (Reader reader = ReaderFactory.createBufferedReader(bytes, WESTERN)) {
            reader.transferTo(detected);
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(
                    where, "the file's encoding cannot be told. State its 'encoding', or save it again as UTF-8.");
        }
        boolean guessed = UniversalDetector.detectCharsetFromBOM(bytes) == null;
        // It takes the hard spaces in a French spreadsheet's numbers for Chinese, which they then fail to be.
        boolean failed = guessed && detected.getBuffer().indexOf("\uFFFD") >= 0;
        return new Decoded(failed ? new String(bytes, WESTERN) : detected.toString(), guessed);
    }

    /** The line, from 1, that holds a character. */
    public static int lineOf(String text, int index) {
        return (int) text.substring(0, index + 1).lines().count();
    }
}
