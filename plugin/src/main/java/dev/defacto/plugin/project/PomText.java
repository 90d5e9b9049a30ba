package dev.defacto.plugin.project;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.TextDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits a POM as text, so that its comments and layout stay as they are. */
public final class PomText {
    private static final Pattern TAG = Pattern.compile(
            "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<[?!].*?>|<(/?)([\\w.:-]+)(?:\"[^\"]*\"|'[^']*'|[^'\">])*?(/?)>");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final String PLUGIN = "defacto-maven-plugin";

    /** Maven 4 refuses ${project.baseUri} in a repository's address. */
    private static final String PROJECT_URL = "file:///${project.basedir}/";

    /** An element, by the names that lead to it and the places where its content starts and ends. */
    private record Element(String path, int start, int end) {}

    private final Location file;
    private String text;

    /** Bytes are kept one for one, whatever the encoding. */
    public PomText(byte[] pom, Location file) {
        this.file = file;
        text = new String(pom, StandardCharsets.ISO_8859_1);
    }

    public byte[] bytes() {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Lets Maven find the plugin in the project's own folder. */
    public PomText withCarriedPlugin() {
        Optional<Element> stated = all("project/pluginRepositories/pluginRepository/url")
                .filter(url -> content(url).contains(CarriedPlugin.FOLDER))
                .findFirst();
        if (stated.isPresent()) {
            setContent(
                    stated.get(),
                    content(stated.get())
                            .replaceFirst("^\\$\\{project\\.baseUri}/?", Matcher.quoteReplacement(PROJECT_URL)));
            return this;
        }
        String repository = """
                  <pluginRepository>
                      <id>defacto-carried</id>
                      <url>ADDRESS</url>
                      <releases><checksumPolicy>fail</checksumPolicy></releases>
                    </pluginRepository>
                """.replace("ADDRESS", PROJECT_URL + CarriedPlugin.FOLDER) + "  ";
        Optional<Element> list = all("project/pluginRepositories").findFirst();
        text = list.isEmpty() ? text.replaceFirst("<pluginRepositories\\s*/>", "") : text;
        int end = list.orElseGet(() -> all("project")
                        .findFirst()
                        .orElseThrow(() -> new Refusal(file, "this is not a POM in UTF-8 or a similar encoding.")))
                .end();
        replace(
                end,
                end,
                list.isPresent()
                        ? repository
                        : "\n  <pluginRepositories>\n  " + repository + "</pluginRepositories>\n");
        return this;
    }

    /** Sets the plugin's version wherever it is stated, also through a property. */
    PomText withVersion(String version) {
        if (versions().isEmpty()) {
            throw new Refusal(
                    file,
                    "this POM states no version of " + PLUGIN + ". Run the goal in the folder of the POM that does.");
        }
        for (int i = 0; i < versions().size(); i++) {
            Element stated = versions().get(i);
            Matcher property = Pattern.compile("\\$\\{(.+)}").matcher(content(stated));
            Element place = !property.matches()
                    ? stated
                    : all("project/properties/" + property.group(1))
                            .findFirst()
                            .orElseThrow(
                                    () -> new Refusal(
                                            file.atLine(TextDecoder.lineOf(text, stated.start())),
                                            "the plugin's version is a property that this POM does not set. Run the goal in the folder of the POM that does."));
            setContent(place, version);
        }
        return this;
    }

    /** Takes up the plugin's own packaging, under which Eclipse runs it. A POM with modules must keep its own. */
    PomText withOwnPackaging() {
        Optional<Element> plugin = plugins()
                .filter(one -> one.path().equals("project/build/plugins/plugin"))
                .findFirst();
        boolean binds = plugin.flatMap(one -> child(one, "executions/execution/goals"))
                .filter(goals -> content(goals).contains("bundle"))
                .isPresent();
        Optional<Element> packaging = all("project/packaging")
                .filter(one -> content(one).equals("pom"))
                .findFirst();
        if (!binds
                || packaging.isEmpty()
                || all("project/modules").findAny().isPresent()
                || child(plugin.get(), "extensions").isPresent()) {
            return this;
        }
        int executions = text.lastIndexOf(
                '<', child(plugin.get(), "executions").orElseThrow().start() - 1);
        replace(executions, executions, "<extensions>true</extensions>\n        ");
        Element moved = all("project/packaging").findFirst().orElseThrow();
        setContent(moved, "defacto");
        return this;
    }

    private List<Element> versions() {
        return plugins().flatMap(plugin -> child(plugin, "version").stream()).toList();
    }

    private Stream<Element> plugins() {
        return elements().stream()
                .filter(one -> one.path().endsWith("/plugins/plugin")
                        && child(one, "artifactId")
                                .filter(id -> content(id).equals(PLUGIN))
                                .isPresent());
    }

    private Optional<Element> child(Element parent, String name) {
        return all(parent.path() + "/" + name)
                .filter(one -> one.start() > parent.start() && one.end() < parent.end())
                .findFirst();
    }

    private Stream<Element> all(String path) {
        return elements().stream().filter(one -> one.path().equals(path));
    }

    private List<Element> elements() {
        List<Element> elements = new ArrayList<>();
        Deque<Element> open = new ArrayDeque<>();
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
            if (tag.group(2) == null || !tag.group(3).isEmpty()) {
                continue;
            }
            if (tag.group(1).isEmpty()) {
                open.push(new Element(
                        open.isEmpty() ? tag.group(2) : open.getFirst().path() + "/" + tag.group(2), tag.end(), 0));
            } else if (!open.isEmpty()) {
                Element opened = open.pop();
                elements.add(new Element(opened.path(), opened.start(), tag.start()));
            }
        }
        return elements;
    }

    private String content(Element element) {
        return withoutComments(element).strip();
    }

    /** The element's text, with a space for each character of a comment. */
    private String withoutComments(Element element) {
        return COMMENT.matcher(text.substring(element.start(), element.end()))
                .replaceAll(comment -> " ".repeat(comment.group().length()));
    }

    /** Replaces the element's word, and leaves the comments and spaces around it. */
    private void setContent(Element element, String word) {
        String plain = withoutComments(element);
        int end = plain.stripTrailing().length();
        int start = Math.min(end, plain.length() - plain.stripLeading().length());
        String comments = COMMENT.matcher(text.substring(element.start() + start, element.start() + end))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
        replace(element.start() + start, element.start() + end, word + comments);
    }

    private void replace(int start, int end, String content) {
        text = text.substring(0, start)
                + (text.contains("\r\n") ? content.replace("\n", "\r\n") : content)
                + text.substring(end);
    }
}
