package dev.defacto.classify.internal;

import dev.defacto.classify.Verdict;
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
    boolean isLike(Finding other) {
        return verdict == other.verdict && (!verdict.hasAnchor() || fit.anchor().equals(other.fit.anchor()));
    }
}
