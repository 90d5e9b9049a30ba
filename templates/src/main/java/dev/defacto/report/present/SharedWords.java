package dev.defacto.report.present;

import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Map;

/** Words that the exhibits of several methods share. */
public final class SharedWords {
    /** Smaller weights go unmentioned. */
    private static final double SLIGHT_WEIGHT = 0.05;

    private SharedWords() {}

    public static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** A share in percent, with its sign. */
    public static String percent(double share, int decimals) {
        return Digits.fixed(100 * share, decimals) + "%";
    }

    /** The share of its value that a currency loses when its anchor's price rises by this share. */
    public static double lossOfValue(double rise) {
        return rise / (1 + rise);
    }

    /** A step by this share in the anchor's price, as "devalued by 3.0%". */
    public static String realignment(double rise) {
        return (rise > 0 ? "devalued by " : "revalued by ") + percent(Math.abs(lossOfValue(rise)), 1);
    }

    public static String basket(Map<String, Double> weights) {
        List<Map.Entry<String, Double>> held = weights.entrySet().stream()
                .filter(weight -> Math.abs(weight.getValue()) >= SLIGHT_WEIGHT)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        if (held.size() == 1 && Math.abs(held.get(0).getValue() - 1) < 2 * SLIGHT_WEIGHT) {
            return the(held.get(0).getKey());
        }
        return held.isEmpty()
                ? "none of the anchors"
                : "a basket of "
                        + Words.list(held.stream()
                                .map(weight -> percent(weight.getValue(), 0) + " " + weight.getKey())
                                .toList());
    }

    public static String the(String currency) {
        return "the " + Currencies.name(currency).replaceFirst("^Euro$", "euro").replaceFirst("^Pound ", "pound ");
    }
}
