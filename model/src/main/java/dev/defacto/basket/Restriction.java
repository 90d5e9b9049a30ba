package dev.defacto.basket;

import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * One entry of {@code tests}.
 *
 * @param equations independent functions of the coefficients, all of which are zero if the hypothesis holds
 */
record Restriction(String hypothesis, List<LinearForm> equations) {
    private static final double ROUNDING = 1e-9;

    /**
     * Reads a study's tests.
     *
     * @throws Refusal with each one that is mistyped, contradicts itself or restricts nothing
     */
    static List<Restriction> of(BasketOptions options, Terms terms) {
        Problems problems = new Problems();
        List<Restriction> restrictions = IntStream.range(0, options.tests().size())
                .mapToObj(i -> problems.attempt(() -> read(
                        options.tests().get(i).strip(), terms, options.origin().at("tests", i))))
                .flatMap(Optional::stream)
                .toList();
        problems.refuseIfAny();
        return restrictions;
    }

    private static Restriction read(String hypothesis, Terms terms, Location where) {
        Function<String, Refusal> fault =
                cause -> new Refusal(where, "the test " + Words.quote(hypothesis) + " " + cause);
        String constraint = terms.base() == null ? "" : ", given that the weights sum to one";
        List<LinearForm> independent = new ArrayList<>();
        List<LinearForm> orthogonal = new ArrayList<>();
        for (LinearForm equation : new EquationParser(hypothesis, terms, fault).equations()) {
            LinearForm rest = equation;
            for (LinearForm earlier : orthogonal) {
                rest = rest.plus(
                        -Vectors.dot(rest.factors(), earlier.factors())
                                / Vectors.dot(earlier.factors(), earlier.factors()),
                        earlier);
            }
            if (MathArrays.safeNorm(rest.factors()) > ROUNDING * MathArrays.safeNorm(equation.factors())) {
                independent.add(equation);
                orthogonal.add(rest);
            } else if (Math.abs(rest.offset()) > ROUNDING) {
                throw fault.apply(
                        "contradicts itself" + constraint + ". Correct it, or list its parts as separate tests.");
            }
        }
        if (independent.isEmpty()) {
            throw fault.apply("is always true" + constraint + ". Remove it"
                    + (terms.base() == null ? "." : ", or test it with 'sumToOne: false'."));
        }
        return new Restriction(hypothesis, independent);
    }
}
