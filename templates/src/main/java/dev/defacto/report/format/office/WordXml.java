package dev.defacto.report.format.office;

import dev.defacto.report.render.Format;
import dev.defacto.spec.RichText;
import dev.defacto.spec.RichText.Face;

/** Word's markup as text. Word insists on the order of properties that its schema has. */
final class WordXml {
    static final String NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    static final String KEEP_WITH_NEXT = "<w:keepNext/>";
    static final String RULE_BELOW = "<w:pBdr><w:bottom w:val=\"single\"/></w:pBdr>";

    private WordXml() {}

    static String tag(String name, String content) {
        return "<w:" + name + ">" + content + "</w:" + name + ">";
    }

    /** A tag that can be parsed on its own. */
    static String root(String name, String content) {
        return "<w:" + name + " xmlns:w=\"" + NAMESPACE + "\">" + content + "</w:" + name + ">";
    }

    static String property(String name, Object value) {
        return "<w:" + name + " w:val=\"" + Format.xml(value.toString()) + "\"/>";
    }

    static String run(String properties, String content) {
        return tag("r", (properties.isEmpty() ? "" : tag("rPr", properties)) + content);
    }

    static String words(String text) {
        return "<w:t xml:space=\"preserve\">" + Format.xml(text) + "</w:t>";
    }

    /** A run for each of the text's faces. */
    static String text(String text) {
        StringBuilder runs = new StringBuilder();
        for (RichText.Run part : RichText.runs(text)) {
            String face = (part.is(Face.BOLD) ? "<w:b/>" : "") + (part.is(Face.ITALIC) ? "<w:i/>" : "");
            String script = part.is(Face.SUBSCRIPT) ? "subscript" : part.is(Face.SUPERSCRIPT) ? "superscript" : "";
            runs.append(run(face + (script.isEmpty() ? "" : property("vertAlign", script)), words(part.text())));
        }
        return runs.toString();
    }

    /** Takes what Word shows until it follows the instruction. */
    static String field(String instruction, String shown) {
        return "<w:fldSimple w:instr=\"" + Format.xml(instruction) + "\">" + shown + "</w:fldSimple>";
    }
}
