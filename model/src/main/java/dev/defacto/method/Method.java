package dev.defacto.method;

import dev.defacto.spec.SourceSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An estimator that studies can name.
 *
 * @param <O> the record of its study keys
 */
public abstract class Method<O extends Record> {
    private final String name;
    private final Class<O> options;
    private final Class<? extends Result> resultType;

    protected Method(String name, Class<O> options, Class<? extends Result> resultType) {
        this.name = name;
        this.options = options;
        this.resultType = resultType;
    }

    public final String name() {
        return name;
    }

    public final Class<O> options() {
        return options;
    }

    public final Class<? extends Result> resultType() {
        return resultType;
    }

    /** Asks the scope for every input and checks it, and estimates nothing. Faults go to the scope's problems. */
    public abstract List<Task> plan(Scope scope, O options);

    /** The files that the options name, by ID. Like sources, they count as inputs of the build. */
    public Map<String, SourceSpec> files(O options) {
        return Map.of();
    }

    /** What the results show together, for {@code overall} in {@code results.json}. */
    public Optional<?> overall(List<Result> results) {
        return Optional.empty();
    }

    protected static <R extends Result> List<R> as(Class<R> type, List<Result> results) {
        return results.stream().map(type::cast).toList();
    }
}
