package dev.defacto.report.exhibit;

import dev.defacto.spec.Below;
import dev.defacto.spec.Style;
import dev.defacto.stats.ConfidenceSet;
import dev.defacto.stats.Estimate;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A typed cell, so that text never lands in a column of numbers and digits are chosen only when printing. The formats
 * know it only by its parts and its printed lines, so a new kind is one more factory here.
 */
public sealed class Cell permits Coefficient {
    /** The number of decimals that stands for "as the study says". */
    public static final int STUDY_DIGITS = -1;

    public static final String DASH = "–";

    /** Nothing to show; printed as a dash. */
    public static final Cell BLANK = new Cell(Kind.OTHER, Map.of(), style -> List.of(Printed.centred(DASH)));

    /** Nothing to show, and nothing printed. */
    public static final Cell EMPTY = text(Kind.OTHER, "", style -> List.of(Printed.centred("")));

    private static final double LARGE = 1000;

    /** In points. */
    private static final double WIDEST_LINE = 100;

    /** What a table's layout, notes and footers need to tell apart. */
    public enum Kind {
        DATE,
        COUNT,
        DECIMAL,
        COEFFICIENT,
        POSTERIOR,
        INTERVAL,
        TEST,
        P_VALUE,
        OTHER
    }

    /** What a part is to its cell. */
    public enum Role {
        VALUE,
        TEXT,
        STANDARD_ERROR,
        P_VALUE,
        LOW,
        HIGH,
        SLOPE
    }

    private final Kind kind;
    private final Map<Role, Object> parts;
    private final Function<Style, List<Printed>> lines;

    Cell(Kind kind, Map<Role, Object> parts, Function<Style, List<Printed>> lines) {
        this.kind = kind;
        this.parts = parts;
        this.lines = lines;
    }

    private static Cell text(Kind kind, String text, Function<Style, List<Printed>> lines) {
        return new Cell(kind, Map.of(Role.TEXT, text), lines);
    }

    private static Cell value(Kind kind, Number value, Function<Style, String> text) {
        return new Cell(
                kind,
                Map.of(Role.VALUE, value),
                style -> List.of(Printed.number(value.doubleValue(), text.apply(style))));
    }

    /** A short centred text, such as a date or a verdict. */
    public static Cell word(@Nullable Object value) {
        if (value == null || value.equals("")) {
            return value == null ? BLANK : EMPTY;
        }
        String text = value.toString();
        return text(value instanceof Temporal ? Kind.DATE : Kind.OTHER, text, style -> List.of(Printed.centred(text)));
    }

    /** Text that is set flush left and may wrap. */
    public static Cell prose(String text) {
        return text(
                Kind.OTHER,
                text,
                style -> List.of(new Printed(text, Printed.Justification.FLUSH_LEFT, "", Double.NaN)));
    }

    /** Short centred texts, one under another. */
    public static Cell lines(List<String> texts) {
        return text(
                Kind.OTHER,
                String.join(", ", texts),
                style -> texts.stream()
                        .flatMap(text -> TextWidth.wrap(text, WIDEST_LINE).stream())
                        .map(Printed::centred)
                        .toList());
    }

    /** A confidence set, with a line for each of its intervals. */
    public static Cell intervals(ConfidenceSet set) {
        return text(
                Kind.OTHER,
                String.join(" ", pieces(set, Digits::full)),
                style -> pieces(set, end -> Digits.fixed(end, style.digits())).stream()
                        .map(Printed::centred)
                        .toList());
    }

    private static List<String> pieces(ConfidenceSet set, DoubleFunction<String> number) {
        List<String> lines = new ArrayList<>();
        for (ConfidenceSet.Piece piece : set.pieces()) {
            Double lower = piece.lower();
            Double upper = piece.upper();
            lines.add((lines.isEmpty() ? "" : "∪ ") + (lower == null ? "(−∞" : "[" + number.apply(lower)) + ", "
                    + (upper == null ? "∞)" : number.apply(upper) + "]"));
        }
        return lines.isEmpty() ? List.of("empty") : lines;
    }

    public static Cell count(long value) {
        return value(Kind.COUNT, value, style -> Digits.count(value));
    }

    public static Cell number(@Nullable Double value) {
        return number(value, STUDY_DIGITS);
    }

    public static Cell number(@Nullable Double value, int digits) {
        return value == null
                ? BLANK
                : value(Kind.DECIMAL, value, style -> Digits.fixed(value, decimals(digits, style)));
    }

