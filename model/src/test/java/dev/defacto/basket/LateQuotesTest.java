package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LateQuotesTest {
    private static final int N = 1000;
    private static final String DATA = "data: {own: {file: rates.csv, per: USD}}\n";
    private static final String COUNTRY = "countries: [AAA]\nanchors: [USD, EUR, JPY]\n";

    @TempDir
    Path folder;

    /** A peg to the euro. In return t, a share {@code late(t)} of the euro's move is that of {@code days} before. */
    private void write(int days, IntToDoubleFunction late) {
        Random random = new Random(1);
        double[] euro = Vectors.plus(new double[N + 4], 0.006, Fixture.normals(N + 4, random));
        double[] home = Fixture.levels(Vectors.of(
                N,
                t -> (1 - late.applyAsDouble(t)) * euro[t + 2]
                        + late.applyAsDouble(t) * euro[t + 2 - days]
                        + 0.0005 * random.nextGaussian()));
        double[] euroLevels = Fixture.levels(Arrays.copyOfRange(euro, 2, N + 2));
        double[] yen = Fixture.levels(Vectors.plus(new double[N], 0.006, Fixture.normals(N, random)));
        new Fixture(folder).table("rates.csv", "AAA,EUR,JPY", home, euroLevels, yen);
        new Fixture(folder).table("home.csv", "AAA", home);
    }

    private BasketResult result(String start, String options) {
        return new Fixture(folder)
                .result(start + "analyses: {a: {method: basket, " + options + "}}", BasketResult.class);
    }

    private static double euro(BasketResult result) {
        return result.segments().get(0).weights().get("EUR").estimate();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aWholeDayIsFoundAndEveryMendThatIsOfferedWorks(int days) {
        write(days, t -> 1);
        BasketResult plain = result(DATA + COUNTRY, "breaks: none, leadsAndLags: 0");
        assertThat(euro(plain)).isCloseTo(0, within(0.1));
        assertThat(plain.warnings())
                .anyMatch(warning ->
                        warning.contains("'shiftDays: " + -days + "'") && warning.contains("'leadsAndLags: 1'"));

        String shifted = "data: {home: {file: home.csv, per: USD, shiftDays: " + -days
                + "}, own: {file: rates.csv, per: USD}}\n";
        for (BasketResult fixed : List.of(
                result(shifted + COUNTRY, "breaks: none, leadsAndLags: 0"),
                result(DATA + COUNTRY, "breaks: none, leadsAndLags: auto"),
                result(DATA + COUNTRY, "breaks: none"))) {
            assertThat(euro(fixed)).isCloseTo(1, within(0.02));
            assertThat(fixed.lateQuotes()).isNull();
        }
        assertThat(euro(result(DATA + COUNTRY, "breaks: none, sample: {frequency: monthly, average: true}")))
                .isCloseTo(1, within(0.06));
    }

    @Test
    void partOfADayIsNoCaseForAShift() {
        write(1, t -> 0.4);
        LateQuotes found =
                result(DATA + COUNTRY, "breaks: none, leadsAndLags: 0").lateQuotes();
        assertThat(found.shiftDays()).isNull();
        assertThat(Math.abs(found.alignedWeight() - found.weight())).isCloseTo(0.4, within(0.05));
    }

    @Test
    void tooFewLeadsAndLagsAreFound() {
        write(2, t -> 1);
        assertThat(result(DATA + COUNTRY, "breaks: none, leadsAndLags: 1")
                        .lateQuotes()
                        .leadsAndLags())
                .isEqualTo(2);
        assertThat(euro(result(DATA + COUNTRY, "breaks: none"))).isCloseTo(1, within(0.02));
    }

    @Test
    void aPeriodOfLateQuotesIsFoundWhereTheWholeSampleHidesIt() {
        write(1, t -> t >= 850 ? 0.3 : 0);
        assertThat(result(DATA + COUNTRY, "breaks: none").settings().leadsAndLags())
                .isZero();
        assertThat(result(DATA + COUNTRY, "breaks: {count: 1}, leadsAndLags: 0")
                        .lateQuotes()
                        .from())
                .isAfter(LocalDate.of(2004, 1, 1));
        assertThat(result(DATA + COUNTRY, "breaks: {count: 1}").segments())
                .hasSize(2)
                .allSatisfy(segment ->
                        assertThat(segment.weights().get("EUR").estimate()).isCloseTo(1, within(0.03)));
    }

    @Test
    void regimesWarnsAndTakesTheMend() {
        write(1, t -> 1);
        String study =
                DATA + COUNTRY + "sample: {to: 2001}\nanalyses: {a: {method: regimes, breaks: none, leadsAndLags: %d}}";
        assertThat(new Fixture(folder)
                        .result(study.formatted(0), RegimeResult.class)
                        .warnings())
                .anyMatch(warning -> warning.contains("leadsAndLags"));
        assertThat(euro(new Fixture(folder)
                        .result(study.formatted(1), RegimeResult.class)
                        .basket()))
                .isCloseTo(1, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"30, NORMAL", "60, FAT_TAILS", "250, GARCH"})
    void quotesOfOneHourAreRarelyAccused(int returns, SimulatedBasket.Noise noise) {
        assertThat(SimulatedBasket.share(
                        SimulatedBasket.stable(returns, noise).results("breaks: {max: 0}", 300),
                        result -> result.settings().leadsAndLags() > 0))
                .isLessThan(0.005);
    }

    /** R 4.2 with sandwich 3.0-2: lm() on the anchors at t-1, t and t+1, and the errors of the sums from its covariance. */
    @ParameterizedTest
    @CsvSource({"hc1, 0.106064595894, 0.164681883073", "'newey-west, lags: 4', 0.097721799774, 0.124326108086"})
    void summedWeightsAndTheirErrorsMatchR(String errors, double dollar, double sterling) {
        BasketResult result = result(
                Fixture.ECB + "sample: {from: 2005, to: 2008}\ncountries: [KRW]\n",
                "breaks: {max: 0}, leadsAndLags: 1, errors: " + errors);
        Map<String, Estimate> weights = result.segments().get(0).weights();
        assertThat(result.observations()).isEqualTo(1020);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("SDR"));
        assertThat(weights.get("USD").estimate()).isCloseTo(0.486252623711, within(1e-10));
        assertThat(weights.get("GBP").estimate()).isCloseTo(0.263780305619, within(1e-10));
        assertThat(weights.get("USD").se()).isCloseTo(dollar, within(1e-10));
        assertThat(weights.get("GBP").se()).isCloseTo(sterling, within(1e-10));
    }
}
