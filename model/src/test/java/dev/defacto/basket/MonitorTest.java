package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MonitorTest {
    private static final int SAMPLES = Integer.getInteger("series", 60);
    private static final String OWN =
            "data: {own: {file: rates.csv, per: USD}}\ncountries: [AAA]\nanchors: [USD, EUR]\n";

    @TempDir
    Path folder;

    private static String study(String start, String monitor) {
        return start + "analyses: {a: {method: basket, breaks: {max: 0}, leadsAndLags: 0, monitor: {" + monitor + "}}}";
    }

    private BasketResult result(String start, String monitor) {
        return new Fixture(folder).result(study(start, monitor), BasketResult.class);
    }

    private static String ecb(String currency, String from, String to) {
        return Fixture.ECB + "countries: [" + currency + "]\nsample: {from: " + from + ", to: " + to + "}\n";
    }

    private static List<BasketResult> watched(SimulatedBasket basket, int history, int samples) {
        return basket.results(
                "breaks: {max: 0, replicates: 19}, monitor: {from: " + SimulatedBasket.START.plusDays(history) + "}",
                samples);
    }

    private static double alarms(List<BasketResult> results) {
        return SimulatedBasket.share(results, result -> result.monitor().alarm() != null);
    }

    /**
     * strucchange 1.5-3: gefp() of the scores x e and e² - σ² under the history's lm(), in percent and net of sterling,
     * with their covariance in the history, and rescaled from all 1,022 returns to the history's 511.
     */
    @Test
    void theProcessMatchesStrucchange() {
        Monitor monitor = result(ecb("KRW", "2005", "2008"), "from: 2007, boundary: asymptotic")
                .monitor();
        IntFunction<double[]> at = t -> monitor.components().stream()
                .mapToDouble(component -> component.process()[t])
                .toArray();
        assertThat(monitor.history().observations()).isEqualTo(511);
        assertThat(monitor.components())
                .map(Monitor.Component::name)
                .containsExactly("constant", "USD", "EUR", "JPY", "variance");
        assertThat(at.apply(99))
                .containsExactly(
                        new double[] {-0.354897170208, -0.417082769395, -0.195712571857, -3.468350231, -0.546598044161},
                        within(1e-7));
        assertThat(at.apply(510))
                .containsExactly(
                        new double[] {-10.6988895897, -11.3738899415, 22.6469685511, -131.987598363, 162.821388518},
                        within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "GARCH"})
    void falseAlarmsStayNearTheLevel(SimulatedBasket.Noise noise) {
        assertThat(alarms(watched(SimulatedBasket.stable(600, noise), 60, SAMPLES)))
                .isLessThan(0.06 + 2.5 * Math.sqrt(0.05 * 0.95 / SAMPLES));
    }

    @Test
    void aChangeOfAWeightOrOfTheVarianceEitherWayRaisesAnAlarm() {
        SimulatedBasket stable = SimulatedBasket.stable(600, SimulatedBasket.Noise.NORMAL);
        assertThat(watched(stable.shifted(0.4, 250, 600), 250, 8))
                .allMatch(result -> "USD".equals(result.monitor().cause()));
        assertThat(watched(stable.scaled(2, 250), 250, 8))
                .allMatch(result -> result.monitor().alarm() != null);
        assertThat(watched(stable.scaled(0.2, 250), 250, 8))
                .allMatch(result -> Monitor.VARIANCE.equals(result.monitor().cause()));
    }

    @Test
    void theEndOfTheSwissFloorIsFoundOnItsDayAndLaterDataMoveNothing() {
        BasketResult late = result(ecb("CHF", "2013", "2015"), "from: 2014-07-01");
        assertThat(late.monitor().alarm()).hasToString("2015-01-15");
        assertThat(late.warnings()).anyMatch(warning -> warning.contains("alarm on 2015-01-15"));

        Monitor early =
                result(ecb("CHF", "2013", "2015-01-14"), "from: 2014-07-01").monitor();
        assertThat(early.alarm()).isNull();
        assertThat(late.monitor().components().get(4).upper())
                .startsWith(early.components().get(4).upper());
    }

    @Test
    void aHorizonEndsTheWatchAndSaysSo() {
        BasketResult result = result(ecb("CHF", "2013", "2015"), "from: 2014, horizon: 1.5");
        assertThat(result.monitor().observations())
                .isEqualTo(result.monitor().history().observations() / 2);
        assertThat(result.monitor().to()).isBefore(LocalDate.of(2014, 8, 1));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("ended at its 'horizon'"));
    }

    @Test
    void aBreakInTheHistoryIsPointedOut() {
        assertThat(watched(
                                SimulatedBasket.stable(130, SimulatedBasket.Noise.NORMAL)
                                        .shifted(1, 60, 130),
                                120,
                                1)
                        .get(0)
                        .monitor()
                        .historyP())
                .isEqualTo(0.05);
        assertThat(result(ecb("KRW", "2005", "2009"), "from: 2009, boundary: asymptotic")
                        .warnings())
                .anyMatch(warning -> warning.contains("a break of its own"));
    }

    /** A dollar peg, whose rate rises by 1% on each of these returns. */
    private void writePeg(Integer... moves) {
        new Fixture(folder)
                .table(
                        "rates.csv",
                        "AAA,EUR",
                        Fixture.levels(Vectors.of(200, t -> List.of(moves).contains(t) ? 0.01 : 0)),
                        Fixture.levels(Vectors.plus(new double[200], 0.005, Fixture.normals(200, new Random(1)))));
    }

    @Test
    void anExactPegRaisesAnAlarmOnItsFirstMove() {
        writePeg();
        assertThat(result(OWN, "from: 2001-06-01").monitor().alarm()).isNull();
        writePeg(150);
        assertThat(result(OWN, "from: 2001-06-01").monitor().alarm())
                .isEqualTo(Fixture.weekdays("2001-01-01", 152).get(151));
    }

    @Test
    void aHistoryThatMovedOnceHasNoBootstrap() {
        writePeg(20);
        BasketResult result = result(OWN, "from: 2001-06-01");
        assertThat(result.monitor().boundary()).isEqualTo(MonitorOptions.Boundary.ASYMPTOTIC);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("too few dates for a bootstrap"));
    }

    @ParameterizedTest
    @CsvSource({"2001-01-10, or monitor from 2001-01-18 or later", "2030-01-01, nothing to monitor"})
    void refusesADateThatLeavesNoHistoryOrNothingToWatch(String from, String expected) {
        writePeg();
        assertThat(new Fixture(folder).refusal(study(OWN, "from: " + from))).contains(expected);
    }

    /** China devalued on 11 August 2015, and Switzerland gave up its floor on 15 January 2015. */
    @ParameterizedTest
    @CsvSource({"CNY, 2014-02-28, 2015-05-31, 2015-08-11", "CHF, 2013-06-30, 2014-12-31, 2015-01-15"})
    void oneLargeMoveRingsOnItsDayAlthoughTheFitMayLeaveItOut(
            String currency, String start, String watch, LocalDate day) {
        assertThat(result(ecb(currency, start, "2015-08-31"), "from: " + watch)
                        .monitor()
                        .alarm())
                .isEqualTo(day);
    }
}
