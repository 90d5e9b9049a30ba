package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values are from statsmodels 0.15.0: OLS on the last ECB rates of each week, with the named covariance. */
class FurtherRegressorsTest {
    private static final String WON =
            Fixture.ECB + "sample: {from: 2011, to: 2019, frequency: weekly}\ncountries: [KRW]\nnumeraires: [NZD]\n";
    private static final String RISK = "controls: {risk: {series: ecb.AUD, transform: dlog}}, ";
    private static final String YUAN =
            "anchors: [USD, EUR, JPY, GBP, CNY], orthogonalize: {anchor: CNY, rule: kawai-pontines}, ";
    private static final String GIVEN = "dates: [2015-08-07]";
    private static final String OWN =
            "data: {own: {file: rates.csv, per: CHF}}\ncountries: [AAA]\nanchors: [USD, EUR]\nnumeraires: [CHF]\n";

    @TempDir
    Path folder;

    private static String study(String start, String options) {
        return start + "analyses: {a: {method: basket, " + options + "}}";
    }

    private BasketResult result(String start, String options) {
        return new Fixture(folder).result(study(start, options), BasketResult.class);
    }

    private static void assertIs(Estimate found, double estimate, double se) {
        assertThat(found.estimate()).isCloseTo(estimate, within(1e-9));
        assertThat(found.se()).isCloseTo(se, within(1e-9));
    }

    /** HC1, net of sterling. */
    @Test
    void aControlAndTheCovarianceMatchStatsmodels() {
        BasketResult.Segment whole =
                result(WON, RISK + "breaks: none").segments().get(0);
        assertIs(whole.weights().get("USD"), 0.39489030182, 0.0487350594);
        assertIs(whole.controls().get("risk"), -0.41735163926, 0.0377331361);
        assertThat(whole.weights().values().stream()
                        .mapToDouble(Estimate::estimate)
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(whole.covariance().get("risk").get("USD")).isCloseTo(0.0003571495738855868, within(1e-12));
        assertThat(whole.covariance().get("USD").get("GBP")).isCloseTo(-0.0007017131133896766, within(1e-12));
        assertThat(whole.pooledRSquared()).isCloseTo(0.5788902617141052, within(1e-10));
    }

    /** wald_test(use_f=False) of the same fit. Sterling's weight is one less the others there. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        USD = 1                            | 1 | 154.1648015741772    | 2.1316374391595486e-35
        EUR = 0, JPY = 0                   | 2 | 87.44474341182317    | 1.0271059200013115e-19
        eur=jpy=0, EUR + JPY = 0           | 2 | 87.44474341182317    | 1.0271059200013115e-19
        GBP = 10%                          | 1 | 0.061229985280198886 | 0.8045623549468834
        USD + EUR + JPY = .9, GBP = 1e-1   | 1 | 0.061229985280198886 | 0.8045623549468834
        USD - 2*EUR + risk = 0             | 1 | 40.65886140560552    | 1.8126336856811352e-10
        -EUR = −0.5 USD - risk / 2         | 1 | 40.65886140560552    | 1.8126336856811352e-10
        """)
    void restrictionsMatchStatsmodels(String hypothesis, int df, double statistic, double p) {
        RestrictionTest test = result(WON, RISK + "breaks: {max: 0}, smallSample: false, tests: ['" + hypothesis + "']")
                .segments()
                .get(0)
                .tests()
                .get(0);
        assertThat(test.hypothesis()).isEqualTo(hypothesis);
        assertThat(test.df()).isEqualTo(df);
        assertThat(test.statistic()).isCloseTo(statistic, within(1e-7));
        assertThat(test.p() / p).isCloseTo(1, within(1e-6));
    }

    /** HC0, with each regressor also times a dummy for the later period. */
    @Test
    void aChangeMatchesStatsmodelsAndIsTestedOnlyAtAGivenDate() {
        BasketChange change = result(WON, "errors: hc0, smallSample: false, breaks: {" + GIVEN + "}")
                .changes()
                .get(0);
        assertIs(change.weights().get("USD"), 0.08465078443543737, 0.10933711021038424);
        assertThat(change.statistic()).isCloseTo(2.8454654652451117, within(1e-8));
        assertThat(change.p()).isCloseTo(0.5840103339466743, within(1e-9));
        assertThat(change.df()).isEqualTo(4);
        assertThat(change.weights().values().stream()
                        .mapToDouble(Estimate::estimate)
                        .sum())
                .isCloseTo(0, within(1e-12));

        BasketChange found = result(WON, "breaks: {count: 1}").changes().get(0);
        assertThat(found.p()).isNull();
        assertThat(found.weights().get("USD").p()).isNull();
    }

    /** HC1, net of the dollar, with only the constant, the euro and the yen also times the dummy. */
    @Test
    void stableCoefficientsMatchStatsmodelsEvenOnTheLastAnchor() {
        BasketResult result = result(WON, RISK + "breaks: {stable: [gbp, risk], " + GIVEN + "}");
        assertThat(result.segments()).hasSize(2).allSatisfy(segment -> {
            assertIs(segment.weights().get("GBP"), 0.08968188174169234, 0.050227268290800244);
            assertIs(segment.controls().get("risk"), -0.41819922706085383, 0.037764303032685596);
        });
        assertIs(result.segments().get(0).weights().get("JPY"), 0.02569180866947665, 0.04544354803610279);
        BasketChange change = result.changes().get(0);
        assertIs(change.weights().get("EUR"), -0.013306295774142149, 0.08813598021887348);
        assertThat(change.weights().get("GBP")).isEqualTo(Estimate.exact(0));
        assertThat(change.df()).isEqualTo(3);
        assertThat(change.statistic()).isCloseTo(0.2534537263442709, within(1e-8));
    }

    /** NumPy, with HC1 errors: the won on the dollar, euro and yen net of sterling, and on the yuan's residual from those. */
    @ParameterizedTest
    @ValueSource(strings = {"NZD", "USD", "SDR"})
    void theDefaultTwoStepsNeedNoNumeraire(String numeraire) {
        BasketResult.Segment whole = result(
                        WON,
                        "anchors: [USD, EUR, JPY, GBP, CNY], orthogonalize: CNY, breaks: {max: 0}, numeraires: ["
                                + numeraire + "]")
                .segments()
                .get(0);
        assertIs(whole.weights().get("USD"), 0.4935180576756, 0.055911781927);
        assertIs(whole.weights().get("CNY"), 0.3952590073568, 0.106570700586);
        assertThat(whole.weights().get("GBP").estimate()).isCloseTo(0.2260663013374, within(1e-9));
        assertThat(whole.placebo()).isNull();
    }

    /** NumPy, with HC1 errors: one less the sum of the other anchors' free weights. */
    @Test
    void thePublishedStepsComeWithTheirPlacebo() {
        BasketResult result = result(WON, YUAN + "breaks: {max: 0}");
        assertIs(result.segments().get(0).placebo(), 0.29444920605964686, 0.03808804914560854);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("0.30, and 0.29 with its own moves set to zero"));
    }

