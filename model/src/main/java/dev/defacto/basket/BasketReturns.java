package dev.defacto.basket;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Periods;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Series;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Spans;
import dev.defacto.method.Task;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The returns that a basket's weights were estimated on, for a script that takes its results. */
public record BasketReturns(SampleInfo sample, List<Part> parts) implements Result {
    /**
     * Those of one result, in the results' order, as log changes of value.
     *
     * @param measure what they are valued in: the numeraire, or the anchor that the constraint subtracts
     * @param ends the last day of each return's week or month
     * @param regressors by the names of their terms. The anchor that is the measure has zeros
     */
    public record Part(String measure, Series returns, int[] ends, Map<String, double[]> regressors) {}

    private record Data(List<BasketData> planned, Periods periods) {}

    static Task plan(Scope scope, List<BasketData> planned, BasketOptions options) {
        String id = scope.id();
        return Task.of("returns", scope.analysis().origin().at(), new Data(planned, scope.periods()), (data, given) -> {
                    List<BasketResult> results = given.results(id, BasketResult.class);
                    return new BasketReturns(
                            Spans.of(results),
                            results.stream()
                                    .map(result -> part(result, data, options))
                                    .toList());
                })
                .asSupplement(BasketReturns.class);
    }

    private static Part part(BasketResult result, Data all, BasketOptions options) {
        BasketData planned = all.planned().stream()
                .filter(data -> data.currency().equals(result.currency())
                        && data.numeraire().equals(result.numeraire()))
                .findFirst()
                .orElseThrow();
        BasketData data = planned.withoutJumps(result.leftOut())
                .fittable(options, result.settings().leadsAndLags());
        Terms terms = data.terms();
        Map<String, double[]> regressors = new LinkedHashMap<>();
        terms.anchors().forEach(anchor -> regressors.put(anchor, new double[data.size()]));
        for (Term term : terms.all()) {
            double[] column = terms.column(data.regression(), term);
            switch (term.kind()) {
                case CONSTANT -> {}
                // It entered less the return of the date itself.
                case LEAD_OR_LAG -> regressors.put(term.name(), Vectors.plus(column, 1, data.returns(term.subject())));
                default -> regressors.put(term.name(), column);
            }
        }
        return new Part(
                requireNonNullElse(terms.base(), result.numeraire()),
                new Series(data.days(), data.regression().y()),
                Arrays.stream(data.days()).map(all.periods()::end).toArray(),
                regressors);
    }

    @Override
    public String currency() {
        return "returns";
    }

    @Override
    public int observations() {
        return parts.stream().mapToInt(part -> part.returns().size()).sum();
    }

    @Override
    public List<Warning> cautions() {
        return List.of();
    }

    @Override
    public String summary() {
        return Words.count(observations(), "return");
    }
}
