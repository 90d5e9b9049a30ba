package dev.defacto.pressure;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.SampleInfo;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.ConfidenceSet;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.IvFit;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.ReducedForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Estimates every specification of one result, and the pressure series of its baseline. */
final class PressureEstimator {
    /** Staiger and Stock's rule of thumb. */
    private static final double WEAK_BELOW = 10;

    private static final double LEVEL = 0.05;
    private static final int FEWEST_NONZERO_FOR_ROBUST_TESTS = 5;

    private final PressureData data;
    private final Set<Warning> warnings;

    PressureEstimator(PressureData data) {
        this.data = data;
        warnings = new LinkedHashSet<>(data.warnings());
    }

    PressureResult estimate(PressureOptions options) {
        Map<String, PressureResult.Fit> fits = new LinkedHashMap<>();
        data.models().forEach(model -> fits.put(model.id(), fit(model)));
        List<String> weak = fits.entrySet().stream()
                .filter(fit -> fit.getValue().weak())
                .map(fit -> Words.format(
                        "'%s' (F = %.2f)",
                        fit.getKey(), requireNonNull(fit.getValue().firstStageF())))
                .toList();
        if (!weak.isEmpty()) {
            warnings.add(PressureWarning.WEAK_INSTRUMENTS.of(
                    "The instruments are weak in " + Words.list(weak)
                            + ", so the estimates and standard errors are unreliable.",
                    "Use the Anderson-Rubin confidence sets."));
        }
        Model baseline = data.baseline();
        PressureResult.Fit main = requireNonNull(fits.get(baseline.id()));
        boolean usable =
                main.hasValidErrors() && main.weights().values().stream().allMatch(w -> w.estimate() > 0);
        PressureSeries index = new PressureSeries(data, baseline.components());
        SampleInfo sample =
                SampleInfo.pooled(data.economies().stream().map(Economy::sample).toList());
        int observations = fits.values().stream()
                .mapToInt(PressureResult.Fit::observations)
                .max()
                .orElseThrow();
        return new PressureResult(
                data.currency(),
                data.economies().get(0).quote().per(),
                observations,
                sample,
                List.copyOf(warnings),
                fits,
                baseline.id(),
                new Diagnostics(data, baseline, Equation.of(data, baseline)).checks(options.breakDate()),
                index.otherWeights(),
                usable ? PressureResult.Weighting.ESTIMATED : PressureResult.Weighting.CONVENTIONAL,
                usable
                        ? index.estimated(
                                new Structure(Equation.of(data, baseline).complete(), baseline))
                        : index.conventional(),
                data.economies().get(0).overLag() ? PressureOptions.Divisor.LAG : null);
    }

