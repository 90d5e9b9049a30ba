package dev.defacto.basket;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Builds the basket regression of each country and numeraire, and refuses those that cannot be estimated. */
public final class BasketPlanner {
    private BasketPlanner() {}

    public static List<Task> plan(Scope scope, BasketOptions options, BiFunction<Country, BasketData, Task> task) {
        List<Unit> numeraires = scope.problems().attempt(scope::numeraires).orElse(List.of());
        List<Map.Entry<Country, Supplier<Task>>> steps = new ArrayList<>();
        BasketSampler sampler = new BasketSampler(scope, options);
        if (!scope.periods().average()) {
            options.checkLagsHaveEffect(
                    requireNonNullElse(options.errors(), BasketOptions.Errors.HC1), scope.problems());
        }
        for (Country country : scope.countries()) {
            // Each is checked even if the other fails, so that all faults are reported together.
            boolean quoted =
                    scope.attempt(country, () -> scope.sampler(country)).isPresent();
            Optional<List<Unit>> anchors = scope.problems().attempt(() -> scope.anchors(country));
            Optional<Terms> terms = anchors.flatMap(units -> scope.problems()
                    .attempt(() -> Terms.of(units.stream().map(Unit::name).toList(), options, 0)));
            terms.ifPresent(known -> scope.problems().attempt(() -> Restriction.of(options, known)));
            if (quoted && terms.isPresent()) {
                numeraires.forEach(numeraire -> steps.add(Map.entry(country, () -> {
                    checkRoles(country, terms.get().anchors(), numeraire.name(), options);
                    BasketData data = sampler.data(country, anchors.orElseThrow(), numeraire, terms.get());
                    return task.apply(country, checked(data, options, country.where()))
                            .in(data.numeraire());
                })));
            }
        }
        return scope.attemptAll(steps);
    }

    private static BasketData checked(BasketData planned, BasketOptions options, Location where) {
        BasketData data = planned.fittable(options, options.statedLeadsAndLags());
        check(data, options, where);
        if (options.monitor() != null) {
            MonitorEstimator.check(data, options, options.monitor());
        }
        return planned;
    }

    /** Refuses a regression that the options cannot be met in. */
    static void check(BasketData data, BasketOptions options, Location where) {
        int n = data.size();
        BreakSearch.check(data, options.breaks(), options.standardErrors(data, n), where);
        checkLags(data, options);
        new Collinearity(data).refuseIfExact(0, n, where);
        if (options.rolling() != null) {
            RollingEstimator.check(data, options, options.rolling());
        }
    }

    private static void checkLags(BasketData data, BasketOptions options) {
        // A source with one rate a period has nothing to average, whatever the sample asks for.
        Problems problems = new Problems();
        options.checkLagsHaveEffect(options.errorsFor(data), problems);
        problems.refuseIfAny();
        int n = data.size();
        int shortest = options.breaks().selects() ? Math.min(n, options.breaks().shortest(n)) : n;
        if (options.lags() != null && options.lags() > 0 && options.lags() >= shortest) {
            throw new Refusal(
                    options.origin().at("lags"),
                    "a period of " + data.currency() + " may have as few as " + Words.count(shortest, "return")
                            + ", too few for " + Words.count(options.lags(), "lag")
                            + ". Lower 'lags', or leave it out.");
        }
    }

    private static void checkRoles(Country country, List<String> anchors, String numeraire, BasketOptions options) {
        String home = country.currency();
        if (options.statedLeadsAndLags() > 0 && options.sumToOne() && anchors.size() == 1) {
            throw new Refusal(
                    options.origin().at("leadsAndLags"),
                    "the only anchor of " + home
                            + " has a weight of one, so 'leadsAndLags' has no effect. Remove it, or add an anchor.");
        }
        if (anchors.contains(home)) {
            throw new Refusal(
                    country.where(),
                    home
                            + " is one of its own anchors, so it would seem pegged to itself. Give the country or the analysis 'anchors' without it.");
        }
        if ((options.weighsInNumeraire() || options.flexibility()) && numeraire.equals(home)) {
            throw new Refusal(
                    country.where(),
                    home + " is also the numeraire, so its value never changes. Choose other 'numeraires'.");
        }
        if (options.weighsInNumeraire() && anchors.contains(numeraire)) {
            throw new Refusal(
                    options.origin().at(options.sumToOne() ? "orthogonalize" : "sumToOne"),
                    numeraire + " is both an anchor and the numeraire, so its weight cannot be estimated with "
                            + (options.sumToOne() ? "'rule: kawai-pontines'" : "'sumToOne: false'")
                            + ". Use a numeraire outside the anchors, such as CHF.");
        }
    }
}
