package dev.defacto.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.internal.BasketWarning;
import dev.defacto.data.Reserves;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Builds the basket regression of each country and numeraire, and refuses those that cannot be estimated.
 *
 * @deprecated Meant for Defacto's own use.
 */
@Deprecated(since = "0.3.0")
public final class BasketPlanner {
    private BasketPlanner() {}

    public static List<Task> plan(Scope scope, BasketOptions options, BiFunction<Country, BasketData, Task> task) {
        List<Unit> numeraires = scope.problems().attempt(scope::numeraires).orElse(List.of());
        List<Task> tasks = new ArrayList<>();
        Map<Integer, double[]> columns = new HashMap<>();
        for (Country country : scope.countries()) {
            // Each is checked even if the other fails, so that all faults are reported together.
            boolean quoted =
                    scope.attempt(country, () -> scope.sampler(country)).isPresent();
            Optional<List<Unit>> anchors = scope.problems().attempt(() -> scope.anchors(country));
            for (Unit numeraire : quoted && anchors.isPresent() ? numeraires : List.<Unit>of()) {
                scope.attempt(
                                country,
                                () -> keyed(
                                        task,
                                        country,
                                        prepare(scope, country, anchors.orElseThrow(), numeraire, options, columns),
                                        options))
                        .ifPresent(tasks::add);
            }
        }
        return tasks;
    }

    /** The options alone do not tell the default errors from the same ones stated, which differ for averaged rates. */
    private static Task keyed(
            BiFunction<Country, BasketData, Task> make, Country country, BasketData data, BasketOptions options) {
        record Chosen(BasketOptions.Errors errors) {}
        Task task = make.apply(country, data);
        List<Record> further = new ArrayList<>(task.furtherData());
        if (data.averaged()) {
            further.add(new Chosen(options.errorsFor(data)));
        }
        return new Task(
                task.currency(), task.numeraire(), task.where(), task.data(), task.options(), task.estimate(), further);
    }

    /** Countries with the same dates have the same regressors, which are most of a large study's memory. */
    private static double[] shared(double[] column, Map<Integer, double[]> byHash) {
        double[] known = byHash.computeIfAbsent(Arrays.hashCode(column), hash -> column);
        return Arrays.equals(known, column) ? known : column;
    }

    private static BasketData prepare(
            Scope scope,
            Country country,
            List<Unit> anchors,
            Unit numeraire,
            BasketOptions options,
            Map<Integer, double[]> columns) {
        List<String> names = anchors.stream().map(Unit::name).toList();
        boolean cancels = options.sumToOne() && !options.flexibility();
        checkRoles(country, names, numeraire.name(), cancels, options);
        Sampler sampler = scope.sampler(country);
        anchors.forEach(sampler::need);
        if (!cancels) {
            sampler.need(numeraire);
        }
        Reserves reserves = options.flexibility() ? scope.reserves(country, sampler, "'flexibility: true'") : null;
        Sample sample = sampler.sample();
        Warnings warnings = Warnings.of(sample.warnings());

        int n = sample.size() - 1;
        double[] yardstick = cancels ? new double[n] : sample.returns(numeraire);
        Terms terms = new Terms(names, options);
        Function<String, double[]> returns = anchor -> sample.returns(anchors.get(names.indexOf(anchor)));
        String base = terms.base();
        double[] subtracted = base != null ? returns.apply(base) : yardstick;
        double[] home = sample.returns(Unit.currency(country.currency()));
        List<double[]> x = terms.all().stream()
                .map(term -> switch (term.kind()) {
                    case CONSTANT -> Vectors.ones(n);
                    case ANCHOR -> Vectors.plus(returns.apply(term.subject()), -1, subtracted);
                    case FLEXIBILITY ->
                        Vectors.plus(
                                Vectors.plus(home, -1, yardstick),
                                1,
                                requireNonNull(reserves).changeOverBase(sample));
                    case LEAD_OR_LAG ->
                        LeadsAndLags.column(term, Vectors.plus(returns.apply(term.subject()), -1, subtracted));
                })
                .toList();
        if (reserves != null) {
            warnings.include(reserves.warnings(sample));
        }
        double[] y = Vectors.plus(home, -1, subtracted);
        List<Term> sameDate =
                terms.all().stream().filter(term -> term.offset() == 0).toList();
        int valued =
                Vectors.completeRows(Vectors.join(List.of(y), terms.columns(new Regression(y, x), sameDate))).length;
        int[] kept = Vectors.completeRows(Vectors.join(List.of(y), x));
        if (valued < n) {
            warnings.warn(BasketWarning.SDR_REVISION.of("Dropped " + Words.count(n - valued, "return")
                    + " at a revision of the SDR, where a new component was not yet quoted."));
        }
        int[] days = sample.days();
        Regression regression = new Regression(
                Vectors.pick(y, kept),
                x.stream()
                        .map(column -> shared(Vectors.pick(column, kept), columns))
                        .toList());
        BasketData data = new BasketData(
                country.currency(),
                numeraire.name(),
                names,
                Arrays.stream(kept).map(t -> days[t + 1]).toArray(),
                regression,
                sample.info(),
                warnings,
                Vectors.pick(home, kept),
                sample.isAveraged());
        BreakSearch.check(data, options.breaks(), options.standardErrors(data, kept.length), country.where());
        checkLags(data, options);
        Collinearity.check(data, 0, kept.length, options, country.where()).ifPresent(warnings::warn);
        if (data.averaged() && options.errorsFor(data) != BasketOptions.Errors.NEWEY_WEST) {
            warnings.warn(BasketWarning.AVERAGED_RATES.of(
                    "Changes of averaged rates are autocorrelated, so "
                            + options.errors().word()
                            + " errors are too small and false breaks too frequent.",
                    "Use 'errors: newey-west'."));
        }
        if (options.rolling() != null) {
            RollingEstimator.check(data, options, options.rolling());
        }
        if (options.monitor() != null) {
            MonitorEstimator.check(data, options, options.monitor());
        }
        return data;
    }

    private static void checkLags(BasketData data, BasketOptions options) {
        int n = data.regression().size();
        int shortest = options.breaks().selects() ? Math.min(n, options.breaks().shortest(n)) : n;
        if (options.lags() != null && options.lags() > 0 && options.lags() >= shortest) {
            throw new Refusal(
                    options.origin().at("lags"),
                    "a period of " + data.currency() + " may have as few as " + Words.count(shortest, "return")
                            + ", too few for " + Words.count(options.lags(), "lag")
                            + ". Lower 'lags', or leave it out.");
        }
    }

    private static void checkRoles(
            Country country, List<String> anchors, String numeraire, boolean cancels, BasketOptions options) {
        String home = country.currency();
        if (options.leadsAndLags() > 0 && options.sumToOne() && anchors.size() == 1) {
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
        if (!cancels && numeraire.equals(home)) {
            throw new Refusal(
                    country.where(),
                    home + " is also the numeraire, so its value never changes. Choose other 'numeraires'.");
        }
        if (!options.sumToOne() && anchors.contains(numeraire)) {
            throw new Refusal(
                    options.origin().at("sumToOne"),
                    numeraire
                            + " is both an anchor and the numeraire, so its weight cannot be estimated with 'sumToOne: false'. Use a numeraire outside the anchors, such as CHF.");
        }
    }
}
