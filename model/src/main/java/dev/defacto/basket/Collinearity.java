package dev.defacto.basket;

import dev.defacto.basket.internal.BasketWarning;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warning;
import dev.defacto.stats.SegmentSquares;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/** Finds anchors that move as one, from the direction in which their returns vary least. */
final class Collinearity {
    /** The least standard deviation of any combination of anchors, over the greatest, below which they are close. */
    private static final double CLOSE = 0.05;

    private static final double NAMED_LOADING = 0.1;

    private Collinearity() {}

    static boolean isExact(BasketData data, int from, int to, BasketOptions options) {
        Terms terms = options.terms(data);
        return !terms.of(Term.Kind.ANCHOR).isEmpty() && isExact(axes(data, from, to, terms), to - from);
    }

    private static boolean isExact(SingularValueDecomposition axes, int returns) {
        return StatUtils.min(axes.getSingularValues()) / returns < SegmentSquares.EXACT_VARIANCE;
    }

    private static SingularValueDecomposition axes(BasketData data, int from, int to, Terms terms) {
        List<double[]> returns = terms.columns(data.regression(), terms.of(Term.Kind.ANCHOR)).stream()
                .map(column -> Vectors.centred(Arrays.copyOfRange(column, from, to)))
                .toList();
        return new SingularValueDecomposition(Vectors.products(returns, returns));
    }

    /**
     * A warning if some anchors are close in the given returns.
     *
     * @throws Refusal if they are exactly collinear
     */
    static Optional<Warning> check(BasketData data, int from, int to, BasketOptions options, Location where) {
        Terms terms = options.terms(data);
        List<Term> free = terms.of(Term.Kind.ANCHOR);
        int k = free.size();
        if (k == 0) {
            return Optional.empty();
        }
        SingularValueDecomposition axes = axes(data, from, to, terms);
        double least = axes.getSingularValues()[k - 1];
        boolean exact = isExact(axes, to - from);
        if (!exact && least >= CLOSE * CLOSE * axes.getNorm()) {
            return Optional.empty();
        }
        double[] direction = axes.getV().getColumn(k - 1);
        double[] loadings = terms.weights(free).values().stream()
                .mapToDouble(weight -> Vectors.dot(weight.factors(), direction))
                .toArray();
        double largest = Arrays.stream(loadings).map(Math::abs).max().orElseThrow();
        List<String> names = IntStream.range(0, loadings.length)
                .filter(j -> Math.abs(loadings[j]) > NAMED_LOADING * largest)
                .mapToObj(data.anchors()::get)
                .toList();
        boolean throughNumeraire = Math.abs(Arrays.stream(loadings).sum()) > NAMED_LOADING * largest;
        String span = throughNumeraire ? " with the numeraire " + data.numeraire() : "";
        String mend = throughNumeraire ? "Use another numeraire, or 'sumToOne: true'." : "Remove one from 'anchors'.";
        if (exact) {
            throw new Refusal(
                    where,
                    "for " + data.currency() + ", the anchors " + Words.list(names) + " are collinear" + span + " from "
                            + data.date(from) + " to " + data.date(to - 1) + ", so their weights cannot be told apart. "
                            + mend);
        }
        BasketWarning kind =
                throughNumeraire ? BasketWarning.NEARLY_COLLINEAR_WITH_NUMERAIRE : BasketWarning.NEARLY_COLLINEAR;
        return Optional.of(kind.of(
                "The anchors " + Words.list(names) + " are nearly collinear" + span
                        + ", so their separate weights are imprecise.",
                mend));
    }
}
