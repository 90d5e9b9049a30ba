package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that would look sound and be wrong, were it not for a warning or a choice of the sample. */
class MisleadingResultsTest {
    private static final String WON =
            Fixture.ECB + "sample: {from: 2005, to: 2019, frequency: weekly}\ncountries: [KRW]\n";
    private static final String OWN =
            "data: {own: {file: rates.csv, per: USD}}\ncountries: [AAA]\nanchors: [USD, EUR, JPY]\n";
    private static final LocalDate MONDAY = LocalDate.of(2001, 1, 1);

    @TempDir
    Path folder;

    private BasketResult result(String start, String options) {
        return new Fixture(folder)
                .result(start + "analyses: {a: {method: basket, " + options + "}}", BasketResult.class);
    }

    private static List<String> warnings(BasketResult result, BasketWarning kind) {
        return result.cautions().stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sumToOne: false, numeraires: [SDR]                                       | SDR
        sumToOne: false, anchors: [USD, EUR], numeraires: [SDR]                  | SDR
        sumToOne: false, numeraires: [DKK]                                      | DKK
        orthogonalize: {anchor: GBP, rule: kawai-pontines}, numeraires: [SDR]    | SDR
        sumToOne: false, numeraires: [CHF], sample: {from: 2012-01, to: 2012-08} | CHF
        """)
    void aSpannedNumeraireIsToldWithOneThatWouldDo(String options, String numeraire) {
        String warning = warnings(result(WON, "breaks: {max: 0}, " + options), BasketWarning.SPANNED_NUMERAIRE)
                .get(0);
        assertThat(warning).contains("nearly span the numeraire " + numeraire);
        String offered = warning.replaceFirst(".*'(numeraires: \\[\\w+])'.*", "$1");
        assertThat(result(WON, "breaks: {max: 0}, " + offered + ", " + options.replaceFirst(", numeraires: \\S{5}", ""))
                        .warnings())
                .noneMatch(text -> text.contains("span the numeraire"));
    }

    /** The franc was held to the euro in 2012, and is then no outsider either. */
    @ParameterizedTest
    @CsvSource({"2005, 2009, CHF", "2012-01, 2012-08, NZD"})
    void theDefaultNumeraireMovesOnItsOwn(String from, String to, String numeraire) {
        BasketResult result =
                result(WON, "sumToOne: false, breaks: none, sample: {from: " + from + ", to: " + to + "}");
        assertThat(result.numeraire()).isEqualTo(numeraire);
        assertThat(result.warnings()).noneMatch(text -> text.contains("numeraire"));
    }

    @Test
    void freeWeightsAreWithheldIfNoNumeraireWillDo() {
        write(350, false, 0.002, 350, "AAA,EUR,JPY,GBP");
        assertThat(new Fixture(folder)
                        .refusal(OWN
                                + "analyses: {a: {method: basket, sumToOne: false, anchors: [USD, EUR, JPY, GBP]}}"))
                .contains("would mean nothing", "CHF, NZD");
        // Without sterling the SDR cannot be valued, and need not be.
        write(350, false, 0.002, 350, "AAA,EUR,JPY,CHF");
        assertThat(result(OWN, "sumToOne: false, breaks: {max: 0}").numeraire()).isEqualTo("CHF");
    }

    @Test
    void aNumeraireMayBeSpannedInOnePeriodOrSomeWindowsAndMattersNotUnderTheConstraint() {
        BasketResult floor = result(
                WON,
                "sumToOne: false, numeraires: [CHF], rolling: {window: 40, step: 10}, breaks: {dates: [2011-12-30, 2012-08-31]}");
        assertThat(warnings(floor, BasketWarning.SPANNED_NUMERAIRE))
                .singleElement()
                .asString()
                .contains("CHF from 2012-01-06 to 2012-08-31:", "[NZD]");
        assertThat(warnings(floor, BasketWarning.SPANNED_WINDOWS))
                .singleElement()
                .asString()
                .contains("moving windows");
        assertThat(result(WON, "breaks: none").warnings()).noneMatch(text -> text.contains("numeraire"));
    }

    /** The yuan crawled against the dollar until 2008, and was then held to it until mid-2010. */
    @Test
    void closeAnchorsAreToldByPeriodAndWindowWithTheTwoStepsAsARemedy() {
        String options =
                "anchors: [CNY, USD, EUR, JPY], numeraires: [NZD], sample: {from: 2006}, rolling: {window: 52, step: 13}, breaks: {dates: [2010-06-11]}";
        BasketResult plain = result(WON, options);
        assertThat(warnings(plain, BasketWarning.NEARLY_COLLINEAR))
                .singleElement()
                .asString()
                .contains("CNY and USD are nearly collinear from 2006-01-13 to 2010-06-11", "'orthogonalize: CNY'");
        assertThat(warnings(plain, BasketWarning.NEARLY_COLLINEAR_WINDOWS))
                .singleElement()
                .asString()
                .contains("CNY and USD", "moving windows, ending from", "'orthogonalize: CNY'");
        assertThat(result(WON, options + ", orthogonalize: CNY").warnings())
                .noneMatch(text -> text.contains("collinear"));
    }

    @Test
    void thePooledFitOfAPegIsHighInAnyOrderOfTheAnchors() {
        BasketResult.Segment first =
                result(WON, "countries: [HKD], breaks: none").segments().get(0);
        BasketResult.Segment last = result(WON, "countries: [HKD], anchors: [GBP, JPY, EUR, USD], breaks: none")
                .segments()
                .get(0);
        assertThat(first.rSquared() - last.rSquared()).isGreaterThan(0.8);
        assertThat(last.pooledRSquared())
                .isCloseTo(first.pooledRSquared(), within(1e-12))
                .isGreaterThan(0.99);
    }

    @Test
    void averagedRatesTakeLagsWithTheirDefaultErrors() {
        String averaged = "sample: {average: true}, breaks: none, lags: 2";
        assertThat(result(WON, averaged).segments())
                .isEqualTo(result(WON, averaged + ", errors: newey-west").segments());
        assertThat(new Fixture(folder).refusal(WON + "analyses: {a: {method: basket, errors: hc1, " + averaged + "}}"))
                .contains("'lags' has no effect");
    }

    /** Rates for so many days from a Monday. The dollar weight is 1, and the currency's own noise from {@code jump} on 100 times as large. */
    private void write(int days, boolean weekends, double noise, int jump, String columns) {
        Random random = new Random(1);
        double[] logs = new double[4];
        StringBuilder csv = new StringBuilder("date," + columns + "\n");
        for (int t = 0; t < days; t++) {
            boolean open = t % 7 < 5;
            for (int j = 0; open && j < logs.length; j++) {
                logs[j] += (j > 0 ? 0.005 : t < jump ? noise : 100 * noise) * random.nextGaussian();
            }
            if (open || weekends) {
                csv.append(MONDAY.plusDays(t));
                Arrays.stream(logs)
                        .limit(columns.split(",", -1).length)
                        .forEach(log -> csv.append(',').append(Math.exp(log)));
                csv.append('\n');
            }
        }
        new Fixture(folder).write("rates.csv", csv.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "breaks: sequential",
                "leadsAndLags: 1, errors: newey-west",
                "controls: {oil: {series: own.oil_price, transform: dlog}}",
                "anchors: [USD]",
                "sample: {frequency: weekly}"
            })
    void weekendsThatRepeatFridayAreNoReturns(String options) {
        write(350, false, 0.002, 350, "AAA,EUR,JPY,oil_price");
        BasketResult weekdays = result(OWN, options);
        write(350, true, 0.002, 350, "AAA,EUR,JPY,oil_price");
        BasketResult filled = result(OWN, options);
        assertThat(filled.segments()).isEqualTo(weekdays.segments());
        assertThat(warnings(filled, BasketWarning.REPEATED_RATES))
                .singleElement()
                .asString()
                .contains(options.contains("weekly") ? "1 date " : "100 dates");
        assertThat(warnings(weekdays, BasketWarning.REPEATED_RATES)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"25, 288", "150, 300"})
    void holidaysThatRepeatAreLeftOutUnlessTheyAreAFewSlips(int spacing, int returns) {
        Random random = new Random(1);
        double[][] rates = Stream.generate(() ->
                        Fixture.levels(Vectors.of(300, t -> t % spacing == 3 ? 0 : 0.005 * random.nextGaussian())))
                .limit(3)
                .toArray(double[][]::new);
        new Fixture(folder).table("rates.csv", "AAA,EUR,JPY", rates);
        assertThat(result(OWN, "breaks: {max: 0}").observations()).isEqualTo(returns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AAA,EUR,JPY | USD, EUR, JPY
        AAA,EUR,JPY | USD
        AAA         | USD
        """)
    void aHardPegKeepsEveryTradingDay(String columns, String anchors) {
        for (boolean weekends : List.of(false, true)) {
            write(350, weekends, 0, 350, columns);
            assertThat(result(OWN, "anchors: [" + anchors + "]").observations()).isEqualTo(249);
        }
    }

