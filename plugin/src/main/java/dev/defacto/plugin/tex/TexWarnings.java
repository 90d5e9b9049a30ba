package dev.defacto.plugin.tex;

import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds in TeX's log whatever is lost from the page, or wrong on it. */
final class TexWarnings {
    private static final Pattern OWN = Pattern.compile("(?m)^Defacto: (.+)$");
    private static final Pattern LACKED = Pattern.compile("\\(Defacto lacks U\\+(\\p{XDigit}{4,6})\\)");
    private static final Pattern NOT_IN_FONT =
            Pattern.compile("Missing character: There is no (\\S+) .*?in font (?!nullfont)");
    private static final Pattern WIDE_TABLE =
            Pattern.compile("Overfull \\\\hbox \\(([\\d.]+)pt too wide\\) in alignment");
    private static final Pattern WIDE =
            Pattern.compile("Overfull \\\\hbox \\(([\\d.]+)pt too wide\\) (?!in alignment)");
    private static final Pattern TALL = Pattern.compile("Overfull \\\\vbox \\(([\\d.]+)pt too high\\)");
    private static final Pattern TWICE = Pattern.compile("Label `([^']+)' multiply defined");

    /** Points by which content may stand out and still be on the page. */
    private static final double HARMLESS_HEIGHT = 10;

    private static final double HARMLESS_WIDTH = 40;

    private TexWarnings() {}

    static List<String> in(String log, boolean isReport) {
        List<String> warnings = new ArrayList<>(firstGroups(OWN, log));
        String font = isReport
                ? "name a font that has them in the study, as in 'presentation: {font: DejaVu Serif}'"
                : "load fontspec in the manuscript with a font that has them, as in \\setmainfont{DejaVu Serif}";
        List<String> lacked = firstGroups(LACKED, log).stream()
                .map(code -> letter(Character.toString(Integer.parseInt(code, 16))))
                .toList();
        if (!lacked.isEmpty()) {
            warnings.add("pdflatex cannot print the letters " + Words.list(lacked)
                    + ", so the PDF shows their codes. Build with -Ddefacto.pdf.engine=lualatex and " + font + "."
                    + (isReport ? "" : " For Cyrillic or Greek, \\usepackage[T2A,LGR,T1]{fontenc} is enough."));
        }
        List<String> lost =
                firstGroups(NOT_IN_FONT, log).stream().map(TexWarnings::letter).toList();
        if (!lost.isEmpty()) {
            warnings.add("The letters " + Words.list(lost)
                    + " are missing from the PDF, as its font lacks them. Under lualatex or xelatex, " + font + ".");
        }
        if (most(WIDE_TABLE, log) > 0) {
            warnings.add(
                    "A table is wider than the text. Set 'presentation: {textWidth: CM}' in the study to the manuscript's width.");
        }
        if (most(WIDE, log) > HARMLESS_WIDTH) {
            warnings.add(
                    Words.format("A line stands %.0f pt out of the text, and may run off the page.", most(WIDE, log)));
        }
        if (log.contains("Float too large")) {
            warnings.add(
                    "A table or figure is taller than the page. Set 'presentation: {textHeight: CM}' in the study to the manuscript's height.");
        }
        if (most(TALL, log) > HARMLESS_HEIGHT) {
            warnings.add(Words.format(
                    "Content runs %.0f pt past the bottom of a page or slide, and may be cut off. Show fewer countries or 'rows', or set 'presentation: {textHeight: CM}' in the study; a slide also needs [allowframebreaks].",
                    most(TALL, log)));
        }
        if (log.contains("There were undefined references")) {
            warnings.add("The document has undefined references.");
        }
        if (!firstGroups(TWICE, log).isEmpty()) {
            warnings.add("The labels " + Words.list(firstGroups(TWICE, log))
                    + " are each defined twice, so a reference may point to the wrong place.");
        }
        return warnings;
    }

    /** With its code, since a console may not show it. */
    private static String letter(String text) {
        return text.codePointCount(0, text.length()) == 1
                ? Words.format("%s (U+%04X)", text, text.codePointAt(0))
                : text;
    }

    private static List<String> firstGroups(Pattern pattern, String log) {
        return pattern.matcher(log)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    private static double most(Pattern pattern, String log) {
        return firstGroups(pattern, log).stream()
                .mapToDouble(Double::parseDouble)
                .max()
                .orElse(0);
    }
}
