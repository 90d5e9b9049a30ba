package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.SequentialTest;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasketTest {
    private static final String WON = Fixture.ECB + "sample: {from: 2005, to: 2008}\ncountries: [KRW]\n";
    private static final String OWN =
            "data: {own: {file: rates.csv, per: CHF}}\ncountries: [AAA]\nanchors: [USD, EUR]\nnumeraires: [CHF]\n";

    @TempDir
    Path folder;

    private BasketResult result(String start, String options) {
        return new Fixture(folder)
                .result(start + "analyses: {a: {method: basket, " + options + "}}", BasketResult.class);
    }

    /** R 4.2 with sandwich 3.0-2: vcov, vcovHC and NeweyWest(lag = 4, prewhite = FALSE) of lm() net of sterling. */
    @ParameterizedTest
    @CsvSource({
        "classical, 0.0558316799701, 0.0630294230299",
        "hc0, 0.0803465565209, 0.1211130389217",
        "hc1, 0.0805042535451, 0.1213507487459",
        "'newey-west, lags: 4', 0.103240579725, 0.101239203452"
    })
    void weightsAndErrorsMatchR(String errors, double dollar, double sterling) {
        BasketResult.Segment whole =
                result(WON, "breaks: none, errors: " + errors).segments().get(0);
        assertThat(whole.observations()).isEqualTo(1022);
        assertThat(whole.weights().get("USD").estimate()).isCloseTo(0.69609665777318, within(1e-10));
        assertThat(whole.weights().get("USD").se()).isCloseTo(dollar, within(1e-10));
        assertThat(whole.weights().get("GBP").se()).isCloseTo(sterling, within(1e-10));
        assertThat(whole.rSquared()).isCloseTo(0.186386594127, within(1e-10));
    }

    @Test
    void breaksAndTheirIntervalsMatchStrucchange() {
        // strucchange 1.5-3: breakpoints(h = 0.15), its RSS, and confint(breaks = 2).
        BasketResult result = result(WON, "errors: classical, breaks: {count: 2}");
        assertThat(result.breaks()).map(LocalDate::toString).containsExactly("2006-12-11", "2008-02-29");
        assertThat(result.partitions().stream()
                        .limit(4)
                        .mapToDouble(BasketResult.Candidate::ssr)
                        .toArray())
                .containsExactly(
                        new double[] {0.0714741498705, 0.0639405509097, 0.0628684887698, 0.0627889830406},
                        within(1e-12));
        assertThat(result.breakIntervals())
                .map(interval -> interval.from() + " " + interval.to())
                .containsExactly("2006-11-29 2007-01-30", "2007-12-06 2008-03-03");
        assertThat(result(WON, "breaks: bic").breaks()).hasSize(1);
    }

    @Test
    void theSequentialTestMatchesMbreaks() {
        // R's mbreaks 1.0.1, on weekly returns with classical errors.
        BasketResult result = result(
                Fixture.ECB + "sample: {from: 1999, to: 2020, frequency: weekly}\ncountries: [KRW]\n",
                "errors: classical");
        assertThat(result.sequential().stream()
                        .limit(3)
                        .mapToDouble(SequentialTest::statistic)
                        .toArray())
                .containsExactly(new double[] {144.0404122, 71.08106654, 23.78306171}, within(1e-4));
        assertThat(result.breaks()).hasSize(3);
    }

    @Test
    void warnsWhenMaxBinds() {
        assertThat(result(WON, "errors: classical, breaks: {max: 1}").warnings())
                .anyMatch(warning -> warning.contains("Raise 'max'"));
    }

    /** Rates per franc of a currency that holds this dollar weight in each of its 400 returns, the rest in euros. */
    private static double[][] world(long seed, IntToDoubleFunction dollarWeight, double noise) {
        Random random = new Random(seed);
        double[] dollar = Vectors.of(400, t -> 0.006 * random.nextGaussian());
        double[] euro = Vectors.of(400, t -> 0.004 * random.nextGaussian());
        double[] home = Vectors.of(
                400,
                t -> dollarWeight.applyAsDouble(t) * (dollar[t] - euro[t]) + euro[t] + noise * random.nextGaussian());
        return new double[][] {Fixture.levels(home), Fixture.levels(dollar), Fixture.levels(euro)};
    }

    private void write(double[]... columns) {
        new Fixture(folder).table("rates.csv", "AAA,USD,EUR", columns);
    }

    private static double[] dollarWeights(BasketResult result) {
        return result.segments().stream()
                .mapToDouble(segment -> segment.weights().get("USD").estimate())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void neitherTheNumeraireNorTheScaleOfARateMatters(long seed) {
        double[][] rates = world(seed, t -> t < 200 ? 0.9 : 0.3, 0.002);
        write(rates);
        BasketResult plain = result(OWN, "breaks: sequential");
        assertThat(plain.breaks()).isNotEmpty();

        // The same world, seen from a franc that wanders off and with the home currency redenominated.
        double[] drift = Fixture.levels(Vectors.plus(new double[400], 0.01, Fixture.normals(400, new Random(-seed))));
        write(
                Vectors.plus(new double[401], 1000, Vectors.times(rates[0], drift)),
                Vectors.times(rates[1], drift),
                Vectors.times(rates[2], drift));
        for (String numeraire : List.of("CHF", "SDR", "EUR")) {
            BasketResult other = result(OWN, "numeraires: [" + numeraire + "]");
            assertThat(other.breaks()).isEqualTo(plain.breaks());
            assertThat(dollarWeights(other)).containsExactly(dollarWeights(plain), within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sequential", "bic", "{count: 2}", "{select: lwz, variance: segment}"})
    void anExactPegHasWeightOneAndNoBreak(String breaks) {
        write(world(1, t -> 1, 0));
        BasketResult result = result(OWN, "breaks: " + breaks);
        assertThat(result.breaks()).isEmpty();
        assertThat(result.segments().get(0).weights())
                .containsEntry("USD", Estimate.exact(1))
                .containsEntry("EUR", Estimate.exact(0));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("exact peg"));
    }

    @Test
    void aPegThatChangesItsAnchorHasThatOneBreak() {
        write(world(1, t -> t < 150 ? 1 : 0, 0));
        BasketResult result = result(OWN, "errors: hc1");
        assertThat(dollarWeights(result)).containsExactly(1, 0);
        assertThat(result.segments().get(0).observations()).isEqualTo(150);
    }

    @Test
    void aPegThatMovedOnceStillRuns() {
        double[][] rates = world(1, t -> 1, 0);
        IntStream.range(300, 401).forEach(t -> rates[0][t] *= 1.001);
        write(rates);
        assertThat(Arrays.stream(dollarWeights(result(OWN, "errors: hc1"))).boxed())
                .allSatisfy(weight -> assertThat(weight).isCloseTo(1, within(0.01)));
    }

    @Test
    void collinearAnchorsAreNamed() {
        assertThat(result(WON, "anchors: [USD, EUR, DKK, GBP], breaks: none").warnings())
                .anyMatch(warning -> warning.contains("EUR and DKK are nearly collinear"));
        assertThat(
                        new Fixture(folder)
                                .refusal(
                                        Fixture.ECB
                                                + "sample: {from: 2017, to: 2018}\ncountries: [KRW]\nanalyses: {a: {method: basket, anchors: [USD, EUR, BGN]}}"))
                .contains("EUR and BGN are collinear");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sample: {to: 2001-01-03}                  | AAA has 2 returns
            breaks: {count: 7}                        | set 'minSegment' to at most 50
            breaks: {dates: [2030-01-01]}             | leaves AAA a period of 0 returns
            countries: [USD]                          | USD is one of its own anchors
            sumToOne: false, numeraires: [USD]        | both an anchor and the numeraire
            flexibility: true                         | needs 'reserves' and 'monetaryBase'
            sumToOne: false, numeraires: [SDR]        | needs rates for GBP
            lags: 3                                   | 'lags' has no effect
            """)
    void refusesWhatCannotBeEstimated(String options, String expected) {
        write(world(1, t -> 1, 0.001));
        assertThat(new Fixture(folder).refusal(OWN + "analyses: {a: {method: basket, " + options + "}}"))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1998-12-30 | 1999-01-04 | start the sample when it left the SDR: 'from: 1999-01-01'
            2016-09-29 | 2016-10-03 | end the sample before it joined the SDR: 'to: 2016-09-30'
            """)
    void namesTheSampleThatNeedsNoMissingComponentOfTheSdr(String first, String last, String advice) {
        Fixture fixture = new Fixture(folder);
        fixture.write("rates.csv", "date,AAA,EUR,JPY,GBP\n" + first + ",1,1,1,1\n" + last + ",2,2,2,2\n");
        assertThat(
                        fixture.refusal(
                                "data: {own: {file: rates.csv, per: USD}}\ncountries: [AAA]\nanchors: [USD]\nanalyses: {a: {method: basket, sumToOne: false}}"))
                .contains(advice);
    }

    @Test
    void recoversFlexibilityFromReservesInEitherCurrencyAndWarnsOfUnits() {
        int n = 1000;
        BasketSimulator simulator = new BasketSimulator(Fixture.random(1));
        List<BasketSimulator.Period> periods = Stream.generate(() -> simulator.next(new double[] {0.7, 0.3}, 0.25))
                .limit(n)
                .toList();
        double[] home = Fixture.levels(Vectors.of(n, t -> -periods.get(t).home()));
        double[] dollar = Fixture.levels(Vectors.of(n, t -> -periods.get(t).anchors()[0]));
        double[] atHome = new double[n + 1];
        double[] inDollars = new double[n + 1];
        atHome[0] = 2000;
        inDollars[0] = 2000;
        for (int t = 1; t <= n; t++) {
            atHome[t] = atHome[t - 1] + 1000 * periods.get(t - 1).reserves();
            inDollars[t] = inDollars[t - 1] + 1000 * periods.get(t - 1).reserves() * dollar[t] / home[t];
        }
        new Fixture(folder)
                .table(
                        "rates.csv",
                        "AAA,USD,EUR,at_home,in_dollars,base",
                        home,
                        dollar,
                        Fixture.levels(Vectors.of(n, t -> -periods.get(t).anchors()[1])),
                        atHome,
                        inDollars,
                        Vectors.ones(n + 1));
        BiFunction<String, Integer, BasketResult> fit = (reserves, scale) -> result(
                OWN,
                "flexibility: true, breaks: none, countries: [{currency: AAA, reserves: " + reserves
                        + ", monetaryBase: {series: own.base, scale: " + scale + "}}]");

        BasketResult own = fit.apply("own.at_home", 1000);
        Estimate flexibility = own.segments().get(0).flexibility();
        assertThat(flexibility.estimate()).isCloseTo(0.25, within(0.02));
        assertThat(dollarWeights(own)[0]).isCloseTo(0.7, within(0.02));
        assertThat(own.warnings()).noneMatch(warning -> warning.contains("units"));
        assertThat(fit.apply("{series: own.in_dollars, in: USD}", 1000)
                        .segments()
                        .get(0)
                        .flexibility()
                        .estimate())
                .isCloseTo(flexibility.estimate(), within(1e-9));
        assertThat(fit.apply("own.at_home", 1).warnings()).anyMatch(warning -> warning.contains("different units"));
    }

    @Test
    void refusesMoreLagsThanAPeriodHasReturns() {
        String monthly = Fixture.ECB
                + "countries: [CZK]\nsample: {frequency: monthly, from: 2012, to: 2018}\nanalyses: {a: {method: basket";
        assertThat(new Fixture(folder).refusal(monthly + ", errors: newey-west, lags: 40}}"))
                .contains("too few for 40 lags");
    }
}
