package dev.defacto.basket;

import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import java.util.List;

/** The method {@code basket}. */
public final class BasketMethod extends Method<BasketOptions> {
    public BasketMethod() {
        super("basket", BasketOptions.class, BasketResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, BasketOptions options) {
        return BasketPlanner.plan(
                scope,
                options,
                (country, planned) -> Task.of(
                        country,
                        planned,
                        (data, given) -> BasketEstimator.estimate(
                                        data, options, given.streams().seed(), country.where())
                                .result()));
    }
}
