package dev.defacto.classify.rules;

import dev.defacto.spec.Words;

/** Numbers as an explanation gives them: rounded as in the table. */
final class Phrases {
    private Phrases() {}

    static String percent(double share, int decimals) {
        return Words.format("%." + decimals + "f%%", 100 * Math.abs(share));
    }

    /** Takes a drift in logs. */
    static String drift(double drift) {
        String size = percent(Math.expm1(drift), 1);
        if (Math.expm1(drift) >= 10) {
            return "a depreciation of 1,000% a year or more";
        }
        return size.equals("0.0%")
                ? "no drift"
                : (drift > 0 ? "a depreciation of " : "an appreciation of ") + size + " a year";
    }
}
