package dev.defacto.report.render;

import dev.defacto.report.exhibit.Panel;
import dev.defacto.spec.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Turns plain text into LaTeX that prints it, under pdfTeX as well as the Unicode engines. */
final class Latex {
    private static final Map<Integer, String> COMMANDS = commands();

    /** Latin letters that pdfTeX's T1 fonts lack. */
    private static final String NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ";

    private Latex() {}

    static String escape(String text) {
        StringBuilder latex = new StringBuilder();
        int previous = 0;
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            // TeX would join -- into a dash and '' into a quotation mark.
            boolean opens = previous == 0 || previous == '(' || Character.isWhitespace(previous);
            int typeset = c == '"' ? (opens ? '“' : '”') : c == '\'' && opens ? '‘' : c;
            latex.append(c == previous && (c == '-' || c == '\'' || c == ',') ? "{}" : "")
                    .append(character(typeset));
            previous = c;
        }
        return latex.toString();
    }

    private static String character(int c) {
        String command = COMMANDS.get(c);
        if (command != null) {
            return command;
        }
        if (Character.isISOControl(c) || Character.isWhitespace(c)) {
            return " ";
        }
        if ((c < 0x180 && NOT_IN_T1.indexOf(c) < 0) || "ȘșȚț€‰†‡•".indexOf(c) >= 0) {
            return Character.toString(c);
        }
        String code = Words.format("{[U+%04X]}", c);
        return Character.getType(c) == Character.SURROGATE
                ? code
                : "\\ifdefined\\Umathchar " + Character.toString(c) + "\\else" + code + "\\fi{}";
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