    /** Day 700 is Monday 2 December 2002. */
    @ParameterizedTest
    @CsvSource({
        "weekly, 702, 2002-11-29, false",
        "weekly, 705, 2002-12-06, true",
        "monthly, 712, 2002-11-29, false",
        "monthly, 730, 2002-12-31, true",
        "daily, 702, 2002-12-03, true"
    })
    void aWeekOrMonthIsMonitoredOnlyWhenItIsFinished(String frequency, int days, LocalDate last, boolean alarm) {
        write(days, false, 0.002, 700, "AAA,EUR,JPY");
        BasketResult result = result(
                OWN,
                "sample: {frequency: " + frequency
                        + "}, breaks: {max: 0}, monitor: {from: 2002-11-01, boundary: asymptotic}");
        assertThat(result.monitor().to()).isEqualTo(last);
        assertThat(result.monitor().alarm() != null).isEqualTo(alarm);
        assertThat(warnings(result, BasketWarning.UNFINISHED_PERIOD)).hasSize(alarm ? 0 : 1);
    }

    @Test
    void aMonthThatEndsAtAWeekendIsFinishedOnItsLastFriday() {
        write(698, false, 0.002, 700, "AAA,EUR,JPY");
        assertThat(result(
                                OWN,
                                "sample: {frequency: monthly}, breaks: {max: 0}, monitor: {from: 2002-11-01, boundary: asymptotic}")
                        .monitor()
                        .to())
                .hasToString("2002-11-29");
    }
}
