package dev.defacto.report.manuscript;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** What stands between double braces in a Markdown manuscript. Markdown does not look inside it. */
final class Placeholder extends CustomNode {
    static final Pattern WHOLE = Pattern.compile("\\{\\{([^{}]*)}}");

    static final InlineContentParserFactory PARSER = new InlineContentParserFactory() {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('{');
        }

        @Override
        public InlineContentParser create() {
            return state -> parse(state.scanner());
        }
    };

    private static final Pattern PARTS = Pattern.compile("\\s*([A-Za-z]*)(?:\\[(\\d)])?\\s*(.*?)\\s*", Pattern.DOTALL);

    final String command;
    final @Nullable Integer decimals;
    final String key;

    /** "opens" or "closes", if a brace is missing there. */
    final @Nullable String faultyEnd;

    Placeholder(String content, @Nullable String faultyEnd) {
        this.faultyEnd = faultyEnd;
        MatchResult parts = PARTS.matcher(content).results().findFirst().orElseThrow();
        command = parts.group(1);
        decimals = parts.group(2) == null ? null : Integer.valueOf(parts.group(2));
        key = content.substring(parts.start(3)).strip().replaceAll("\\s+", " ");
    }

    void requireBraces(Location where) {
        if (faultyEnd != null) {
            throw new Refusal(
                    where,
                    "a brace is missing: {{" + (command.isEmpty() ? "value" : command) + " KEY}} " + faultyEnd
                            + " with two. To print a brace, write \\{.");
        }
    }

    /** The key, which may start with the study's own name. */
    String keyIn(String study, Location where) {
        if (key.matches("[\\w.-]+:.*") && !key.startsWith(study + ":") && !command.equals("ref")) {
            throw new Refusal(
                    where,
                    "'" + key
                            + "' names another study. A Markdown manuscript takes its keys from the study that names it.");
        }
        return key.startsWith(study + ":") ? key.substring(study.length() + 1) : key;
    }

    boolean placesAnExhibit() {
        return command.equals("table") || command.equals("figure");
    }

    private static @Nullable ParsedInline parse(Scanner scanner) {
        scanner.next();
        boolean opens = scanner.next('{');
        StringBuilder content = new StringBuilder();
        for (; scanner.hasNext() && scanner.peek() != '}' && scanner.peek() != '{'; scanner.next()) {
            content.append(scanner.peek());
        }
        boolean closes = scanner.next("}}");
        Placeholder use = new Placeholder(content.toString(), !opens ? "opens" : !closes ? "closes" : null);
        // One that lacks a brace is still meant as a placeholder, and is reported as a faulty one.
        return opens || (closes && use.command.matches("value|percent|p|table|figure|ref"))
                ? ParsedInline.of(use, scanner.position())
                : ParsedInline.none();
    }
}
