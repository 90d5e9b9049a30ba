package dev.defacto.pressure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.stats.IvFit;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The checks of the paper's Table 2, on the baseline specification. A check that the data cannot support is absent. */
record Diagnostics(PressureData data, Model model, Equation equation) {
    PressureResult.Checks checks(@Nullable LocalDate stated) {
        double[] days = data.stacked(
                economy -> Arrays.stream(economy.days()).asDoubleStream().toArray());
        LocalDate breakDate = requireNonNullElse(stated, LocalDate.ofEpochDay((long) StatUtils.percentile(days, 50)));
        double[] later = Vectors.of(days.length, t -> days[t] > breakDate.toEpochDay() ? 1 : 0);
        return new PressureResult.Checks(
                breakDate,
                breakP(later, equation.regressors().size()),
                breakP(later, model.components().size()),
                varyingWeightP(),
                nonlinearityP(),
                data.economies().size() < 2
                        ? null
                        : NotIdentified.attempt(this::homogeneity).orElse(null));
    }

    /** Lets the first {@code count} coefficients change. */
    private @Nullable Double breakP(double[] later, int count) {
        UnaryOperator<List<double[]>> shifted = columns ->
                columns.stream().map(column -> Vectors.times(column, later)).toList();
        return equation.addedP(
                shifted.apply(equation.regressors().subList(0, count)),
                shifted.apply(
                        Vectors.join(equation.regressors().subList(equation.endogenous(), count), equation.excluded())),
                model.estimator());
    }

    /** With ρ = 1, w = w0 + w1 |i| adds -w1 Δ(i |i|), which the lagged component helps to identify. */
    private @Nullable Double varyingWeightP() {
        if (!model.components().contains(Component.INTEREST)) {
            return null;
        }
        List<String> instruments = model.endogenous() == 0
                ? List.of()
                : Stream.concat(
                                model.instruments().stream(),
                                Stream.of(Instrument.SIGNED_SQUARE.word, Instrument.LAG.word))
                        .distinct()
                        .toList();

        List<double[]> extra = List.of(
                Equation.negated(data.stacked(economy -> Economy.change(Economy.signedSquare(economy.interest())))));
        return Equation.of(data, model.withUnitRho(instruments))
                .addedP(
                        extra,
                        model.components().indexOf(Component.INTEREST) < model.endogenous() ? List.of() : extra,
                        model.estimator());
    }

    private @Nullable Double nonlinearityP() {
        double[] previous = data.stacked(economy -> Economy.lag(economy.depreciation()));
        List<double[]> products =
                Vectors.join(List.of(previous), data.stacked(Instrument.LAG.word, model.components())).stream()
                        .map(column -> Vectors.times(column, previous))
                        .toList();
        return equation.addedP(products, products, model.estimator());
    }

    private PressureResult.Homogeneity homogeneity() {
        List<Equation> equations = data.economies().stream()
                .map(economy -> Equation.of(PressureData.of(economy), model).complete())
                .toList();
        List<Structure> fits =
                equations.stream().map(own -> new Structure(own, model)).toList();
        return new PressureResult.Homogeneity(
                equalP(equations, own -> {
                    IvFit linear = own.fit(model.estimator());
                    return new Structure.Joint(linear.coefficients(), linear.covariance());
                }),
                equalP(fits, Structure::jointWeights),
                equalP(fits, fit -> Structure.Joint.of(fit.constant())),
                model.freeRho() ? equalP(fits, Structure::jointRhos) : null,
                model.freeLambda() && !model.splitsRho()
                        ? equalP(fits, fit -> Structure.Joint.of(requireNonNull(fit.lambda())))
                        : null);
    }

    private static <T> double equalP(List<T> countries, Function<T, Structure.Joint> parameters) {
        List<Structure.Joint> all = countries.stream().map(parameters).toList();
        return Wald.equalityP(
                all.stream().map(Structure.Joint::values).toList(),
                all.stream().map(Structure.Joint::covariance).toList());
    }
}
