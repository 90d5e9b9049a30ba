package dev.defacto.basket;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.SegmentSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/** Finds anchors that move as one, from the direction in which their returns vary least, and controls that add nothing. */
final class Collinearity {
    /** The least standard deviation of any combination of anchors, over the greatest, below which they are close. */
    private static final double CLOSE = 0.05;

    private static final double NAMED_LOADING = 0.1;

    /** Of anchors that move as one, these are taken to lead. */
    private static final List<String> LEADERS = List.of("USD", "EUR", "DEM", "JPY", "GBP");

    private final BasketData data;
    private final Terms terms;

    /** The anchors whose closeness matters. One that is orthogonalized is close to none. */
    private final List<String> compared;

    /** The returns of each of them but the last, against the last. */
    private final List<double[]> crossReturns;

    Collinearity(BasketData data) {
        this.data = data;
        terms = data.terms();
        compared = terms.anchors().stream()
                .filter(anchor -> !anchor.equals(terms.orthogonalized()))
                .toList();
        double[] last = data.returns(compared.get(compared.size() - 1));
        crossReturns = compared.subList(0, compared.size() - 1).stream()
                .map(anchor -> Vectors.plus(data.returns(anchor), -1, last))
                .toList();
    }

    private static SingularValueDecomposition axes(List<double[]> columns, int from, int to) {
        List<double[]> returns = columns.stream()
                .map(column -> Vectors.centred(Arrays.copyOfRange(column, from, to)))
                .toList();
        return new SingularValueDecomposition(Vectors.products(returns, returns));
    }

    private static double[] leastDirection(SingularValueDecomposition axes) {
        return axes.getV().getColumn(axes.getV().getColumnDimension() - 1);
    }

    private static List<String> loaded(List<String> anchors, double[] loadings) {
        double largest = Arrays.stream(loadings).map(Math::abs).max().orElseThrow();
        return IntStream.range(0, loadings.length)
                .filter(j -> Math.abs(loadings[j]) > NAMED_LOADING * largest)
                .mapToObj(anchors::get)
                .toList();
    }

    /** Each anchor's share in a combination of these terms' anchors that does not move at all, if there is one. */
    private Optional<double[]> exactTie(List<Term> among, int from, int to) {
        List<Term> anchors =
                among.stream().filter(term -> term.kind() == Term.Kind.ANCHOR).toList();
        if (anchors.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(axes(terms.columns(data.regression(), anchors), from, to))
                .filter(axes -> StatUtils.min(axes.getSingularValues()) / (to - from) < SegmentSquares.EXACT_VARIANCE)
                .map(axes -> Terms.weights(terms.anchors(), terms.base(), anchors).values().stream()
                        .mapToDouble(weight -> Vectors.dot(weight.factors(), leastDirection(axes)))
                        .toArray());
    }

    boolean isExact(int from, int to) {
        return exactTie(terms.all(), from, to).isPresent();
    }

    /** Refuses returns that cannot be fitted by themselves; {@code where} is blamed. */
    void refuseIfExact(int from, int to, Location where) {
        refuseIfExact(terms.all(), from, to, where, "");
    }

    /** Refuses a period between breaks that cannot be fitted. Other periods can tell it the stable coefficients. */
    void refuseIfExactInPeriod(int from, int to, Location where) {
        refuseIfExact(
                terms.all().subList(0, terms.breaking()), from, to, where, ", or list it under 'stable' in 'breaks'");
    }

    private void refuseIfExact(List<Term> among, int from, int to, Location where, String otherRemedy) {
        double[] loadings = exactTie(among, from, to).orElse(null);
        if (loadings != null) {
            boolean throughNumeraire = Math.abs(StatUtils.sum(loadings))
                    > NAMED_LOADING
                            * Arrays.stream(loadings).map(Math::abs).max().orElseThrow();
            throw new Refusal(
                    where,
                    "for " + data.currency() + ", the anchors " + Words.list(loaded(terms.anchors(), loadings))
                            + " are collinear"
                            + (throughNumeraire ? " with the numeraire " + data.numeraire() : "") + " "
                            + data.span(from, to) + ", so their weights cannot be told apart. "
                            + (throughNumeraire
                                    ? "Use another numeraire, or 'sumToOne: true'."
                                    : "Remove one from 'anchors'."));
        }
        List<Term> earlier = new ArrayList<>(among.stream()
                .filter(term -> term.kind() == Term.Kind.CONSTANT || term.kind() == Term.Kind.ANCHOR)
                .toList());
        for (Term control :
                among.stream().filter(term -> term.kind() == Term.Kind.CONTROL).toList()) {
            earlier.add(control);
            if (NotIdentified.attempt(() ->
                            Vectors.orthonormal(terms.columns(data.regression().slice(from, to), earlier)))
                    .isEmpty()) {
                throw new Refusal(
                        where,
                        "for " + data.currency() + ", the control " + control.name()
                                + " is constant, or a combination of other regressors, " + data.span(from, to)
                                + ". Remove it from 'controls'" + otherRemedy + ".");
            }
        }
    }

    /** False only if no anchors are {@link #close} in any of the windows. Of one window it is exact. */
    boolean mayBeClose(Windows windows) {
        if (crossReturns.isEmpty()) {
            return false;
        }
        double greatest = axes(crossReturns, windows.first(), windows.lastEnd()).getNorm();
        if (terms.base() == null) {
            // Unconstrained weights are estimated from the moves against the numeraire, which then set the scale too.
            List<double[]> own = terms.columns(data.regression(), terms.ofKind(Term.Kind.ANCHOR));
            greatest = Math.max(
                    greatest, axes(own, windows.first(), windows.lastEnd()).getNorm());
        }
        return StatUtils.min(
                        axes(crossReturns, windows.last(), windows.firstEnd()).getSingularValues())
                < CLOSE * CLOSE * greatest;
    }

    /** The anchors that move almost as one in some returns; none if all are far enough apart. */
    List<String> close(int from, int to) {
        if (!mayBeClose(Windows.one(from, to))) {
            return List.of();
        }
        SingularValueDecomposition axes = axes(crossReturns, from, to);
        double[] loadings = Arrays.copyOf(leastDirection(axes), compared.size());
        loadings[loadings.length - 1] = -StatUtils.sum(loadings);
        return loaded(compared, loadings);
    }

    /** Takes anchors that are {@link #close}, and words such as "from DATE to DATE". */
    Warning warning(BasketWarning kind, List<String> close, String when) {
        String follower = Collections.max(
                close,
                Comparator.comparing((String anchor) ->
                        LEADERS.contains(anchor) ? LEADERS.indexOf(anchor) : LEADERS.size() + close.indexOf(anchor)));
        return kind.of(
                "The anchors " + Words.list(close) + " are nearly collinear " + when
                        + ", so their separate weights are imprecise.",
                "Remove one from 'anchors'"
                        + (terms.orthogonalized() == null
                                ? ", or estimate two-step weights with 'orthogonalize: " + follower + "'."
                                : "."));
    }
}
