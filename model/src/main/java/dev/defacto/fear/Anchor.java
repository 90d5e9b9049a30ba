package dev.defacto.fear;

import java.util.Map;

/**
 * The currency or basket that some months are measured against.
 *
 * @param quotedApart whether the rate is tied to it but quoted on other days, so that its monthly changes are unknown
 */
record Anchor(String name, Map<String, Double> weights, boolean quotedApart) {
    static Anchor of(String currency, boolean quotedApart) {
        return new Anchor(currency, Map.of(currency, 1.0), quotedApart);
    }
}