    @ParameterizedTest
    @CsvSource({
        "37, hc1, NORMAL",
        "60, hc1, GARCH",
        "120, hc1, FAT_TAILS",
        "37, newey-west, AVERAGED",
        "60, classical, NORMAL"
    })
    void testsAndChangesKeepTheirLevelInShortPeriodsAndHavePower(
            int returns, String errors, SimulatedBasket.Noise noise) {
        String options = "errors: " + errors + ", tests: ['USD = 0.2, EUR = 0.1, JPY = 0'], breaks: {max: 0, dates: ["
                + SimulatedBasket.START.plusDays(returns - 1) + "]}";
        SimulatedBasket basket = SimulatedBasket.stable(2 * returns, noise);
        Predicate<BasketResult> test =
                result -> result.segments().get(1).tests().get(0).p() < 0.05;
        Predicate<BasketResult> change = result -> result.changes().get(0).p() < 0.05;
        List<BasketResult> stable = basket.results(options, 1500);
        assertThat(SimulatedBasket.share(stable, test)).isBetween(0.02, 0.07);
        assertThat(SimulatedBasket.share(stable, change)).isBetween(0.01, 0.07);
        // The shift is five standard errors of the change, or more.
        assertThat(SimulatedBasket.share(
                        basket.shifted(0.65, returns, 2 * returns).results(options, 100), test.and(change)))
                .isGreaterThan(0.7);
    }

    /** HC1 of the second step, with the first fitted to the same weeks. */
    @Test
    void twoStepWeightsMatchStatsmodelsInEachPeriodAndWindow() {
        BasketResult.Segment whole =
                result(WON, YUAN + "breaks: none").segments().get(0);
        assertIs(whole.weights().get("USD"), 0.4603551624009269, 0.05134477268649116);
        assertIs(whole.weights().get("CNY"), 0.2952509081461996, 0.03491111695022035);
        assertThat(whole.rSquared()).isCloseTo(0.5624868475844417, within(1e-10));

        BasketResult split = result(
                WON,
                "anchors: [USD, China, EUR, JPY, GBP], orthogonalize: {anchor: China, rule: kawai-pontines}, rolling: {window: 104, step: 50}, breaks: {"
                        + GIVEN + "}");
        assertIs(split.segments().get(0).weights().get("CNY"), 0.3182486767694277, 0.045101003545170125);
        assertIs(split.segments().get(1).weights().get("USD"), 0.49848758921569897, 0.07732052014295958);
        assertIs(split.rolling().last().weights().get("CNY"), 0.22666408408425287, 0.06539368931222664);
        // With one period nothing is held stable, but the regression is then run net of another anchor.
        assertIs(
                result(WON, YUAN + "breaks: {select: none, stable: [CNY]}")
                        .segments()
                        .get(0)
                        .weights()
                        .get("CNY"),
                0.2952509081461996,
                0.03491111695022035);
    }

