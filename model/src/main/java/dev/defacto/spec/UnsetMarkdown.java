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

    private record Mark(Pattern pattern, String fault) {
        Mark(String unescaped, String fault) {
            this(Pattern.compile("(?<!\\\\)(?:" + unescaped + ")"), fault);
        }
    }

    private static final String TABLE =
            "a table that is typed in cannot be typeset. Put it under 'tables' in the study and place it with {{table KEY}}, or write a list.";

    private static final List<Mark> MARKS = List.of(
            new Mark(
                    "\\[\\^[^\\]]*]",
                    "has no footnote. Check its label against the line that starts with [^LABEL] and a colon."),
            new Mark(
                    "\\^\\[",
                    "starts a footnote in the line. Write [^LABEL] here, and its text on a line that starts with [^LABEL] and a colon."),
            new Mark(
                    "(?<!\\w)\\[[^\\[\\]]+]\\[[A-Za-z][^\\]]*]",
                    "is a link whose address is not given. Write [words](address)."),
            new Mark(
                    "\\[[^\\[\\]]*(?<![\\w\\\\])@\\w[^\\]]*]",
                    "is a citation, and there is no bibliography. Write it out."),
            new Mark(
                    "\\\\[(\\[](?=[^\\])]*(?:\\\\[A-Za-z]|\\w[_^]|=).*\\\\[)\\]])|^\\\\\\[$",
                    "starts mathematics in TeX's way. Write it between single dollar signs."),
            new Mark(
                    "(?<!/)~\\w+~|\\^\\w+\\^", "is a subscript or superscript. Write it as mathematics, as in CO$_2$."),
            new Mark("<!--", "starts a comment, which the reader would see. Delete the comment."),
            new Mark("~~|==\\w[^=]*==", "strikes out or highlights text, which cannot be typeset."),
            new Mark("^\\+[-=:]{3,}\\+", "draws a table, which cannot be typeset."),
            new Mark("^\\[[ xX]] |^\\[![A-Za-z]+]|^:::|\\{[#.][A-Za-z][^{}]*}", "is Markdown that cannot be typeset."));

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
            for (Mark mark : MARKS) {
                Matcher found = mark.pattern().matcher(written);
                if (found.find()) {
                    throw new Refusal(
                            where,
                            Words.quote(found.group()) + " " + mark.fault()
                                    + " To print such signs as they are, put \\ before each.");
                }
            }
        }
    }
}
