package dev.defacto.basket;

import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.script.ScriptOptions;
import java.util.ArrayList;
import java.util.List;

/** The method {@code basket}. */
public final class BasketMethod extends Method<BasketOptions> {
    public BasketMethod() {
        super("basket", BasketOptions.class, BasketResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, BasketOptions options) {
        List<Task> tasks = new ArrayList<>(BasketPlanner.plan(
                scope,
                options,
                (country, planned) -> Task.of(
                        country,
                        planned,
                        (data, given) -> BasketEstimator.estimate(
                                        data, options, given.streams().seed(), country.where())
                                .result())));
        // The returns are as large as the data, so they are written only if they are wanted.
        if (ScriptOptions.in(scope.study()).values().stream()
                .anyMatch(script -> script.of().contains(scope.id()))) {
            List<BasketData> planned =
                    tasks.stream().map(task -> (BasketData) task.data()).toList();
            tasks.add(BasketReturns.plan(scope, planned, options));
        }
        return tasks;
    }
}
