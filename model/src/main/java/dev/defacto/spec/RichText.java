package dev.defacto.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Text with emphasis and mathematics, held in an ordinary string so that it passes through every record and template
 * that takes a caption or a label. A styled character follows a mark, one of the 32 characters that Unicode sets aside
 * for a program's own use. So any part of such a string is rich text too, and it can be wrapped or joined like any other.
 */
public final class RichText {
    private static final char FIRST_MARK = '\uFDD0';
    private static final Pattern MARK = Pattern.compile("[\\uFDD0-\\uFDEF]");

    /** How a character is set. */
    public enum Face {
        ITALIC,
        BOLD,
        SUBSCRIPT,
        SUPERSCRIPT,
        MATH
    }

    /** Characters that are set alike. */
    public record Run(String text, Set<Face> faces) {
        public boolean is(Face face) {
            return faces.contains(face);
        }
    }

    private RichText() {}

    public static boolean isMark(char c) {
        return c >= FIRST_MARK && c <= '\uFDEF';
    }

    public static boolean isRich(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isMark(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The text with a face added to all of it. */
    public static String with(Face face, String text) {
        StringBuilder marked = new StringBuilder();
        for (Run run : runs(text)) {
            char mark = (char) (FIRST_MARK
                    + Stream.concat(Stream.of(face), run.faces().stream())
                            .distinct()
                            .mapToInt(RichText::bit)
                            .sum());
            run.text().codePoints().forEach(c -> marked.append(mark).appendCodePoint(c));
        }
        return marked.toString();
    }

    private static int bit(Face face) {
        return switch (face) {
            case ITALIC -> 1;
            case BOLD -> 2;
            case SUBSCRIPT -> 4;
            case SUPERSCRIPT -> 8;
            case MATH -> 16;
        };
    }

    public static List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        int faces = 0;
        int next = 0;
        for (int c : text.codePoints().toArray()) {
            if (Character.isBmpCodePoint(c) && isMark((char) c)) {
                next = c - FIRST_MARK;
                continue;
            }
            if (next != faces) {
                end(run, faces, runs);
            }
            faces = next;
            next = 0;
            run.appendCodePoint(c);
        }
        end(run, faces, runs);
        return runs;
    }

    private static void end(StringBuilder run, int bits, List<Run> runs) {
        if (!run.isEmpty()) {
            runs.add(new Run(
                    run.toString(),
                    Arrays.stream(Face.values())
                            .filter(face -> (bits & bit(face)) != 0)
                            .collect(Collectors.toUnmodifiableSet())));
            run.setLength(0);
        }
    }

    /** For a format with no faces, such as CSV. A subscript follows _, and a superscript ^. */
    public static String plain(String text) {
        if (!isRich(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        String script = "";
        for (Run run : runs(text)) {
            String own = run.is(Face.SUBSCRIPT) ? "_" : run.is(Face.SUPERSCRIPT) ? "^" : "";
            plain.append(own.equals(script) ? "" : own).append(run.text());
            script = own;
        }
        return plain.toString();
    }

    /** Makes sure that a user's plain text stays plain. */
    public static String withoutMarks(String text) {
        return MARK.matcher(text).replaceAll("");
    }
}
