package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Below;
import dev.defacto.stats.ConfidenceSet;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A typed cell, so that text never lands in a column of numbers and digits are chosen only when printing. */
public sealed interface Cell {
    /** The number of decimals that stands for "as the study says". */
    int STUDY_DIGITS = -1;

    /** Nothing to show; printed as a dash. */
    Cell BLANK = new Blank();

    /** Nothing to show, and nothing printed. */
    Cell EMPTY = new Word("");

    record Blank() implements Cell {}

    /** A short centred text, such as a date or a verdict. */
    record Word(String text) implements Cell {}

    /** Text that is set flush left and may wrap. */
    record Prose(String text) implements Cell {}

    record Count(long value) implements Cell {}

    record Decimal(double value, int digits) implements Cell {}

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

        public double t() {
            return (estimate.estimate() - requireNonNullElse(estimate.nullValue(), 0.0)) / estimate.se();
        }

        /** The ends of its 95% interval. */
        public double low() {
            return estimate.estimate() - Z_95 * estimate.se();
        }

        public double high() {
            return estimate.estimate() + Z_95 * estimate.se();
        }
    }

    /** The median of a posterior, with the interval that holds 90% of it underneath unless {@code below} is none. */
    record Posterior(double median, double low, double high, Below below, int digits) implements Cell {}

    /** A number in the data's own units: it gets more decimals if it is tiny, and fewer if it is large. */
    record Scaled(double value) implements Cell {}

    /** The coefficients of a line, printed constant/slope. */
    record Pair(double constant, double slope) implements Cell {}

    record PValue(double p, boolean bracketed) implements Cell {}

    /** A statistic with its p-value underneath. */
    record Test(double statistic, double p) implements Cell {}

    /** Short centred texts, one under another. */
    record Lines(List<String> texts) implements Cell {}

    /** A confidence set, with a line for each of its intervals. */
    record Intervals(ConfidenceSet set) implements Cell {
        public List<String> lines(DoubleFunction<String> number) {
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

    static Cell test(@Nullable Double statistic, @Nullable Double p) {
        return statistic == null || p == null ? BLANK : new Test(statistic, p);
    }

    static Cell word(@Nullable Object text) {
        return text == null ? BLANK : new Word(text.toString());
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
