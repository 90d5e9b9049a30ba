package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
import dev.defacto.study.Plan;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollingTest {
    private static final String WON = Fixture.ECB + "sample: {from: 2005, to: 2008}\ncountries: [KRW]\n";

    @TempDir
    Path folder;

    private static String study(String options) {
        return WON + "analyses: {a: {method: basket, breaks: {max: 0}, " + options + "}}";
    }

    private BasketResult result(String options) {
        return new Fixture(folder).result(study(options), BasketResult.class);
    }

    @Test
    void theLastWindowAndItsBandMatchR() {
        // R 4.2 with sandwich 3.0-2: lm() on the last 250 returns, ± qt(0.975, 246) times the HC1 error.
        Rolling rolling = result("rolling: {window: 250, step: 100}").rolling();
        Estimate dollar = rolling.last().weights().get("USD");
        assertThat(rolling.last().from()).hasToString("2008-01-10");
        assertThat(dollar.estimate()).isCloseTo(1.016035737291, within(1e-10));
        assertThat(dollar.estimate() + rolling.bandWidth() * dollar.se()).isCloseTo(1.374573692730, within(1e-8));
        assertThat(rolling.runs()).singleElement().matches(run -> run.to().length == 1 + (1022 - 250) / 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KRW | errors: hc1
            KRW | errors: classical, leadsAndLags: 1
            KRW | errors: newey-west, anchors: [USD, CNY, EUR]
            HKD | errors: hc0, sumToOne: false, numeraires: [SEK]
            HKD | sumToOne: false, numeraires: [CHF], anchors: [USD, CNY, EUR]
            BGN | leadsAndLags: 0
            KRW | anchors: [USD, CNY, EUR], numeraires: [NZD], orthogonalize: {anchor: CNY, rule: kawai-pontines}
            """)
    void everyWindowAndWarningIsAsIfItWereFittedAlone(String currency, String keys) {
        Plan.Step step = new Fixture(folder)
                .plan(study("rolling: 60, " + keys).replace("KRW", currency))
                .steps()
                .get(0);
        BasketOptions options = (BasketOptions) step.analysis().options();
        BasketModel model = BasketModel.of((BasketData) step.tasks().get(0).data(), options);
        BasketData data = model.data();
        Set<Warning> warnings = new LinkedHashSet<>();
        Rolling.Run run = RollingEstimator.estimate(data, options, options.rolling(), warnings)
                .runs()
                .get(0);
        assertThat(run.to()).hasSize(data.days().length - 59);
        Map<Object, Integer> flagged = new HashMap<>();
        for (int w = 0; w < run.to().length; w++) {
            Map<String, Estimate> alone =
                    PeriodFit.alone(data, options, w, w + 60).estimates(0);
            for (var term : run.terms().entrySet()) {
                Estimate expected = alone.get(term.getKey());
                assertThat(term.getValue().estimates()[w]).isCloseTo(expected.estimate(), within(1e-8));
                assertThat(term.getValue().errors()[w]).isCloseTo(expected.se(), within(1e-7 * expected.se()));
            }
            List<String> close = new Collinearity(data).close(w, w + 60);
            if (!close.isEmpty()) {
                flagged.merge(close, 1, Integer::sum);
            }
            if (new NumeraireSpan(data).isSpanned(w, w + 60)) {
                flagged.merge("spanned", 1, Integer::sum);
            }
        }
        assertThat(Warning.texts(List.copyOf(warnings)))
                .map(text -> Integer.valueOf(text.replaceFirst(".* in ([\\d,]+) moving window.*", "$1")))
                .containsExactlyInAnyOrderElementsOf(flagged.values());
    }

    @Test
    void theWeightFollowsAChangeAndItsBandCoversTheTruth() {
        List<BasketResult> results = SimulatedBasket.stable(240, SimulatedBasket.Noise.GARCH)
                .shifted(0.6, 120, 240)
                .results("breaks: {max: 0}, rolling: {window: 120, step: 120}", 400);
        BiFunction<Function<Rolling, BasketResult.Segment>, Double, Double> coverage =
                (window, truth) -> SimulatedBasket.share(results, result -> {
                    Estimate weight = window.apply(result.rolling()).weights().get("USD");
                    return Math.abs(weight.estimate() - truth)
                            < result.rolling().bandWidth() * weight.se();
                });
        assertThat(coverage.apply(Rolling::first, 0.2)).isBetween(0.91, 0.98);
        assertThat(coverage.apply(Rolling::last, 0.8)).isBetween(0.91, 0.98);
        assertThat(coverage.apply(Rolling::last, 0.2)).isZero();
    }

    @Test
    void windowsInWhichAnchorsAreTiedAreLeftOut() {
        Random random = new Random(1);
        Supplier<double[]> returns = () -> Vectors.plus(new double[300], 0.005, Fixture.normals(300, random));
        double[] yuan = returns.get();
        Arrays.fill(yuan, 100, 200, 0);
        Fixture fixture = new Fixture(folder);
        fixture.table(
                "rates.csv",
                "AAA,CNY,EUR",
                Fixture.levels(returns.get()),
                Fixture.levels(yuan),
                Fixture.levels(returns.get()));
        BasketResult result = fixture.result(
                "data: {own: {file: rates.csv, per: USD}}\ncountries: [AAA]\nanchors: [USD, CNY, EUR]\nanalyses: {a: {method: basket, breaks: none, rolling: 50}}",
                BasketResult.class);
        assertThat(result.rolling().runs()).map(run -> run.to().length).containsExactly(100, 100);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("Left out 51 moving windows"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rolling: 2000                              | fewer than the window of 2000
            rolling: 4                                 | too short for 4 coefficients
            rolling: 30, errors: newey-west, lags: 30  | too short for 30 lags
            """)
    void refusesAWindowThatCannotBeFitted(String options, String expected) {
        assertThat(new Fixture(folder).refusal(study(options))).contains(expected);
    }
}
