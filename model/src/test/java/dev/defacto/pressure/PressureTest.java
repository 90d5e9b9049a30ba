package dev.defacto.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.ConfidenceSet;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
import dev.defacto.study.Plan;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PressureTest {
    private static final int N = 4000;
    private static final String STUDY = """
            data: {own: {file: rates.csv, per: USD}}
            countries:
              - {currency: AAA, interestRate: own.rate_a, counterfactualRate: own.zero, reserves: own.reserves, monetaryBase: own.base}
              - {currency: BBB, interestRate: own.rate_b, counterfactualRate: own.zero, adjustments: [2003-05-05]}
            """;

    @TempDir
    Path folder;

    private Fixture fixture;
    private double reservesRho = 0.9;
    private double extraDrift = 0;

    /** In AAA reserves also absorb pressure, with weight {@code reservesWeight} and by default the same persistence. */
    private void write(double w, double reservesWeight) {
        write(w, reservesWeight, 1);
    }

    private void write(double w, double reservesWeight, long seed) {
        fixture = new Fixture(folder);
        PressureSimulator.History a = new PressureSimulator(w, 0.9, 1, 2).run(N, Fixture.random(seed));
        PressureSimulator.History b = new PressureSimulator(w, 0.9, 1, 2).run(N, Fixture.random(seed + 1));
        Random random = new Random(3);
        double[] push = Fixture.normals(N, random);
        double[] loss = Vectors.of(N, t -> t == 0 ? 0 : 0.4 * push[t] + 0.2 * random.nextGaussian());
        double[] reserves = Vectors.of(N, t -> 100);
        IntStream.range(1, N).forEach(t -> reserves[t] = reserves[t - 1] - loss[t]);
        fixture.table(
                "rates.csv",
                "AAA,BBB,rate_a,rate_b,zero,reserves,base,push",
                Fixture.levels(Vectors.of(
                        N - 1,
                        t -> (a.depreciation()[t + 1] - reservesWeight * (loss[t + 1] - reservesRho * loss[t])) / 100)),
                Fixture.levels(Vectors.of(N - 1, t -> (b.depreciation()[t + 1] + extraDrift) / 100)),
                a.interest(),
                b.interest(),
                new double[N],
                reserves,
                Vectors.of(N, t -> 100),
                push);
    }

    private PressureResult last(String options) {
        List<PressureResult> results =
                fixture.results(STUDY + "analyses: {a: {method: pressure, " + options + "}}", PressureResult.class);
        return results.get(results.size() - 1);
    }

    private static void assertCovers(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.se()).isLessThan(largestError);
        assertThat(estimate.estimate()).isCloseTo(truth, within(3 * estimate.se()));
    }

    @Test
    void instrumentsRecoverTheWeightThatLeastSquaresMisses() {
        write(0.25, 0);
        PressureResult pooled = last("pooled: true");
        assertThat(pooled.specifications()).containsOnlyKeys("ols", "baseline", "unitRho", "lagOnly", "overnight");
        assertThat(pooled.observations()).isEqualTo(2 * (N - 2));
        PressureResult.Fit baseline = pooled.baselineFit();
        assertCovers(baseline.w(), 0.25, 0.04);
        assertCovers(baseline.rho(), 0.9, 0.04);
        assertCovers(baseline.lambda(), 1, 0.04);
        assertThat(baseline.weak()).isFalse();
        assertThat(baseline.rhoIdentified()).isTrue();
        assertThat(pooled.specifications().get("ols").w().estimate()).isLessThan(0);
        assertThat(pooled.specifications().get("ols").hausmanP()).isLessThan(0.001);
    }

    @Test
    void anIrrelevantInstrumentIsCalledWeak() {
        write(0.25, 0);
        PressureResult result = last("countries: [AAA], specifications: {noise: {instruments: [own.push]}}");
        assertThat(result.baselineFit().weak()).isTrue();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("weak in 'noise'"));
        assertThat(result.baselineFit().w().p()).isCloseTo(result.baselineFit().andersonRubinP(), within(1e-12));
    }

    /** Noise identifies no weight, and least squares gives a negative one. */
    @ParameterizedTest
    @ValueSource(strings = {"[own.push]", "[]"})
    void anUnusableWeightGivesWayToTheConventionalOne(String instruments) {
        write(0.25, 0);
        PressureSimulator.History history = new PressureSimulator(0.25, 0.9, 1, 2).run(N, Fixture.random(1));
        PressureResult result = last("countries: [AAA], pooled: false, instruments: " + instruments);
        double ratio = Math.sqrt(StatUtils.variance(history.depreciation(), 1, N - 1)
                / StatUtils.variance(history.interest(), 1, N - 1));
        assertThat(result.weighting()).isEqualTo(PressureResult.Weighting.CONVENTIONAL);
        assertThat(result.pressure().get(0).pressure()[99])
                .isCloseTo(history.depreciation()[100] + ratio * history.interest()[100], within(1e-9));
    }

    @Test
    void eachOfTwoWeaklyInstrumentedWeightsHasStarsJustWhereItsSetLacksZero() {
        write(0.25, 0.6);
        PressureResult.Fit fit =
                last("countries: [AAA], components: [interest, reserves], instruments: [reservesSquared, own.push]")
                        .baselineFit();
        assertThat(fit.weak()).isTrue();
        fit.andersonRubinSets()
                .forEach((component, set) -> assertThat(
                                fit.weights().get(component).p() >= 0.05)
                        .isEqualTo(set.pieces().stream()
                                .anyMatch(piece -> (piece.lower() == null || piece.lower() <= 0)
                                        && (piece.upper() == null || piece.upper() >= 0))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{instruments: [signedSquare, own.push]}",
                "{instruments: [signedSquare, average, own.push], estimator: gmm, lambda: 1}",
                "{instruments: [signedSquare], predetermined: [reserves]}"
            })
    void recoversBothWeightsWithOnePersistence(String specification) {
        write(0.25, 0.6);
        PressureResult.Fit fit = last("countries: [AAA], components: [interest, reserves], specifications: {both: "
                        + specification + "}")
                .baselineFit();
        assertCovers(fit.weights().get("interest"), 0.25, 0.06);
        assertCovers(fit.weights().get("reserves"), 0.6, 0.06);
        assertCovers(fit.rho(), 0.9, 0.06);
        ConfidenceSet.Piece set =
                fit.andersonRubinSets().get("interest").pieces().get(0);
        assertThat(0.25).isBetween(set.lower(), set.upper());
    }

    @Test
    void thePressureSeriesAndOlderWeightsFollowTheirDefinitions() {
        write(0.25, 0);
        PressureSimulator.History history = new PressureSimulator(0.25, 0.9, 1, 2).run(N, Fixture.random(1));
        PressureResult result = last("countries: [AAA], pooled: false, instruments: [signedSquare]");
        Estimate w = result.baselineFit().w();
        PressureResult.Index index = result.pressure().get(0);
        assertThat(index.pressure()[99])
                .isCloseTo(history.depreciation()[100] + w.estimate() * history.interest()[100], within(1e-9));
        assertThat(index.se()[99]).isCloseTo(w.se() * Math.abs(history.interest()[100]), within(1e-12));
        double ratio = Math.sqrt(StatUtils.variance(history.depreciation(), 1, N - 1)
                / StatUtils.variance(history.interest(), 1, N - 1));
        assertThat(result.otherWeights().get("interest").eichengreenRoseWyplosz())
                .isCloseTo(ratio, within(1e-9));
        // The first principal component of two standardised series is their sum or, if they move apart, their
        // difference.
        double covariance = Vectors.dot(
                Vectors.centred(Arrays.copyOfRange(history.depreciation(), 1, N)),
                Arrays.copyOfRange(history.interest(), 1, N));
        assertThat(result.otherWeights().get("interest").principalComponent())
                .isCloseTo(Math.signum(covariance) * ratio, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.8, -1"})
    void thePrincipalComponentWeightHasTheSignOfTheComovement(double w, double sign) {
        write(w, 0);
        PressureResult.OtherWeights weights = last("countries: [AAA], pooled: false, instruments: []")
                .otherWeights()
                .get("interest");
        assertThat(weights.principalComponent()).isCloseTo(sign * weights.eichengreenRoseWyplosz(), within(1e-9));
    }

    @Test
    void theChecksHoldTheirSizeInATrueModel() {
        int trials = Integer.getInteger("series", 10);
        int[] rejections = new int[9];
        for (int trial = 0; trial < trials; trial++) {
            write(0.25, 0, 2L * trial + 1);
            PressureResult pooled = last("pooled: true, instruments: [signedSquare]");
            PressureResult.Checks checks = pooled.checks();
            List<Double> p = List.of(
                    pooled.baselineFit().addedLagsP(),
                    checks.breakP(),
                    checks.weightBreakP(),
                    checks.nonlinearityP(),
                    checks.homogeneity().allP(),
                    checks.homogeneity().weightP(),
                    checks.homogeneity().constantP(),
                    checks.homogeneity().rhoP(),
                    checks.homogeneity().lambdaP());
            Arrays.setAll(rejections, i -> rejections[i] + (p.get(i) < 0.05 ? 1 : 0));
        }

        assertThat(Arrays.stream(rejections).boxed())
                .allMatch(count -> count <= 0.05 * trials + 3 * Math.sqrt(0.05 * 0.95 * trials));
    }

    @Test
    void anInstrumentThatReproducesTheEquationIsRefusedByName() {
        fixture = new Fixture(folder);
        PressureSimulator.History history = new PressureSimulator(0.25, 0.9, 1, 2).run(300, Fixture.random(1));
        double[] change = Vectors.of(300, t -> t == 0 ? 0 : history.interest()[t] - history.interest()[t - 1]);
        double[] noise = Fixture.normals(300, new Random(1));
        fixture.table(
                "own.csv",
                "AAA,rate,zero,change,rounded,noise,rest,fall",
                Fixture.levels(Vectors.of(299, t -> history.depreciation()[t + 1] / 100)),
                history.interest(),
                new double[300],
                change,
                Vectors.of(300, t -> Math.rint(-3000 * change[t]) / 1000),
                noise,
                Vectors.plus(change, -1, noise),
                history.depreciation());
        Map.of(
                        "own.change", "'own.change' predicts the change in the interest component exactly",
                        "own.rate", "'own.rate' predicts the change",
                        "signedSquare, own.rounded", "the instrument 'own.rounded' predicts the change",
                        "own.noise, own.rest", "'own.noise' and 'own.rest' predict the change",
                        "own.fall", "'own.fall' predicts the depreciation")
                .forEach((instruments, expected) -> assertThat(fixture.refusal(
                                "data: {own: {file: own.csv, per: USD}}\ncountries: [{currency: AAA, interestRate: own.rate, counterfactualRate: own.zero}]\nanalyses: {a: {method: pressure, instruments: ["
                                        + instruments + "]}}"))
                        .contains(expected));
    }

    @Test
    void anExactFitIsRefused() {
        fixture = new Fixture(folder);
        double[] step = Vectors.of(200, t -> t < 100 ? 3 : 4);
        fixture.table("step.csv", "AAA,rate,zero", step, step, new double[200]);
        assertThat(
                        fixture.refusal(
                                "data: {own: {file: step.csv, per: USD}}\ncountries: [{currency: AAA, interestRate: own.rate, counterfactualRate: own.zero}]\nanalyses: {a: {method: pressure, instruments: []}}"))
                .contains("fits every date exactly");
    }

    @Test
    void rhoIsNotIdentifiedWhenTheWeightIsZero() {
        write(0, 0);
        assertThat(last("instruments: [signedSquare]").baselineFit().rhoIdentified())
                .isFalse();
    }

    @Test
    void aTaylorRuleGivesTheCounterfactual() {
        write(0.25, 0);
        Plan plan = fixture.plan(
                STUDY
                        + "analyses: {a: {method: pressure, countries: [{currency: AAA, counterfactualRate: {taylor: {inflation: own.base, outputGap: own.push, gapWeight: 1}}}]}}");
        Economy economy = ((PressureData) plan.steps().get(0).tasks().get(0).data())
                .economies()
                .get(0);
        assertThat(economy.interest()[0])
                .isCloseTo(-(2 + 100 + 0.5 * (100 - 2) + new Random(3).nextGaussian()), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            instruments: [lag]                                                             | Set 'rho: 1'
            instruments: [signedSqare]                                                     | Did you mean 'signedSquare'?
            instruments: [own.zero]                                                        | 'own.zero' is constant in the sample
            countries: [AAA], instruments: [adjustments]                                   | List dates within the sample
            countries: [AAA], components: [interest, reserves], instruments: [own.push]    | is underidentified
            components: [reserves]                                                         | needs 'reserves' and 'monetaryBase' for BBB
            breakDate: 1990-01-01                                                          | must lie inside the sample
            """)
    void refusesWithTheReasonAndTheMend(String options, String expected) {
        write(0.25, 0);
        assertThat(fixture.refusal(STUDY + "analyses: {a: {method: pressure, " + options + "}}"))
                .contains(expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.3})
    void eachComponentCanHaveItsOwnPersistence(double truth) {
        reservesRho = truth;
        write(0.25, 0.6);
        PressureResult.Fit fit = last("countries: [AAA], components: [interest, reserves], "
                        + "specifications: {own: {instruments: [signedSquare], predetermined: [reserves], rho: each, lambda: 1}}")
                .baselineFit();
        assertCovers(fit.rhos().get("interest"), 0.9, 0.06);
        assertCovers(fit.rhos().get("reserves"), truth, 0.1);
        assertThat(fit.equalRhoP() < 0.01).isEqualTo(truth != 0.9);
        assertThat(fit.rho()).isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void countryEffectsTakeUpADriftAndLeaveTheWeight(double drift) {
        String options = "specifications: {fixed: {instruments: [signedSquare], countryEffects: true, lambda: 1}}";
        write(0.25, 0);
        PressureResult.Fit before = last(options).baselineFit();
        extraDrift = drift;
        write(0.25, 0);
        PressureResult result = last(options);
        PressureResult.Fit fit = result.baselineFit();
        assertCovers(fit.w(), 0.25, 0.04);
        assertThat(fit.w().estimate()).isCloseTo(before.w().estimate(), within(1e-8));
        assertThat(fit.constant().estimate()).isCloseTo(before.constant().estimate() + drift / 2, within(1e-8));
        assertThat(fit.countryEffectsP() < 0.01).isEqualTo(drift > 0);
        assertThat(result.checks().homogeneity().constantP() < 0.01).isEqualTo(drift > 0);
        assertThat(result.checks().homogeneity().rhoP()).isGreaterThan(0.01);
    }
}
