package dev.defacto.pressure;

import dev.defacto.stats.IvFit;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The linear form of the paper's equation 18, {@code Δs = -w'Δx + b'x(t-1) + γ Δs(t-1) + α + controls + country effects}, with its
 * regressors in that order. Columns hold NaN where a lag is lacking, until {@link #complete} drops those rows.
 *
 * @param endogenous how many of the first regressors are instrumented
 */
record Equation(double[] y, List<double[]> regressors, int endogenous, List<double[]> excluded) {
    static Equation of(PressureData data, Model model) {
        double[] previous = data.stacked(economy -> Economy.lag(economy.depreciation()));
        List<double[]> regressors = new ArrayList<>();
        model.components()
                .forEach(component ->
                        regressors.add(negated(data.stacked(economy -> Economy.change(economy.component(component))))));
        if (model.freeRho()) {
            regressors.addAll(data.stacked(Instrument.LAG.word, model.components()));
        }
        if (model.freeLambda()) {
            regressors.add(previous);
        }
        // All specifications start at the same date, whether or not they use the previous depreciation.
        regressors.add(Vectors.of(previous.length, t -> Double.isNaN(previous[t]) ? Double.NaN : 1));
        model.controls().forEach(name -> regressors.addAll(data.stacked(name, model.components())));
        if (model.spec().countryEffects()) {
            // The effects sum to zero, so that α stays the countries' mean constant.
            String last = data.economies().get(data.economies().size() - 1).currency();
            for (Economy own : data.economies().subList(0, data.economies().size() - 1)) {
                regressors.add(data.stacked(economy -> Vectors.of(
                        economy.days().length,
                        t -> economy.currency().equals(own.currency())
                                ? 1
                                : economy.currency().equals(last) ? -1 : 0)));
            }
        }
        return new Equation(
                data.stacked(Economy::depreciation),
                regressors,
                model.endogenous(),
                model.instruments().stream()
                        .flatMap(name -> data.stacked(name, model.components()).stream())
                        .toList());
    }

    static double[] negated(double[] values) {
        return Vectors.of(values.length, t -> -values[t]);
    }

    /** The rows in which every column has a value. */
    int[] completeRows() {
        return Vectors.completeRows(Vectors.join(Vectors.join(List.of(y), regressors), excluded));
    }

    Equation complete() {
        int[] rows = completeRows();
        UnaryOperator<double[]> kept = column -> Vectors.pick(column, rows);
        return new Equation(
                kept.apply(y),
                regressors.stream().map(kept).toList(),
                endogenous,
                excluded.stream().map(kept).toList());
    }

    List<double[]> exogenous() {
        return regressors.subList(endogenous, regressors.size());
    }

    List<double[]> instruments() {
        return Vectors.join(exogenous(), excluded);
    }

    IvFit fit(Estimator estimator) {
        return estimator.fit(y, regressors, instruments());
    }

    /** The p-value of further regressors, fitted with further instruments; absent if the data cannot tell. */
    @Nullable
    Double addedP(List<double[]> more, List<double[]> moreInstruments, Estimator estimator) {
        Equation wider = new Equation(
                        y, Vectors.join(regressors, more), 0, Vectors.join(instruments(), moreInstruments))
                .complete();
        return NotIdentified.attempt(() ->
                        estimator.fit(wider.y, wider.regressors, wider.excluded).lastAreZeroP(more.size()))
                .orElse(null);
    }
}
