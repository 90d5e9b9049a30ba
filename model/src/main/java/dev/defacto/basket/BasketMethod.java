package dev.defacto.basket;

import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import java.util.List;

/** The method {@code basket}. */
public final class BasketMethod implements Method<BasketOptions> {
    @Override
    public String name() {
        return "basket";
    }

    @Override
    public Class<BasketOptions> options() {
        return BasketOptions.class;
    }

    @Override
    public Class<BasketResult> resultType() {
        return BasketResult.class;
    }

    @Override
    public List<Task> plan(Scope scope, BasketOptions options) {
        return BasketPlanner.plan(
                scope,
                options,
                (country, data) -> Task.of(
                        data.currency(),
                        data.numeraire(),
                        country.where(),
                        data,
                        options,
                        (d, o, streams) -> BasketEstimator.estimate(d, o, streams.seed(), country.where())
                                .result()));
    }
}
