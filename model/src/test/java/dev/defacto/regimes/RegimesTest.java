package dev.defacto.regimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.data.Omission;
import dev.defacto.method.Streams;
import dev.defacto.spec.StudyParser;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegimesTest {
    private static final String LEV = Fixture.ECB + "sample: {from: 2017, to: 2019}\ncountries: [BGN]\n";

    @TempDir
    Path folder;

    @Test
    void thresholdsOfTheAustralianDollarAreTheKnownOptimum() {
        // From trying every pair of thresholds in NumPy.
        RegimeResult result = new Fixture(folder)
                .result(
                        Fixture.ECB
                                + "sample: {to: 2020}\ncountries: [AUD]\nanalyses: {a: {method: regimes, breaks: {count: 3}, minSegment: 3000}}",
                        RegimeResult.class);
        assertThat(result.descriptionLength()).isCloseTo(-31880.4218, within(0.01));
        assertThat(result.segments().get(0).thresholds().get(0)).isCloseTo(-0.174215562, within(1e-7));
        assertThat(result.segments().get(0).band()).isCloseTo(0.174215562, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dynamic", "genetic"})
    void aConstantSeriesIsFixedWithNothingUndefined(String search) {
        RegimeResult result = new Fixture(folder)
                .result(
                        LEV + "analyses: {a: {method: regimes, genetic: {generations: 10}, search: " + search + "}}",
                        RegimeResult.class);
        assertThat(result.segments()).singleElement().satisfies(segment -> {
            assertThat(segment.regime()).isEqualTo(Regime.FIXED).isEqualTo(segment.calibratedRegime());
            assertThat(segment.pBand()).isNull();
        });
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("too few distinct values"));
    }

    @Test
    void recoversTheWidthIntensityAndSlopesOfABand() {
        double[] x = new RegimeSimulator(Fixture.random(1), 3000, 0.005).band(0.03, 0.7, 0.03);
        RegimeResult.Segment band = Classification.of(
                        x,
                        LocalDate::ofEpochDay,
                        List.of(),
                        StudyParser.options("{minSegment: 2000}", RegimeOptions.class),
                        new Streams(1, ""))
                .segments()
                .get(0);
        assertThat(band.band()).isCloseTo(0.03, within(0.001));
        DoubleUnaryOperator sd = outside -> Math.sqrt(StatUtils.variance(IntStream.range(0, 3000)
                .filter(t -> (Math.abs(x[t]) > 0.03) == (outside > 0))
                .mapToDouble(t -> x[t + 1] - x[t])
                .toArray()));
        assertThat(band.intensity()).isCloseTo(1 - sd.applyAsDouble(1) / sd.applyAsDouble(0), within(0.02));
        assertThat(band.ar().middle().slope()).isCloseTo(1, within(0.02));
        assertThat(band.ar().high().slope()).isCloseTo(0.3, within(0.15));
        assertThat(band.pBand()).isEqualTo(0.005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            minSegment: 5000              | set 'minSegment' to at most 764
            minSegment: 50                | 'minSegment' to at least 60, or 'minRegime' to at most 16
            calibration: {replicates: 9}  | Set 'replicates' to at least 19
            """)
    void settingsThatCannotBeMetSayWhatWould(String options, String expected) {
        assertThat(new Fixture(folder).refusal(LEV + "analyses: {a: {method: regimes, " + options + "}}"))
                .contains(expected);
    }

    @Test
    void aDevaluationGivesThePegsDeviationNoTrend() {
        Fixture fixture = new Fixture(folder);
        Random random = new Random(1);
        fixture.table(
                "rates.csv",
                "AAA,EUR",
                Fixture.levels(Vectors.of(400, t -> t == 99 ? 0.3 : 1e-4 * random.nextGaussian())),
                Fixture.levels(Vectors.of(400, t -> 0.006 * random.nextGaussian())));
        RegimeResult result = fixture.result(
                "data: {own: {file: rates.csv, per: USD}}\ncountries: [AAA]\nanchors: [EUR, USD]\nanalyses: {a: {method: regimes}}",
                RegimeResult.class);
        assertThat(result.leftOut()).containsExactly(new Omission(LocalDate.of(2001, 5, 21), Omission.Reason.JUMP));
        assertThat(result.segments()).allMatch(period -> period.calibratedRegime() == Regime.FIXED);
    }

    /** Noisy quotes give a random walk's changes a negative autocorrelation, which a test without lags takes for a pull. */
    @Test
    void lagsKeepTheUnitRootTestsSizeAndLeaveItPower() {
        assertThat(rejections(1, 0)).isGreaterThan(30);
        assertThat(rejections(1, 6)).isLessThan(12);
        assertThat(rejections(0.9, 6)).isGreaterThan(90);
    }

    private static long rejections(double slope, int lags) {
        RegimeOptions options = StudyParser.options("{unitRootLags: " + lags + "}", RegimeOptions.class);
        Random random = new Random(1);
        return IntStream.range(0, 100)
                .filter(trial -> {
                    double[] level = Fixture.normals(600, random);
                    IntStream.range(1, level.length).forEach(t -> level[t] += slope * level[t - 1]);
                    double[] quotes = Vectors.plus(level, 1.5, Fixture.normals(level.length, random));
                    Piece whole = new Piece(0, quotes.length - 1, Double.NaN, Double.NaN, 0);
                    return new PeriodTests(quotes, whole, new CodeLength(quotes.length, 20), options)
                                    .classify(LocalDate.EPOCH, LocalDate.EPOCH, 0, List.of(), Fixture.random(1))
                                    .pUnitRoot()
                            < 0.05;
                })
                .count();
    }
}
