package dev.defacto.pressure;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Country;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The specifications of an analysis: those written or the paper's, checked as far as can be without data. */
final class Specifications {
    /** A specification and the line that states it. */
    record Stated(Model model, Origin origin, boolean isDefault) {}

    private Specifications() {}

    static List<Stated> of(PressureOptions options, List<Country> countries, Problems problems) {
        boolean anyInterest = countries.stream()
                .anyMatch(country ->
                        country.spec().interestRate() != null || country.spec().reserves() == null);
        List<Component> components = requireNonNullElse(
                options.components(), List.of(anyInterest ? Component.INTEREST : Component.RESERVES));
        Map<String, Specification> written = options.instruments() != null
                ? Map.of("baseline", simple(options.instruments(), Specification.Persistence.FREE, List.of(), options))
                : options.specifications();
        Map<String, Specification> specs = written != null ? written : papers(components, options);
        List<Stated> stated = new ArrayList<>();
        specs.forEach((id, spec) -> problems.attempt(
                        () -> checked(Model.of(id, spec, components, options.estimator()), spec.origin()))
                .ifPresent(model -> stated.add(new Stated(model, spec.origin(), written == null))));
        return stated;
    }

    private static Specification simple(
            List<String> instruments, Specification.Persistence rho, List<String> controls, PressureOptions options) {
        return new Specification(
                instruments,
                rho,
                Specification.Restriction.FREE,
                null,
                List.of(),
                controls,
                false,
                null,
                options.origin());
    }

    /** The columns of Table 1. Reserves take their instruments from section 4.3. */
    private static Map<String, Specification> papers(List<Component> components, PressureOptions options) {
        List<String> own = components.stream()
                .distinct()
                .sorted()
                .map(component ->
                        (component == Component.INTEREST ? Instrument.SIGNED_SQUARE : Instrument.RESERVES).word)
                .toList();
        List<String> lag = List.of(Instrument.LAG.word);
        Map<String, Specification> specs = new LinkedHashMap<>();
        specs.put("ols", simple(List.of(), Specification.Persistence.FREE, List.of(), options));
        specs.put("baseline", simple(own, Specification.Persistence.FREE, List.of(), options));
        specs.put(
                "unitRho",
                simple(
                        Stream.concat(own.stream(), lag.stream()).toList(),
                        Specification.Persistence.ONE,
                        List.of(),
                        options));
        specs.put("lagOnly", simple(lag, Specification.Persistence.ONE, own, options));
        if (own.size() == 1) {
            specs.put(
                    "overnight",
                    simple(List.of(Instrument.ADJUSTMENTS.word), Specification.Persistence.FREE, List.of(), options));
        }
        return specs;
    }

    private static Model checked(Model model, Origin origin) {
        Location where = origin.at("instruments");
        String name = "the specification '" + model.id() + "'";
        for (String variable : model.variables()) {
            if (Instrument.named(variable).isEmpty() && !variable.contains(".")) {
                throw new Refusal(
                        where,
                        "unknown instrument " + Words.quote(variable) + ". "
                                + Words.suggest(
                                        variable,
                                        Arrays.stream(Instrument.values())
                                                .map(instrument -> instrument.word)
                                                .toList())
                                + " A series of your own is written SOURCE.COLUMN.");
            }
            if (Collections.frequency(model.variables(), variable) > 1) {
                throw new Refusal(where, name + " lists " + Words.quote(variable) + " twice. Keep one.");
            }
        }
        if (model.components().isEmpty()) {
            throw new Refusal(origin.at("components"), "'components' is empty. List interest, reserves or both.");
        }
        if (model.controls().contains(Instrument.LAG.word)) {
            throw new Refusal(
                    origin.at("controls"),
                    "'lag' as a regressor is the same as a free rho. Remove it and set 'rho: free'.");
        }
        if (model.freeRho() && model.instruments().contains(Instrument.LAG.word)) {
            throw new Refusal(
                    where,
                    "with a free rho the lagged component is a regressor, so " + name
                            + " cannot use 'lag' as an instrument. Set 'rho: 1' under 'specifications', or use 'signedSquare' or 'average'.");
        }
        if (!model.instruments().isEmpty() && model.endogenous() == 0) {
            throw new Refusal(
                    where,
                    "every component of " + name
                            + " is predetermined, so nothing is left to instrument. Remove 'instruments' or 'predetermined'.");
        }
        int excluded = model.instruments().size()
                + (model.instruments().contains(Instrument.LAG.word)
                        ? model.components().size() - 1
                        : 0);
        if (excluded < model.endogenous()) {
            throw new Refusal(
                    where,
                    name + " is underidentified: it has " + model.endogenous() + " endogenous components and "
                            + Words.count(excluded, "instrument")
                            + ". Add one, such as 'signedSquare' or 'reserves', or list a component as 'predetermined'.");
        }
        return model;
    }
}
