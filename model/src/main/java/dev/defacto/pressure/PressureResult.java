package dev.defacto.pressure;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.method.Subject;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.ConfidenceSet;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.PValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The weights of exchange market pressure for one country, or for all pooled.
 *
 * @param baseline the ID of the specification behind {@code checks}, {@code otherWeights} and {@code pressure}
 * @param otherWeights by component
 * @param reservesOver present if reserves are divided by their own lag, and not by the monetary base
 */
public record PressureResult(
        String currency,
        String reference,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Map<String, Fit> specifications,
        String baseline,
        Checks checks,
        Map<String, OtherWeights> otherWeights,
        Weighting weighting,
        @Detail List<Index> pressure,
        PressureOptions.@Nullable Divisor reservesOver)
        implements Result {

    /** Where the weights of the pressure series come from. */
    public enum Weighting implements Keyword {
        ESTIMATED,
        /** Each country's own by Eichengreen, Rose and Wyplosz, as the estimates are unidentified or not positive. */
        CONVENTIONAL
    }

    /**
     * One specification. The tests of instruments are absent from OLS, and an estimate has no p-value if its error is unreliable.
     *
     * @param w the interest weight, or that of reserves where they are the only component
     * @param weights by component; with weak instruments, the p-value of an instrumented one is Anderson and Rubin's
     * @param rhos by component, in place of {@code rho}, where each has its own
     * @param rhoIdentified false when the weights cannot be told from zero, for then the data say nothing of ρ
     * @param laggedComponent w(ρ - 1)
     * @param laggedDepreciation ρ(1 - λ)
     * @param countryEffectsP of one constant for all countries, where each has its own and {@code constant} is their mean
     * @param sparse whether an instrument is nonzero on too few dates for any robust test
     * @param andersonRubinSets the 95% set of each instrumented weight, by component
     */
    public record Fit(
            int observations,
            Estimator estimator,
            List<String> instruments,
            Estimate w,
            Map<String, Estimate> weights,
            Estimate constant,
            @Nullable Estimate rho,
            @Nullable Map<String, Estimate> rhos,
            @PValue @Nullable Double equalRhoP,
            @Nullable Estimate lambda,
            boolean rhoIdentified,
            @Nullable Estimate laggedComponent,
            @Nullable Estimate laggedDepreciation,
            Map<String, Estimate> controls,
            @PValue @Nullable Double countryEffectsP,
            @PValue @Nullable Double hausmanP,
            @PValue @Nullable Double addedLagsP,
            @Nullable Double firstStageF,
            @PValue @Nullable Double underidentificationP,
            @PValue @Nullable Double andersonRubinP,
            @PValue @Nullable Double hansenP,
            boolean weak,
            @Detail boolean sparse,
            Map<String, ConfidenceSet> andersonRubinSets) {
        /** Whether the standard errors, and the tests that rest on them, hold. */
        public boolean hasValidErrors() {
            return !weak && !sparse;
        }
    }

    /** The p-values of the paper's Table 2. */
    public record Checks(
            LocalDate breakDate,
            @PValue @Nullable Double breakP,
            @PValue @Nullable Double weightBreakP,
            @PValue @Nullable Double varyingWeightP,
            @PValue @Nullable Double nonlinearityP,
            @Nullable Homogeneity homogeneity) {}

    /** The p-values of equal parameters across countries. */
    public record Homogeneity(
            @PValue double allP,
            @PValue double weightP,
            @PValue double constantP,
            @PValue @Nullable Double rhoP,
            @PValue @Nullable Double lambdaP) {}

    /** A component's weight in the older indexes. */
    public record OtherWeights(
            double eichengreenRoseWyplosz, @Nullable Double principalComponent, double girtonRoper) {}

    /**
     * A country's pressure {@code Δs + w'x}, in percent.
     *
     * @param parts each component times its weight
     * @param se from the uncertainty in w; empty under the conventional weights
     * @param smoothed the same with the weights of Eichengreen, Rose and Wyplosz
     */
    public record Index(
            String currency,
            int[] days,
            double[] depreciation,
            Map<String, double[]> parts,
            double[] pressure,
            double[] se,
            double[] smoothed) {}

    /** The subject of the estimates that pool all countries. */
    public static final Subject POOL = new Subject(PressureData.POOLED, "Pooled");

    @Override
    public Subject subject() {
        return currency.equals(POOL.name()) ? POOL : Subject.currency(currency);
    }

    public Fit baselineFit() {
        return requireNonNull(specifications.get(baseline));
    }

    @Override
    public String summary() {
        Fit fit = baselineFit();
        return Words.format(
                "%s, w = %.3f (%.3f)%s",
                Words.count(observations, "observation"),
                fit.w().estimate(),
                fit.w().se(),
                fit.weak() ? ", weak instruments" : "");
    }
}
