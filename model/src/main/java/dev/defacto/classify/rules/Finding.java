package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.AnchorCandidate;
import dev.defacto.classify.rates.Fit;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on the changes from one point of a stretch to a later one.
 *
 * @param range for a published rule, the width of the band that held the rate
 * @param reason words the clause that gives the rule's grounds. Most findings are only tried, and are never worded
 */
record Finding(
        int from,
        int to,
        Verdict verdict,
        Fit fit,
        double relativeVolatility,
        @Nullable Double range,
        Supplier<String> reason) {
    /** The log size of each realignment in these changes, by its point. A short period's fit may reach beyond them. */
    NavigableMap<Integer, Double> steps() {
        return new TreeMap<>(fit.steps()).subMap(from, false, to, true);
    }

    boolean repeats(Finding other) {
        return isLike(other)
                && (!verdict.hasAnchor() || AnchorCandidate.areAlike(fit.weights(), other.fit.weights()))
                && (verdict != Verdict.CRAWL || fit.drift() * other.fit.drift() > 0);
    }

    boolean isLike(Finding other) {
        return verdict == other.verdict && (!verdict.hasAnchor() || fit.anchor().equals(other.fit.anchor()));
    }
}
