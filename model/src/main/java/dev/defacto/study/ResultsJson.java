package dev.defacto.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import dev.defacto.data.Detail;
import dev.defacto.method.Result;
import dev.defacto.spec.Location;
import dev.defacto.spec.OwnExhibits;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.stats.PValue;
import dev.defacto.study.cache.CacheJson;
import dev.defacto.study.results.Calculation;
import dev.defacto.study.results.PValueNode;
import dev.defacto.study.results.ResultIndex;
import dev.defacto.study.sources.SourceLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Results as JSON, in the published form of {@code results.json}. */
public final class ResultsJson {
    public static final int FORMAT = 1;

    private static final ObjectMapper PUBLISHED = CacheJson.mapper()
            .addModule(new SimpleModule().addSerializer(Warning.class, new ToStringSerializerBase(Warning.class) {
                @Override
                public String valueToString(Object warning) {
                    return ((Warning) warning).text();
                }
            }))
            .annotationIntrospector(new Published())
            .build();

    private ResultsJson() {}

    public static ObjectNode tree(Outcome outcome) {
        ObjectNode root = PUBLISHED.createObjectNode().put("version", FORMAT);
        ObjectNode analyses = root.putObject("analyses");
        outcome.analyses().forEach(analysis -> analyses.set(analysis.step().id(), tree(analysis)));
        OwnExhibits own = outcome.plan().file().study().own();
        if (!own.values().isEmpty()) {
            root.putObject("values").setAll(Calculation.values(own, new ResultIndex(outcome)));
        }
        return root;
    }

    /** What the tree has under one analysis's ID. */
    public static ObjectNode tree(Outcome.AnalysisResults analysis) {
        ObjectNode node = PUBLISHED
                .createObjectNode()
                .put("method", analysis.step().method().name());
        analysis.warnings()
                .forEach(warning -> node.withArrayProperty("warnings").add(warning));
        analysis.step()
                .method()
                .overall(analysis.results())
                .ifPresent(overall -> node.set("overall", PUBLISHED.valueToTree(overall)));
        ArrayNode results = node.putArray("results");
        analysis.results().forEach(result -> results.add(PUBLISHED.<JsonNode>valueToTree(result)));
        return node;
    }

    /** Indented JSON with the same line ends on every system. */
    public static String pretty(Object value) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return PUBLISHED.writer(printer).writeValueAsString(value) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a {@code results.json} or a baseline. */
    public static JsonNode read(Path file) {
        return read(file, Files::readAllBytes);
    }

    /** For Defacto's own use: the reader notes what was read. */
    public static JsonNode read(Path file, SourceLoader.FileBytes files) {
        JsonNode root;
        try {
            root = PUBLISHED.readTree(files.read(file));
        } catch (JsonProcessingException e) {
            throw new Refusal(
                    Location.of(file)
                            .atLine(
                                    e.getLocation() == null
                                            ? 0
                                            : e.getLocation().getLineNr()),
                    "this is not valid JSON, perhaps from a merge conflict. Restore it from version control. "
                            + e.getOriginalMessage());
        } catch (IOException e) {
            throw new Refusal(Location.of(file), "cannot read the file: " + e);
        }
        if (root.path("version").asInt() != FORMAT || !root.path("analyses").isObject()) {
            throw new Refusal(
                    Location.of(file),
                    "these are not results of version " + FORMAT
                            + ". Restore the file, or use the newer plugin that wrote it.");
        }
        return root;
    }

    /** The path of a published number that is NaN or infinite. */
    static Optional<String> firstNonFinite(Result result) {
        JsonNode tree = PUBLISHED.valueToTree(result);
        // Naming every leaf takes longer than checking it.
        return isFinite(tree)
                ? Optional.empty()
                : leaves(tree).entrySet().stream()
                        .filter(leaf -> !isFinite(leaf.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst();
    }

    private static boolean isFinite(JsonNode node) {
        for (JsonNode child : node) {
            if (!isFinite(child)) {
                return false;
            }
        }
        return !node.isNumber() || Double.isFinite(node.doubleValue());
    }

    /** Every value of a result under its path, such as {@code segments.0.rSquared}; a list also has a {@code length}. */
    public static Map<String, JsonNode> leaves(JsonNode result) {
        Map<String, JsonNode> leaves = new LinkedHashMap<>();
        collect("", result, leaves);
        return leaves;
    }

    private static void collect(String prefix, JsonNode node, Map<String, JsonNode> leaves) {
        if (node.isArray()) {
            leaves.put(prefix + "length", JsonNodeFactory.instance.numberNode(node.size()));
            IntStream.range(0, node.size()).forEach(i -> collect(prefix + i + ".", node.get(i), leaves));
        } else if (node.isObject()) {
            node.properties().forEach(field -> collect(prefix + field.getKey() + ".", field.getValue(), leaves));
        } else if (!prefix.isEmpty()) {
            leaves.put(prefix.substring(0, prefix.length() - 1), node);
        }
    }

    private static final class Published extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public boolean hasIgnoreMarker(AnnotatedMember member) {
            return member.hasAnnotation(Detail.class) || super.hasIgnoreMarker(member);
        }

        @Override
        public @Nullable Object findSerializer(Annotated member) {
            return member.hasAnnotation(PValue.class) ? new PValueNode.Serializer() : super.findSerializer(member);
        }
    }
}
