package dev.defacto.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns SnakeYAML's tree into {@link Node}s, with every alias written out. */
final class YamlTree {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_ALIASES = 1000;
    private static final int MAX_VALUES = 500_000;

    private static final String LIMITS = Words.format(
            "A study has the limit of %d levels, of %,d aliases, and of %,d values with its aliases written out.",
            MAX_DEPTH, MAX_ALIASES, MAX_VALUES);

    private final Location file;
    private final Problems problems;
    private int values;

    private YamlTree(Location file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    static Node parse(String text, Location file, Problems problems) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        StreamReader reader = new StreamReader(YamlTabs.untab(text, file));
        Composer documents = new Composer(new ParserImpl(reader, options), new Resolver(), options);
        YamlTree tree = new YamlTree(file, problems);
        try {
            if (!documents.checkNode()) {
                throw new Refusal(file.atLine(1), "the study is empty. The init goal writes one to start from.");
            }
            Node root = tree.value(documents.getNode(), 0);
            while (documents.checkNode()) {
                Node other = tree.value(documents.getNode(), 0);
                if (!(other instanceof Node.Blank)) {
                    throw new Refusal(other.where(), "a second YAML document follows '---'. Keep one study in a file.");
                }
            }
            return root;
        } catch (MarkedYAMLException marked) {
            String context = marked.getContextMark() == null
                    ? ""
                    : " (" + marked.getContext() + " that starts on line "
                            + tree.at(marked.getContextMark()).line() + ")";
            throw new Refusal(
                    tree.at(marked.getProblemMark()),
                    "this is not valid YAML: " + marked.getProblem() + context
                            + ". Check the indentation and brackets, and put text that holds ': ' or '#', or starts with '*', in quotes.");
        } catch (ReaderException bad) {
            throw new Refusal(
                    file.atLine(TextDecoder.lineOf(text, Math.max(0, text.indexOf(bad.getCodePoint())))),
                    Words.format(
                            "YAML does not allow the character U+%04X. Remove it, or save the study as UTF-8.",
                            bad.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw new Refusal(tree.at(reader.getMark()), "the YAML cannot be read: " + e.getMessage() + ". " + LIMITS);
        }
    }

    private Location at(Mark mark) {
        return file.atLine(mark.getLine() + 1);
    }

    private Node value(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Location where = at(node.getStartMark());
        // An alias may stand for any number of values, or even for the one that holds it.
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new Refusal(where, "with its aliases written out, the study is too large. " + LIMITS);
        }
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().isEmpty() || scalar.getTag().equals(Tag.NULL)
                    ? new Node.Blank(where)
                    : new Node.Scalar(scalar.getValue(), where);
        }
        return node instanceof SequenceNode list
                ? new Node.Sequence(
                        list.getValue().stream()
                                .map(item -> value(item, depth + 1))
                                .toList(),
                        where)
                : new Node.Mapping(fields((MappingNode) node, depth + 1), where);
    }

    private Map<String, Node.Field> fields(MappingNode mapping, int depth) {
        Map<String, Node.Field> fields = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple entry : mapping.getValue()) {
            Location where = at(entry.getKeyNode().getStartMark());
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw new Refusal(where, "this is not valid YAML: a key must be plain text. Put it in quotes.");
            }
            Node value = value(entry.getValueNode(), depth);
            if (key.getValue().equals("<<")) {
                merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
                continue;
            }
            Node.Field first = fields.putIfAbsent(key.getValue(), new Node.Field(value, where));
            if (first != null) {
                problems.add(
                        where,
                        "duplicate key " + Words.quote(key.getValue()) + ": it is also on line "
                                + first.where().line() + ". Keep one.");
            }
        }
        for (Node other : merged) {
            if (!(other instanceof Node.Mapping)) {
                problems.add(other.where(), "'<<' merges keys, so it needs the alias of a mapping.");
            }
            other.fields().forEach(fields::putIfAbsent);
        }
        return fields;
    }
}
