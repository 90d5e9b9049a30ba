package dev.defacto.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Parses YAML into {@link Node}s. It reads events and not the library's tree, so that its limits stop a runaway file before it fills the memory. */
final class YamlTree {
    static final int MAX_DEPTH = 40;
    static final int MAX_ALIASES = 1000;
    static final int MAX_VALUES = 500_000;

    private record Anchored(Node node, int values) {}

    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final Parser parser;
    private final Location file;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int values;

    private YamlTree(Parser parser, Location file, Problems problems) {
        this.parser = parser;
        this.file = file;
        this.problems = problems;
    }

    static Node parse(String text, Location file, Problems problems) {
        Parser parser = new ParserImpl(new StreamReader(YamlTabs.untab(text, file)), new LoaderOptions());
        YamlTree tree = new YamlTree(parser, file, problems);
        try {
            if (!tree.hasDocument()) {
                throw new Refusal(file.atLine(1), "the study is empty. The init goal writes one to start from.");
            }
            Node root = tree.value(0);
            while (tree.hasDocument()) {
                Location start = tree.here();
                if (!(tree.value(0) instanceof Node.Blank)) {
                    throw new Refusal(start, "a second YAML document follows '---'. Keep one study in a file.");
                }
            }
            return root;
        } catch (MarkedYAMLException marked) {
            String context = marked.getContextMark() == null
                    ? ""
                    : " (" + marked.getContext() + " that starts on line "
                            + (marked.getContextMark().getLine() + 1) + ")";
            throw new Refusal(
                    file.atLine(marked.getProblemMark().getLine() + 1),
                    "this is not valid YAML: " + marked.getProblem() + context
                            + ". Check the indentation and brackets, and put text that holds ': ' or '#' in quotes.");
        } catch (ReaderException bad) {
            throw new Refusal(
                    file.atLine(TextDecoder.lineOf(text, Math.max(0, text.indexOf(bad.getCodePoint())))),
                    Words.format(
                            "YAML does not allow the character U+%04X. Remove it, or save the study as UTF-8.",
                            bad.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw new Refusal(file.atLine(1), "this is not valid YAML: " + e.getMessage());
        }
    }

    /** Passes the start of the file or the end of a document, and then the start of the next if there is one. */
    private boolean hasDocument() {
        parser.getEvent();
        return take(Event.ID.DocumentStart);
    }

    private boolean take(Event.ID event) {
        return parser.checkEvent(event) && parser.getEvent() != null;
    }

    private Location here() {
        return file.atLine(parser.peekEvent().getStartMark().getLine() + 1);
    }

    private Node value(int depth) {
        Location where = here();
        if (depth > MAX_DEPTH) {
            throw new Refusal(where, "the YAML is nested deeper than the limit of " + MAX_DEPTH + " levels.");
        }
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event.is(Event.ID.Alias)) {
            return alias(event.getAnchor(), where);
        }
        int before = values;
        count(1, where);
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, where)
                : event.is(Event.ID.MappingStart) ? mapping(depth, where) : sequence(depth, where);
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, values - before));
        }
        return node;
    }

    private static Node scalar(ScalarEvent scalar, Location where) {
        String text = scalar.getValue();
        return text.isEmpty() || (scalar.isPlain() && NULLS.contains(text))
                ? new Node.Blank(where)
                : new Node.Scalar(text, where);
    }

    private Node alias(String name, Location where) {
        Anchored target = anchors.get(name);
        if (target == null) {
            throw new Refusal(where, "the alias *" + name + " has no anchor &" + name + " above it.");
        }
        if (++aliases > MAX_ALIASES) {
            throw new Refusal(where, "the study uses more than the limit of " + MAX_ALIASES + " aliases.");
        }
        count(target.values(), where);
        return target.node();
    }

    private void count(int more, Location where) {
        values += more;
        if (values > MAX_VALUES) {
            throw new Refusal(
                    where,
                    "with its aliases expanded, the study passes the limit of " + Words.count(MAX_VALUES, "value")
                            + ".");
        }
    }

    private Node sequence(int depth, Location where) {
        List<Node> items = new ArrayList<>();
        while (!take(Event.ID.SequenceEnd)) {
            items.add(value(depth + 1));
        }
        return new Node.Sequence(items, where);
    }

    private Node mapping(int depth, Location where) {
        Map<String, Node.Field> fields = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        while (!take(Event.ID.MappingEnd)) {
            Location keyAt = here();
            if (!(parser.getEvent() instanceof ScalarEvent name)) {
                throw new Refusal(keyAt, "this is not valid YAML: a key must be plain text. Put it in quotes.");
            }
            String key = name.getValue();
            Node value = value(depth + 1);
            if (key.equals("<<")) {
                merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
                continue;
            }
            Node.Field first = fields.putIfAbsent(key, new Node.Field(value, keyAt));
            if (first != null) {
                problems.add(
                        keyAt,
                        "duplicate key " + Words.quote(key) + ": it is also on line "
                                + first.where().line() + ". Keep one.");
            }
        }
        for (Node other : merged) {
            if (other instanceof Node.Mapping mapping) {
                mapping.fields().forEach(fields::putIfAbsent);
            } else {
                problems.add(other.where(), "'<<' merges keys, so it needs the alias of a mapping.");
            }
        }
        return new Node.Mapping(fields, where);
    }
}
