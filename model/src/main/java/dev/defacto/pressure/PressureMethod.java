package dev.defacto.pressure;

import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.method.Task;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.IvFit;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The method {@code pressure}. */
public final class PressureMethod extends Method<PressureOptions> {
    private static final double EXACT_FIT = 1e-16;
    private static final int SPARE_OBSERVATIONS = 10;

    public PressureMethod() {
        super("pressure", PressureOptions.class, PressureResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, PressureOptions options) {
        // With 'countries: all', most have no details, and would make every component default to interest.
        List<Country> described = scope.countries().stream()
                .filter(country -> (!scope.takesAll()
                                && scope.shared()
                                        .lack(country, SharedSeries.Role.RESERVES)
                                        .isEmpty())
                        || country.spec().interestRate() != null
                        || country.spec().reserves() != null)
                .toList();
        List<Specifications.Stated> specs =
                Specifications.of(options, described.isEmpty() ? scope.countries() : described, scope.problems());
        Predicate<Country> overLag = country -> EconomyBuilder.needed(specs).contains(Component.RESERVES)
                && (options.reservesOver() == null
                        ? country.spec().reserves() != null && country.spec().monetaryBase() == null
                        : options.reservesOver() == PressureOptions.Divisor.LAG);
        List<Economy> economies = scope.forEachCountry(
                country -> EconomyBuilder.build(scope, country, specs, options, overLag.test(country)));
        if (specs.isEmpty()
                || economies.isEmpty()
                || economies.size() < scope.countries().size()) {
            return List.of();
        }
        String reference = scope.currency(options.reference(), options.origin().at("reference"));
        LocalDate breakDate = options.breakDate();
        if (breakDate != null
                && economies.stream()
                        .noneMatch(economy -> economy.sample().from().isBefore(breakDate)
                                && economy.sample().to().isAfter(breakDate))) {
            throw new Refusal(
                    options.origin().at("breakDate"),
                    "'breakDate' must lie inside the sample, which runs from "
                            + economies.get(0).sample().from() + " to "
                            + economies.get(0).sample().to() + ".");
        }
        List<Task> tasks = new ArrayList<>();
        List<Country> countries = scope.countries();
        for (int i = 0; i < economies.size(); i++) {
            Country country = countries.get(i);
            Economy economy = economies.get(i);
            PressureData own = new PressureData(
                    economy.currency(),
                    reference,
                    List.of(economy),
                    List.of(),
                    options.averageOf(),
                    breakDate,
                    overLag.test(country),
                    economy.warnings());
            // A country that lacks an instrument can still join a pooled fit that has it.
            scope.attempt(country, () -> task(own, specs, country.where(), options.pooled() && economies.size() > 1))
                    .ifPresent(tasks::add);
        }
        if (options.pooled()
                && !tasks.isEmpty()
                && tasks.size() == scope.countries().size()) {
            // One weight for all countries needs one divisor for all.
            boolean lagged = scope.countries().stream().anyMatch(overLag);
            List<Economy> kept = countries.stream()
                    .filter(country -> !scope.leftOut().containsKey(country.currency()))
                    .map(country -> lagged == overLag.test(country)
                            ? economies.get(countries.indexOf(country))
                            : EconomyBuilder.build(scope, country, specs, options, true))
                    .toList();
            PressureData pool = new PressureData(
                    PressureData.POOLED, reference, kept, List.of(), options.averageOf(), breakDate, lagged, List.of());
            tasks.add(task(pool, specs, options.origin().at(), false));
        }
        return tasks;
    }

    private static Task task(PressureData data, List<Specifications.Stated> specs, Location where, boolean maySkip) {
        List<Model> models = new ArrayList<>();
        Set<Warning> warnings = new LinkedHashSet<>(data.warnings());
        List<Problem> faults = new ArrayList<>();
        for (Specifications.Stated spec : specs) {
            Optional<String> obstacle = obstacle(data, spec.model());
            if (obstacle.isEmpty()) {
                models.add(spec.model());
                continue;
            }
            String message = "'" + spec.model().id() + "' cannot be estimated for "
                    + (data.economies().size() > 1
                            ? "the pooled countries"
                            : data.economies().get(0).currency()) + ": " + obstacle.get();
            faults.add(new Problem(
                    spec.isDefault() ? where : spec.origin().at("instruments"), "the specification " + message));
            boolean unasked = spec.isDefault() && spec.model().instruments().contains(Instrument.ADJUSTMENTS.word);
            if (!unasked) {
                warnings.add(PressureWarning.SKIPPED_SPECIFICATION.of("The specification " + message));
            }
        }
        if (models.isEmpty() || (!faults.isEmpty() && !maySkip && !specs.get(0).isDefault())) {
            throw new Refusal(faults);
        }
        return Task.of(
                data.currency(),
                where,
                data.with(models, List.copyOf(warnings)),
                (ready, given) -> PressureEstimator.estimate(ready));
    }

    /** Why these data cannot identify a specification, with the fix. */
    private static Optional<String> obstacle(PressureData data, Model model) {
        Equation raw = Equation.of(data, model);
        int[] rows = raw.completeRows();
        Equation equation = raw.complete();
        int needed = equation.instruments().size() + SPARE_OBSERVATIONS;
        if (rows.length < needed) {
            return Optional.of(
                    "it has " + Words.count(rows.length, "observation") + " and needs " + needed + ". Widen 'sample'.");
        }
        if (Vectors.isConstant(equation.y())) {
            return Optional.of(
                    "the exchange rate is constant, or crawls at one pace, throughout the sample, which says nothing of the weights. Widen 'sample' to take in an adjustment.");
        }
        for (int k = 0; k < model.components().size(); k++) {
            if (Vectors.isConstant(equation.regressors().get(k))) {
                return Optional.of(
                        "the " + model.components().get(k).word()
                                + " component never changes in the sample. Use a series that moves, such as an overnight rate.");
            }
        }
        for (String name : model.variables()) {
            if (data.stacked(name, model.components()).stream()
                    .anyMatch(column -> Vectors.isConstant(Vectors.pick(column, rows)))) {
                return Optional.of("the instrument '" + name + "' is constant in the sample. "
                        + (name.equals(Instrument.ADJUSTMENTS.word)
                                ? "List dates within the sample under the country's 'adjustments', or remove it."
                                : "Remove it, or widen 'sample'."));
            }
        }
        IvFit fit =
                NotIdentified.attempt(() -> equation.fit(Estimator.TWO_STAGE)).orElse(null);
        if (fit == null) {
            return Optional.of(
                    "its instruments are collinear with its regressors or with each other, so it is underidentified. Remove or replace one.");
        }
        return Vectors.dot(fit.residuals(), fit.residuals()) < EXACT_FIT * Vectors.dot(equation.y(), equation.y())
                ? Optional.of(
                        "it fits every date exactly, so no error or test can be computed. Widen 'sample' to take in more moves of the exchange rate.")
                : CircularInstruments.of(data, model);
    }
}
