package dev.defacto.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.defacto.Fixture;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Recovers regimes, anchors, drifts and dates that are known by construction. A tolerance is either derived beside its
 * use, for monthly data, which say least, or is called a snapshot: what the classifier reaches on these seeds, which
 * shows a change for the worse and proves no accuracy.
 */
class SimulatedRegimesTest {
    private static final int YEAR = Market.YEAR;

    @TempDir
    Path folder;

    private ClassifyResult classify(Market market, String keys) {
        Fixture fixture = new Fixture(folder);
        return fixture.result(
                market.write(fixture) + "countries: [AAA]\nanalyses: {a: {method: classify, " + keys + "}}",
                ClassifyResult.class);
    }

    private static List<String> verdicts(ClassifyResult result) {
        return result.segments().stream()
                .map(s -> s.regime().word() + (s.anchor() == null ? "" : " " + s.anchor()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily", "weekly", "monthly"})
    void findsAPegThenACrawlThenAFloatWithTheirDates(String frequency) {
        Market market = new Market("2001-01-01", 15, 1);
        double[] free = market.walk(0.007);
        market.with(
                "AAA",
                t -> market.noise(0.0005)
                        + 0.08 * Math.max(0, Math.min(t, 10 * YEAR) - 5 * YEAR) / YEAR
                        + (t < 10 * YEAR ? 0 : free[t] - free[10 * YEAR]));
        ClassifyResult result = classify(market, "sample: {frequency: " + frequency + "}");
        assertThat(verdicts(result)).containsExactly("fixed USD", "crawl USD", "floating");
        assertThat(result.segments().get(0).to())
                .as("snapshot of the crawl's start")
                .isCloseTo(market.date(5 * YEAR), within(65, java.time.temporal.ChronoUnit.DAYS));
        assertThat(result.segments().get(1).to())
                .as("snapshot of the float's start")
                .isCloseTo(market.date(10 * YEAR), within(35, java.time.temporal.ChronoUnit.DAYS));
        // The median of 60 moves with noise 0.0005 √2 has a standard error of 1.25 × 0.0007 × 12 / √60 = 0.0014 a year.
        assertThat(result.segments().get(1).drift()).isCloseTo(Math.expm1(0.08), within(0.004));
        assertThat(result.segments().get(2).relativeVolatility())
                .as("snapshot of the float's relative volatility")
                .isBetween(0.7, 1.3);
        assertThat(result.segments().stream()
                        .mapToInt(ClassifyResult.Segment::observations)
                        .sum())
                .isEqualTo(result.observations());
        assertThat(result.segments().get(2).to()).isEqualTo(result.sample().to());
    }

    @ParameterizedTest
    @CsvSource({
        "daily, 0.007, FLOATING, 0.99",
        "monthly, 0.007, FLOATING, 0.97",
        "daily, 0.0019, MANAGED, 0.85",
        "monthly, 0.0019, MANAGED, 0.8"
    })
    void tellsFloatsFromManagedRatesInMostMonths(String frequency, double sd, Verdict truth, double least) {
        List<Verdict> months = new ArrayList<>();
        for (int seed = 0; seed < 10; seed++) {
            Market market = new Market("2001-01-01", 10, seed);
            double[] free = market.walk(sd);
            classify(market.with("AAA", t -> free[t]), "sample: {frequency: " + frequency + "}")
                    .months()
                    .values()
                    .forEach(segment -> months.add(segment.regime()));
        }
        assertThat((double) Collections.frequency(months, truth) / months.size())
                .as("snapshot of the share of months that are right")
                .isGreaterThanOrEqualTo(least);
    }

    @Test
    void recoversABasketAndAChangeOfAnchor() {
        Market market = new Market("2001-01-01", 8, 2);
        double[] euro = market.log("EUR");
        double[] yen = market.log("JPY");
        int change = 4 * YEAR;
        market.with(
                "AAA",
                t -> market.noise(0.0003)
                        + (t < change
                                ? 0.3 * euro[t] + 0.2 * yen[t]
                                : euro[t] - 0.7 * euro[change] + 0.2 * yen[change]));
        ClassifyResult result = classify(market, "");
        assertThat(verdicts(result)).containsExactly("fixed basket", "fixed EUR");
        Map<String, Double> weights = result.segments().get(0).weights();
        assertThat(weights).containsOnlyKeys("USD", "EUR", "JPY");
        // 48 moves of 0.006 √21.75 against noise of 0.0003 √2 give a weight a standard error of about 0.003.
        assertThat(weights.get("USD")).isCloseTo(0.5, within(0.01));
        assertThat(weights.get("JPY")).isCloseTo(0.2, within(0.01));
        assertThat(result.segments().get(0).explanation())
                .startsWith("Fixed to a basket of 50% USD, 30% EUR and 20% JPY: its spread is 0.0");
    }

    @ParameterizedTest
    @CsvSource({"defacto, daily", "defacto, weekly", "defacto, monthly", "imf, daily", "shambaugh, daily"})
    void aPegSurvivesADevaluationAndATypo(String rule, String frequency) {
        Market market = new Market("2001-01-01", 6, 3);
        double[] euro = market.log("EUR");
        // Day 522 ends a week and day 521 a month, so every frequency sees a typo.
        market.with(
                "AAA",
                t -> euro[t] + (t > 3.5 * YEAR ? Math.log(1.25) : 0) + (t == 521 || t == 304 ? Math.log(10) : 0));
        ClassifyResult result = classify(market, "rule: " + rule + ", sample: {frequency: " + frequency + "}");
        assertThat(verdicts(result)).containsExactly("fixed EUR");
        assertThat(result.segments().get(0).realignments()).singleElement().satisfies(step -> {
            // The rate has no noise, and a step is dated to the next observation, at most a month later.
            assertThat(step.size()).isCloseTo(0.25, within(0.001));
            assertThat(step.date())
                    .isCloseTo(market.date((int) (3.5 * YEAR)), within(31, java.time.temporal.ChronoUnit.DAYS));
        });
    }

    @Test
    void aPegSurvivesALateQuoteATypoInItsAnchorAndABadMonth() {
        Market market = new Market("2001-01-01", 6, 4);
        double[] euro = market.log("EUR").clone();
        market.with("AAA", t -> euro[Math.max(0, t - 1)] - (t > 900 && t < 925 ? 0.08 : 0))
                .with("EUR", t -> euro[t] + (t == 400 ? 2.3 : 0));
        assertThat(verdicts(classify(market, ""))).containsExactly("fixed EUR");
    }

    @ParameterizedTest
    @EnumSource(ClassifyOptions.Rule.class)
    void noPeriodSpansALongGap(ClassifyOptions.Rule rule) {
        Market market = new Market("2001-01-01", 9, 5);
        market.with(
                "AAA", t -> t < 3 * YEAR ? 0 : t < 5 * YEAR || (t > 8 * YEAR && t < 9 * YEAR - 20) ? Double.NaN : 0.5);
        ClassifyResult result = classify(market, "rule: " + rule.word());
        assertThat(verdicts(result)).containsExactly("fixed USD", "fixed USD");
        assertThat(result.segments().get(0).to()).isEqualTo(market.date(3 * YEAR - 1));
        assertThat(result.segments().get(1).from()).isEqualTo(market.date(5 * YEAR + 1));
        assertThat(result.months()).doesNotContainKey(YearMonth.of(2005, 1));
        assertThat(result.warnings())
                .anySatisfy(warning ->
                        assertThat(warning).contains("which no period spans", "have no verdict, which needs 13 weeks"));
    }

    @ParameterizedTest
    @EnumSource(ClassifyOptions.Rule.class)
    void noPeriodSpansAnUnexplainedChangeOfUnit(ClassifyOptions.Rule rule) {
        Market market = new Market("2001-01-01", 6, 5);
        market.with("AAA", t -> t < 3 * YEAR ? Math.log(5000) : 0);
        ClassifyResult result = classify(market, "rule: " + rule.word());
        assertThat(verdicts(result)).containsExactly("fixed USD", "fixed USD");
        assertThat(result.segments().get(0).to()).isEqualTo(market.date(3 * YEAR - 1));
        assertThat(result.segments().get(1).since()).isEqualTo(market.date(3 * YEAR));
        assertThat(result.segments())
                .allSatisfy(period -> assertThat(period.realignments()).isEmpty());
        assertThat(result.warnings()).anySatisfy(warning -> assertThat(warning).contains("unit"));
    }

    @Test
    void findsARegionalAnchorButNeverTheReverse() {
        Market market = new Market("2001-01-01", 5, 6);
        double[] rand = market.walk(0.009);
        market.with("ZAR", t -> rand[t]).with("AAA", t -> rand[t]);
        assertThat(verdicts(classify(market, ""))).containsExactly("fixed ZAR");
        assertThat(verdicts(classify(market, "regionalAnchors: []"))).containsExactly("floating");
        assertThat(verdicts(classify(market, "countries: [ZAR]"))).containsExactly("floating");
    }

    @Test
    void theMarkStandsForTheEuroBefore1999() {
        Market market = new Market("1994-01-03", 10, 7);
        double[] euro = market.log("EUR").clone();
        double[] synthetic = market.walk(0.004);
        IntPredicate early = t -> market.date(t).getYear() < 1999;
        market.with("DEM", t -> early.test(t) ? euro[t] + Math.log(1.95583) : Double.NaN)
                .with("EUR", t -> euro[t] + (early.test(t) ? synthetic[t] : 0))
                .with("AAA", t -> euro[t]);
        ClassifyResult result = classify(market, "");
        assertThat(verdicts(result)).containsExactly("fixed DEM", "fixed EUR");
        assertThat(result.segments())
                .allSatisfy(segment -> assertThat(segment.spread()).isLessThan(1e-9));
        assertThat(verdicts(classify(market.with("EUR", t -> Double.NaN), ""))).containsExactly("fixed DEM");
        assertThat(verdicts(classify(market, "countries: [DEM]"))).containsExactly("floating");
    }

    @Test
    void aFastDepreciationIsFallingAndThresholdsAreTheStudys() {
        Market market = new Market("2001-01-01", 4, 8);
        double[] free = market.walk(0.008);
        market.with("AAA", t -> free[t] + 0.7 * t / YEAR);
        assertThat(verdicts(classify(market, ""))).containsExactly("falling");
        assertThat(verdicts(classify(market, "thresholds: {falling: 300%}"))).containsExactly("floating");
        assertThat(verdicts(classify(market, "thresholds: {falling: 300%, managed: 3}")))
                .allMatch(verdict -> verdict.startsWith("managed"));
    }

    /** A wave of this height over two months, on a trend of this size a year. */
    @ParameterizedTest
    @CsvSource({
        "imf, 0.018, 0, fixed USD",
        "imf, 0.024, 0, floating",
        "imf, 0.016, 0.09, crawl USD",
        "imf, 0.001, 0.02, crawl USD",
        "imf, 0.001, 0.004, fixed USD",
        "shambaugh, 0.037, 0, fixed USD",
        "shambaugh, 0.046, 0, floating",
        "shambaugh, 0, 0.035, fixed USD",
        "shambaugh, 0, 0.05, floating"
    })
    void thePublishedRulesTurnAtTheirThresholds(String rule, double height, double trend, String expected) {
        Market market = new Market("2001-01-01", 4, 9);
        market.with("AAA", t -> (market.date(t).getMonthValue() % 2 == 0 ? height : 0) + trend * t / YEAR);
        assertThat(verdicts(classify(market, "anchors: [USD], sample: {to: 2004-12-31}, rule: " + rule)))
                .containsExactly(expected);
    }

    @Test
    void shambaughDropsASingleYearAndTheImfNeedsSixMonths() {
        Market market = new Market("2001-01-01", 5, 10);
        double[] free = market.walk(0.012);
        BiFunction<Integer, Integer, Market> still = (from, to) ->
                market.with("AAA", t -> t < from ? free[t] - free[from] : t < to ? 0 : free[t] - free[to]);
        assertThat(verdicts(classify(still.apply(YEAR, 2 * YEAR + 5), "rule: shambaugh")))
                .containsExactly("floating");
        assertThat(verdicts(classify(still.apply(YEAR, 3 * YEAR + 5), "rule: shambaugh")))
                .containsExactly("floating", "fixed USD", "floating");
        assertThat(verdicts(classify(still.apply(YEAR, YEAR + 80), "rule: imf")))
                .containsExactly("floating");
        assertThat(verdicts(classify(still.apply(YEAR, YEAR + 160), "rule: imf")))
                .containsExactly("floating", "fixed USD", "floating");
    }

    @Test
    void shambaughRefusesALoneYearThatIsTheWholeSample() {
        Market market = new Market("2001-01-01", 2, 12).with("AAA", t -> 0);
        ClassifyResult lone = classify(market, "rule: shambaugh, sample: {to: 2001}");
        assertThat(verdicts(lone)).containsExactly("floating");
        assertThat(lone.segments().get(0).explanation()).contains("no two years in a row");
        assertThat(lone.segments().get(0).confidence()).isNull();
        assertThat(lone.warnings()).anySatisfy(warning -> assertThat(warning).contains("needs two calendar years"));
        assertThat(verdicts(classify(market, "rule: shambaugh"))).containsExactly("fixed USD");
    }

    /** Four in five of a normal variable's values lie within 1.2816 standard deviations, and a month has 21.75 weekdays. */
    @ParameterizedTest
    @ValueSource(strings = {"daily", "weekly", "monthly"})
    void theSpreadIsThatOfMonthlyChangesAtEveryFrequency(String frequency) {
        Market market = new Market("1960-01-01", 60, 13);
        double[] free = market.walk(0.008);
        ClassifyResult result = classify(market.with("AAA", t -> free[t]), "sample: {frequency: " + frequency + "}");
        assertThat(verdicts(result)).containsExactly("floating");
        // That quantile of 720 moves has a relative standard error of √(0.16 / 720) / (2 φ(1.28) 1.28) = 3.3%.
        assertThat(result.segments().get(0).spread()).isCloseTo(1.2816 * 0.008 * Math.sqrt(21.75), withinPercentage(8));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.008, floating", "0, 0.008, floating", "-0.02, 0.0019, managed USD"})
    void theEndOfAPegIsDatedToTheDay(double jump, double sd, String after) {
        Market market = new Market("2001-01-01", 8, 14);
        double[] free = market.walk(sd);
        int day = 4 * YEAR + 7;
        market.with("AAA", t -> t < day ? 0 : jump + free[t] - free[day - 1]);
        ClassifyResult result = classify(market, "");
        assertThat(verdicts(result)).containsExactly("fixed USD", after);
        assertThat(result.segments().get(1).from()).isEqualTo(market.date(day));
        assertThat(result.segments())
                .allSatisfy(period -> assertThat(period.realignments()).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily", "monthly"})
    void stepsKeepAPegUnlessTheyAddUpToAFallWithinAYear(String frequency) {
        Market market = new Market("2001-01-01", 8, 15);
        String sample = "sample: {frequency: " + frequency + "}";
        ClassifyResult stepped = classify(market.with("AAA", t -> 0.06 * Math.floorDiv(t, 200)), sample);
        assertThat(verdicts(stepped)).containsExactly("fixed USD");
        assertThat(stepped.segments().get(0).realignments()).hasSize(10);
        assertThat(verdicts(classify(market.with("AAA", t -> t < 1000 ? 0 : Math.log(2)), sample)))
                .containsExactly("fixed USD");
        market.with("AAA", t -> 0.4 * Math.max(0, Math.min(3, Math.floorDiv(t - 900, 90))));
        assertThat(verdicts(classify(market, sample))).containsExactly("fixed USD", "falling", "fixed USD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily", "monthly"})
    void aCollapseOfThreeMonthsBetweenTwoPegsIsAFall(String frequency) {
        Market market = new Market("2001-01-01", 8, 21);
        market.with("AAA", t -> 0.48 * Math.max(0, Math.min(1, (t - 4 * YEAR) / 64.0)) + market.noise(0.0005));
        assertThat(verdicts(classify(market, "sample: {frequency: " + frequency + "}")))
                .containsExactly("fixed USD", "falling", "fixed USD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily", "monthly"})
    void aSlowUnevenCrawlBetweenTwoPegsIsNoPeg(String frequency) {
        Market market = new Market("2001-01-01", 10, 22);
        double[] uneven = market.walk(0.0007);
        market.with("AAA", t -> {
            int day = Math.max(3 * YEAR, Math.min(7 * YEAR, t));
            return -0.04 * day / YEAR + uneven[day];
        });
        assertThat(verdicts(classify(market, "sample: {frequency: " + frequency + "}")))
                .containsExactly("fixed USD", "crawl USD", "fixed USD");
    }

    @Test
    void aLeapAfterWhichTheRateIsFreeIsNoRealignment() {
        Market market = new Market("2001-01-01", 8, 23);
        double[] calm = market.walk(0.0019);
        double[] free = market.walk(0.0035);
        int day = 6 * YEAR + 9;
        ClassifyResult result =
                classify(market.with("AAA", t -> t < day ? calm[t] : calm[day] - 0.15 + free[t] - free[day]), "");
        assertThat(verdicts(result)).containsExactly("managed USD", "floating");
        assertThat(result.segments().get(1).from()).isEqualTo(market.date(day));
        assertThat(result.segments())
                .allSatisfy(period -> assertThat(period.realignments()).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily", "monthly"})
    void aSteadyCrawlStaysOneHoweverFast(String frequency) {
        Market market = new Market("2001-01-01", 3, 16);
        ClassifyResult result = classify(
                market.with("AAA", t -> 0.5 * t / YEAR + market.noise(0.0005)),
                "sample: {frequency: " + frequency + "}");
        assertThat(verdicts(result)).containsExactly("crawl USD");
        // The standard error is 1.25 × 0.0007 × 12 / √36 in logs, or 0.003 once compounded.
        assertThat(result.segments().get(0).drift()).isCloseTo(Math.expm1(0.5), within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily", "monthly"})
    void aBasketHoldsRegionalCurrenciesButNoneThatIsItselfPegged(String frequency) {
        Market market = new Market("2001-01-01", 6, 17);
        double[] rand = market.walk(0.009);
        double[] yuan = market.walk(0.004);
        String sample = "sample: {frequency: " + frequency + "}";
        market.with("ZAR", t -> rand[t])
                .with("CNY", t -> yuan[t])
                .with("AAA", t -> 0.4 * rand[t] + 0.3 * yuan[t] + market.noise(0.0003));
        ClassifyResult result = classify(market, sample);
        assertThat(verdicts(result)).containsExactly("fixed basket");
        assertThat(result.segments().get(0).weights()).containsOnlyKeys("USD", "ZAR", "CNY");
        // 72 moves of 0.004 √21.75 against noise of 0.0003 √2 give a standard error of about 0.003.
        assertThat(result.segments().get(0).weights().get("CNY")).isCloseTo(0.3, within(0.02));
        market.with("CNY", t -> 0.05 * yuan[t]).with("AAA", t -> 0.4 * rand[t] + 0.6 * 0.05 * yuan[t]);
        assertThat(classify(market, sample).segments())
                .singleElement()
                .satisfies(period -> assertThat(period.weights()).containsOnlyKeys("USD", "ZAR"));
    }

    @Test
    void aPegWhoseMonthEndsAreQuotedWithNoiseStaysAPeg() {
        Market market = new Market("2001-01-01", 10, 18);
        double[] euro = market.log("EUR");
        ClassifyResult result =
                classify(market.with("AAA", t -> euro[t] + market.noise(0.008)), "sample: {frequency: monthly}");
        assertThat(verdicts(result)).containsExactly("fixed EUR");
        assertThat(result.segments().get(0).explanation()).contains("once the noise in its quotes is averaged out");
    }

    @Test
    void aRateAtAThresholdIsDoubtfulAndNamesTheOtherSide() {
        Market market = new Market("2001-01-01", 10, 19);
        double[] free = market.walk(0.0033);
        market.with("AAA", t -> free[t]);
        double own =
                classify(market, "thresholds: {managed: 0.1}").segments().get(0).relativeVolatility();
        assertThat(classify(market, "thresholds: {managed: " + own + "}").segments())
                .filteredOn(ClassifyResult.Segment::doubtful)
                .isNotEmpty()
                .allSatisfy(period -> {
                    assertThat(List.of(period.regime(), period.runnerUp()))
                            .containsExactlyInAnyOrder(Verdict.MANAGED, Verdict.FLOATING);
                    assertThat(period.explanation())
                            .endsWith(
                                    "and the runner-up is " + period.runnerUp().word() + ".");
                });
        ClassifyResult peg = classify(market.with("AAA", t -> 0), "");
        assertThat(peg.months())
                .hasSize(120)
                .allSatisfy((month, period) -> assertThat(period.confidenceIn(month))
                        .as("snapshot of a perfect peg's confidence")
                        .isBetween(0.94, 0.95));
        assertThat(peg.segments().get(0).explanation()).doesNotContain("doubtful");
    }

    @Test
    void noPeriodIsShorterThanTheStudyAllows() {
        Market market = new Market("2001-01-01", 7, 20);
        double[] free = market.walk(0.009);
        int from = 3 * YEAR;
        int to = from + 7 * YEAR / 12;
        market.with("AAA", t -> t < from ? free[t] - free[from] : t < to ? 0 : free[t] - free[to]);
        assertThat(verdicts(classify(market, ""))).containsExactly("floating", "fixed USD", "floating");
        assertThat(classify(market, "thresholds: {months: 18}").segments())
                .allSatisfy(period ->
                        assertThat(period.since().plusMonths(18).minusDays(4)).isBefore(period.to()));
    }

    @Test
    void refusesWhatCannotBeJudged() {
        Fixture fixture = new Fixture(folder);
        String study = new Market("2001-01-01", 1, 11).with("AAA", t -> 0).write(fixture)
                + "countries: [AAA]\nanalyses: {a: {method: classify, %s}}";
        assertThat(fixture.refusal(study.replace("%s", "sample: {to: 2001-02}")))
                .contains("study.yaml:2: AAA has rates from 2001-01-01 to 2001-02-28, and a verdict needs 13 weeks");
        assertThat(fixture.refusal(study.replace("%s", "rule: imf, thresholds: {managed: 0.3}")))
                .contains("the rule imf does not use the threshold 'managed'");
        assertThat(fixture.refusal(study.replace("%s", "floaters: [USD, CAD]")))
                .contains("no source has rates for CAD");
    }
}
