package dev.defacto.report.exhibit;

import static dev.defacto.stats.Distributions.Z_95;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Below;
import dev.defacto.spec.Style;
import dev.defacto.stats.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value with stars from its p-value, and what the study asks for under it. */
public final class Coefficient extends Cell {

    private final Estimate estimate;
    private final @Nullable Below below;
    private final int digits;

    /** With no {@code below} it has not even stars. */
    public Coefficient(Estimate estimate, @Nullable Below below, int digits) {
        super(Kind.COEFFICIENT, parts(estimate), style -> print(estimate, below, decimals(digits, style), style));
        this.estimate = estimate;
        this.below = below;
        this.digits = digits;
    }

    private static Map<Role, Object> parts(Estimate estimate) {
        Double p = estimate.p();
        return p == null
                ? Map.of(Role.VALUE, estimate.estimate(), Role.STANDARD_ERROR, estimate.se())
                : Map.of(Role.VALUE, estimate.estimate(), Role.STANDARD_ERROR, estimate.se(), Role.P_VALUE, p);
    }

    private static List<Printed> print(Estimate estimate, @Nullable Below below, int usual, Style style) {
        double value = estimate.estimate();
        double se = estimate.se();
        double t = (value - requireNonNullElse(estimate.nullValue(), 0.0)) / se;
        Double p = estimate.p();
        String stars = p == null || below == null ? "" : Stars.of(p, style);
        // Stars on a zero would say that zero differs from zero.
        int shown = !stars.isEmpty() && Digits.printsAsZero(value, usual)
                ? Math.max(usual, Digits.decimalsFor(value, 2, Integer.MAX_VALUE))
                : usual;
        Printed top = new Printed(Digits.fixed(value, shown), Printed.Justification.DECIMAL, stars, value);
        return switch (below != null && (se > 0 || (below == Below.CI && estimate.low() != null))
                ? below
                : Below.NONE) {
            case SE -> List.of(top, Printed.number(se, "(" + Digits.positive(se, shown) + ")"));
            case T -> List.of(top, Printed.number(t, "(" + Digits.fixed(t, 2) + ")"));
            case P -> p == null ? List.of(top) : List.of(top, Printed.bracketedP(p));
            case CI -> List.of(top, Printed.interval(end(estimate, Role.LOW), end(estimate, Role.HIGH), shown));
            case NONE -> List.of(top);
        };
    }

    /** Of its own interval, or else of one of 95%. */
    private static double end(Estimate estimate, Role end) {
        return end == Role.LOW
                ? requireNonNullElse(estimate.low(), estimate.estimate() - Z_95 * estimate.se())
                : requireNonNullElse(estimate.high(), estimate.estimate() + Z_95 * estimate.se());
    }

    public Coefficient with(Below other) {
        return new Coefficient(estimate, other, digits);
    }

    public boolean hasOwnInterval() {
        return estimate.low() != null;
    }

    /** Whether it shows a test against a value other than zero. */
    public boolean testsAgainstOne(boolean starred) {
        return estimate.nullValue() != null && (below == Below.T || (mayHaveStars() && (starred || below == Below.P)));
    }

    @Override
    public double amount(Role role) {
        return role == Role.LOW || role == Role.HIGH ? end(estimate, role) : super.amount(role);
    }

    @Override
    public Map<Role, Object> shown() {
        return below == null || below == Below.NONE ? Map.of(Role.VALUE, estimate.estimate()) : super.shown();
    }

    @Override
    public Object content() {
        return Arrays.asList(estimate, below, digits);
    }

    @Override
    public boolean showsError() {
        return shown().containsKey(Role.STANDARD_ERROR) && estimate.se() > 0;
    }

    @Override
    public boolean mayHaveStars() {
        return below != null && estimate.p() != null;
    }
}
