package dev.defacto.pressure;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Origin;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A specification with its defaults worked out.
 *
 * @param components the endogenous ones first
 * @param endogenous how many components are instrumented
 */
public record Model(
        String id,
        List<Component> components,
        int endogenous,
        List<String> instruments,
        List<String> controls,
        Specification.Persistence rho,
        boolean freeLambda,
        boolean countryEffects,
        Estimator estimator,
        Origin origin) {
    static Model of(String id, Specification spec, List<Component> defaults, Estimator estimator) {
        List<Component> components = requireNonNullElse(spec.components(), defaults).stream()
                .distinct()
                .sorted(Comparator.<Component, Boolean>comparing(spec.predetermined()::contains)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        int endogenous = spec.instruments().isEmpty()
                ? 0
                : (int) components.stream()
                        .filter(component -> !spec.predetermined().contains(component))
                        .count();
        return new Model(
                id,
                components,
                endogenous,
                spec.instruments(),
                spec.controls(),
                spec.rho(),
                spec.lambda() == Specification.Restriction.FREE,
                spec.countryEffects(),
                requireNonNullElse(spec.estimator(), estimator),
                spec.origin());
    }

    /** With the components and instruments of another. */
    Model instrumentedLike(Model other) {
        return new Model(
                id,
                other.components,
                other.endogenous,
                other.instruments,
                controls,
                rho,
                freeLambda,
                countryEffects,
                estimator,
                origin);
    }

    /** With ρ = 1 and these instruments, which are then no controls. */
    Model withUnitRho(List<String> others) {
        List<String> kept =
                controls.stream().filter(name -> !others.contains(name)).toList();
        return new Model(
                id,
                components,
                endogenous,
                others,
                kept,
                Specification.Persistence.ONE,
                freeLambda,
                countryEffects,
                estimator,
                origin);
    }

    boolean freeRho() {
        return rho != Specification.Persistence.ONE;
    }

    /** Whether there are several ρ. */
    boolean splitsRho() {
        return rho == Specification.Persistence.EACH && components.size() > 1;
    }

    List<String> variables() {
        return Stream.concat(instruments.stream(), controls.stream()).toList();
    }
}
