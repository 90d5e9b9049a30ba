package dev.defacto.classify.model;

import java.util.Map;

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

    boolean covers(int month) {
        return month >= from && month < to;
    }

    AnchorCandidate until(int month) {
        return new AnchorCandidate(kind, weights, from, Math.max(to, month), prior);
    }
}
