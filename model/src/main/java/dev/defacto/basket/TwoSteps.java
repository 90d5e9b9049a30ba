package dev.defacto.basket;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * The two-step regression of Kawai and Pontines (2014). The first step regresses one anchor on a constant and the
 * others, with no constraint. The second is the usual basket, with the residual ω in that anchor's place.
 */
final class TwoSteps {
    private TwoSteps() {}

    /** The regression that gives the weights in some returns: the second step, if the terms ask for two. */
    static Regression regression(BasketData data, Terms terms, int from, int to) {
        Regression plain = data.regression().slice(from, to);
        String replaced = terms.orthogonalized();
        if (replaced == null) {
            return plain;
        }
        List<double[]> others = new ArrayList<>(NumeraireSpan.anchorsIn(data.numeraire(), data, terms, from, to));
        double[] own = others.remove(terms.anchors().indexOf(replaced));
        double[] explained = LeastSquares.fit(own, Vectors.join(List.of(Vectors.ones(own.length)), others))
                .fitted();
        if (replaced.equals(terms.base())) {
            // It was subtracted from the currency and from every other anchor, and now only ω is.
            Vectors.add(plain.y(), 1, explained);
            terms.columns(plain, terms.ofKind(Term.Kind.ANCHOR)).forEach(column -> Vectors.add(column, 1, explained));
        } else {
            Vectors.add(terms.column(plain, Term.anchor(replaced)), -1, explained);
        }
        return plain;
    }
}
