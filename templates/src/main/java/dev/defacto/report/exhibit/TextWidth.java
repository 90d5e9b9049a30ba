package dev.defacto.report.exhibit;

import dev.defacto.spec.RichText;
import java.util.ArrayList;
import java.util.List;

/** Estimates printed widths in points, a little on the wide side, for Computer Modern at the tables' 9 points. */
public final class TextWidth {
    public static final double POINTS_PER_CM = 28.4528;

    private static final double EM = 9.25;

    private TextWidth() {}

    public static double of(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text, i);
        }
        return EM * ems;
    }

    /** A styled character is one that every engine can print, or else is rare. */
    private static double ems(String text, int i) {
        char c = text.charAt(i);
        return RichText.isMark(c) ? 0 : i > 0 && RichText.isMark(text.charAt(i - 1)) ? Math.min(0.9, ems(c)) : ems(c);
    }

    private static double ems(char c) {
        if (c >= '0' && c <= '9') {
            return 0.5;
        }

        if (" .,:;'!|-[]ijlfI".indexOf(c) >= 0) {
            return 0.33;
        }
        if ("()rst*".indexOf(c) >= 0) {
            return 0.41;
        }
        if ("\u2003mwMW%−+=<>±×—∞∪&#@".indexOf(c) >= 0) {
            return 0.9;
        }
        if (c >= 0x180 && "–αβδρλσφχ₀₁₂‘’“”†‡".indexOf(c) < 0) {
            // Under pdfTeX most other characters print as their code, such as [U+4E2D].
            return c == 'Δ' ? 0.85 : 4.6;
        }
        return Character.isUpperCase(c) ? 0.76 : 0.52;
    }

    /** Breaks text into lines of at most this width, between words where it can. */
    public static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int space = -1;
        double used = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            used += EM * ems(text, i);
            space = c == ' ' ? i : space;
            if (used > width && i > start && !Character.isLowSurrogate(c)) {
                int end = space > start ? space : i;
                lines.add(text.substring(start, end));
                start = space > start ? end + 1 : end;
                used = of(text.substring(start, i + 1));
            }
        }
        lines.add(text.substring(start));
        return lines;
    }
}
