package dev.defacto.pressure;

import dev.defacto.spec.Words;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds instruments that reproduce what they should stand apart from: an endogenous component, the depreciation, or a
 * combination of those. The first stage then has no error, and the estimate is least squares under another name.
 */
final class CircularInstruments {
    /** The share of its variation that a copy, rounded to a few digits, leaves unexplained. */
    private static final double ROUNDING = 1e-6;

    private CircularInstruments() {}

    /** The fault and its fix, if there is one. The equation must be complete and identified. */
    static Optional<String> of(PressureData data, Model model) {
        Equation raw = Equation.of(data, model);
        int[] rows = raw.completeRows();
        Equation equation = raw.complete();
        Function<List<String>, List<double[]>> columns = names -> names.stream()
                .flatMap(name -> data.stacked(name, model.components()).stream())
                .map(column -> Vectors.pick(column, rows))
                .toList();
        Map<String, List<double[]>> targets = new LinkedHashMap<>();
        for (int k = 0; k < model.endogenous(); k++) {
            targets.put(
                    "the change in the " + model.components().get(k).word() + " component",
                    List.of(equation.regressors().get(k)));
        }
        if (model.endogenous() > 0) {
            targets.put("the depreciation", List.of(equation.y()));
            targets.put(
                    "a combination of the depreciation and the components",
                    Vectors.join(List.of(equation.y()), equation.regressors().subList(0, model.endogenous())));
        }
        for (Map.Entry<String, List<double[]>> target : targets.entrySet()) {
            Predicate<List<String>> reproduces =
                    names -> reproduce(target.getValue(), equation.exogenous(), columns.apply(names));
            if (reproduces.test(model.instruments())) {
                List<String> alone = model.instruments().stream()
                        .filter(name -> reproduces.test(List.of(name)))
                        .toList();
                List<String> blamed = alone.isEmpty() ? model.instruments() : alone;
                return Optional.of(
                        (blamed.size() == 1 ? "the instrument " : "the instruments ")
                                + Words.list(blamed.stream().map(Words::quote).toList())
                                + (blamed.size() == 1 ? " predicts " : " predict ") + target.getKey()
                                + " exactly, and so cannot be exogenous. Use one that is known before the period, such as 'signedSquare'; for least squares, list none.");
            }
        }
        return Optional.empty();
    }

    /** Whether the instruments leave nothing of some combination of the targets, net of the exogenous regressors. */
    private static boolean reproduce(List<double[]> targets, List<double[]> exogenous, List<double[]> instruments) {
        return NotIdentified.attempt(() -> {
                    List<double[]> basis = Vectors.orthonormal(Vectors.join(exogenous, targets));
                    List<double[]> left = basis.subList(exogenous.size(), basis.size()).stream()
                            .map(unit -> LeastSquares.fit(unit, Vectors.join(exogenous, instruments))
                                    .residuals())
                            .toList();
                    return StatUtils.min(
                                    new SingularValueDecomposition(Vectors.products(left, left)).getSingularValues())
                            < ROUNDING;
                })
                .orElse(false);
    }
}
