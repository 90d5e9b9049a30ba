package dev.defacto.plugin.project;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.Elements;
import org.jspecify.annotations.Nullable;

/** Edits a POM as text, so that its comments and layout stay as they are. The parser only finds the places. */
public final class PomText {
    private static final String PLUGIN = "defacto-maven-plugin";
    private static final String OWN_PLUGIN = "plugins > plugin:has(> artifactId:matches(^" + PLUGIN + "$))";

    /** Maven 4 refuses it in a repository's address. */
    private static final String BASE_URI = "${project.baseUri}";

    private static final String PROJECT_URL = "file:///${project.basedir}/";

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
        Element stated = first("project > pluginRepositories > * > url:contains(" + CarriedPlugin.FOLDER + ")");
        if (stated != null) {
            if (stated.text().startsWith(BASE_URI)) {
                setContent(
                        stated,
                        PROJECT_URL + stated.text().substring(BASE_URI.length()).replaceFirst("^/", ""));
            }
            return this;
        }
        String repository = """
                  <pluginRepository>
                      <id>defacto-carried</id>
                      <url>ADDRESS</url>
                      <releases><checksumPolicy>fail</checksumPolicy></releases>
                    </pluginRepository>
                """.replace("ADDRESS", PROJECT_URL + CarriedPlugin.FOLDER) + "  ";
        text = text.replaceFirst("<pluginRepositories\\s*/>", "");
        Element list = first("project > pluginRepositories");
        Element parent = list != null ? list : first("project");
        if (parent == null) {
            throw new Refusal(file, "this is not a POM in UTF-8 or a similar encoding.");
        }
        int end = parent.endSourceRange().startPos();
        replace(
                end,
                end,
                list != null ? repository : "\n  <pluginRepositories>\n  " + repository + "</pluginRepositories>\n");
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
            Element place = stated.text().matches("\\$\\{.+}")
                    ? all("project > properties > *").stream()
                            .filter(property -> stated.text().equals("${" + property.tagName() + "}"))
                            .findFirst()
                            .orElse(null)
                    : stated;
            if (place == null) {
                throw new Refusal(
                        file.atLine(stated.sourceRange().end().lineNumber()),
                        "the plugin's version is a property that this POM does not set. Run the goal in the folder of the POM that does.");
            }
            setContent(place, version);
        }
        return this;
    }

    /** Takes up the plugin's own packaging, under which Eclipse runs it. A POM with modules must keep its own. */
    PomText withOwnPackaging() {
        String packaging = "project:not(:has(> modules > *)) > packaging:matches(^pom$)";
        Element executions = first("project > build > " + OWN_PLUGIN
                + ":not(:has(> extensions)) > executions:has(> execution > goals:contains(bundle))");
        if (executions != null && first(packaging) != null) {
            int start = executions.sourceRange().startPos();
            replace(start, start, "<extensions>true</extensions>\n        ");
            setContent(all(packaging).get(0), "defacto");
        }
        return this;
    }

    private Elements versions() {
        return all(OWN_PLUGIN + " > version:not(:empty)");
    }

    private @Nullable Element first(String selector) {
        return all(selector).first();
    }

    /** Parses anew, since every edit moves what follows it. */
    private Elements all(String selector) {
        return Jsoup.parse(text, Parser.xmlParser().setTrackPosition(true)).select(selector);
    }

    /** Replaces the element's word, and leaves the comments and spaces around it. */
    private void setContent(Element element, String word) {
        List<TextNode> parts =
                element.textNodes().stream().filter(part -> !part.isBlank()).toList();
        for (int i = parts.size() - 1; i >= 0; i--) {
            Range range = parts.get(i).sourceRange();
            String old = text.substring(range.startPos(), range.endPos());
            replace(
                    range.startPos() + old.indexOf(old.strip()),
                    range.startPos() + old.stripTrailing().length(),
                    i == 0 ? word : "");
        }
    }

    private void replace(int start, int end, String content) {
        text = text.substring(0, start)
                + (text.contains("\r\n") ? content.replace("\n", "\r\n") : content)
                + text.substring(end);
    }
}
