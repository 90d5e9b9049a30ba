package dev.defacto.pressure;

import static dev.defacto.pressure.Specification.Persistence.FREE;
import static dev.defacto.pressure.Specification.Persistence.ONE;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Country;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The specifications of an analysis: those written or the paper's, checked as far as can be without data. */
record Specifications(PressureOptions options, List<Component> components) {
    static List<Model> of(PressureOptions options, List<Country> countries, Problems problems) {
        boolean anyInterest = countries.stream()
                .map(Country::spec)
                .anyMatch(country -> country.interestRate() != null || country.reserves() == null);
        List<Component> usual = List.of(anyInterest ? Component.INTEREST : Component.RESERVES);
        return new Specifications(options, requireNonNullElse(options.components(), usual))
                .all()
                .flatMap(model -> problems.attempt(() -> checked(model)).stream())
                .toList();
    }

    private Stream<Model> all() {
        if (options.instruments() != null) {
            return Stream.of(plain("baseline", options.instruments(), FREE, List.of()));
        }
        return options.specifications() == null
                ? papers()
                : options.specifications().entrySet().stream()
                        .map(spec -> Model.of(spec.getKey(), spec.getValue(), components, options.estimator()));
    }

    private Model plain(String id, List<String> instruments, Specification.Persistence rho, List<String> controls) {
        Specification spec = new Specification(
                instruments,
                rho,
                Specification.Restriction.FREE,
                null,
                List.of(),
                controls,
                false,
                null,
                options.origin());
        return Model.of(id, spec, components, options.estimator());
    }

    /** The columns of Table 1. Reserves take their instruments from section 4.3. */
    private Stream<Model> papers() {
        List<String> own = components.stream()
                .distinct()
                .sorted()
                .map(component ->
                        (component == Component.INTEREST ? Instrument.SIGNED_SQUARE : Instrument.RESERVES).word)
                .toList();
        List<String> lag = List.of(Instrument.LAG.word);
        return Stream.of(
                        plain("ols", List.of(), FREE, List.of()),
                        plain("baseline", own, FREE, List.of()),
                        plain(
                                "unitRho",
                                Stream.concat(own.stream(), lag.stream()).toList(),
                                ONE,
                                List.of()),
                        plain("lagOnly", lag, ONE, own),
                        plain("overnight", List.of(Instrument.ADJUSTMENTS.word), FREE, List.of()))
                .filter(model -> own.size() == 1 || !model.id().equals("overnight"));
    }

    private static Model checked(Model model) {
        Origin origin = model.spec().origin();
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
