package dev.defacto.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Weights in two steps. The first regresses one anchor on a constant and the others, and the second is the basket with
 * its residual ω in that anchor's place. By default the first step's weights sum to one and ω stands outside the second's
 * constraint, so no numeraire enters. Kawai and Pontines (2014) leave the first step free, and count ω in the constraint.
 */
final class TwoSteps {
    private TwoSteps() {}

    /** The regression that gives the weights in some returns: the second step, if the terms ask for two. */
    static Regression regression(BasketData data, int from, int to) {
        Terms terms = data.terms();
        Regression plain = data.regression().slice(from, to);
        String replaced = terms.orthogonalized();
        if (replaced == null) {
            return plain;
        }
        List<double[]> others = new ArrayList<>(
                terms.hasPlacebo()
                        ? new NumeraireSpan(data).anchorsIn(data.numeraire(), from, to)
                        : terms.anchors().stream()
                                .map(anchor -> terms.returns(plain, anchor))
                                .toList());
        double[] own = others.remove(terms.anchors().indexOf(replaced));
        // Against itself the base has no returns.
        others.removeIf(returns -> !terms.hasPlacebo() && Vectors.dot(returns, returns) == 0);
        return less(
                plain,
                terms,
                LeastSquares.fit(own, Vectors.join(List.of(Vectors.ones(own.length)), others))
                        .fitted());
    }

    /** The published second step with ω set to zero. What weight the anchor keeps there is the numeraire's. */
    static Regression placebo(BasketData data, int from, int to) {
        Terms terms = data.terms();
        return less(
                data.regression().slice(from, to),
                terms,
                new NumeraireSpan(data)
                        .anchorsIn(data.numeraire(), from, to)
                        .get(terms.anchors().indexOf(terms.orthogonalized())));
    }

    /** Takes a part out of the orthogonalized anchor's returns, in place. */
    private static Regression less(Regression plain, Terms terms, double[] part) {
        String replaced = requireNonNull(terms.orthogonalized());
        if (replaced.equals(terms.base())) {
            // It was subtracted from the currency and from every other anchor, and now only the rest is.
            Vectors.add(plain.y(), 1, part);
            terms.columns(plain, terms.ofKind(Term.Kind.ANCHOR)).forEach(column -> Vectors.add(column, 1, part));
        } else {
            Vectors.add(terms.column(plain, Term.anchor(replaced)), -1, part);
        }
        return plain;
    }
}
