package dev.defacto.study.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.defacto.method.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a method's record says of a place in results.json.
 *
 * @param type that of the record, list or map there; null if it is not known
 */
public record ResultType(@Nullable Type type) {
    public static final ResultType UNKNOWN = new ResultType(null);

    public static ResultType of(Method<?> method) {
        return new ResultType(method.resultType());
    }

    public ResultType into(String step) {
        return new ResultType(
                type instanceof ParameterizedType container
                        ? container.getActualTypeArguments()[container.getActualTypeArguments().length - 1]
                        : component(step).map(RecordComponent::getGenericType).orElse(null));
    }

    public boolean alwaysHas(String key) {
        return component(key).isPresent() && !isOptional(key);
    }

    public boolean isOptional(String key) {
        return component(key)
                .filter(known -> known.getAnnotatedType().isAnnotationPresent(Nullable.class))
                .isPresent();
    }

    private Optional<RecordComponent> component(String name) {
        return type instanceof Class<?> record && record.isRecord()
                ? Arrays.stream(record.getRecordComponents())
                        .flatMap(known -> known.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                                ? Arrays.stream(known.getType().getRecordComponents())
                                : Stream.of(known))
                        .filter(known -> known.getName().equals(name))
                        .findFirst()
                : Optional.empty();
    }
}
