package dev.defacto.pressure;

import dev.defacto.spec.Words;
import dev.defacto.stats.IvFit;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/** Finds why some data cannot identify a specification. */
final class Identification {
    private static final double EXACT_FIT = 1e-16;
    private static final int SPARE_OBSERVATIONS = 10;
    /** The share of its variation that a copy, rounded to a few digits, leaves unexplained. */
    private static final double ROUNDING = 1e-6;

    private final Model model;
    private final Equation equation;
    /** The columns of an instrument or control, in the equation's rows. */
    private final Function<String, Stream<double[]>> columns;

    Identification(PressureData data, Model model) {
        this.model = model;
        Equation raw = Equation.of(data, model);
        int[] rows = raw.completeRows();
        equation = raw.complete();
        columns = name -> data.stacked(name, model.components()).stream().map(column -> Vectors.pick(column, rows));
    }

    /** The cause with its fix, if there is one. */
    Optional<String> obstacle() {
        int needed = equation.instruments().size() + SPARE_OBSERVATIONS;
        if (equation.y().length < needed) {
            return Optional.of("it has " + Words.count(equation.y().length, "observation") + " and needs " + needed
                    + ". Widen 'sample'.");
        }
        if (Vectors.isConstant(equation.y())) {
            return Optional.of(
                    "the exchange rate is constant, or crawls at one pace, throughout the sample, which says nothing of the weights. Widen 'sample' to take in an adjustment.");
        }
        for (int k = 0; k < model.components().size(); k++) {
            if (Vectors.isConstant(equation.regressors().get(k))) {
                return Optional.of(
                        "the " + model.components().get(k).word()
                                + " component never changes in the sample. Use a series that moves, such as an overnight rate.");
            }
        }
        for (String name : model.variables()) {
            if (columns.apply(name).anyMatch(Vectors::isConstant)) {
                return Optional.of("the instrument '" + name + "' is constant in the sample. "
                        + (name.equals(Instrument.ADJUSTMENTS.word)
                                ? "List dates within the sample under the country's 'adjustments', or remove it."
                                : "Remove it, or widen 'sample'."));
            }
        }
        IvFit fit =
                NotIdentified.attempt(() -> equation.fit(Estimator.TWO_STAGE)).orElse(null);
        if (fit == null) {
            return Optional.of(
                    "its instruments are collinear with its regressors or with each other, so it is underidentified. Remove or replace one.");
        }
        if (StatUtils.sumSq(fit.residuals()) < EXACT_FIT * StatUtils.sumSq(equation.y())) {
            return Optional.of(
                    "it fits every date exactly, so no error or test can be computed. Widen 'sample' to take in more moves of the exchange rate.");
        }
        return model.endogenous() == 0 ? Optional.empty() : circularity();
    }

    /** Instruments that reproduce what they should stand apart from leave the first stage no error, and the estimate is least squares under another name. */
    private Optional<String> circularity() {
        List<double[]> endogenous = equation.regressors().subList(0, model.endogenous());
        Map<String, List<double[]>> targets = new LinkedHashMap<>();
        for (int k = 0; k < model.endogenous(); k++) {
            targets.put(
                    "the change in the " + model.components().get(k).word() + " component",
                    endogenous.subList(k, k + 1));
        }
        targets.put("the depreciation", List.of(equation.y()));
        targets.put(
                "a combination of the depreciation and the components",
                Vectors.join(List.of(equation.y()), endogenous));
        return targets.entrySet().stream()
                .filter(target -> reproduce(equation.excluded(), target.getValue()))
                .findFirst()
                .map(target -> {
                    List<String> alone = model.instruments().stream()
                            .filter(name -> reproduce(columns.apply(name).toList(), target.getValue()))
                            .toList();
                    List<String> blamed = (alone.isEmpty() ? model.instruments() : alone)
                            .stream().map(Words::quote).toList();
                    return Words.format(
                                    blamed.size() == 1 ? "the instrument %s predicts " : "the instruments %s predict ",
                                    Words.list(blamed))
                            + target.getKey()
                            + " exactly, and so cannot be exogenous. Use one that is known before the period, such as 'signedSquare'; for least squares, list none.";
                });
    }

    /** Whether the instruments leave nothing of some combination of the targets, net of the exogenous regressors. */
    private boolean reproduce(List<double[]> instruments, List<double[]> targets) {
        List<double[]> exogenous = equation.exogenous();
        return NotIdentified.attempt(() -> {
                    List<double[]> left = Vectors.orthonormal(Vectors.join(exogenous, targets)).stream()
                            .skip(exogenous.size())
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
