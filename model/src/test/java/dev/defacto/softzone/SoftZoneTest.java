package dev.defacto.softzone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.defacto.Fixture;
import dev.defacto.data.Band;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.BandData;
import dev.defacto.method.Streams;
import dev.defacto.spec.StudyParser;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoftZoneTest {
    private static final double HALF_WIDTH = 0.01;

    /** Draws from equation 5 by rejection, with drift 0.0003, position -0.0005 and sigma 0.004. */
    private static BandData simulate(int n, double alpha, long seed) {
        Random random = new Random(seed);
        double[] logs = new double[n];
        for (int t = 1; t < n; t++) {
            double mean = logs[t - 1] + 0.0003 - 0.0005 * logs[t - 1] / HALF_WIDTH;
            double chance = Distributions.normalCdf((-HALF_WIDTH - mean) / 0.004)
                    + Distributions.normalCdf((mean - HALF_WIDTH) / 0.004);
            boolean leaves = random.nextDouble() < Math.min(alpha, chance);
            do {
                logs[t] = mean + 0.004 * random.nextGaussian();
            } while ((Math.abs(logs[t]) > HALF_WIDTH) != leaves);
        }
        Band band = new Band(
                "USD",
                IntStream.range(0, n).toArray(),
                Arrays.stream(logs).map(Math::exp).toArray(),
                Vectors.ones(n),
                Vectors.of(n, t -> Math.exp(-HALF_WIDTH)),
                Vectors.of(n, t -> Math.exp(HALF_WIDTH)),
                new boolean[n],
                new boolean[n]);
        return new BandData(
                "AAA", band, SampleInfo.whole(band.date(0), band.date(n - 1), "daily", List.of()), List.of());
    }

    private static SoftZoneResult estimate(BandData data, String options) {
        return SoftZoneMethod.estimate(
                data, StudyParser.options(options, SoftZoneOptions.class), new Streams(1, "test"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.2, 0.9, 1})
    void theFastLikelihoodIsEquationSeven(double alpha) {
        ZoneReturns returns = ZoneReturns.of(simulate(300, 0.2, 1).band(), alpha == 0);
        ZoneLikelihood fast = new ZoneLikelihood(returns);
        for (double[] at : new double[][] {{0, 0, 0.004}, {0.002, -0.003, 0.001}, {-0.01, 0.004, 0.02}}) {
            double plain = 0;
            for (int t = 0; t < returns.size(); t++) {
                double mean = at[0] + at[1] * returns.position()[t];
                double out = Distributions.normalCdf((returns.lower()[t] - mean) / at[2])
                        + Distributions.normalCdf((mean - returns.upper()[t]) / at[2]);
                double capped = Math.min(alpha, out);
                plain += -Math.log(at[2])
                        - Math.pow((returns.change()[t] - mean) / at[2], 2) / 2
                        + Math.log(returns.outside()[t] ? capped / out : (1 - capped) / (1 - out));
            }
            assertThat(fast.log(at[0], at[1], at[2], alpha)).isCloseTo(plain, within(1e-5));
            if (alpha > 0 && alpha < 1) {
                DoubleUnaryOperator inAlpha = fast.inAlpha(at[0], at[1], at[2]);
                assertThat(inAlpha.applyAsDouble(Math.log(alpha / (1 - alpha))) - inAlpha.applyAsDouble(0))
                        .isCloseTo(plain - fast.log(at[0], at[1], at[2], 0.5), within(1e-5));
            }
        }
    }

    @Test
    void theLikelihoodStaysFiniteWhereTheTailsUnderflow() {
        assertThat(new ZoneLikelihood(ZoneReturns.of(simulate(300, 0.2, 1).band(), true)).log(0.5, 0, 0.001, 0))
                .isFinite();
    }

    @Test
    void theUntruncatedPosteriorIsTheClosedForm() {
        BandData data = simulate(150, 0.2, 2);
        LeastSquares ols = ZoneReturns.of(data.band(), false).leastSquares();
        double se = Math.sqrt(ols.covariance(StandardErrors.CLASSICAL).getEntry(1, 1));
        SoftZoneResult.Fit fit = estimate(data, "{chains: 2, draws: 500}").fit(ZoneModel.UNTRUNCATED);
        assertThat(fit.position().q50()).isCloseTo(ols.coefficients()[1], within(0.03 * se));
        assertThat(fit.position().q95())
                .isCloseTo(
                        ols.coefficients()[1]
                                + se * new TDistribution(ols.degreesOfFreedom()).inverseCumulativeProbability(0.95),
                        within(0.03 * se));
        assertThat(fit.sigma().q05())
                .isCloseTo(
                        Math.sqrt(ols.ssr()
                                / new ChiSquaredDistribution(ols.degreesOfFreedom())
                                        .inverseCumulativeProbability(0.95)),
                        withinPercentage(0.2));
    }

    @Test
    void recoversKnownParametersThatLeastSquaresMisses() {
        SoftZoneResult result = estimate(simulate(2500, 0.1, 3), "{chains: 2, draws: 120, warmup: 30}");
        SoftZoneResult.Fit soft = result.fit(ZoneModel.SOFT);
        Map.of(soft.drift(), 0.0003, soft.position(), -0.0005, soft.sigma(), 0.004, soft.alpha(), 0.1)
                .forEach((posterior, truth) ->
                        assertThat(posterior.q50()).isCloseTo(truth, within(posterior.q95() - posterior.q05())));
        assertThat(result.fit(ZoneModel.UNTRUNCATED).position().q95()).isLessThan(-0.0005);
        assertThat(StatUtils.max(result.alphaPath().values()))
                .isLessThan(soft.alpha().q95());
    }

    @Test
    void theExpectedErrorIsTheMeanOfTheDensity() {
        double out = Distributions.normalCdf(-4) + Distributions.normalCdf(-0.5);
        double mean = IntStream.range(-80_000, 80_000)
                .mapToDouble(i -> (i + 0.5) * 1e-4)
                .map(z -> 1e-4 * z * Distributions.normalDensity(z) * (z > -4 && z < 0.5 ? 0.9 / (1 - out) : 0.1 / out))
                .sum();
        assertThat(Implications.expectedError(-4, 0.5, 0.1)).isCloseTo(mean, within(1e-7));
        assertThat(Implications.expectedError(-4, 3, 0.1)).isZero();
    }

    @Test
    void thePapersQuantilesSolveToTheirBeta() {
        Prior.Beta beta = StudyParser.options(
                        "{quantiles: [{value: 5%, probability: 50%}, {value: 20%, probability: 95%}]}", Prior.class)
                .beta();
        assertThat(beta.a()).isCloseTo(0.99, within(0.005));
        assertThat(beta.b()).isCloseTo(13.35, within(0.005));
    }

    @Test
    void warnsOfShortChains() {
        assertThat(estimate(simulate(100, 0.2, 4), "{chains: 2, draws: 20}").warnings())
                .anyMatch(warning -> warning.contains("mixed poorly"));
    }

    @Test
    void mixesWhenTheRateStaysNearOneLimit() {
        Band wide = simulate(200, 0.2, 4).band();
        Band band = new Band(
                "USD",
                wide.days(),
                wide.rate(),
                Vectors.of(200, t -> 1.2),
                Vectors.of(200, t -> 0.9),
                Vectors.of(200, t -> 1.6),
                wide.realigned(),
                wide.cut());
        SoftZoneResult result = estimate(
                new BandData("AAA", band, simulate(200, 0.2, 4).sample(), List.of()),
                "{chains: 2, draws: 300, warmup: 20}");
        assertThat(result.fit(ZoneModel.UNTRUNCATED).fewestEffectiveDraws()).isGreaterThan(300);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aRateThatStaysFarFromItsLimitsSaysNothingOfTheirSoftness() {
        Band pressed = simulate(300, 0, 1).band();
        Band roomy = new Band(
                "USD",
                pressed.days(),
                pressed.rate(),
                pressed.parity(),
                Vectors.of(300, t -> 0.9),
                Vectors.of(300, t -> 1.1),
                pressed.realigned(),
                pressed.cut());
        assertThat(ZoneReturns.of(pressed, false).limitsWereTested()).isTrue();
        assertThat(ZoneReturns.of(roomy, false).limitsWereTested()).isFalse();
    }

    @Test
    void aBandCanBeSetAgainstABasket(@TempDir Path own) {
        Fixture fixture = new Fixture(own);
        double[] price = Vectors.of(60, t -> 7 + 0.05 * Math.sin(t * t));
        double[] marks = Vectors.of(60, t -> 2 + 0.1 * Math.sin(t));
        // A basket of three marks and half a dollar costs 3 / marks + 0.5 dollars.
        fixture.table("rates.csv", "AAA,BBB", Vectors.of(60, t -> price[t] / (3 / marks[t] + 0.5)), marks);
        SoftZoneResult result = fixture.result("""
                data: {fx: {file: rates.csv, per: USD}}
                baskets: {mine: {BBB: 3, USD: 0.5}}
                countries: [{currency: AAA, band: {against: mine, halfWidth: 2%, parities: [{from: 1990-01-01, rate: 7}]}}]
                analyses: {z: {method: soft-zone, chains: 1, draws: 20, warmup: 0}}
                """, SoftZoneResult.class);
        assertThat(result.against()).isEqualTo("mine");
        assertThat(result.band().rate()).containsExactly(price, within(1e-9));
    }
}
