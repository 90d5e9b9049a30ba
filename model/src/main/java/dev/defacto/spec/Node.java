package dev.defacto.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML value with its line. Scalars stay text until a record asks for a type, so {@code NO} is not false. */
sealed interface Node {
    Location where();

    /** The keys of a mapping; any other value has none. */
    default Map<String, Field> fields() {
        return Map.of();
    }

    default Optional<Field> field(String key) {
        return Optional.ofNullable(fields().get(key));
    }

    record Scalar(String text, Location where) implements Node {}

    /** A key with nothing after it. */
    record Blank(Location where) implements Node {}

    record Sequence(List<Node> items, Location where) implements Node {}

    record Mapping(Map<String, Field> fields, Location where) implements Node {}

    /** A mapping's value, with the place of its key. */
    record Field(Node value, Location where) {}
}
