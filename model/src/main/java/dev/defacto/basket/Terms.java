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
 *
 * @param stable the names that the study holds stable
 * @param hasPlacebo whether the weights come from the published two steps
 * @param base the anchor that is subtracted from both sides to make the weights sum to one. It has no column
 * @param parameters all that a result reports, by name: every weight, the constant, the flexibility and the controls
 */
record Terms(
        List<String> anchors,
        @Nullable String orthogonalized,
        List<String> stable,
        int leadsAndLags,
        boolean hasPlacebo,
        @Nullable String base,
        List<Term> all,
        Map<String, LinearForm> parameters) {
    /**
     * The terms that a study asks for.
     *
     * @throws Refusal if its options name a coefficient that the regression lacks
     */
    static Terms of(List<String> anchors, BasketOptions options, int leadsAndLags) {
        ParameterNames names = new ParameterNames(anchors, options);
        String orthogonalized = names.orthogonalized();
        List<String> stable = names.stable();
        // The orthogonalized anchor stands outside the constraint, unless the steps are the published ones.
        boolean residualIsFree = orthogonalized != null && !options.weighsInNumeraire();
        List<String> constrained = anchors.stream()
                .filter(anchor -> !(residualIsFree && anchor.equals(orthogonalized)))
                .toList();
        String base = options.sumToOne() ? chooseBase(constrained, stable, orthogonalized) : null;
        List<String> free =
                anchors.stream().filter(anchor -> !anchor.equals(base)).toList();
        List<Term> terms = new ArrayList<>(List.of(Term.CONSTANT));
        free.forEach(anchor -> terms.add(Term.anchor(anchor)));
        if (options.flexibility()) {
            terms.add(Term.FLEXIBILITY);
        }
        options.controls().keySet().forEach(control -> terms.add(Term.of(Term.Kind.CONTROL, control)));
        terms.addAll(Term.leadsAndLags(free, leadsAndLags));
        List<Term> all = terms.stream()
                .sorted(Comparator.comparing(term -> stable.contains(term.subject())))
                .toList();
        if (stable.contains(all.get(0).subject())) {
            throw new Refusal(
                    options.breaks().origin().at("stable"),
                    "'stable' leaves no coefficient to break. Remove one from it, or use 'breaks: {select: none}'.");
        }
        Map<String, LinearForm> parameters = weights(anchors, base, all);
        if (residualIsFree) {
            LinearForm residual = requireNonNull(parameters.get(orthogonalized));
            parameters.computeIfPresent(base, (anchor, weight) -> weight.plus(1, residual));
        }
        terms.stream()
                .filter(term -> !anchors.contains(term.subject()))
                .forEach(term -> parameters.put(term.name(), term.among(all)));
        boolean published = orthogonalized != null && base != null && !residualIsFree;
        return new Terms(anchors, orthogonalized, stable, leadsAndLags, published, base, all, parameters);
    }

    /** A weight is held stable through its column, so the anchor that has none should be one that breaks. */
    private static String chooseBase(List<String> constrained, List<String> stable, @Nullable String orthogonalized) {
        List<String> breaking =
                constrained.stream().filter(anchor -> !stable.contains(anchor)).toList();
        List<String> eligible = breaking.isEmpty() ? constrained : breaking;
        return orthogonalized != null && eligible.contains(orthogonalized)
                ? orthogonalized
                : eligible.get(eligible.size() - 1);
    }

    List<String> names(Term.Kind kind) {
        return ofKind(kind).stream().map(Term::name).toList();
    }

    List<Term> ofKind(Term.Kind kind) {
        return all.stream().filter(term -> term.kind() == kind).toList();
    }

    /** Those that do not hold the currency's own return, as pressure does, which would explain any fault in it. */
    List<Term> exogenous() {
        return all.stream().filter(term -> !term.equals(Term.FLEXIBILITY)).toList();
    }

    /** The number of columns, from the first, whose coefficients may break. */
    int breaking() {
        return (int)
                all.stream().filter(term -> !stable.contains(term.subject())).count();
    }

    double[] column(Regression regression, Term term) {
        return regression.x().get(all.indexOf(term));
    }

    List<double[]> columns(Regression regression, List<Term> terms) {
        return terms.stream().map(term -> column(regression, term)).toList();
    }

    /** An anchor's returns against the base, or in the numeraire if there is no base. */
    double[] returns(Regression regression, String anchor) {
        return anchor.equals(base) ? new double[regression.size()] : column(regression, Term.anchor(anchor));
    }

    /** Every anchor's weight in a regression with these columns, in the study's order. The base has one less the others. */
    static Map<String, LinearForm> weights(List<String> anchors, @Nullable String base, List<Term> columns) {
        LinearForm rest =
                new LinearForm(1, Vectors.of(columns.size(), j -> columns.get(j).kind() == Term.Kind.ANCHOR ? -1 : 0));
        Map<String, LinearForm> weights = new LinkedHashMap<>();
        anchors.forEach(anchor -> weights.put(
                anchor, anchor.equals(base) ? rest : Term.anchor(anchor).among(columns)));
        return weights;
    }
}
