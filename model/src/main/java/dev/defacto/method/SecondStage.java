package dev.defacto.method;

import dev.defacto.spec.Reference;
import dev.defacto.spec.Study;
import java.util.List;
import java.util.Map;

/**
 * A method that takes the results of other analyses. It runs after them, and its results are keyed by theirs.
 *
 * @param <O> the record of its study keys
 */
public interface SecondStage<O extends Record> extends Method<O> {
    /** The analyses that the options name. */
    List<Reference> buildsOn(Study study, O options);

    /** Prepares and checks the data of every result, like {@link #plan}, and leaves a task that awaits the results. */
    List<Awaiting> prepare(Planning planning, O options);

    @Override
    default List<Task> plan(Scope scope, O options) {
        return List.of();
    }

    /** A task that lacks only the results of the analyses that it builds on. */
    @FunctionalInterface
    interface Awaiting {
        /** Takes those results by the ID of their analysis. */
        Task given(Map<String, List<Result>> earlier);
    }
}
