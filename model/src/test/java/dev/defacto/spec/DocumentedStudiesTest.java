package dev.defacto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.defacto.study.Methods;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the parser, the JSON Schema and the manual together. */
class DocumentedStudiesTest {
    private static final Path ROOT = Path.of("..");
    private static final ObjectNode SCHEMA = StudySchema.of(Methods.options());
    private static final JsonSchema VALIDATOR =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(SCHEMA);
    private static final String DATA = "data: {fed: {file: h10.csv, per: USD}}\n";
    private static final String ANALYSES = "analyses: {weights: {method: basket}}\n";

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static String manual() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path page : pages()) {
            text.append(Files.readString(page));
        }
        return text.toString();
    }

    /** The manual's YAML blocks, completed where they show only a part of a study, and the shipped studies. */
    static List<String> studies() throws IOException {
        List<String> studies = new ArrayList<>();
        Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(manual())
                .results()
                .map(block -> "\n" + block.group(1))
                .forEach(yaml -> studies.add(yaml
                        + (yaml.contains("\ndata:") ? "" : DATA)
                        + (yaml.contains("\nanalyses:") ? "" : ANALYSES)));
        studies.add(Files.readString(ROOT.resolve("examples/paper/src/studies/paper.yaml")));
        studies.add(Files.readString(ROOT.resolve("plugin/src/main/resources/dev/defacto/plugin/init/study.yaml")));
        return studies;
    }

    private static void parse(String yaml) {
        Problems problems = new Problems();
        new StudyParser(Methods.options()).parse(yaml, new Location("study", 0), problems);
        problems.refuseIfAny();
    }

    @ParameterizedTest(name = "study {index}")
    @MethodSource("studies")
    void parserAndSchemaAcceptEveryDocumentedStudy(String yaml) throws IOException {
        parse(yaml);
        assertThat(VALIDATOR.validate(new YAMLMapper().readTree(yaml))).as(yaml).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{method: basket, brakes: none}",
                "{method: basket, errors: hc9}",
                "{method: describe, sumToOne: true}",
                "{method: regimes, minRegime: 1}",
                "{method: soft-zone, chains: many}",
                "{method: pressure, specifications: {a: {rho: 2}}}",
                "{method: nothing}",
                "{countries: [AU]}",
                "{method: basket, sample: {from: yesterday}}",
                "{method: basket, breaks: {level: 5}}"
            })
    void parserAndSchemaRejectTheSameMistakes(String analysis) throws IOException {
        String yaml = DATA + "analyses: {a: " + analysis + "}";
        assertThatThrownBy(() -> parse(yaml)).isInstanceOf(Refusal.class);
        assertThat(VALIDATOR.validate(new YAMLMapper().readTree(yaml))).isNotEmpty();
    }

    @Test
    void everyKeyIsDescribedAndInTheManual() throws IOException {
        String manual = manual();
        List<Map.Entry<String, JsonNode>> keys = new ArrayList<>();
        collectKeys(SCHEMA, keys);
        assertThat(keys)
                .hasSizeGreaterThan(150)
                .allSatisfy(key ->
                        assertThat(key.getValue().path("description").asText()).isNotBlank());
        assertThat(keys.stream()
                        .map(Map.Entry::getKey)
                        .distinct()
                        .filter(key -> !Pattern.compile("[`.]" + key + "`|\\b" + key + ":")
                                .matcher(manual)
                                .find()))
                .isEmpty();
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        Pattern link = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^#)\"]*)(?:#([^)]+))?[)\"]");
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult found :
                    link.matcher(Files.readString(page)).results().toList()) {
                Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                if (!Files.exists(target)
                        || (found.group(2) != null && !anchors(target).contains(found.group(2)))) {
                    broken.add(page.getFileName() + ": " + found.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    /** The addresses of a page's headings, as GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static void collectKeys(JsonNode node, List<Map.Entry<String, JsonNode>> keys) {
        if (node.has("additionalProperties") && node.has("properties")) {
            keys.addAll(node.get("properties").properties());
        }
        node.forEach(child -> collectKeys(child, keys));
    }
}
