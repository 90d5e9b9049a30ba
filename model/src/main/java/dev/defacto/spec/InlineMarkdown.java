package dev.defacto.spec;

import dev.defacto.spec.RichText.Face;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Reads a line of Markdown as {@link RichText}: emphasis and mathematics. Raw HTML stays text. */
public final class InlineMarkdown {
    private static final String DISPLAY = "$$";

    /** Finds mathematics, and leaves currency signs as text. */
    public static final InlineContentParserFactory MATHEMATICS = new InlineContentParserFactory() {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return state -> mathematics(state.scanner());
        }
    };

    /** What stands between two dollar signs. */
    public static final class Mathematics extends CustomNode {
        private final String source;

        private Mathematics(String source) {
            this.source = source;
        }

        public String text(Location where) {
            return text(UnaryOperator.identity(), where);
        }

        /** The same, after a change to what was written. */
        public String text(UnaryOperator<String> filledIn, Location where) {
            if (source.equals(DISPLAY)) {
                throw new Refusal(
                        where,
                        "displayed mathematics, between $$ and $$, cannot be typeset. Write it between single dollar signs, on a line of its own.");
            }
            return MathText.read(filledIn.apply(source), where);
        }
    }

    private InlineMarkdown() {}

    private static @Nullable ParsedInline mathematics(Scanner scanner) {
        int before = scanner.peekPreviousCodePoint();
        scanner.next();
        // Markdown may have cut a display into several paragraphs, so its opening alone counts.
        if (scanner.next('$')) {
            return ParsedInline.of(new Mathematics(DISPLAY), scanner.position());
        }
        StringBuilder source = new StringBuilder();
        for (boolean escaped = false; scanner.hasNext() && (escaped || scanner.peek() != '$'); scanner.next()) {
            escaped = !escaped && scanner.peek() == '\\';
            source.append(scanner.peek());
        }
        String text = source.toString();
        return scanner.next('$') && DollarSigns.encloseMathematics(before, text, scanner.peek())
                ? ParsedInline.of(new Mathematics(text), scanner.position())
                : ParsedInline.none();
    }

    public static String read(String markdown, Location where) {
        String source = RichText.withoutMarks(markdown);
        Node document = Parser.builder()
                .enabledBlockTypes(Set.of())
                .customInlineContentParserFactory(MATHEMATICS)
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .build()
                .parse(source);
        return text(document, source, where).strip();
    }

    private static String text(Node node, String source, Location where) {
        if (node instanceof Link
                || node instanceof Image
                || node instanceof Code
                || node instanceof LinkReferenceDefinition) {
            throw new Refusal(
                    where,
                    "a caption, note or label cannot hold a link, a picture or code. Write it as text, or put \\ before the [ or `.");
        }
        Optional<String> leaf = leaf(node, source, where);
        if (leaf.isPresent()) {
            return leaf.get();
        }
        StringBuilder text = new StringBuilder(node instanceof Paragraph ? " " : "");
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            text.append(text(child, source, where));
        }
        return face(node).map(face -> RichText.with(face, text.toString())).orElseGet(text::toString);
    }

    /** The text of a node that holds no others. It was parsed from {@code source}. */
    public static Optional<String> leaf(Node node, String source, Location where) {
        UnsetMarkdown.refuse(node, source, where);
        if (node instanceof Text text) {
            return Optional.of(RichText.withoutMarks(text.getLiteral()));
        } else if (node instanceof HtmlInline html) {
            return Optional.of(html.getLiteral());
        } else if (node instanceof Mathematics mathematics) {
            return Optional.of(mathematics.text(where));
        }
        return node instanceof SoftLineBreak || node instanceof HardLineBreak ? Optional.of(" ") : Optional.empty();
    }

    /** The face that a node gives to all that it holds. */
    public static Optional<Face> face(Node node) {
        return node instanceof Emphasis
                ? Optional.of(Face.ITALIC)
                : node instanceof StrongEmphasis ? Optional.of(Face.BOLD) : Optional.empty();
    }
}
