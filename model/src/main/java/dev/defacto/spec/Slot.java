package dev.defacto.spec;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One key of a study record, as its declaration describes it. */
record Slot(String name, Type type, Key key, boolean nullable) {
    /** Reading annotations is slow, and a study binds the same record for each of its countries and analyses. */
    private static final Map<java.lang.reflect.Method, Optional<Slot>> KNOWN = new ConcurrentHashMap<>();

    static List<Slot> of(Class<?> record) {
        return Arrays.stream(record.getRecordComponents())
                .flatMap(c -> isInlined(c) ? of(c.getType()).stream() : of(c).stream())
                .toList();
    }

    static List<String> names(Class<?> record) {
        return of(record).stream().map(Slot::name).toList();
    }

    /** Whether the component is a record whose own keys are written beside the others. */
    static boolean isInlined(RecordComponent component) {
        return component.getType().isRecord() && of(component).isEmpty();
    }

    static Optional<Slot> of(RecordComponent component) {
        return KNOWN.computeIfAbsent(component.getAccessor(), accessor -> read(component));
    }

    private static Optional<Slot> read(RecordComponent component) {
        // A nested type such as Outer.@Nullable Inner carries the annotation on its last name, which is this one.
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return Optional.ofNullable(component.getAnnotation(Key.class))
                .map(key -> new Slot(component.getName(), component.getGenericType(), key, nullable));
    }

    boolean required() {
        return !nullable && key.orElse().isEmpty();
    }

    /** The default as if the user had written it at the given place. */
    Node fallback(Location where) {
        String text = key.orElse();
        if (text.equals("{}")) {
            return new Node.Mapping(Map.of(), where);
        }
        if (!text.startsWith("[")) {
            return new Node.Scalar(text, where);
        }
        return new Node.Sequence(
                Arrays.stream(text.substring(1, text.length() - 1).split(", ", -1))
                        .filter(item -> !item.isEmpty())
                        .<Node>map(item -> new Node.Scalar(item, where))
                        .toList(),
                where);
    }
}
