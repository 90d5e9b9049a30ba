package dev.defacto.report.exhibit;

/** A printed line of a cell. One that is aligned at its decimal point keeps its unrounded {@code value}. */
public record Printed(String text, Justification justification, String stars, double value) {
    public enum Justification {
        DECIMAL,
        CENTRED,
        FLUSH_LEFT
    }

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
