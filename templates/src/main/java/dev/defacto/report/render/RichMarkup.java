package dev.defacto.report.render;

import dev.defacto.spec.MathText;
import dev.defacto.spec.RichText;
import dev.defacto.spec.RichText.Face;
import dev.defacto.spec.RichText.Run;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes {@link RichText} in each format. Its words are escaped like any others, and its symbols come from a fixed list. */
final class RichMarkup {
    private RichMarkup() {}

    static String of(String text, Format format) {
        StringBuilder markup = new StringBuilder();
        List<Run> runs = RichText.runs(text);
        for (int i = 0; i < runs.size(); i++) {
            int first = i;
            if (format == Format.HTML) {
                markup.append(html(runs.get(i)));
            } else if (runs.get(i).is(Face.MATH)) {
                while (i + 1 < runs.size() && runs.get(i + 1).is(Face.MATH)) {
                    i++;
                }
                String formula = formula(runs.subList(first, i + 1));
                markup.append(format == Format.LATEX ? "\\ensuremath{" + formula + "}" : "$" + formula.strip() + "$");
            } else {
                markup.append(format == Format.LATEX ? latex(runs.get(i), markup) : markdown(runs.get(i)));
            }
        }
        return markup.toString();
    }

    private static String html(Run run) {
        String html = Format.HTML.escape(run.text());
        for (Face face : Face.values()) {
            String tag = switch (face) {
                case ITALIC -> run.is(Face.MATH) ? "var" : "em";
                case BOLD -> "strong";
                case SUBSCRIPT -> "sub";
                case SUPERSCRIPT -> "sup";
                case MATH -> "";
            };
            html = run.is(face) && !tag.isEmpty() ? "<" + tag + ">" + html + "</" + tag + ">" : html;
        }
        return html;
    }

    private static String latex(Run run, CharSequence before) {
        // An apostrophe that starts a run, as in *Korea*'s, opens no quotation.
        boolean continues = !before.isEmpty() && " (~".indexOf(before.charAt(before.length() - 1)) < 0;
        String latex =
                LatexText.escape(continues ? run.text().replaceFirst("^'", "’").replaceFirst("^\"", "”") : run.text());
        latex = run.is(Face.ITALIC) ? "\\emph{" + latex + "}" : latex;
        return run.is(Face.BOLD) ? "\\textbf{" + latex + "}" : latex;
    }

    /** Emphasis may neither start nor end with a space. */
    private static String markdown(Run run) {
        String marks = (run.is(Face.ITALIC) ? "*" : "") + (run.is(Face.BOLD) ? "**" : "");
        return Format.MARKDOWN.escape(run.text()).replaceFirst("^(\\s*)(.*\\S)", "$1" + marks + "$2" + marks);
    }

    private static String formula(List<Run> runs) {
        StringBuilder tex = new StringBuilder();
        String script = "";
        String attached = "";
        for (Run run : runs) {
            String own = run.is(Face.SUBSCRIPT) ? "_" : run.is(Face.SUPERSCRIPT) ? "^" : "";
            if (!own.equals(script)) {
                // TeX takes one subscript and one superscript on a base.
                tex.append(script.isEmpty() ? "" : "}")
                        .append(own.isEmpty() ? "" : (attached.contains(own) ? "{}" : "") + own + "{");
                attached = own.isEmpty() ? "" : attached + own;
                script = own;
            }
            tex.append(Pattern.compile("[A-Za-z]+|.")
                    .matcher(run.text())
                    .replaceAll(part -> Matcher.quoteReplacement(symbol(part.group(), run, !own.isEmpty()))));
        }
        return tex + (script.isEmpty() ? "" : "}");
    }

    private static String symbol(String text, Run run, boolean inScript) {
        if (text.matches("[A-Za-z]+")) {
            return !run.is(Face.ITALIC)
                    ? "\\mathrm{" + text + "}"
                    : text.length() > 1 && inScript ? "\\mathit{" + text + "}" : text;
        }
        return switch (text) {
            case "\u00a0" -> "";
            case " " -> "\\,";
            case "−" -> "-";
            case "′" -> inScript ? "\\prime " : "{}^\\prime ";
            case "|" -> "\\vert ";
            default ->
                MathText.nameOf(text)
                        .map(name -> "\\" + name + " ")
                        .orElseGet(() -> text.matches("[\\d=<>+.,;:!?/()\\[\\]*]") ? text : "");
        };
    }
}
