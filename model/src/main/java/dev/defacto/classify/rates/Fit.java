package dev.defacto.classify.rates;

import dev.defacto.classify.ClassifyResult;
import java.util.Map;

/**
 * How a rate moved against one anchor or basket in a period, in logs.
 *
 * @param drift the depreciation a year
 * @param spread the distance from the median move within which four in five monthly moves stay; NaN if the anchor is not quoted
 * @param steps the size of each realignment that these numbers leave out, by its point
 */
public record Fit(Map<String, Double> weights, double drift, double spread, Map<Integer, Double> steps) {
    public Fit withDrift(double other) {
        return new Fit(weights, other, spread, steps);
    }

    boolean isBasket() {
        return weights.size() > 1;
    }

    /** A currency's code, or the word for a basket. */
    public String anchor() {
        return isBasket() ? ClassifyResult.BASKET : weights.keySet().iterator().next();
    }
}
