package dev.defacto.report.exhibit;

import dev.defacto.spec.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the formats know of a {@link Cell}. The default methods must stay here: beside the constants of that
 * interface, they could deadlock two threads that load it.
 */
public sealed interface Printable permits Cell {
    /** What a part is to its cell. */
    enum Role {
        VALUE,
        TEXT,
        STANDARD_ERROR,
        P_VALUE,
        LOW,
        HIGH,
        SLOPE
    }

    /** An unrounded number, or a text. */
    record Part(Role role, Object value) {}

    enum Justification {
        DECIMAL,
        CENTRED,
        FLUSH_LEFT
    }

    /** A printed line of a cell. One that is aligned at its decimal point keeps its unrounded {@code value}. */
    record Printed(String text, Justification justification, String stars, double value) {
        static Printed number(double value, String text) {
            return new Printed(text, Justification.DECIMAL, "", value);
        }

        static Printed centred(String text) {
            return new Printed(text, Justification.CENTRED, "", Double.NaN);
        }

        static Printed bracketedP(double p) {
            return number(p, "[" + Digits.pValue(p) + "]");
        }

        static Printed interval(double low, double high, int digits) {
            return centred("[" + Digits.fixed(low, digits) + ", " + Digits.fixed(high, digits) + "]");
        }
    }

    /** All that it holds, its value or text first. */
    List<Part> parts();

    /** Its lines from the top down, with the style's digits and stars. */
    List<Printed> print(Style style);

    default @Nullable Object part(Role role) {
        for (Part part : parts()) {
            if (part.role() == role) {
                return part.value();
            }
        }
        return null;
    }

    /** Its value; NaN if it has none. */
    default double asNumber() {
        return part(Role.VALUE) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** The lower end of its interval; NaN if it has none. */
    default double low() {
        return Double.NaN;
    }

    default double high() {
        return Double.NaN;
    }

    default boolean hasInterval() {
        return !Double.isNaN(low());
    }

    /** Whether it measures something, as a count, a test or a word does not. */
    default boolean isEstimate() {
        return hasInterval();
    }

    default @Nullable Double pValue() {
        return (Double) part(Role.P_VALUE);
    }

    /** Whether the table shows its value alone, whatever other parts it has. */
    default boolean hidesDetails() {
        return false;
    }

    /** Whether it prints a standard error, or something that rests on one. */
    default boolean showsError() {
        return false;
    }

    default boolean mayHaveStars() {
        return false;
    }
}