    @Test
    void twoStepWeightsShareTheBreaksOfThePlainOnes() {
        assertThat(result(WON, YUAN + "breaks: {count: 2}").breaks())
                .isEqualTo(result(WON, "anchors: [USD, EUR, JPY, GBP, CNY], breaks: {count: 2}")
                        .breaks());
    }

    /** 600 returns of a currency with 0.6 dollars, whose response to a control's change is 0.004 and from {@code change} on −0.004. */
    private void writeWithControl(int change) {
        Random random = new Random(1);
        double[] dollar = Vectors.of(600, t -> 0.006 * random.nextGaussian());
        double[] euro = Vectors.of(600, t -> 0.004 * random.nextGaussian());
        double[] fear = Vectors.of(601, t -> 20 + random.nextGaussian());
        double[] home = Vectors.of(
                600,
                t -> 0.6 * dollar[t]
                        + 0.4 * euro[t]
                        - (t < change ? 0.004 : -0.004) * (fear[t + 1] - fear[t])
                        + 0.001 * random.nextGaussian());
        new Fixture(folder)
                .table(
                        "rates.csv",
                        "AAA,USD,EUR,fear,crisis,crude,reserves,base",
                        Fixture.levels(home),
                        Fixture.levels(dollar),
                        Fixture.levels(euro),
                        fear,
                        Vectors.of(601, t -> t >= 20 && t < 60 ? 1 : 0),
                        Vectors.of(601, t -> t == 5 ? -37 : 40 + t % 7),
                        Vectors.of(601, t -> 1000 + 100 * random.nextGaussian()),
                        Vectors.of(601, t -> 1000));
    }

    @Test
    void aControlWorksWithEveryOtherOption() {
        writeWithControl(400);
        String options =
                "controls: {fear: {series: own.fear, transform: diff}}, leadsAndLags: 1, flexibility: true, rolling: {window: 100, step: 100}, monitor: {from: 2002-01-01, boundary: asymptotic}, "
                        + "countries: [{currency: AAA, reserves: own.reserves, monetaryBase: own.base}]";
        BasketResult result = result(OWN, options);
        LocalDate change = Fixture.weekdays("2001-01-01", 401).get(400);
        assertThat(result.breaks()).containsExactly(change);
        assertThat(result.segments().get(0).controls().get("fear").estimate()).isCloseTo(0.004, within(2e-4));
        assertThat(result.segments().get(1).weights().get("USD").estimate()).isCloseTo(0.6, within(0.05));
        assertThat(result.changes().get(0).controls().get("fear").estimate()).isCloseTo(-0.008, within(3e-4));
        assertThat(result.rolling().last().controls().get("fear").estimate()).isCloseTo(-0.004, within(3e-4));
        assertThat(result.monitor().alarm()).isBetween(change, change.plusDays(14));
        assertThat(result.monitor().components()).map(Monitor.Component::name).contains("fear");
        assertThat(result(OWN, options.replace("diff", "diff, scale: 1000"))
                                .monitor()
                                .peak()
                        / result.monitor().peak())
                .isCloseTo(1, within(1e-8));
    }

