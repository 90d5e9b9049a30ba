package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.spec.Location;
import dev.defacto.spec.StudyParser;
import dev.defacto.stats.breaks.DoubleMax;
import dev.defacto.stats.breaks.SequentialTest;
import dev.defacto.work.WorkDone;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Dseries=4000} makes the checks of size sharper, and slower. */
class BreakInferenceTest {
    /** Of so many samples, a test whose size is 5% rejects in 3% to 7% but for a chance of 1 in 250. Slow cases take fewer. */
    private static final int SAMPLES = Integer.getInteger("series", 1000);

    /** The bootstrap of one statistic has the same size with any number of replicates, and 19 are the fewest that allow 5%. */
    private static final String FEWEST = "replicates: 19, level: 0.05001, trim: 15%";

    /** With 99 replicates, p-values of up to 0.05 are a test at exactly 5%. */
    private static final double LEVEL = 0.05001;

    private static final String QUICK = "replicates: 99, level: " + LEVEL;
    private static final String WON = Fixture.ECB + "countries: [KRW]\n";

    @TempDir
    Path folder;

    private BasketResult result(String start, String options) {
        return new Fixture(folder)
                .result(start + "analyses: {a: {method: basket, " + options + "}}", BasketResult.class);
    }

    private static double withBreaks(List<BasketResult> results) {
        return SimulatedBasket.share(results, result -> !result.breaks().isEmpty());
    }

    private static double udMaxRejects(List<BasketResult> results) {
        return SimulatedBasket.share(
                results, result -> result.doubleMax().udMax().p() < LEVEL);
    }

    private static double wdMaxRejects(List<BasketResult> results) {
        return SimulatedBasket.share(
                results, result -> result.doubleMax().wdMax().p() < LEVEL);
    }

