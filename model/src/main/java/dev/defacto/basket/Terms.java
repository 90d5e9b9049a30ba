package dev.defacto.basket;

import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns of a basket's regression, in their order. Nothing else knows a column by its position. */
final class Terms {
    private final List<String> anchors;
    private final @Nullable String base;
    private final List<Term> all;

    Terms(List<String> anchors, BasketOptions options) {
        this.anchors = anchors;
        base = options.sumToOne() ? anchors.get(anchors.size() - 1) : null;
        List<String> free =
                anchors.stream().filter(anchor -> !anchor.equals(base)).toList();
        List<Term> terms = new ArrayList<>(List.of(Term.CONSTANT));
        free.forEach(anchor -> terms.add(Term.anchor(anchor)));
        if (options.flexibility()) {
            terms.add(Term.FLEXIBILITY);
        }
        terms.addAll(LeadsAndLags.terms(free, options.leadsAndLags()));
        all = List.copyOf(terms);
    }

    List<Term> all() {
        return all;
    }

    List<Term> of(Term.Kind kind) {
        return all.stream().filter(term -> term.kind() == kind).toList();
    }

    /** The anchor that is subtracted from both sides to make the weights sum to one. It has no column. */
    @Nullable
    String base() {
        return base;
    }

    double[] column(Regression regression, Term term) {
        return regression.x().get(all.indexOf(term));
    }

    List<double[]> columns(Regression regression, List<Term> terms) {
        return terms.stream().map(term -> column(regression, term)).toList();
    }

    LinearForm coefficient(Term term) {
        return new LinearForm(0, Vectors.of(all.size(), j -> all.get(j).equals(term) ? 1 : 0));
    }

    /** Every anchor's weight, in the study's order. That of the base is one less the others. */
    Map<String, LinearForm> weights() {
        return weights(all);
    }

    /** The same, in a regression that has other columns. */
    Map<String, LinearForm> weights(List<Term> columns) {
        Map<String, LinearForm> weights = new LinkedHashMap<>();
        for (String anchor : anchors) {
            weights.put(
                    anchor,
                    anchor.equals(base)
                            ? new LinearForm(
                                    1,
                                    Vectors.of(
                                            columns.size(), j -> columns.get(j).kind() == Term.Kind.ANCHOR ? -1 : 0))
                            : new LinearForm(
                                    0,
                                    Vectors.of(
                                            columns.size(), j -> columns.get(j).equals(Term.anchor(anchor)) ? 1 : 0)));
        }
        return weights;
    }
}
