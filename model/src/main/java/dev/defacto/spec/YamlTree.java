package dev.defacto.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML into {@link Node}s, within limits that keep a runaway file from exhausting memory. */
final class YamlTree {
    static final int MAX_DEPTH = 40;
    static final int MAX_ALIASES = 1000;
    static final int MAX_VALUES = 500_000;

    private record Anchored(Node node, int values) {}

    private final AnchorParser parser;
    private final Location file;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int values;

    private YamlTree(AnchorParser parser, Location file, Problems problems) {
        this.parser = parser;
        this.file = file;
        this.problems = problems;
    }

    static Node parse(String text, Location file, Problems problems) {
        IOException failure;
        try (AnchorParser parser =
                (AnchorParser) new Factory().createParser(new StringReader(YamlTabs.untab(text, file)))) {
            if (parser.nextToken() == null) {
                throw new Refusal(file.atLine(1), "the study is empty. The init goal writes one to start from.");
            }
            YamlTree tree = new YamlTree(parser, file, problems);
            Node root = tree.value(0);
            JsonToken next = parser.nextToken();
            if (next != null && !(tree.value(0) instanceof Node.Blank)) {
                throw new Refusal(tree.here(), "a second YAML document follows '---'. Keep one study in a file.");
            }
            return root;
        } catch (IOException e) {
            failure = e;
        }
        throw syntaxError(failure, text, file);
    }

    private static Refusal syntaxError(IOException e, String text, Location file) {
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            String context = marked.getContextMark() == null
                    ? ""
                    : " (" + marked.getContext() + " that starts on line "
                            + (marked.getContextMark().getLine() + 1) + ")";
            return new Refusal(
                    file.atLine(marked.getProblemMark().getLine() + 1),
                    "this is not valid YAML: " + marked.getProblem() + context
                            + ". Check the indentation and brackets, and put text that holds ': ' or '#' in quotes.");
        }
        if (e.getCause() instanceof ReaderException bad) {
            return new Refusal(
                    file.atLine(TextDecoder.lineOf(text, Math.max(0, text.indexOf(bad.getCodePoint())))),
                    Words.format(
                            "YAML does not allow the character U+%04X. Remove it, or save the study as UTF-8.",
                            bad.getCodePoint()));
        }
        String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
        int line = e instanceof JsonProcessingException json && json.getLocation() != null
                ? json.getLocation().getLineNr()
                : 1;
        return new Refusal(file.atLine(line), "this is not valid YAML: " + cause);
    }

    private Location here() {
        return file.atLine(parser.currentTokenLocation().getLineNr());
    }

    private Node value(int depth) throws IOException {
        Location where = here();
        if (depth > MAX_DEPTH) {
            throw new Refusal(where, "the YAML is nested deeper than the limit of " + MAX_DEPTH + " levels.");
        }
        if (parser.isCurrentAlias()) {
            return alias(parser.getText(), where);
        }
        int before = values;
        count(1, where);
        String anchor = parser.anchor();
        Node node = switch (parser.currentToken()) {
            case START_OBJECT -> mapping(depth, where);
            case START_ARRAY -> sequence(depth, where);
            case VALUE_NULL -> new Node.Blank(where);
            default -> parser.getText().isEmpty() ? new Node.Blank(where) : new Node.Scalar(parser.getText(), where);
        };
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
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

    private Node sequence(int depth, Location where) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Node.Sequence(items, where);
    }

    private Node mapping(int depth, Location where) throws IOException {
        Map<String, Node.Field> fields = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            Location keyAt = here();
            parser.nextToken();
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

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new AnchorParser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    }

    /** Jackson's parser does not tell the anchor of a scalar. */
    private static final class AnchorParser extends YAMLParser {
        AnchorParser(IOContext context, int features, int yamlFeatures, Reader reader) {
            super(context, features, yamlFeatures, new LoaderOptions(), null, reader);
        }

        @Nullable
        String anchor() {
            return _lastEvent instanceof NodeEvent event ? event.getAnchor() : null;
        }
    }
}
