package dev.defacto.report.manuscript;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.Prose.Kind;
import dev.defacto.report.manuscript.Prose.Piece;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.InlineMarkdown;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.RichText;
import dev.defacto.spec.TextDecoder;
import dev.defacto.spec.Words;
import dev.defacto.study.ResultsJson;
import dev.defacto.work.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads a Markdown manuscript, and fills in its values, tables and figures. All its faults are reported together. */
public final class MarkdownReader {
    private static final int LOWEST_HEADING = 3;

    /** As deep as LaTeX's lists go. */
    private static final int DEEPEST_LIST = 4;

    private final Location file;
    private final String source;
    private final Lazy<LiveValues> values;
    private final ExhibitNumbers exhibits;
    private final Problems problems = new Problems();
    private final Map<String, FootnoteDefinition> definitions = new HashMap<>();
    private final Set<FootnoteDefinition> unused = new HashSet<>();
    private int footnotes;
    private int headingShift;

    private MarkdownReader(
            Path file, String source, Report report, Function<String, Optional<Report.Entry>> countryTables) {
        this.source = source;
        this.file = Location.of(file);
        values = new Lazy<>(
                () -> new LiveValues(PrintedValues.of(report, ResultsJson.tree(report.outcome()), List.of())));
        exhibits = new ExhibitNumbers(
                report, PrintedValues.prefixOf(report.outcome().plan().file().name()), countryTables);
    }

    public static boolean isMarkdown(Path manuscript) {
        return String.valueOf(manuscript.getFileName()).matches("(?i).*\\.(md|markdown)");
    }

    /** {@code countryTables} finds the table of one country by its key. */
    public static Prose read(
            Path file, byte[] bytes, Report report, Function<String, Optional<Report.Entry>> countryTables) {
        String text = TextDecoder.decode(bytes, null, Location.of(file)).text();
        return new MarkdownReader(file, RichText.withoutMarks(text), report, countryTables).read(FileNames.stem(file));
    }

    private Prose read(String name) {
        if (source.matches("(?s)---\\R[\\w-]+:.*")) {
            problems.add(
                    file.atLine(1),
                    "a block of keys at the top is not read. Write the title as '# Title', and the rest as text under it.");
        }
        // With no blocks of HTML, a tag is a paragraph's text like any other.
        Node document = Parser.builder()
                .enabledBlockTypes(Set.of(
                        Heading.class,
                        ListBlock.class,
                        BlockQuote.class,
                        FencedCodeBlock.class,
                        IndentedCodeBlock.class,
                        ThematicBreak.class))
                .extensions(List.of(FootnotesExtension.create()))
                .customInlineContentParserFactory(Placeholder.PARSER)
                .customInlineContentParserFactory(InlineMarkdown.MATHEMATICS)
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .build()
                .parse(source);
        survey(document);
        List<Node> nodes = new ArrayList<>(children(document));
        List<Piece> title = List.of();
        if (!nodes.isEmpty()
                && isTopHeading(nodes.get(0))
                && nodes.stream().filter(MarkdownReader::isTopHeading).count() == 1) {
            title = inlines(nodes.remove(0));
            headingShift = 1;
        }
        List<Piece> blocks = blocks(nodes, 0);
        unused.forEach(note -> problems.add(
                where(note),
                "this footnote would be lost, as no [^" + note.getLabel()
                        + "] in the text leads to it. Check its label, and that no other footnote has it."));
        problems.refuseIfAny();
        return new Prose(name, title, blocks, exhibits.placed());
    }

    private static boolean isTopHeading(Node node) {
        return node instanceof Heading heading && heading.getLevel() == 1;
    }

    /** Finds the footnotes and numbers the exhibits, since the text may refer to either before it comes. */
    private void survey(Node document) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(CustomBlock block) {
                if (block instanceof FootnoteDefinition definition) {
                    definitions.putIfAbsent(definition.getLabel().toLowerCase(Locale.ROOT), definition);
                    unused.add(definition);
                }
                visitChildren(block);
            }