    @Test
    void aLevelEntersOnTheDateOfTheReturnAndADummyCanBeStable() {
        writeWithControl(600);
        String controls =
                "controls: {fear: {series: own.fear, transform: level}, crisis: {series: own.crisis, transform: level}}, ";
        BasketResult result = result(OWN, controls + "breaks: {stable: [crisis]}");
        assertThat(result.segments().get(0).controls().get("fear").estimate()).isCloseTo(0.004, within(5e-4));
        assertThat(result.sequential().get(1).testable()).isTrue();
        assertThatThrownBy(() -> result(OWN, controls + "breaks: {count: 1}"))
                .hasMessageContaining("the control crisis is constant")
                .hasMessageContaining("'stable'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        tests: [UDS = 1]                                          | names 'UDS', which is no coefficient of this regression. Did you mean 'USD'?
        tests: [USD]                                              | needs '=' at its end
        tests: ['USD = 0,5']                                      | needs '=' at its end
        tests: [USD >= 1]                                         | needs '=' before '>= 1'
        tests: [USD * EUR = 0]                                    | needs a number before 'EUR = 0'
        tests: [USD EUR = 0]                                      | needs '=' before 'EUR = 0'
        tests: [USD = 1 / 0]                                      | infinite
        tests: [USD =]                                            | needs a name or a number at its end
        tests: ['USD = 1, USD = 0']                               | contradicts itself
        tests: ['USD = 1, EUR = 1']                               | contradicts itself, given that the weights sum to one
        tests: [USD + EUR = 1]                                    | is always true
        tests: [flexibility = 0]                                  | names 'flexibility'
        orthogonalize: CNY                                        | not among the anchors USD and EUR
        orthogonalize: USD, anchors: [USD]                        | the only anchor
        orthogonalize: {anchor: USD, rule: kawai-pontines}, numeraires: [EUR]                     | both an anchor and the numeraire
        breaks: {stable: [oil]}                                   | 'stable' names 'oil'
        breaks: {stable: [constant, EUR]}                         | leaves no coefficient to break
        controls: {usd: {series: own.crude, transform: diff}}       | already stands for something else
        controls: {a.b: {series: own.crude, transform: diff}}       | cannot name a control
        controls: {oil: {series: own.crude}}                        | needs the key 'transform'
        controls: {oil: {series: own.oli, transform: diff}}       | no source has the series
        controls: {oil: {series: own.crude, transform: dlog}}       | is -37 on 2001-01-08, which has no logarithm
        controls: {base: {series: own.base, transform: level}}    | the control base is constant
        """)
    void aMistakeIsAnErrorWithItsLine(String options, String expected) {
        writeWithControl(600);
        String refusal = new Fixture(folder).refusal(study(OWN, options));
        assertThat(refusal)
                .contains(expected)
                .contains(expected.contains("the control base") ? "study.yaml:2" : "study.yaml:5");
    }

    @Test
    void everyFaultyTestIsReportedAtItsOwnLine() {
        assertThat(
                        new Fixture(folder)
                                .refusal(
                                        WON
                                                + "analyses:\n  a:\n    method: basket\n    tests:\n      - USD = 1\n      - YEN = 0\n      - USD = EUR + USD - EUR + 1\n"))
                .contains("study.yaml:10", "study.yaml:11")
                .doesNotContain("study.yaml:9");
    }

    @Test
    void anExactPegMeetsAHypothesisOrDoesNot() {
        BasketResult result = result(
                WON,
                "countries: [BGN], sample: {from: 2017}, tests: [EUR = 1, USD = 1], breaks: {dates: [2018-06-29]}");
        assertThat(result.segments().get(0).tests())
                .containsExactly(new RestrictionTest("EUR = 1", 0.0, 1, 1), new RestrictionTest("USD = 1", null, 1, 0));
        assertThat(result.changes().get(0).p()).isEqualTo(1);
    }

    /** Of 1,000 samples, a test whose size is 5% rejects in 3% to 7% but for a chance of 1 in 250. */
    @ParameterizedTest
    @CsvSource({"NORMAL, ''", "GARCH, 'stable: [EUR], '"})
    void theWaldTestsHoldTheirSizeAndHavePower(SimulatedBasket.Noise noise, String stable) {
        String options = "tests: ['EUR = 0.1, JPY = 0', USD = 0.2], breaks: {max: 0, " + stable + "dates: ["
                + SimulatedBasket.START.plusDays(499) + "]}";
        SimulatedBasket basket = SimulatedBasket.stable(1000, noise);
        List<BasketResult> results = basket.results(options, 1000);
        assertThat(SimulatedBasket.share(
                        results,
                        result -> result.segments().get(1).tests().get(0).p() < 0.05))
                .isBetween(0.03, 0.07);
        assertThat(SimulatedBasket.share(
                        results, result -> result.changes().get(0).p() < 0.05))
                .isBetween(0.03, 0.07);
        // The shift is 6.7 standard errors of the later weight, and 4.7 of the change.
        List<BasketResult> shifted = basket.shifted(0.15, 500, 1000).results(options, 100);
        assertThat(SimulatedBasket.share(
                        shifted,
                        result -> result.segments().get(1).tests().get(1).p() < 0.05))
                .isGreaterThan(0.95);
        assertThat(SimulatedBasket.share(
                        shifted, result -> result.changes().get(0).p() < 0.05))
                .isGreaterThan(0.85);
    }
}
