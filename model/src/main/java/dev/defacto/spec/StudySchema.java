package dev.defacto.spec;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Derives a draft-07 JSON Schema from the study's records, for editors. */
public final class StudySchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Map<String, Class<? extends Record>> methods;
    private final ObjectNode definitions = JSON.objectNode();

    private StudySchema(Map<String, Class<? extends Record>> methods) {
        this.methods = methods;
    }

    public static ObjectNode of(Map<String, Class<? extends Record>> methods) {
        StudySchema builder = new StudySchema(methods);
        ObjectNode schema = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Defacto study");
        schema.setAll(builder.object(Slot.of(Study.class)));
        return schema.set("definitions", builder.definitions);
    }

    private ObjectNode object(List<Slot> slots) {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Slot slot : slots) {
            Key key = slot.key();
            ObjectNode property = properties.putObject(slot.name());
            boolean shown = !key.orElse().isEmpty() && !Set.of("{}", "[]").contains(key.orElse());
            property.put("description", key.value() + (shown ? " Default: " + key.orElse() + "." : ""));
            ObjectNode value = value(slot.type(), key);
            // Draft-07 ignores everything beside a $ref, the description too.
            property.setAll(value.has("$ref") ? anyOf(value) : value);
            if (slot.required()) {
                schema.withArrayProperty("required").add(slot.name());
            }
        }
        return schema;
    }

    private ObjectNode value(Type type, Key key) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            ObjectNode item = value(arguments[arguments.length - 1], key);
            if (generic.getRawType() == List.class) {
                return anyOf(typed("array").set("items", item), item);
            }
            ObjectNode map = typed("object").set("additionalProperties", item);
            if (key.unnamed()) {
                return anyOf(map, item);
            }
            if (key.ids()) {
                map.putObject("propertyNames").put("pattern", "^" + Binder.ID + "$");
            }
            return map;
        }
        Class<?> plain = (Class<?>) type;
        return plain.isRecord() ? reference(plain) : scalar(plain, key);
    }

    private ObjectNode reference(Class<?> type) {
        String name = type.getSimpleName();
        if (!definitions.has(name)) {
            // A record may hold records of its own type.
            definitions.putObject(name);
            List<Slot> slots = Slot.of(type);
            ObjectNode schema = type == Analysis.class ? analysis() : object(slots);
            for (Slot slot : slots) {
                schema = slot.key().shorthand() ? anyOf(value(slot.type(), slot.key()), schema) : schema;
            }
            definitions.set(name, schema);
        }
        return JSON.objectNode().put("$ref", "#/definitions/" + name);
    }

    private ObjectNode analysis() {
        ObjectNode schema = typed("object");
        schema.putArray("required").add("method");
        methods.forEach((name, options) -> {
            schema.withObjectProperty("properties")
                    .withObjectProperty("method")
                    .withArrayProperty("enum")
                    .add(name);
            ObjectNode rule = schema.withArrayProperty("allOf").addObject();
            rule.putObject("if").putObject("properties").putObject("method").put("const", name);
            List<Slot> slots = Stream.concat(Slot.of(Analysis.class).stream(), Slot.of(options).stream())
                    .toList();
            ObjectNode variant = object(slots.stream()
                    .filter(slot -> !Set.of("method", VariantKeys.KEY).contains(slot.name()))
                    .toList());
            variant.remove("required");
            ObjectNode whole = object(slots);
            whole.withObject("/properties/" + VariantKeys.KEY).set("additionalProperties", variant);
            rule.set("then", whole);
        });
        return schema;
    }

    private static ObjectNode scalar(Class<?> type, Key key) {
        if (type == String.class) {
            ObjectNode markdown = typed("object").put("additionalProperties", false);
            markdown.putObject("properties")
                    .set(
                            "markdown",
                            typed("string").put("description", "Text with *emphasis* and simple $mathematics$."));
            return key.rich()
                    ? anyOf(typed("string"), typed("number"), markdown)
                    : anyOf(typed("string"), typed("number"));
        }
        if (type == boolean.class || type == Boolean.class) {
            return typed("boolean");
        }
        if (type == LocalDate.class) {
            return anyOf(
                    typed("string").put("pattern", "^(" + Scalars.DATE + "|" + Scalars.RELATIVE + ")$"),
                    typed("integer"));
        }
        if (type.isEnum()) {
            ObjectNode schema = JSON.objectNode();
            ArrayNode words = schema.putArray("enum");
            for (String word : Scalars.words(type)) {
                words.add(word);
                if (word.chars().allMatch(Character::isDigit)) {
                    words.add(Integer.parseInt(word));
                }
            }
            return schema;
        }
        Range range = Range.of(key);
        ObjectNode number = typed(type == double.class || type == Double.class ? "number" : "integer");
        if (Double.isFinite(range.min())) {
            number.put(range.strict() ? "exclusiveMinimum" : "minimum", range.min());
        }
        if (Double.isFinite(range.max())) {
            number.put(range.strict() ? "exclusiveMaximum" : "maximum", range.max());
        }
        if (key.auto()) {
            return anyOf(number, JSON.objectNode().put("const", "auto"));
        }
        return range.share() ? anyOf(number, typed("string").put("pattern", "^" + Scalars.NUMBER + " *%$")) : number;
    }

    private static ObjectNode typed(String type) {
        return JSON.objectNode().put("type", type);
    }

    private static ObjectNode anyOf(ObjectNode... choices) {
        ObjectNode schema = JSON.objectNode();
        schema.putArray("anyOf").addAll(List.of(choices));
        return schema;
    }
}
