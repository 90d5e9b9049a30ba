package dev.defacto.basket;

import dev.defacto.stats.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The anchors' earlier and later returns, as further regressors. Each enters less the return of the date itself:
 * {@code a x(t) + b x(t-1) = (a + b) x(t) + b (x(t-1) - x(t))}. The coefficient of x(t) is then the whole weight, and
 * its standard error is that of the sum.
 */
final class LeadsAndLags {
    private LeadsAndLags() {}

    /** The terms for a distance of 1, then 2 and so on. */
    static List<Term> terms(List<String> anchors, int reach) {
        return IntStream.rangeClosed(1, reach)
                .flatMap(distance -> IntStream.of(-distance, distance))
                .boxed()
                .flatMap(offset -> anchors.stream().map(anchor -> Term.leadOrLag(anchor, offset)))
                .toList();
    }

    /** A term's column, from that of its anchor. It is NaN where it reaches past the sample. */
    static double[] column(Term term, double[] returns) {
        return Vectors.plus(shifted(returns, term.offset()), -1, returns);
    }

    /** Element t is the value at {@code t + offset}, or NaN. */
    static double[] shifted(double[] values, int offset) {
        return Vectors.of(
                values.length, t -> t + offset >= 0 && t + offset < values.length ? values[t + offset] : Double.NaN);
    }
}
