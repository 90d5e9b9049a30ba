package dev.defacto.report.render;

import dev.defacto.report.exhibit.Panel;
import dev.defacto.spec.Words;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns plain text into LaTeX that prints it, under pdfTeX as well as the Unicode engines. */
final class LatexText {
    /** Most cells and keys, which need nothing. */
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9 .()]*");

    private static final Map<Integer, String> COMMANDS = commands();

    /** Latin letters that pdfTeX's T1 fonts lack. */
    private static final String NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ";

    /** Latin letters that pdfTeX has in its T1 fonts, but not in those of a plain article. */
    private static final String ONLY_IN_T1 = "«»ÐÞðþĄąĐđĘęĮįŊŋŲų";

    private static final String HORN = "\u031b";
    private static final String HOOK = "\u0309";

    /** Combining accents, of which TeX can build a letter that no font has. */
    private static final Map<Character, String> ACCENTS = Map.ofEntries(
            Map.entry('\u0300', "`"),
            Map.entry('\u0301', "'"),
            Map.entry('\u0302', "^"),
            Map.entry('\u0303', "~"),
            Map.entry('\u0304', "="),
            Map.entry('\u0306', "u"),
            Map.entry('\u0307', "."),
            Map.entry('\u0308', "\""),
            Map.entry('\u030a', "r"),
            Map.entry('\u030c', "v"),
            Map.entry('\u0323', "d"),
            Map.entry('\u0327', "c"),
            Map.entry('\u0331', "b"));

    /** The font encoding in which pdfTeX sets a script, and a letter that shows it to be loaded. */
    private static final Map<Character.UnicodeScript, List<String>> ENCODINGS = Map.of(
            Character.UnicodeScript.CYRILLIC,
            List.of("T2A", "CYRA"),
            Character.UnicodeScript.GREEK,
            List.of("LGR", "textAlpha"));

    private LatexText() {}

    static String escape(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }

        StringBuilder latex = new StringBuilder();
        int previous = 0;
        int[] all = Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
        for (int i = 0; i < all.length; i++) {
            int c = all[i];
            // A Greek letter on its own is a symbol.
            boolean inGreekWord = isGreek(c) && (isGreek(previous) || (i + 1 < all.length && isGreek(all[i + 1])));
            // TeX would join -- into a dash and '' into a quotation mark.
            boolean opens = previous == 0 || previous == '(' || Character.isWhitespace(previous);
            int typeset = c == '"' ? (opens ? '“' : '”') : c == '\'' && opens ? '‘' : c;
            latex.append(c == previous && (c == '-' || c == '\'' || c == ',') ? "{}" : "")
                    .append(inGreekWord ? foreign(c) : character(typeset));
            previous = c;
        }
        return latex.toString();
    }

    private static boolean isGreek(int c) {
        return c >= 0x370 && Character.UnicodeScript.of(c) == Character.UnicodeScript.GREEK;
    }

    private static String character(int c) {
        String command = COMMANDS.get(c);
        if (command != null) {
            return command;
        }
        if (Character.isISOControl(c) || Character.isWhitespace(c)) {
            return " ";
        }
        if (ONLY_IN_T1.indexOf(c) >= 0) {
            return underPdfTex(c, "{\\fontencoding{T1}\\selectfont " + Character.toString(c) + "}");
        }
        if ((c < 0x180 && NOT_IN_T1.indexOf(c) < 0) || "ȘșȚț€‰†‡•".indexOf(c) >= 0) {
            return Character.toString(c);
        }
        return accented(c).or(() -> withHornOrHook(c)).orElseGet(() -> foreign(c));
    }

    private static String underPdfTex(int c, String substitute) {
        return "\\ifdefined\\Umathchar " + Character.toString(c) + "\\else" + substitute + "\\fi{}";
    }

    /** TeX has no accent for these two marks of Vietnamese, as in ơ and ả, so each is made of an apostrophe. */
    private static Optional<String> withHornOrHook(int c) {
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        String base = Normalizer.normalize(parts.replace(HORN, "").replace(HOOK, ""), Normalizer.Form.NFC);
        if (base.length() > 1 || base.equals(Character.toString(c))) {
            return Optional.empty();
        }
        boolean capital = Character.isUpperCase(c);
        boolean stacked = base.charAt(0) > 'z';
        String latex = parts.contains(HOOK) && base.equals("i") ? "{\\i}" : character(base.charAt(0));
        if (parts.contains(HOOK)) {
            latex += apostrophe(
                    (capital ? 0.33 : 0.08) + (stacked ? 0.2 : 0),
                    base.equalsIgnoreCase("i") ? 0 : stacked ? 0.03 : capital ? 0.22 : 0.11);
        }
        if (parts.contains(HORN)) {
            latex += apostrophe(capital ? 0.12 : -0.13, -0.08);
        }
        return Optional.of(underPdfTex(c, "{" + latex + "}"));
    }

    /** One that takes no room, raised and moved back by so many ems. */
    private static String apostrophe(double up, double back) {
        return Words.format("\\makebox[0pt][r]{\\raisebox{%.2fem}[0pt][0pt]{\\textquoteright}\\kern%.2fem}", up, back);
    }

    /** A Latin letter under its accents, such as Vietnamese ệ. An accent below goes on last. */
    private static Optional<String> accented(int c) {
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        if (parts.length() < 2
                || parts.charAt(0) > 'z'
                || !parts.chars().skip(1).allMatch(accent -> ACCENTS.containsKey((char) accent))) {
            return Optional.empty();
        }
        String letter = parts.substring(0, 1);
        for (int accent : parts.chars()
                .skip(1)
                .boxed()
                .sorted(Comparator.comparing(mark -> mark >= 0x316))
                .toList()) {
            // Inside a second accent, TeX needs the first as one character of the font.
            String composed = Normalizer.normalize(letter + (char) accent, Normalizer.Form.NFC);
            letter = composed.length() == 1 && composed.charAt(0) < 0x180
                    ? composed
                    : "\\" + ACCENTS.get((char) accent) + "{" + letter + "}";
        }
        return Optional.of("{" + letter + "}");
    }

    /** The letter where the engine or a loaded encoding can set it. Otherwise its code, with a note in the log that the build reports. */
    private static String foreign(int c) {
        String code = Words.format("\\message{(Defacto lacks U+%04X)}{[U+%04X]}\\allowbreak", c, c);
        if (Character.getType(c) == Character.SURROGATE) {
            return code + "{}";
        }
        String letter = Character.toString(c);
        List<String> encoding = ENCODINGS.get(Character.UnicodeScript.of(c));
        return underPdfTex(
                c,
                encoding == null
                        ? code
                        : "\\ifcsname " + encoding.get(0) + "\\string\\" + encoding.get(1)
                                + "\\endcsname{\\fontencoding{" + encoding.get(0) + "}\\selectfont " + letter
                                + "}\\else" + code + "\\fi");
    }

    private static Map<Integer, String> commands() {
        Map<Integer, String> commands = new HashMap<>();
        "#$%&_{}".chars().forEach(c -> commands.put(c, "\\" + (char) c));
        // Right after a row's \\, these would be taken as its arguments.
        "[]*".chars().forEach(c -> commands.put(c, "{" + (char) c + "}"));
        String text =
                "\\=textbackslash ~=textasciitilde ^=textasciicircum <=textless >=textgreater |=textbar `=textasciigrave …=dots "
                        + "–=textendash —=textemdash ‘=textquoteleft ’=textquoteright “=textquotedblleft ”=textquotedblright";
        for (String pair : text.split(" ", -1)) {
            commands.put(pair.codePointAt(0), "\\" + pair.substring(2) + "{}");
        }
        String math =
                "α=\\alpha β=\\beta γ=\\gamma δ=\\delta ε=\\varepsilon θ=\\theta κ=\\kappa λ=\\lambda μ=\\mu π=\\pi ρ=\\rho σ=\\sigma τ=\\tau φ=\\phi χ=\\chi ω=\\omega "
                        + "Δ=\\Delta Σ=\\Sigma Ω=\\Omega −=- ±=\\pm ×=\\times ·=\\cdot ≤=\\le ≥=\\ge ≈=\\approx ≠=\\ne ∞=\\infty ∪=\\cup →=\\rightarrow ²=^2 ₀=_0 ₁=_1 ₂=_2";
        for (String pair : math.split(" ", -1)) {
            commands.put(pair.codePointAt(0), "\\ensuremath{" + pair.substring(2) + "}");
        }

        commands.put(0xA0, "~");
        commands.put(Panel.INDENT.codePointAt(0), "\\quad{}");
        return commands;
    }
}
