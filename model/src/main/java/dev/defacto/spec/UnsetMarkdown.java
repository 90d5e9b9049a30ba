package dev.defacto.spec;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;

/** The marks of other kinds of Markdown, which the parser takes for text and a reader would get raw. */
final class UnsetMarkdown {
    /** Under a table's headings. */
    private static final Pattern TABLE_RULE = Pattern.compile("(?=.*\\|)(?=.*-)[|: \\t-]{3,}");

    private record Syntax(Pattern pattern, String fault) {
        Syntax(String unescaped, String fault) {
            this(Pattern.compile("(?<!\\\\)(?:" + unescaped + ")"), fault);
        }
    }

    private static final String TABLE =
            "a table that is typed in cannot be typeset. Put it under 'tables' in the study and place it with {{table KEY}}, or write a list.";

    private static final List<Syntax> UNSET = List.of(
            new Syntax(
                    "\\[\\^[^\\]]*]",
                    "has no footnote. Check its label against the line that starts with [^LABEL] and a colon."),
            new Syntax(
                    "\\^\\[",
                    "starts a footnote in the line. Write [^LABEL] here, and its text on a line that starts with [^LABEL] and a colon."),
            new Syntax(
                    "(?<!\\w)\\[[^\\[\\]]+]\\[[A-Za-z][^\\]]*]",
                    "is a link whose address is not given. Write [words](address)."),
            new Syntax(
                    "\\[[^\\[\\]]*(?<![\\w\\\\])@\\w[^\\]]*]",
                    "is a citation, and there is no bibliography. Write it out."),
            new Syntax(
                    "\\\\[(\\[](?=[^\\])]*(?:\\\\[A-Za-z]|\\w[_^]|=).*\\\\[)\\]])|^\\\\\\[$",
                    "starts mathematics in TeX's way. Write it between single dollar signs."),
            new Syntax(
                    "(?<!/)~\\w+~|\\^\\w+\\^", "is a subscript or superscript. Write it as mathematics, as in CO$_2$."),
            new Syntax("<!--", "starts a comment, which the reader would see. Delete the comment."),
            new Syntax("~~|==\\w[^=]*==", "strikes out or highlights text, which cannot be typeset."),
            new Syntax("^\\+[-=:]{3,}\\+", "draws a table, which cannot be typeset."),
            new Syntax(
                    "^\\[[ xX]] |^\\[![A-Za-z]+]|^:::|\\{[#.][A-Za-z][^{}]*}", "is Markdown that cannot be typeset."));

    private UnsetMarkdown() {}

    /** Looks at the text as it was written in {@code source}, where a backslash still shields a mark. */
    static void refuse(Node node, String source, Location where) {
        if ((node instanceof SoftLineBreak || node instanceof HardLineBreak)
                && node.getNext() instanceof Text below
                && TABLE_RULE.matcher(below.getLiteral()).matches()) {
            throw new Refusal(where, TABLE);
        }
        if (!(node instanceof Text || node instanceof HtmlInline)) {
            return;
        }
        for (SourceSpan span : node.getSourceSpans()) {
            String written = source.substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
            for (Syntax syntax : UNSET) {
                Matcher found = syntax.pattern().matcher(written);
                if (found.find()) {
                    throw new Refusal(
                            where,
                            Words.quote(found.group()) + " " + syntax.fault()
                                    + " To print such signs as they are, put \\ before each.");
                }
            }
        }
    }
}
