package dev.defacto.pressure;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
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
        Estimator estimator,
        Specification spec) {
    static Model of(String id, Specification spec, List<Component> defaults, Estimator usual) {
        Predicate<Component> predetermined = spec.predetermined()::contains;
        List<Component> components = requireNonNullElse(spec.components(), defaults).stream()
                .distinct()
                .sorted()
                .sorted(Comparator.comparing(predetermined::test))
                .toList();
        int endogenous = spec.instruments().isEmpty()
                ? 0
                : (int) components.stream().filter(predetermined.negate()).count();
        Estimator estimator = requireNonNullElse(spec.estimator(), usual);
        return new Model(id, components, endogenous, spec.instruments(), spec.controls(), spec.rho(), estimator, spec);
    }

    /** With the components and instruments of another. */
    Model instrumentedLike(Model other) {
        return new Model(id, other.components, other.endogenous, other.instruments, controls, rho, estimator, spec);
    }

    /** With ρ = 1 and these instruments, which are then no controls. */
    Model withUnitRho(List<String> others) {
        List<String> kept =
                controls.stream().filter(name -> !others.contains(name)).toList();
        return new Model(id, components, endogenous, others, kept, Specification.Persistence.ONE, estimator, spec);
    }

    boolean freeLambda() {
        return spec.lambda() == Specification.Restriction.FREE;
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
