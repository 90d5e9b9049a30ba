package dev.defacto.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Refusal;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a basket's regression, in their order: those that break come before the stable ones. Nothing else
 * knows a column by its position.
 */
final class Terms {
    private final List<String> anchors;
    private final List<String> controls;
    private final @Nullable String orthogonalized;
    private final List<String> stable;
    private final int leadsAndLags;
    /** Whether the orthogonalized anchor stands outside the constraint, as it does unless the steps are the published ones. */
    private final boolean residualIsFree;

    private final @Nullable String base;
    private final List<Term> all;
    private final Map<String, LinearForm> parameters = new LinkedHashMap<>();

    private Terms(List<String> anchors, BasketOptions options, int leadsAndLags) {
        ParameterNames names = new ParameterNames(anchors, options);
        this.anchors = anchors;
        this.leadsAndLags = leadsAndLags;
        controls = List.copyOf(options.controls().keySet());
        orthogonalized = names.orthogonalized();
        stable = names.stable();
        residualIsFree = options.orthogonalize() != null && !options.weighsInNumeraire();
        base = options.sumToOne() ? chooseBase() : null;
        List<String> free =
                anchors.stream().filter(anchor -> !anchor.equals(base)).toList();
        List<Term> terms = new ArrayList<>(List.of(Term.CONSTANT));
        free.forEach(anchor -> terms.add(Term.anchor(anchor)));
        if (options.flexibility()) {
            terms.add(Term.FLEXIBILITY);
        }
        controls.forEach(control -> terms.add(Term.of(Term.Kind.CONTROL, control)));
        terms.addAll(Term.leadsAndLags(free, leadsAndLags));
        all = terms.stream()
                .sorted(Comparator.comparing(term -> stable.contains(term.subject())))
                .toList();
        parameters.putAll(weights(all));
        if (residualIsFree) {
            LinearForm residual = requireNonNull(parameters.get(orthogonalized));
            parameters.computeIfPresent(base, (anchor, weight) -> weight.plus(1, residual));
        }
        terms.stream()
                .filter(term -> !anchors.contains(term.subject()))
                .forEach(term -> parameters.put(term.name(), coefficient(term)));
    }

    /** A weight is held stable through its column, so the anchor that has none should be one that breaks. */
    private String chooseBase() {
        List<String> constrained = anchors.stream()
                .filter(anchor -> !(residualIsFree && anchor.equals(orthogonalized)))
                .toList();
        List<String> breaking =
                constrained.stream().filter(anchor -> !stable.contains(anchor)).toList();
        List<String> eligible = breaking.isEmpty() ? constrained : breaking;
        return orthogonalized != null && eligible.contains(orthogonalized)
                ? orthogonalized
                : eligible.get(eligible.size() - 1);
    }

    /**
     * The terms that a study asks for.
     *
     * @throws Refusal if its options name a coefficient that the regression lacks
     */
    static Terms of(List<String> anchors, BasketOptions options, int leadsAndLags) {
        Terms terms = new Terms(anchors, options, leadsAndLags);
        if (terms.breaking() == 0) {
            throw new Refusal(
                    options.breaks().origin().at("stable"),
                    "'stable' leaves no coefficient to break. Remove one from it, or use 'breaks: {select: none}'.");
        }
        return terms;
    }

    int leadsAndLags() {
        return leadsAndLags;
    }

    /** Whether the weights come from the published two steps, which have a placebo. */
    boolean hasPlacebo() {
        return orthogonalized != null && base != null && !residualIsFree;
    }

    List<Term> all() {
        return all;
    }

    List<Term> ofKind(Term.Kind kind) {
        return all.stream().filter(term -> term.kind() == kind).toList();
    }

    List<String> anchors() {
        return anchors;
    }

    List<String> controls() {
        return controls;
    }

    /** The anchor that is subtracted from both sides to make the weights sum to one. It has no column. */
    @Nullable
    String base() {
        return base;
    }

    @Nullable
    String orthogonalized() {
        return orthogonalized;
    }

    /** The names that the study holds stable. */
    List<String> stable() {
        return stable;
    }

    /** The number of columns, from the first, whose coefficients may break. */
    int breaking() {
        return (int)
                all.stream().filter(term -> !stable.contains(term.subject())).count();
    }

    double[] column(Regression regression, Term term) {
        return regression.x().get(all.indexOf(term));
    }

    /** A term's column from a regression that has no leads or lags. Theirs is NaN where it reaches past the sample. */
    double[] planned(Regression sameDate, Term term) {
        List<Term> order = all.stream().filter(other -> other.offset() == 0).toList();
        if (term.offset() == 0) {
            return sameDate.x().get(order.indexOf(term));
        }
        double[] returns = sameDate.x().get(order.indexOf(Term.anchor(term.subject())));
        return Vectors.plus(Vectors.shifted(returns, term.offset()), -1, returns);
    }

    List<double[]> columns(Regression regression, List<Term> terms) {
        return terms.stream().map(term -> column(regression, term)).toList();
    }

    /** An anchor's returns against the base, or in the numeraire if there is no base. */
    double[] returns(Regression regression, String anchor) {
        return anchor.equals(base) ? new double[regression.size()] : column(regression, Term.anchor(anchor));
    }

    LinearForm coefficient(Term term) {
        return new LinearForm(0, only(term, all));
    }

    private static double[] only(Term term, List<Term> columns) {
        return Vectors.of(columns.size(), j -> columns.get(j).equals(term) ? 1 : 0);
    }

    /** All that a result reports, by name: every weight, the constant, the flexibility and the controls. */
    Map<String, LinearForm> parameters() {
        return parameters;
    }

    /** Every anchor's weight in a regression with these columns, in the study's order. The base has one less the others. */
    Map<String, LinearForm> weights(List<Term> columns) {
        Map<String, LinearForm> weights = new LinkedHashMap<>();
        for (String anchor : anchors) {
            double[] factors = anchor.equals(base)
                    ? Vectors.of(columns.size(), j -> columns.get(j).kind() == Term.Kind.ANCHOR ? -1 : 0)
                    : only(Term.anchor(anchor), columns);
            weights.put(anchor, new LinearForm(anchor.equals(base) ? 1 : 0, factors));
        }
        return weights;
    }
}
