package dev.defacto.classify.model;

import dev.defacto.classify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the model takes a period to be, before the period is measured.
 *
 * @param before the quote before its first return
 * @param last its last quote
 * @param candidate what the rate is held against; absent if it is free
 */
public record Proposal(
        int before, int last, Verdict verdict, @Nullable AnchorCandidate candidate) {
    public Proposal between(int otherBefore, int otherLast) {
        return new Proposal(otherBefore, otherLast, verdict, candidate);
    }
}