    /** A share times 100, for a row or column that is labelled in percent. */
    public static Cell percent(@Nullable Double share, int digits) {
        return share == null ? BLANK : number(100 * share, digits);
    }

    public static Cell percent(Estimate share) {
        return estimate(share.times(100));
    }

    /** A number that may be too long for its column, and is then printed as above a limit. */
    public static Cell capped(double value, long limit, int digits) {
        return value > limit
                ? new Cell(Kind.OTHER, Map.of(Role.VALUE, value), word(">" + Digits.count(limit))::print)
                : number(value, digits);
    }

    /** A number in the data's own units: it gets more decimals if it is tiny, and fewer if it is large. */
    public static Cell scaled(double value) {
        int needed = Math.abs(value) < 1e-12 ? 0 : Digits.decimalsFor(value, 2);
        return value(
                Kind.DECIMAL,
                value,
                style -> Digits.fixed(value, Math.abs(value) >= LARGE ? 1 : Math.max(style.digits(), needed)));
    }

    /** The coefficients of a line, printed constant/slope. */
    public static Cell pair(double constant, double slope) {
        return new Cell(
                Kind.OTHER,
                Map.of(Role.VALUE, constant, Role.SLOPE, slope),
                style -> List.of(Printed.centred(
                        Digits.fixed(constant, style.digits()) + "/" + Digits.fixed(slope, style.digits()))));
    }

    public static Cell estimate(@Nullable Estimate estimate) {
        return estimate == null ? BLANK : new Coefficient(estimate, Below.SE, STUDY_DIGITS);
    }

    /** An estimate that is printed as a bare number, unless the study asks for its error and stars. */
    public static Cell bare(@Nullable Estimate estimate, int digits) {
        return estimate == null ? BLANK : new Coefficient(estimate, null, digits);
    }

    /** The median of a posterior, with the interval that holds 90% of it underneath unless {@code below} is none. */
    public static Cell posterior(double median, double low, double high, Below below, int digits) {
        return within(Kind.POSTERIOR, median, low, high, below, digits);
    }

    /** The same for an estimate that has a confidence interval and no standard error. */
    public static Cell interval(double value, double low, double high, Below below, int digits) {
        return within(Kind.INTERVAL, value, low, high, below, digits);
    }

    private static Cell within(Kind kind, double value, double low, double high, Below below, int digits) {
        return new Cell(kind, Map.of(Role.VALUE, value, Role.LOW, low, Role.HIGH, high), style -> {
            int shown = decimals(digits, style);
            Printed top = Printed.number(value, Digits.fixed(value, shown));
            return below == Below.NONE ? List.of(top) : List.of(top, Printed.interval(low, high, shown));
        });
    }

    /** A statistic with its p-value underneath. */
    public static Cell test(@Nullable Double statistic, @Nullable Double p) {
        return statistic == null || p == null
                ? BLANK
                : new Cell(
                        Kind.TEST,
                        Map.of(Role.VALUE, statistic, Role.P_VALUE, p),
                        style -> List.of(Printed.number(statistic, Digits.fixed(statistic, 2)), Printed.bracketedP(p)));
    }

    public static Cell p(@Nullable Double p) {
        return p == null ? BLANK : value(Kind.P_VALUE, p, style -> Digits.pValue(p));
    }

    public static Cell bracketedP(@Nullable Double p) {
        return p == null
                ? BLANK
                : value(Kind.P_VALUE, p, style -> Printed.bracketedP(p).text());
    }

    static int decimals(int own, Style style) {
        return own == STUDY_DIGITS ? style.digits() : own;
    }

    public Kind kind() {
        return kind;
    }

    /** Its lines from the top down, with the style's digits and stars. */
    public List<Printed> print(Style style) {
        return lines.apply(style);
    }

    /** An unrounded number, or a text. */
    public @Nullable Object part(Role role) {
        return parts.get(role);
    }

    /** The parts that the table shows. */
    public Map<Role, Object> shown() {
        return parts;
    }

    /** Equal for two cells that say the same. */
    public Object content() {
        return parts;
    }

    /** A part that is a number; NaN if it has none. */
    public double amount(Role role) {
        return part(role) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Whether it measures something, as a count, a test or a word does not. */
    public boolean isEstimate() {
        return kind == Kind.DECIMAL || !Double.isNaN(amount(Role.LOW));
    }

    /** Whether it prints a standard error, or something that rests on one. */
    public boolean showsError() {
        return kind == Kind.TEST;
    }

    public boolean mayHaveStars() {
        return false;
    }
}
