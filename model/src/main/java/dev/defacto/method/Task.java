package dev.defacto.method;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Location;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One result, ready to estimate. The estimator must depend only on its data, the analysis's options and what it is
 * {@link Given}, which key the cache.
 *
 * @param where the line of the study to blame if the estimate is refused
 * @param supplement the type of its result, if that is made from the analysis's other results and feeds only a series
 */
public record Task(
        String currency,
        @Nullable String numeraire,
        Location where,
        Record data,
        Function<Given, Result> estimate,
        @Nullable Class<? extends Result> supplement) {

    /** What exists only once the run is under way: random numbers, and the results that {@link Scope#results} named. */
    public record Given(Streams streams, Map<String, List<Result>> earlier) {
        public <R extends Result> List<R> results(String analysis, Class<R> type) {
            return requireNonNull(earlier.get(analysis)).stream()
                    .map(type::cast)
                    .toList();
        }
    }

    public static <D extends Record> Task of(
            String currency, Location where, D data, BiFunction<D, Given, Result> estimator) {
        return new Task(currency, null, where, data, given -> estimator.apply(data, given), null);
    }

    public static <D extends Record> Task of(Country country, D data, BiFunction<D, Given, Result> estimator) {
        return of(country.currency(), country.where(), data, estimator);
    }

    public Task in(String unit) {
        return new Task(currency, unit, where, data, estimate, supplement);
    }

    /** This task, run after the analysis's others and given their results. */
    public Task asSupplement(Class<? extends Result> type) {
        return new Task(currency, numeraire, where, data, estimate, type);
    }
}
