package dev.defacto.classify.model;

import java.util.Map;
import java.util.stream.Stream;

/**
 * Something that the currency may be held against.
 *
 * @param from the first month in which it is considered
 * @param to the month after the last
 * @param prior its weight when a new regime begins; that of the first anchor is one
 */
public record AnchorCandidate(Kind kind, Map<String, Double> weights, int from, int to, double prior) {
    public enum Kind {
        ANCHOR,
        /** A currency that is taken only for a peg. */
        REGIONAL,
        BASKET
    }

    /** Baskets whose weights differ by less are one basket. */
    private static final double SAME_WEIGHT = 0.15;

    public boolean isLike(AnchorCandidate other) {
        return kind == other.kind && areAlike(weights, other.weights);
    }

    public static boolean areAlike(Map<String, Double> one, Map<String, Double> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .allMatch(currency ->
                        Math.abs(one.getOrDefault(currency, 0.0) - other.getOrDefault(currency, 0.0)) < SAME_WEIGHT);
    }

    boolean covers(int month) {
        return month >= from && month < to;
    }

    AnchorCandidate until(int month) {
        return new AnchorCandidate(kind, weights, from, Math.max(to, month), prior);
    }
}
