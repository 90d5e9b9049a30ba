package dev.defacto.spec;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays each variant's keys over those of its analysis. */
final class VariantKeys {
    static final String KEY = "variants";

    private static final int MOST_VARIANTS = 200;

    /** What a variant does not take from its analysis. */
    private static final Set<String> OWN = Set.of(KEY, "presentation");

    /** The keys that give way when a variant sets another, since the two could not stand together. */
    private static final Map<String, Set<String>> REPLACES = Map.of(
            "breaks.select", Set.of("count", "dates"),
            "breaks.count", Set.of("select", "dates"),
            "breaks.dates", Set.of("select", "count"),
            "breaks.trim", Set.of("minSegment"),
            "breaks.minSegment", Set.of("trim"),
            "errors", Set.of("lags"),
            "instruments", Set.of("specifications"),
            "specifications", Set.of("instruments"));

    private VariantKeys() {}

    /** Refuses too many variants before any is written out. */
    static Node counted(Node study) {
        int count = 0;
        for (Node.Field analysis : fields(study, "analyses")) {
            for (Node.Field variant : fields(analysis.value(), KEY)) {
                if (++count > MOST_VARIANTS) {
                    throw new Refusal(
                            variant.where(),
                            "the study has more than the limit of " + MOST_VARIANTS
                                    + " variants. Split it into several studies.");
                }
            }
        }
        return study;
    }

    private static Collection<Node.Field> fields(Node node, String key) {
        return node.field(key).map(field -> field.value().fields().values()).orElse(List.of());
    }

    /** The analysis, with each of its variants written out as a whole analysis. */
    static Node.Mapping expand(Node.Mapping analysis, Problems problems) {
        Node.Field field = analysis.fields().get(KEY);
        if (field == null || !(field.value() instanceof Node.Mapping variants)) {
            return analysis;
        }
        Map<String, Node.Field> inherited = new LinkedHashMap<>(analysis.fields());
        inherited.keySet().removeAll(OWN);
        Map<String, Node.Field> expanded = new LinkedHashMap<>();
        variants.fields().forEach((name, variant) -> {
            if (!(variant.value() instanceof Node.Mapping own)) {
                problems.add(
                        variant.where(),
                        "the variant " + Words.quote(name)
                                + " must hold the keys that differ from its analysis's, such as {sample: {frequency: weekly}}.");
            } else if (own.fields().containsKey("method") || own.fields().containsKey(KEY)) {
                problems.add(
                        variant.where(),
                        "a variant has the method of its analysis, and no variants of its own. Make "
                                + Words.quote(name) + " an analysis instead.");
            } else {
                expanded.put(name, new Node.Field(over(inherited, own, ""), variant.where()));
            }
        });
        Map<String, Node.Field> fields = new LinkedHashMap<>(analysis.fields());
        fields.put(KEY, new Node.Field(new Node.Mapping(expanded, variants.where()), field.where()));
        return new Node.Mapping(fields, analysis.where());
    }

    private static Node.Mapping over(Map<String, Node.Field> inherited, Node.Mapping own, String path) {
        Map<String, Node.Field> fields = new LinkedHashMap<>(inherited);
        own.fields().keySet().forEach(key -> fields.keySet().removeAll(REPLACES.getOrDefault(path + key, Set.of())));
        own.fields()
                .forEach((key, field) -> fields.merge(
                        key,
                        field,
                        (old, given) ->
                                old.value() instanceof Node.Mapping under && given.value() instanceof Node.Mapping upper
                                        ? new Node.Field(over(under.fields(), upper, path + key + "."), given.where())
                                        : given));
        return new Node.Mapping(fields, own.where());
    }
}
