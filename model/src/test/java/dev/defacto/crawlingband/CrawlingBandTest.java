package dev.defacto.crawlingband;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.defacto.Fixture;
import dev.defacto.data.Band;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.BandData;
import dev.defacto.method.Streams;
import dev.defacto.spec.StudyParser;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrawlingBandTest {
    /** A ±7% band that crawls at 13% a year, with a realignment half way if {@code shift} is not zero. */
    private static Band band(double[] rates, double shift) {
        int n = rates.length;
        int[] days = Fixture.weekdays("2001-01-01", n).stream()
                .mapToInt(date -> (int) date.toEpochDay())
                .toArray();
        double[] parity =
                Vectors.of(n, t -> 100 * Math.pow(1.13, (days[t] - days[0]) / 365.0) * (2 * t < n ? 1 : 1 + shift));
        return new Band(
                "USD",
                days,
                rates,
                parity,
                Vectors.of(n, t -> 0.93 * parity[t]),
                Vectors.of(n, t -> 1.07 * parity[t]),
                new boolean[n],
                new boolean[n]);
    }

    /** One path with drift 16%, reversion 0.01 and a volatility of 8%. */
    private static BandData history(int n) {
        Band band = band(new double[n], 0);
        Random random = new Random(1);
        double[] x = band.rate();
        x[0] = 100;
        for (int t = 1; t < n; t++) {
            double free = x[t - 1] * (1 + 0.16 / 261 + 0.08 / Math.sqrt(261) * random.nextGaussian())
                    - 0.01 * (x[t - 1] - band.parity()[t - 1]);
            x[t] = Math.max(band.lower()[t], Math.min(band.upper()[t], free));
        }
        return new BandData(
                "AAA", band, SampleInfo.whole(band.date(0), band.date(n - 1), "daily", List.of()), List.of());
    }

    private static CrawlingBandResult estimate(BandData data, String options) {
        return new CrawlingBandEstimator(data, StudyParser.options(options, CrawlingBandOptions.class))
                .estimate(new Streams(1, "test"));
    }

    @ParameterizedTest
    @CsvSource({"0.145, 0, 0", "0.25, 0.003, 0", "0.1, 0.9, 0", "0.13, 0.001, -0.07"})
    void theForwardSolutionIsTheLimitOfSimulation(double drift, double reversion, double shift) {
        Diffusion diffusion = new Diffusion(band(new double[200], shift), 1 / 261.0, 0.06, 0.08, 0.045);
        double[] exact = new ForwardSolver(diffusion).occupancy(drift, reversion);
        double[] simulated = new PathSolver(diffusion, 40_000, () -> Fixture.random(1)).occupancy(drift, reversion);
        assertThat(StatUtils.sum(exact)).isCloseTo(1, within(1e-12));
        Arrays.stream(Zone.values())
                .forEach(zone -> assertThat(Diffusion.share(exact, zone))
                        .isCloseTo(Diffusion.share(simulated, zone), within(0.006)));
    }

    @Test
    void recoversKnownParametersFromALongHistory() {
        CrawlingBandResult result = estimate(history(20_000), "{}");
        assertThat(result.drift()).isCloseTo(0.16, within(0.02));
        assertThat(result.reversion()).isCloseTo(0.01, within(0.002));
        assertThat(result.zone(Zone.MIDDLE).volatility()).isCloseTo(0.08, within(0.002));
        assertThat(result.loss()).isLessThan(1e-7);
        assertThat(result.spells().stream()
                        .mapToInt(CrawlingBandResult.Spell::days)
                        .sum())
                .isEqualTo(20_000);
        assertThat(result.phases().size()).isLessThan(result.spells().size() / 10);
    }

    @Test
    void bothSolversGiveTheSameEstimate() {
        CrawlingBandResult exact = estimate(history(300), "{}");
        CrawlingBandResult simulated = estimate(history(300), "{solver: simulate}");
        assertThat(simulated.drift()).isCloseTo(exact.drift(), within(0.01));
        assertThat(simulated.reversion()).isCloseTo(exact.reversion(), withinPercentage(15));
    }

    @Test
    void flagsBoundsAndAnUnmetToleranceAndNestsSimplerModels() {
        CrawlingBandResult bounded = estimate(history(2000), "{drift: {min: 0, max: 5%}, tolerance: 1%}");
        assertThat(bounded.driftOnBound()).isTrue();
        assertThat(bounded.warnings())
                .anyMatch(warning -> warning.contains("bound of its search, 5%"))
                .anyMatch(warning -> warning.contains("would be met"));
        CrawlingBandResult nested = estimate(history(2000), "{model: one-volatility}");
        assertThat(nested.reversion()).isZero();
        assertThat(nested.reversionOnBound()).isFalse();
        assertThat(nested.loss()).isGreaterThan(estimate(history(2000), "{}").loss());
    }

    @Test
    void shocksThatDoNotFitInMemoryAreDrawnAgainAlike() {
        Diffusion diffusion = new Diffusion(band(new double[50], 0), 1 / 261.0, 0.06, 0.08, 0.045);
        PathSolver keeping = new PathSolver(diffusion, 300, () -> Fixture.random(1), Long.MAX_VALUE);
        PathSolver redrawing = new PathSolver(diffusion, 300, () -> Fixture.random(1), 0);
        assertThat(redrawing.occupancy(0.1, 0.01)).containsExactly(keeping.occupancy(0.1, 0.01));
        assertThat(redrawing.occupancy(0.2, 0)).containsExactly(keeping.occupancy(0.2, 0));
    }

    @Test
    void theJumpAtARealignmentIsNoVolatility() {
        BandData steady = history(2000);
        Band band = band(Vectors.of(2000, t -> steady.band().rate()[t] * (t < 1000 ? 1 : 1.3)), 0.3);
        band.realigned()[1000] = true;
        CrawlingBandResult realigned = estimate(new BandData("AAA", band, steady.sample(), List.of()), "{}");
        // Counted as a move, the jump would raise the true 8% to 12%.
        assertThat(realigned.volatility()).isCloseTo(0.08, within(0.004));
        Arrays.stream(Zone.values())
                .forEach(zone -> assertThat(realigned.zone(zone).volatility()).isLessThan(0.09));
    }
}
