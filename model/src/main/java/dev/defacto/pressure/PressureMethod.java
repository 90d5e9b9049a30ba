package dev.defacto.pressure;

import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.method.Task;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The method {@code pressure}. */
public final class PressureMethod extends Method<PressureOptions> {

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
        List<Model> models =
                Specifications.of(options, described.isEmpty() ? scope.countries() : described, scope.problems());
        Predicate<CountrySpec> overLag = country -> options.reservesOver() == null
                ? country.reserves() != null && country.monetaryBase() == null
                : options.reservesOver() == PressureOptions.Divisor.LAG;
        List<Economy> economies = scope.forEachCountry(
                country -> Economy.of(scope, country, models, options, overLag.test(country.spec())));
        List<Country> countries = scope.countries();
        if (models.isEmpty() || economies.isEmpty() || economies.size() < countries.size()) {
            return List.of();
        }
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
        Map<Country, Economy> kept = new LinkedHashMap<>();
        // A country that lacks an instrument can still join a pooled fit that has it.
        boolean maySkip = options.pooled() && economies.size() > 1;
        for (Country country : countries) {
            Economy economy = economies.get(countries.indexOf(country));
            scope.attempt(
                            country,
                            () -> tasks.add(task(PressureData.of(economy), models, options, country.where(), maySkip)))
                    .ifPresent(added -> kept.put(country, economy));
        }
        if (options.pooled()
                && !kept.isEmpty()
                && kept.size() == scope.countries().size()) {
            // One weight for all countries needs one divisor for all.
            boolean lagged = kept.values().stream().anyMatch(Economy::overLag);
            kept.replaceAll((country, own) ->
                    own.overLag() == lagged ? own : Economy.of(scope, country, models, options, true));
            PressureData pool = new PressureData(PressureData.POOLED, List.copyOf(kept.values()), List.of(), List.of());
            tasks.add(task(pool, models, options, options.origin().at(), false));
        }
        return tasks;
    }

    private static Task task(
            PressureData data, List<Model> models, PressureOptions options, Location where, boolean maySkip) {
        List<Model> fitted = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>(data.warnings());
        List<Problem> faults = new ArrayList<>();
        String subject = data.economies().size() > 1
                ? "the pooled countries"
                : data.economies().get(0).currency();
        for (Model model : models) {
            Optional<String> obstacle = new Identification(data, model).obstacle();
            if (obstacle.isEmpty()) {
                fitted.add(model);
                continue;
            }
            String message =
                    "specification '" + model.id() + "' cannot be estimated for " + subject + ": " + obstacle.get();
            faults.add(new Problem(
                    options.followsPaper() ? where : model.spec().origin().at("instruments"), "the " + message));
            boolean unasked = options.followsPaper() && model.instruments().contains(Instrument.ADJUSTMENTS.word);
            if (!unasked) {
                warnings.add(PressureWarning.SKIPPED_SPECIFICATION.of("The " + message));
            }
        }
        if (fitted.isEmpty() || (!faults.isEmpty() && !maySkip && !options.followsPaper())) {
            throw new Refusal(faults);
        }
        PressureData ready = new PressureData(data.currency(), data.economies(), fitted, warnings);
        return Task.of(data.currency(), where, ready, (own, given) -> new PressureEstimator(own).estimate(options));
    }
}
