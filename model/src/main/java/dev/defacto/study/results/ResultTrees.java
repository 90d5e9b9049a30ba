package dev.defacto.study.results;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import dev.defacto.data.Detail;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.stats.PValue;
import dev.defacto.study.Outcome;
import dev.defacto.study.cache.Records;
import java.util.Optional;
import org.apache.commons.collections4.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** One analysis's results as they are published. */
public final class ResultTrees {
    /** The fast writer gives the shortest digits on every JDK; Double.toString changed in 19. */
    public static final ObjectMapper PUBLISHED = Records.withSettings(JsonMapper.builder())
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .addModule(new SimpleModule().addSerializer(Warning.class, new ToStringSerializerBase(Warning.class) {
                @Override
                public String valueToString(Object warning) {
                    return ((Warning) warning).text();
                }
            }))
            .annotationIntrospector(new Published())
            .build();

    private ResultTrees() {}

    /** What results.json has under one analysis's ID. */
    public static ObjectNode of(Outcome.AnalysisResults analysis) {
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

    /** The path of a published number that is NaN or infinite. */
    public static Optional<String> firstNonFinite(Result result) {
        return nonFiniteIn(PUBLISHED.valueToTree(result)).map(path -> path.substring(1));
    }

    /** The path is named on the way back, since naming every number takes longer than checking it. */
    private static Optional<String> nonFiniteIn(JsonNode node) {
        int index = 0;
        for (JsonNode child : node) {
            Optional<String> rest = nonFiniteIn(child);
            if (rest.isPresent()) {
                return Optional.of(
                        "." + (node.isArray() ? index : IteratorUtils.get(node.fieldNames(), index)) + rest.get());
            }
            index++;
        }
        return node.isNumber() && !Double.isFinite(node.doubleValue()) ? Optional.of("") : Optional.empty();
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