            @Override
            public void visit(CustomNode node) {
                if (node instanceof Placeholder use && use.placesAnExhibit()) {
                    problems.attempt(() -> exhibits.place(use, where(use)));
                }
            }
        });
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private Location where(Node node) {
        return node.getSourceSpans().isEmpty()
                ? where(requireNonNullElse(node.getPrevious(), node.getParent()))
                : file.atLine(node.getSourceSpans().get(0).getLineIndex() + 1);
    }

    /** {@code depth} counts the lists and quotations around them. */
    private List<Piece> blocks(List<Node> nodes, int depth) {
        List<Piece> blocks = new ArrayList<>();
        for (Node node : nodes) {
            if (depth == DEEPEST_LIST && (node instanceof ListBlock || node instanceof BlockQuote)) {
                problems.add(where(node), "lists and quotations go " + DEEPEST_LIST + " levels deep at most.");
            } else if (node instanceof Heading heading) {
                blocks.add(Piece.of(
                        Kind.HEADING,
                        Math.max(1, Math.min(LOWEST_HEADING, heading.getLevel() - headingShift)),
                        inlines(node)));
            } else if (node instanceof Paragraph) {
                paragraph(node, depth == 0, blocks);
            } else if (node instanceof ListBlock) {
                List<Piece> items = children(node).stream()
                        .map(item -> Piece.of(Kind.ITEM, 0, blocks(children(item), depth + 1)))
                        .toList();
                blocks.add(
                        node instanceof OrderedList ordered
                                ? Piece.of(Kind.NUMBERED, ordered.getMarkerStartNumber(), items)
                                : Piece.of(Kind.BULLETS, 1, items));
            } else if (node instanceof BlockQuote) {
                blocks.add(Piece.of(Kind.QUOTATION, 0, blocks(children(node), depth + 1)));
            } else if (node instanceof FencedCodeBlock code) {
                blocks.add(Piece.of(Kind.VERBATIM, code.getLiteral()));
            } else if (node instanceof IndentedCodeBlock code) {
                blocks.add(Piece.of(Kind.VERBATIM, code.getLiteral()));
            } else if (node instanceof ThematicBreak) {
                blocks.add(Piece.of(Kind.DIVIDER, ""));
            }
        }
        return blocks;
    }

    /** A table or figure ends the paragraph that it stands in. */
    private void paragraph(Node paragraph, boolean mayPlace, List<Piece> blocks) {
        List<Piece> text = new ArrayList<>();
        Runnable end = () -> {
            if (!text.stream()
                    .allMatch(inline ->
                            inline.kind() == Kind.PHRASE && inline.text().isBlank())) {
                blocks.add(Piece.of(Kind.PARAGRAPH, 0, List.copyOf(text)));
            }
            text.clear();
        };
        for (Node child : children(paragraph)) {
            if (mayPlace && child instanceof Placeholder use && use.placesAnExhibit()) {
                end.run();
                blocks.add(Piece.of(Kind.EXHIBIT, exhibits.indexOf(use), List.of()));
            } else {
                text.addAll(checked(child));
            }
        }
        end.run();
    }

    private List<Piece> inlines(Node parent) {
        return children(parent).stream()
                .flatMap(child -> checked(child).stream())
                .toList();
    }

    private List<Piece> checked(Node node) {
        return problems.attempt(() -> inline(node, where(node))).orElse(List.of());
    }

    private List<Piece> inline(Node node, Location where) {
        if (node instanceof Placeholder use) {
            return List.of(placeholder(use, where));
        } else if (node instanceof InlineMarkdown.Mathematics mathematics) {
            return Prose.phrase(mathematics.text(source -> withValues(source, where), where));
        } else if (node instanceof Code code) {
            return List.of(Piece.of(Kind.CODE, code.getLiteral()));
        } else if (node instanceof HardLineBreak) {
            return List.of(Piece.of(Kind.LINE_BREAK, ""));
        } else if (node instanceof FootnoteReference reference) {
            return List.of(footnote(reference, where));
        } else if (node instanceof Link link) {
            if (!link.getDestination().matches("(?i)(https?://|mailto:)\\S+")) {
                throw new Refusal(
                        where,
                        "a link must lead to an address that starts with http://, https:// or mailto:, unlike "
                                + Words.quote(link.getDestination()) + ".");
            }
            return List.of(new Piece(Kind.LINK, link.getDestination(), 0, inlines(link)));
        } else if (node instanceof Image) {
            throw new Refusal(
                    where,
                    "a Markdown manuscript cannot hold a picture of its own. Place a figure of the study with {{figure KEY}}.");
        }
        return InlineMarkdown.leaf(node, source, where)
                .map(Prose::phrase)
                .orElseGet(() -> inlines(node).stream()
                        .map(inner -> InlineMarkdown.face(node)
                                .filter(face -> inner.kind() == Kind.PHRASE)
                                .map(face -> Piece.of(Kind.PHRASE, RichText.with(face, inner.text())))
                                .orElse(inner))
                        .toList());
    }

    private Piece placeholder(Placeholder use, Location where) {
        use.requireBraces(where);
        if (LiveValues.COMMANDS.contains(use.command)) {
            return Piece.of(Kind.PHRASE, values.get().print(use, where));
        }
        if (use.command.equals("ref")) {
            Report.Entry entry = exhibits.referredToBy(use, where);
            return new Piece(
                    Kind.REFERENCE,
                    entry.placement().number(),
                    exhibits.placed().indexOf(entry),
                    List.of());
        }
        throw new Refusal(
                where,
                use.placesAnExhibit()
                        ? "a " + use.command
                                + " cannot stand in a heading, list, quotation, footnote or emphasis. Put it on a line of its own."
                        : "this is not one of {{value KEY}}, {{percent KEY}}, {{p KEY}}, {{table KEY}}, {{figure KEY}} and {{ref KEY}}. For two braces, write \\{{.");
    }

    private String withValues(String mathematics, Location where) {
        return Placeholder.WHOLE
                .matcher(mathematics)
                .replaceAll(use -> Matcher.quoteReplacement(Prose.plain(
                                List.of(placeholder(new Placeholder(use.group(1), null), where)))
                        .replace("%", "\\%")
                        .replace('\u00a0', ' ')));
    }

    private Piece footnote(FootnoteReference reference, Location where) {
        if (Stream.iterate(reference.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(around -> around instanceof FootnoteDefinition || around instanceof Link)) {
            throw new Refusal(where, "a footnote cannot stand in another, or in a link. Move it out.");
        }
        List<Piece> text = new ArrayList<>();
        FootnoteDefinition definition =
                requireNonNull(definitions.get(reference.getLabel().toLowerCase(Locale.ROOT)));
        unused.remove(definition);
        for (Node part : children(definition)) {
            if (!(part instanceof Paragraph)) {
                throw new Refusal(where(part), "a footnote may hold only paragraphs.");
            }
            text.addAll(text.isEmpty() ? List.of() : List.of(Piece.of(Kind.LINE_BREAK, "")));
            text.addAll(inlines(part));
        }
        return Piece.of(Kind.FOOTNOTE, ++footnotes, text);
    }
}