    private static void assertNearFivePercent(double share) {
        assertThat(share).isBetween(0.03, 0.07);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        60   | NORMAL          | 1 | hc1        | max: 5
        60   | GARCH           | 1 | hc1        | max: 5
        120  | VARIANCE_CHANGE | 2 | hc1        | max: 5
        120  | GARCH           | 2 | hc1        | stable: [EUR, constant], max: 2
        700  | NORMAL          | 2 | hc1        | max: 5
        1100 | AVERAGED        | 1 | newey-west | max: 5
        """)
    void theTestsHoldTheirSize(int returns, SimulatedBasket.Noise noise, int thinning, String errors, String breaks) {
        List<BasketResult> results = SimulatedBasket.stable(returns, noise)
                .results("errors: " + errors + ", breaks: {" + breaks + ", " + QUICK + "}", SAMPLES / thinning);
        assertNearFivePercent(withBreaks(results));
        assertNearFivePercent(udMaxRejects(results));
        assertNearFivePercent(wdMaxRejects(results));
    }

    @Test
    void aBootstrapOfALongSampleKeepsTheWaldStatisticAndReportsItsProgress() {
        SimulatedBasket basket = SimulatedBasket.stable(1100, SimulatedBasket.Noise.NORMAL);
        List<Double> shares = new ArrayList<>();
        BasketResult drawn = WorkDone.watching(
                shares::add,
                () -> BasketEstimator.estimate(
                                basket.data(0),
                                StudyParser.options("{errors: newey-west}", BasketOptions.class),
                                1,
                                new Location("study", 0))
                        .result());
        assertThat(drawn.settings().test()).isEqualTo(BreakOptions.Test.BOOTSTRAP);
        assertThat(drawn.sequential())
                .map(SequentialTest::statistic)
                .isEqualTo(
                        basket.results("errors: newey-west, breaks: {test: asymptotic}", 1).get(0).sequential().stream()
                                .map(SequentialTest::statistic)
                                .toList());
        assertThat(shares)
                .isSorted()
                .endsWith(1.0)
                .anyMatch(share -> share < 0.05)
                .anyMatch(share -> share > 0.5 && share < 0.9);
    }

    @ParameterizedTest
    @CsvSource({"240, 0.4, hc1", "1100, 0.2, newey-west"})
    void aPartialBreakIsFoundAndItsIntervalCoversIt(int returns, double shift, String errors) {
        List<BasketResult> results = SimulatedBasket.stable(returns, SimulatedBasket.Noise.NORMAL)
                .shifted(shift, returns / 2, returns)
                .results("errors: " + errors + ", breaks: {stable: [constant, EUR, JPY], max: 2, " + QUICK + "}", 100);
        assertThat(List.of(withBreaks(results), udMaxRejects(results), wdMaxRejects(results)))
                .allMatch(power -> power > 0.95);
        LocalDate date = SimulatedBasket.START.plusDays(returns / 2 - 1);
        assertThat(SimulatedBasket.share(
                        results,
                        result -> result.breakIntervals().stream()
                                .anyMatch(interval -> !date.isBefore(interval.from()) && !date.isAfter(interval.to()))))
                .isGreaterThan(0.85);
    }

    @Test
    void clustersOfVolatilityBringAWarningAndAJumpSeldomDoes() {
        String options = "breaks: {variance: segment, count: 1, max: 1, test: asymptotic}";
        Predicate<BasketResult> warned = result -> result.warnings().toString().contains("Volatility clusters");
        assertThat(SimulatedBasket.share(
                        SimulatedBasket.stable(1000, SimulatedBasket.Noise.GARCH)
                                .results(options, 100),
                        warned))
                .isGreaterThan(0.9);
        assertThat(SimulatedBasket.share(
                        SimulatedBasket.stable(1000, SimulatedBasket.Noise.VARIANCE_CHANGE)
                                .results(options, 100),
                        warned))
                .isLessThan(0.15);
    }

    @Test
    void aTurbulentEndIsNoBreakInTheWeights() {
        assertNearFivePercent(withBreaks(SimulatedBasket.stable(60, SimulatedBasket.Noise.NORMAL)
                .scaled(5, 51)
                .results("breaks: {max: 1, " + FEWEST + "}", SAMPLES)));
    }

    @Test
    void theAsymptoticTestIsStillOfferedWithAWarning() {
        List<BasketResult> results =
                SimulatedBasket.stable(60, SimulatedBasket.Noise.NORMAL).results("breaks: {test: asymptotic}", 100);
        assertThat(withBreaks(results)).isGreaterThan(0.25);
        assertThat(results)
                .filteredOn(result -> !result.breaks().isEmpty())
                .allMatch(result -> result.warnings().toString().contains("false breaks"));
    }

    @ParameterizedTest
    @CsvSource({"60, 0.6, 0.6", "120, 0.6, 0.9", "700, 0.3, 0.9"})
    void aBreakIsFound(int returns, double shift, double leastPower) {
        List<BasketResult> results = SimulatedBasket.stable(returns, SimulatedBasket.Noise.NORMAL)
                .shifted(shift, returns / 2, returns)
                .results("breaks: {" + QUICK + "}", 50);
        assertThat(List.of(withBreaks(results), udMaxRejects(results), wdMaxRejects(results)))
                .allMatch(power -> power > leastPower);
    }

    @ParameterizedTest
    @CsvSource({"240, 0.6", "1000, 0.3"})
    void theDoubleMaximumFindsAChangeThatReverses(int returns, double shift) {
        SimulatedBasket basket = SimulatedBasket.stable(returns, SimulatedBasket.Noise.NORMAL)
                .shifted(shift, 2 * returns / 5, 3 * returns / 5);
        List<BasketResult> sequential = basket.results("breaks: {select: sequential, trim: 15%, " + QUICK + "}", 40);

        assertThat(sequential)
                .filteredOn(result ->
                        result.breaks().isEmpty() && result.doubleMax().udMax().p() < LEVEL)
                .isNotEmpty()
                .allMatch(result -> result.warnings().toString().contains("UDmax rejects"));
        for (String select : List.of("udmax", "wdmax")) {
            assertThat(SimulatedBasket.share(
                            basket.results("breaks: {select: " + select + ", " + QUICK + "}", 40),
                            result -> result.breaks().size() == 2))
                    .isGreaterThan(Math.max(
                            0.7,
                            SimulatedBasket.share(
                                            sequential,
                                            result -> result.breaks().size() == 2)
                                    + 0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 1000})
    void aVarianceForEachPeriodFindsAJumpInVolatilityAndLittleElse(int returns) {
        String options = "breaks: {variance: segment, max: 2, " + QUICK + "}";
        SimulatedBasket stable = SimulatedBasket.stable(returns, SimulatedBasket.Noise.NORMAL);
        assertThat(stable.scaled(10, returns / 2).results(options, 20))
                .allSatisfy(result -> assertThat(result.breaks())
                        .anyMatch(date ->
                                Math.abs(ChronoUnit.DAYS.between(SimulatedBasket.START.plusDays(returns / 2 - 1), date))
                                        <= 6));
        assertNearFivePercent(
                withBreaks(stable.results("breaks: {variance: segment, max: 1, " + FEWEST + "}", SAMPLES)));
    }

    @Test
    void theStatisticsMatchStrucchange() {
        // strucchange 1.5-3: (RSS0 - RSSk) / k / (RSSk / (n - 4 (k + 1))) from breakpoints(h = 0.15).
        DoubleMax daily = result(WON + "sample: {from: 2005, to: 2008}\n", "errors: classical")
                .doubleMax();
        assertThat(daily.supF().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(
                        new double[] {119.4714345997, 69.1261861215, 46.3843464667, 34.8978926066, 27.8246396804},
                        within(1e-6));
        assertThat(daily.udMax().statistic()).isCloseTo(119.4714345997, within(1e-6));

        // The largest of Fstats(from = 17, to = n - 17).
        BasketResult monthly = result(WON + "sample: {from: 2005, to: 2014, frequency: monthly}\n", "errors: hc1");
        assertThat(monthly.settings().test()).isEqualTo(BreakOptions.Test.BOOTSTRAP);
        assertThat(monthly.sequential().get(0).statistic()).isCloseTo(26.556358758, within(1e-6));
        assertThat(monthly.doubleMax().supF().get(0)).isCloseTo(26.556358758, within(1e-6));
    }

    @Test
    void theBootstrapFollowsTheSeedAndLongSamplesDoNot() {
        String monthly = WON + "sample: {from: 2005, to: 2014, frequency: monthly}\n";
        List<SequentialTest> first = result(monthly, "errors: hc1").sequential();
        assertThat(result(monthly, "errors: hc1").sequential()).isEqualTo(first);
        assertThat(result("seed: 2\n" + monthly, "errors: hc1").sequential()).isNotEqualTo(first);

        String daily = WON + "sample: {from: 1999, to: 2020}\n";
        assertThat(result("seed: 2\n" + daily, "breaks: {trim: 15%}"))
                .isEqualTo(result(daily, "breaks: {trim: 15%, test: asymptotic}"));
    }

    @Test
    void anIntervalReachesAsFarAsTheNeighbouringBreak() {
        // strucchange 1.5-3, confint(breaks = 2), which starts the second a month earlier: on the first break itself.
        assertThat(result(
                                Fixture.ECB + "countries: [TRY]\nsample: {from: 2005, to: 2020, frequency: monthly}\n",
                                "errors: classical, breaks: {count: 2}, sample: {outliers: keep}")
                        .breakIntervals())
                .map(interval -> interval.from() + " " + interval.to())
                .containsExactly("2008-04-30 2011-02-28", "2009-02-27 2018-06-29");
    }

    /** The lev's rate against the euro moves in the early years, and is constant in the later ones. */
    @ParameterizedTest
    @ValueSource(strings = {"select: none", "dates: [2003-12-31]", "select: lwz, max: 2", "count: 0"})
    void anchorsThatAreTiedInAPeriodThatNobodyAskedForAreNoFault(String breaks) {
        for (String test : List.of("asymptotic", "bootstrap, replicates: 19, level: 10%")) {
            BasketResult result = result(
                    WON + "sample: {from: 2001, to: 2020, frequency: monthly}\nanchors: [USD, EUR, BGN]\n",
                    "breaks: {" + breaks + ", test: " + test + "}");
            assertThat(result.segments()).hasSize(breaks.startsWith("dates") ? 2 : 1);
        }
    }

    @Test
    void aLevelThatTheReplicatesCannotReachIsRefused() {
        assertThat(
                        new Fixture(folder)
                                .refusal(
                                        WON
                                                + "analyses: {a: {method: basket, breaks: {test: bootstrap, replicates: 49, level: 1%, trim: 15%}}}"))
                .contains("no p-value can be under 1%");
    }
}