    private PressureResult.Fit fit(Model model) {
        Equation equation = Equation.of(data, model).complete();
        Structure structure = new Structure(equation, model);
        int endogenous = model.endogenous();
        ReducedForm reduced = endogenous == 0
                ? null
                : new ReducedForm(
                        equation.y(),
                        equation.regressors().subList(0, endogenous),
                        equation.exogenous(),
                        equation.excluded());
        boolean weak = reduced != null && reduced.firstStageF() < WEAK_BELOW;
        boolean sparse = equation.excluded().stream()
                .anyMatch(column ->
                        Arrays.stream(column).filter(value -> value != 0).count() < FEWEST_NONZERO_FOR_ROBUST_TESTS);
        // A p-value that rests on an unreliable error is withheld, so that no table or sentence can print it.
        UnaryOperator<Estimate> tested = estimate -> weak || sparse ? estimate.withP(null) : estimate;
        Map<String, Estimate> weights = structure.weights();
        weights.replaceAll((component, weight) -> tested.apply(weight));
        Map<String, Estimate> controls = structure.controls();
        controls.replaceAll((name, control) -> tested.apply(control));
        Map<String, ConfidenceSet> sets = new LinkedHashMap<>();
        for (int k = 0; reduced != null && k < endogenous; k++) {
            String component = model.components().get(k).word();
            IvFit twoStage = equation.fit(Estimator.TWO_STAGE);
            sets.put(component, reduced.confidenceSet(k, twoStage));
            if (weak && !sparse) {
                weights.put(
                        component, requireNonNull(weights.get(component)).withP(reduced.andersonRubinP(k, twoStage)));
            }
        }
        if (sparse) {
            warnings.add(PressureWarning.SPARSE_INSTRUMENT.of(
                    "An instrument of '" + model.id() + "' is nonzero on fewer than " + FEWEST_NONZERO_FOR_ROBUST_TESTS
                            + " dates, too few for robust tests: they overstate its strength and significance."));
        }
        // A shared ρ needs some weight that is not zero, and a component's own needs its own.
        boolean effective = model.splitsRho()
                ? weights.values().stream().allMatch(w -> w.p() != null && w.p() < LEVEL)
                : structure.jointWeights().p() < LEVEL
                        && !(reduced != null && weak && reduced.andersonRubinP() >= LEVEL);
        boolean rhoIdentified = !model.freeRho() || effective;
        UnaryOperator<Estimate> testedRho = rho -> rhoIdentified ? tested.apply(rho) : rho.withP(null);
        Map<String, Estimate> rhos = structure.rhos();
        Optional.ofNullable(rhos).ifPresent(each -> each.replaceAll((component, rho) -> testedRho.apply(rho)));
        return new PressureResult.Fit(
                equation.y().length,
                model.estimator(),
                model.instruments(),
                weights.values().iterator().next(),
                weights,
                tested.apply(structure.constant()),
                Optional.ofNullable(structure.rho()).map(testedRho).orElse(null),
                rhos,
                rhoIdentified && !weak && !sparse ? structure.equalRhoP() : null,
                Optional.ofNullable(structure.lambda()).map(tested).orElse(null),
                rhoIdentified,
                Optional.ofNullable(structure.laggedComponent()).map(tested).orElse(null),
                Optional.ofNullable(structure.laggedDepreciation()).map(tested).orElse(null),
                controls,
                weak || sparse ? null : structure.countryEffectsP(),
                hausmanP(model),
                addedLagsP(model),
                reduced == null ? null : reduced.firstStageF(),
                reduced == null ? null : reduced.underidentificationP(),
                reduced == null ? null : reduced.andersonRubinP(),
                endogenous == 0 ? null : hansenP(equation, structure),
                weak,
                sparse,
                sets);
    }

    private static @Nullable Double hansenP(Equation equation, Structure structure) {
        int restrictions =
                equation.instruments().size() - structure.regressors().size();
        return restrictions == 0
                ? null
                : NotIdentified.attempt(() -> Distributions.chiSquaredTail(structure.hansenJ(), restrictions))
                        .orElse(null);
    }

    /** Sets OLS against the specification's own instruments or, if it has none, against the baseline's. */
    private @Nullable Double hausmanP(Model model) {
        Model instrumented = model.endogenous() > 0 ? model : model.instrumentedLike(data.baseline());
        if (instrumented.endogenous() == 0
                || !Set.copyOf(instrumented.components()).equals(Set.copyOf(model.components()))) {
            return null;
        }
        Equation equation = Equation.of(data, instrumented).complete();
        return NotIdentified.attempt(() -> equation.fit(Estimator.TWO_STAGE)
                        .hausmanP(
                                IvFit.twoStage(equation.y(), equation.regressors(), equation.regressors()),
                                instrumented.endogenous()))
                .orElse(null);
    }

    private @Nullable Double addedLagsP(Model model) {
        List<double[]> lags =
                new ArrayList<>(List.of(data.stacked(economy -> Economy.lag(Economy.lag(economy.depreciation())))));
        model.components()
                .forEach(component ->
                        lags.add(data.stacked(economy -> Economy.lag(Economy.change(economy.component(component))))));
        return Equation.of(data, model).addedP(lags, lags, model.estimator());
    }
}
