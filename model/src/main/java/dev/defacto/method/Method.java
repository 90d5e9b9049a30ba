package dev.defacto.method;

import java.util.List;

/**
 * An estimator that studies can name.
 *
 * @param <O> the record of its study keys
 */
public interface Method<O extends Record> {
    String name();

    Class<O> options();

    Class<? extends Result> resultType();

    /** Prepares and checks the data of every result, and estimates nothing. Faults go to the scope's problems. */
    List<Task> plan(Scope scope, O options);
}
