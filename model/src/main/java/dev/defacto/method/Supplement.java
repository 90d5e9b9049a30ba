package dev.defacto.method;

import java.util.List;
import java.util.function.Function;

/**
 * A further result of an analysis, made from its own results. It feeds a series file, and is not in {@code results.json}.
 *
 * @param method names it in the cache, and gives its type
 */
public record Supplement(Method<?> method, Function<List<Result>, Task> task) {}
