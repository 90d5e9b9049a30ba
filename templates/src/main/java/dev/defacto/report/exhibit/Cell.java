package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Below;
import dev.defacto.spec.Style;
import dev.defacto.stats.ConfidenceSet;
import dev.defacto.stats.Estimate;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A typed cell, so that text never lands in a column of numbers and digits are chosen only when printing. */
public sealed interface Cell extends Printable {
    /** The number of decimals that stands for "as the study says". */
    int STUDY_DIGITS = -1;

    /** Nothing to show; printed as a dash. */
    Cell BLANK = new Blank();

    /** Nothing to show, and nothing printed. */
    Cell EMPTY = new Word("");

    String DASH = "–";

    record Blank() implements Cell {
        @Override
        public List<Part> parts() {
            return List.of();
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(Printed.centred(DASH));
        }
    }

    /** A short centred text, such as a date or a verdict. */
    record Word(String text) implements Cell {
        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.TEXT, text));
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(Printed.centred(text));
        }
    }

    /** A day or a month. Those that open a row tell it from its neighbours, so each part of a split table has them. */
    record Date(String text) implements Cell {
        @Override
        public List<Part> parts() {
            return new Word(text).parts();
        }

        @Override
        public List<Printed> print(Style style) {
            return new Word(text).print(style);
        }
    }

    /** Text that is set flush left and may wrap. */
    record Prose(String text) implements Cell {
        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.TEXT, text));
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(new Printed(text, Justification.FLUSH_LEFT, "", Double.NaN));
        }
    }

    record Count(long value) implements Cell {
        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, value));
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(Printed.number((double) value, Digits.count(value)));
        }
    }

    record Decimal(double value, int digits) implements Cell {
        @Override
        public boolean isEstimate() {
            return true;
        }

        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, value));
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(Printed.number(value, Digits.fixed(value, decimals(digits, style))));
        }
    }

    /** A number that may be too long for its column, and is then printed as above a limit. */
    record Capped(double value, long limit, int digits) implements Cell {
        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, value));
        }

        @Override
        public List<Printed> print(Style style) {
            return (value > limit ? new Word(">" + Digits.count(limit)) : new Decimal(value, digits)).print(style);
        }
    }

    /**
     * A value with stars from its p-value.
     *
     * @param below what stands under it; absent where it has not even stars unless the study asks for them
     */
    record Coefficient(Estimate estimate, @Nullable Below below, int digits) implements Cell {
        private static final double Z_95 = 1.959963984540054;

        public Coefficient(Estimate estimate) {
            this(estimate, Below.SE, STUDY_DIGITS);
        }

        /** The ends of its own interval, or else of one of 95%. */
        @Override
        public double low() {
            return requireNonNullElse(estimate.low(), estimate.estimate() - Z_95 * estimate.se());
        }

        @Override
        public double high() {
            return requireNonNullElse(estimate.high(), estimate.estimate() + Z_95 * estimate.se());
        }

        @Override
        public List<Part> parts() {
            Part value = new Part(Role.VALUE, estimate.estimate());
            Part error = new Part(Role.STANDARD_ERROR, estimate.se());
            Double p = estimate.p();
            return p == null ? List.of(value, error) : List.of(value, error, new Part(Role.P_VALUE, p));
        }

        @Override
        public boolean hidesDetails() {
            return below == null || below == Below.NONE;
        }

        @Override
        public boolean showsError() {
            return !hidesDetails() && estimate.se() > 0;
        }

        @Override
        public boolean mayHaveStars() {
            return below != null && estimate.p() != null;
        }

        @Override
        public List<Printed> print(Style style) {
            double value = estimate.estimate();
            if (below == null) {
                return new Decimal(value, digits).print(style);
            }
            double se = estimate.se();
            double t = (value - requireNonNullElse(estimate.nullValue(), 0.0)) / se;
            Double p = estimate.p();
            String stars = p == null ? "" : Stars.of(p, style);
            int usual = decimals(digits, style);
            // Stars on a zero would say that zero differs from zero.
            int shown = !stars.isEmpty() && Digits.printsAsZero(value, usual)
                    ? Math.max(usual, Digits.decimalsFor(value, 2, Integer.MAX_VALUE))
                    : usual;
            Printed top = new Printed(Digits.fixed(value, shown), Justification.DECIMAL, stars, value);
            return switch (se > 0 ? below : Below.NONE) {
                case SE -> List.of(top, Printed.number(se, "(" + Digits.positive(se, shown) + ")"));
                case T -> List.of(top, Printed.number(t, "(" + Digits.fixed(t, 2) + ")"));
                case P -> p == null ? List.of(top) : List.of(top, Printed.bracketedP(p));
                case CI -> List.of(top, Printed.interval(low(), high(), shown));
                case NONE -> List.of(top);
            };
        }
    }

    /** The median of a posterior, with the interval that holds 90% of it underneath unless {@code below} is none. */
    record Posterior(double median, double low, double high, Below below, int digits) implements Cell {
        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, median), new Part(Role.LOW, low), new Part(Role.HIGH, high));
        }

        @Override
        public List<Printed> print(Style style) {
            int shown = decimals(digits, style);
            Printed top = Printed.number(median, Digits.fixed(median, shown));
            return below == Below.NONE ? List.of(top) : List.of(top, Printed.interval(low, high, shown));
        }
    }

    /** A number in the data's own units: it gets more decimals if it is tiny, and fewer if it is large. */
    record Scaled(double value) implements Cell {
        private static final double LARGE = 1000;

        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, value));
        }

        @Override
        public List<Printed> print(Style style) {
            int needed = Math.abs(value) < 1e-12 ? 0 : Digits.decimalsFor(value, 2);
            return new Decimal(value, Math.abs(value) >= LARGE ? 1 : Math.max(style.digits(), needed)).print(style);
        }
    }

    /** The coefficients of a line, printed constant/slope. */
    record Pair(double constant, double slope) implements Cell {
        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, constant), new Part(Role.SLOPE, slope));
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(Printed.centred(
                    Digits.fixed(constant, style.digits()) + "/" + Digits.fixed(slope, style.digits())));
        }
    }

    record PValue(double p, boolean bracketed) implements Cell {
        @Override
        public Double pValue() {
            return p;
        }

        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, p));
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(bracketed ? Printed.bracketedP(p) : Printed.number(p, Digits.pValue(p)));
        }
    }

    /** A statistic with its p-value underneath. */
    record Test(double statistic, double p) implements Cell {
        @Override
        public boolean showsError() {
            return true;
        }

        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.VALUE, statistic), new Part(Role.P_VALUE, p));
        }

        @Override
        public List<Printed> print(Style style) {
            return List.of(Printed.number(statistic, Digits.fixed(statistic, 2)), Printed.bracketedP(p));
        }
    }

    /** Short centred texts, one under another. */
    record Lines(List<String> texts) implements Cell {
        /** In points. */
        private static final double WIDEST = 100;

        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.TEXT, String.join(", ", texts)));
        }

        @Override
        public List<Printed> print(Style style) {
            return texts.stream()
                    .flatMap(text -> TextWidth.wrap(text, WIDEST).stream())
                    .map(Printed::centred)
                    .toList();
        }
    }

    /** A confidence set, with a line for each of its intervals. */
    record Intervals(ConfidenceSet set) implements Cell {
        @Override
        public List<Part> parts() {
            return List.of(new Part(Role.TEXT, String.join(" ", lines(Digits::full))));
        }

        @Override
        public List<Printed> print(Style style) {
            return lines(end -> Digits.fixed(end, style.digits())).stream()
                    .map(Printed::centred)
                    .toList();
        }

        private List<String> lines(DoubleFunction<String> number) {
            List<String> lines = new ArrayList<>();
            for (ConfidenceSet.Piece piece : set.pieces()) {
                Double lower = piece.lower();
                Double upper = piece.upper();
                lines.add((lines.isEmpty() ? "" : "∪ ") + (lower == null ? "(−∞" : "[" + number.apply(lower)) + ", "
                        + (upper == null ? "∞)" : number.apply(upper) + "]"));
            }
            return lines.isEmpty() ? List.of("empty") : lines;
        }
    }

    private static int decimals(int own, Style style) {
        return own == STUDY_DIGITS ? style.digits() : own;
    }

    static Cell test(@Nullable Double statistic, @Nullable Double p) {
        return statistic == null || p == null ? BLANK : new Test(statistic, p);
    }

    static Cell word(@Nullable Object text) {
        return text == null ? BLANK : text instanceof Temporal ? new Date(text.toString()) : new Word(text.toString());
    }

    static Cell number(@Nullable Double value) {
        return number(value, STUDY_DIGITS);
    }

    static Cell number(@Nullable Double value, int digits) {
        return value == null ? BLANK : new Decimal(value, digits);
    }

    /** A share times 100, for a row or column that is labelled in percent. */
    static Cell percent(@Nullable Double share, int digits) {
        return share == null ? BLANK : new Decimal(100 * share, digits);
    }

    static Cell estimate(@Nullable Estimate estimate) {
        return estimate == null ? BLANK : new Coefficient(estimate);
    }

    /** An estimate that is printed as a bare number, unless the study asks for its error and stars. */
    static Cell bare(@Nullable Estimate estimate, int digits) {
        return estimate == null ? BLANK : new Coefficient(estimate, null, digits);
    }

    static Cell percent(Estimate share) {
        return new Coefficient(share.times(100));
    }

    static Cell p(@Nullable Double p) {
        return p == null ? BLANK : new PValue(p, false);
    }

    static Cell bracketedP(@Nullable Double p) {
        return p == null ? BLANK : new PValue(p, true);
    }
}
