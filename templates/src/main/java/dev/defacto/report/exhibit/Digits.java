package dev.defacto.report.exhibit;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.defacto.spec.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Digits {
    public static final String MINUS = "−";

    private Digits() {}

    /** The shortest digits that read back as the same number. */
    public static String full(double value) {
        return NumberOutput.toString(value, true);
    }

    /** Rounded half up, with a typographic minus, and none before a zero. */
    public static String fixed(double value, int decimals) {
        return new BigDecimal(full(value))
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace("-", MINUS);
    }

    static boolean printsAsZero(double value, int decimals) {
        return fixed(value, decimals).equals(fixed(0, decimals));
    }

    /** A number above zero, with up to four more decimals where it would round to zero. */
    static String positive(double value, int decimals) {
        return fixed(
                value,
                IntStream.rangeClosed(decimals, decimals + 4)
                        .filter(shown -> !printsAsZero(value, shown))
                        .findFirst()
                        .orElse(decimals));
    }

    public static String count(long value) {
        return (Math.abs(value) < 1000 ? Long.toString(value) : Words.format("%,d", value)).replace("-", MINUS);
    }

    /** Whether a key of the results is that of a year, which takes no comma. */
    public static boolean isYear(String key) {
        return key.endsWith(".year");
    }

    public static String pValue(double p) {
        return p < 0.001 ? "<0.001" : fixed(p, 3);
    }

    /** Enough decimals to show this many significant digits of a value. */
    public static int decimalsFor(double value, int significant) {
        return decimalsFor(value, significant, 12);
    }

    public static int decimalsFor(double value, int significant, int most) {
        return value == 0
                ? significant
                : Math.max(0, Math.min(most, significant - 1 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }
}
