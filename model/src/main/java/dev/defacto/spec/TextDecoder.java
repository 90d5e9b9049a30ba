package dev.defacto.spec;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a study or data file into text. */
public final class TextDecoder {
    private static final int SNIFFED_BYTES = 4096;

    private TextDecoder() {}

    /**
     * Decoded text.
     *
     * @param guessed whether the code page is an assumption, which matters only outside ASCII
     */
    public record Decoded(String text, Charset charset, boolean guessed) {}

    /** Follows a byte-order mark, then the stated encoding; else UTF-16 or UTF-8 where they fit, or Windows-1252. */
    public static Decoded decode(byte[] bytes, @Nullable Charset stated, Location where) {
        Charset known = marked(bytes).orElse(stated != null ? stated : unmarkedUtf16(bytes));
        Charset charset = known != null ? known : StandardCharsets.UTF_8;
        String text = new String(bytes, charset);
        int damage = text.indexOf('\uFFFD');
        if (damage >= 0 && !isValid(bytes, charset)) {
            if (known == null) {
                Charset western = Charset.forName("windows-1252");
                return new Decoded(new String(bytes, western), western, true);
            }
            throw new Refusal(
                    where.atLine(lineOf(text, damage)),
                    "the file is not valid " + charset.name() + " text here. Save it again as UTF-8.");
        }
        return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, charset, false);
    }

    /** The line, from 1, that holds a character. */
    public static int lineOf(String text, int index) {
        return (int) text.substring(0, index + 1).lines().count();
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static Optional<Charset> marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return start.startsWith("efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** Mostly ASCII text in UTF-16 has a zero in every other byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
