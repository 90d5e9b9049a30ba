package dev.defacto.classify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What any verdict must respect, on seeded rates whose regimes are known by construction. */
class VerdictSenseTest {
    private static final int YEAR = Market.YEAR;
    private static final int MONTH = YEAR / 12;

    @TempDir
    Path folder;

    static Stream<Arguments> seeds() {
        return Stream.of("daily", "monthly")
                .flatMap(frequency -> IntStream.range(0, 4).mapToObj(seed -> Arguments.of(frequency, seed)));
    }

    private String study(Market market, String keys) {
        return market.write(new Fixture(folder)) + "countries: [AAA]\nanalyses: {a: {method: classify, " + keys + "}}";
    }

    private ClassifyResult classify(Market market, String keys) {
        return new Fixture(folder).result(study(market, keys), ClassifyResult.class);
    }

    private static List<Verdict> verdicts(ClassifyResult result, LocalDate from, LocalDate to) {
        return result.months().subMap(YearMonth.from(from), YearMonth.from(to)).values().stream()
                .map(ClassifyResult.Segment::regime)
                .toList();
    }

    /** Three years each of a peg, a float and a managed rate, in an order that the seed sets. */
    private static Market mixed(int seed) {
        Market market = new Market("2001-01-01", 15, seed);
        double[] sizes = {0.0002, 0.008, 0.0017};
        double[] path = new double[15 * YEAR];
        for (int t = 1; t < path.length; t++) {
            path[t] = path[t - 1] + market.noise(sizes[(seed + t / (3 * YEAR)) % sizes.length]);
        }
        return market.with("AAA", t -> path[t]);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFallLastsOnlyWhileTheRateFalls(String frequency, int seed) {
        Market market = new Market("2001-01-01", 6, seed);
        double[] free = market.walk(0.005);
        int day = 4 * YEAR + 5 + 17 * seed;
        market.with("AAA", t -> t < day ? 0 : 0.7 + free[t] - free[day]);
        ClassifyResult result = classify(market, "sample: {frequency: " + frequency + "}");
        assertThat(result.segments()).anyMatch(period -> period.regime() == Verdict.FALLING);
        assertThat(verdicts(result, market.date(0), market.date(day))).containsOnly(Verdict.FIXED);
        assertThat(verdicts(result, market.date(day + 4 * MONTH), market.date(6 * YEAR - 1)))
                .doesNotContain(Verdict.FALLING);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCollapseWithinAFloatIsAFall(String frequency, int seed) {
        Market market = new Market("2001-01-01", 6, seed);
        double[] free = market.walk(0.007);
        int day = 3 * YEAR + 8;
        market.with("AAA", t -> free[t] + (t < day ? 0 : 0.55));
        assertThat(classify(market, "sample: {frequency: " + frequency + "}").segments())
                .extracting(ClassifyResult.Segment::regime)
                .containsExactly(Verdict.FLOATING, Verdict.FALLING, Verdict.FLOATING);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmoothPathIsNoFloat(String frequency, int seed) {
        Market market = new Market("2001-01-01", 9, seed);
        double[] free = market.walk(0.009);
        double[] path = new double[9 * YEAR];
        for (int t = 1; t < path.length; t++) {
            // The pace swings between 0.5% and 4.5% a month, and changes by at most 0.35 points a month.
            double pace = 0.025 + 0.02 * Math.sin(seed + 2 * Math.PI * t / (3 * YEAR));
            path[t] = path[t - 1] + (t / (3 * YEAR) == 1 ? pace / MONTH : free[t] - free[t - 1]);
        }
        ClassifyResult result = classify(market.with("AAA", t -> path[t]), "sample: {frequency: " + frequency + "}");
        assertThat(verdicts(result, market.date(3 * YEAR + 2 * MONTH), market.date(6 * YEAR - MONTH)))
                .containsOnly(Verdict.CRAWL);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theVerdictIsTheLikeliestOfThreeClasses(String frequency, int seed) {
        assertThat(classify(mixed(seed), "sample: {frequency: " + frequency + "}")
                        .segments())
                .allSatisfy(period -> assertThat(period.confidence()).isGreaterThan(1.0 / 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void distantDataDoNotMatter(String frequency, int seed) {
        Market market = mixed(seed);
        LocalDate from = LocalDate.of(2010, 1, 1);
        LocalDate to = LocalDate.of(2016, 1, 1);
        List<Verdict> all = verdicts(classify(market, "sample: {frequency: " + frequency + "}"), from, to);
        List<Verdict> late = verdicts(classify(market, "sample: {from: 2008, frequency: " + frequency + "}"), from, to);
        assertThat(IntStream.range(0, all.size())
                        .filter(i -> all.get(i) != late.get(i))
                        .count())
                .isLessThanOrEqualTo(Math.round(0.02 * all.size()));
    }

    /** Simulated regimes are clearer than real ones, so the confidence may be too low here but not too high. */
    @Test
    void theConfidenceIsNoHigherThanTheShareOfMonthsThatAreRight() {
        List<Verdict> truths = List.of(Verdict.FIXED, Verdict.FLOATING, Verdict.MANAGED);
        List<Double> excess = new ArrayList<>();
        for (int seed = 0; seed < 6; seed++) {
            for (Map.Entry<YearMonth, ClassifyResult.Segment> month : classify(
                            mixed(seed), "sample: {frequency: monthly}")
                    .months()
                    .entrySet()) {
                Verdict truth = truths.get((seed + (month.getKey().getYear() - 2001) / 3) % truths.size());
                excess.add(month.getValue().confidence() - (month.getValue().regime() == truth ? 1 : 0));
            }
        }
        assertThat(excess.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
                .isLessThan(0.08);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void wholeUnitsDoNotMakeAPegOfARateThatDoubles(String frequency, int seed) {
        Market market = new Market("2001-01-01", 6, seed);
        double start = 10 + 3.1 * seed;
        market.with("AAA", t -> Math.log(Math.rint(start * Math.pow(2, t / (6.0 * YEAR)))));
        assertThat(verdicts(
                        classify(market, "sample: {frequency: " + frequency + "}"),
                        market.date(YEAR),
                        market.date(5 * YEAR)))
                .containsOnly(Verdict.CRAWL);
    }

    @Test
    void aKnownDateBeginsAPeriod() {
        Market market = mixed(0);
        assertThat(classify(market, "dates: {AAA: [1990-01-01, 2002-03-06, 2005-08-24]}")
                        .segments())
                .extracting(ClassifyResult.Segment::from)
                .contains(LocalDate.of(2002, 3, 6), LocalDate.of(2005, 8, 24));
        assertThat(classify(market, "sample: {frequency: monthly}, dates: {AAA: [2002-03-06]}")
                        .segments())
                .extracting(period -> YearMonth.from(period.from()))
                .contains(YearMonth.of(2002, 3));
        Map.of(
                        "dates: {AAA: [2002-03-06, 2002-03-20]}", "at least two months apart",
                        "dates: {CAD: [2002-03-06]}", "no source has rates for CAD",
                        "rule: imf, dates: {AAA: [2002-03-06]}", "does not use 'dates'")
                .forEach((keys, message) -> assertThat(new Fixture(folder).refusal(study(market, keys)))
                        .contains(message));
    }

    @Test
    void aFloorIsNamedIfTheRateLaterFallsThroughIt() {
        assertThat(afterFourYearsOnALimit(0.15)).contains("a floor of about 1.20 per EUR");
        assertThat(afterFourYearsOnALimit(0)).doesNotContain("floor");
    }

    private String afterFourYearsOnALimit(double fall) {
        Market market = new Market("2001-01-01", 7, 1);
        double[] euro = market.log("EUR");
        double[] free = market.walk(fall / 25);
        market.with(
                "AAA",
                t -> euro[t]
                        + Math.log(1.2)
                        + (t < 4 * YEAR
                                ? 0.02 * Math.max(0, Math.sin(2 * Math.PI * t / YEAR))
                                : free[t] - free[4 * YEAR] - fall));
        return classify(market, "thresholds: {months: 36}").segments().get(0).explanation();
    }

    /** The threshold is low, as it is when the floaters are calm, so the float's months are not much larger than the peg's. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aShortPegBeforeACollapseIsFound(String frequency, int seed) {
        Market market = new Market("2001-01-01", 6, seed);
        double[] free = market.walk(0.003);
        int pegged = 4 * YEAR;
        int broken = pegged + 9 * MONTH;
        market.with(
                "AAA",
                t -> t < pegged
                        ? free[t]
                        : t < broken
                                ? free[pegged] + market.noise(0.0025)
                                : free[pegged] + 0.6 + free[t] - free[broken]);
        ClassifyResult result = classify(market, "thresholds: {managed: 0.25}, sample: {frequency: " + frequency + "}");
        // In nine months, noise may pass for a slight drift.
        assertThat(verdicts(result, market.date(pegged + 2 * MONTH), market.date(broken - MONTH)))
                .isNotEmpty()
                .isSubsetOf(Verdict.FIXED, Verdict.CRAWL);
        assertThat(verdicts(result, market.date(0), market.date(3 * YEAR))).containsOnly(Verdict.FLOATING);
    }

    /** The crawl of 3% a year is no larger in a month than the noise around it. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aPegThatCreepsForYearsIsNoPeg(String frequency, int seed) {
        Market market = new Market("2001-01-01", 12, seed);
        double[] path = new double[12 * YEAR];
        for (int t = 1; t < path.length; t++) {
            boolean creeping = t / YEAR >= 5 && t / YEAR < 7;
            path[t] = path[t - 1]
                    + market.noise(0.0006)
                    + (creeping ? 0.03 / YEAR : -0.02 * (path[t - 1] - (t < 7 * YEAR ? 0 : 0.06)));
        }
        ClassifyResult result = classify(market.with("AAA", t -> path[t]), "sample: {frequency: " + frequency + "}");
        assertThat(verdicts(result, market.date(5 * YEAR + 8 * MONTH), market.date(6 * YEAR + 6 * MONTH)))
                .doesNotContain(Verdict.FIXED);
        assertThat(verdicts(result, market.date(0), market.date(4 * YEAR))).containsOnly(Verdict.FIXED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"daily", "monthly"})
    void twoGreatStepsAreFallsOnlyIfTheyComeWithinAYear(String frequency) {
        for (int pause : new int[] {9, 30}) {
            Market market = new Market("2001-01-01", 8, 1)
                    .with("AAA", t -> t < 3 * YEAR + 10 ? 0 : t < 3 * YEAR + 10 + pause * MONTH ? 0.6 : 1.2);
            assertThat(classify(market, "sample: {frequency: " + frequency + "}")
                            .segments())
                    .filteredOn(period -> period.regime() == Verdict.FALLING)
                    .hasSize(pause < 12 ? 2 : 0);
        }
    }

    @Test
    void aRateThatStaysNearItsParityHasNotLeftThePeg() {
        assertThat(afterAYearOfCrawling(0.02)).containsExactly(Verdict.FIXED);
        assertThat(afterAYearOfCrawling(0.06)).containsExactly(Verdict.CRAWL, Verdict.FIXED);
    }

    private List<Verdict> afterAYearOfCrawling(double drift) {
        Market market = new Market("2001-01-01", 8, 3).with("AAA", t -> drift * Math.min(t, YEAR) / YEAR);
        return classify(market, "").segments().stream()
                .map(ClassifyResult.Segment::regime)
                .toList();
    }

    @Test
    void theFrenchFrancIsTriedByDefault() {
        Market market = new Market("1985-01-01", 5, 2);
        double[] franc = market.walk(0.007);
        assertThat(classify(market.with("FRF", t -> franc[t]).with("AAA", t -> franc[t]), "")
                        .segments())
                .extracting(ClassifyResult.Segment::anchor)
                .containsExactly("FRF");
    }
}
