package dev.defacto.crises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.MonthlyTable;
import dev.defacto.method.Result;
import dev.defacto.study.Outcome;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrisesTest {
    private static final String DATA = "data: {fx: {file: fx.csv, per: USD}, res: {file: res.csv}}\n";

    @TempDir
    Path folder;

    /** A rate that is still but for the given rises, by their month. */
    private static double[] steps(int years, Map<String, Double> rises) {
        return MonthlyTable.path(
                12 * years,
                t -> rises.getOrDefault(YearMonth.of(2000, 1).plusMonths(t).toString(), 0.0));
    }

    private Fixture write(double[] rate, double... reserves) {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "fx.csv", new MonthlyTable().with("THB", rate).with("KRW", rate).wide());
        fixture.write(
                "res.csv",
                new MonthlyTable()
                        .with("THA", reserves.length == 0 ? rate : reserves)
                        .wide());
        return fixture;
    }

    private CrisesResult run(String options, double[] rate, double... reserves) {
        return write(rate, reserves)
                .result(
                        DATA + "eachCountry: {reserves: res.*}\ncountries: [THB]\nanalyses: {c: {method: crises"
                                + options + "}}",
                        CrisesResult.class);
    }

    private static List<Integer> years(CrisesResult result) {
        return result.crises().stream().map(CrisesResult.Crisis::year).toList();
    }

    @Test
    void aCrisisHasItsYearItsLargestMonthAndItsDepreciation() {
        CrisesResult result = run("", steps(6, Map.of("2003-02", 0.1, "2003-07", 0.25)));
        assertThat(result.crises()).singleElement().satisfies(crisis -> {
            assertThat(crisis.year()).isEqualTo(2003);
            assertThat(crisis.month()).isEqualTo(7);
            assertThat(crisis.depreciation()).isCloseTo(1.1 * 1.25 - 1, within(1e-12));
        });
        assertThat(result.years()).extracting(CrisesResult.Judged::year).containsExactly(2001, 2002, 2003, 2004, 2005);
    }

    @Test
    void theThresholdIsMetExactlyAndASteadyFallIsNoCrisis() {
        assertThat(years(run("", steps(4, Map.of("2002-05", 0.3))))).containsExactly(2002);
        assertThat(years(run("", steps(4, Map.of("2002-05", 0.299))))).isEmpty();
        assertThat(years(run("", steps(4, Map.of("2000-05", 0.4, "2001-05", 0.45, "2002-05", 0.5, "2003-05", 0.6)))))
                .containsExactly(2003);
        assertThat(years(run(", threshold: 15%, acceleration: 0", steps(4, Map.of("2002-05", 0.2)))))
                .containsExactly(2002);
    }

    @Test
    void theWindowRunsFromTheLastCountedCrisis() {
        double[] rate = steps(12, Map.of("2002-01", 0.5, "2006-01", 0.5, "2007-01", 0.7, "2011-01", 0.5));
        assertThat(years(run("", rate))).containsExactly(2002, 2007);
        assertThat(years(run(", window: 1", rate))).containsExactly(2002, 2006, 2007, 2011);
    }

    @Test
    void aLaterStartOfTheSampleChangesNoCrisisWithinIt() {
        double[] rate = steps(12, Map.of("2002-01", 0.5, "2005-03", 0.5, "2008-01", 0.5));
        assertThat(years(run(", sample: {from: 2002}", rate))).containsExactly(2002, 2008);
        CrisesResult late = run(", sample: {from: 2004-12}", rate);
        assertThat(years(late)).containsExactly(2008);
        assertThat(late.years().get(0)).isEqualTo(new CrisesResult.Judged(2005, true));
    }

    @Test
    void aMissingDecemberHidesNoDevaluationAndALongerGapIsNamed() {
        double[] rate = steps(10, Map.of("2003-06", 0.6));
        rate[48] = Double.NaN;
        CrisesResult result = run("", rate);
        assertThat(years(result)).containsExactly(2003);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("stands for December's in 2003."));
        Arrays.fill(rate, 44, 49, Double.NaN);
        assertThat(run("", rate).warnings())
                .anyMatch(warning -> warning.contains("a crisis in 2003–2005 would not be seen"));
    }

    /** The averages are 100, then 110 with two months at 160, then 160. */
    @Test
    void yearlyAveragesDateALateDevaluationToTheNextYear() {
        assertThat(run(", yearlyRate: average", steps(6, Map.of("2003-11", 0.6)))
                        .crises())
                .singleElement()
                .satisfies(crisis -> {
                    assertThat(crisis.year()).isEqualTo(2004);
                    assertThat(crisis.month()).isNull();
                    assertThat(crisis.depreciation()).isCloseTo(160 / 110.0 - 1, within(1e-9));
                });
    }

    @Test
    void aHyperinflationHidesNoCrisisOfCalmerYears() {
        Random random = new Random(1);
        double[] rate = MonthlyTable.path(
                300,
                t -> t == 40 ? 0.25 : t >= 200 && t < 260 ? 0.6 * random.nextDouble() : 0.02 * random.nextDouble());
        double[] reserves = MonthlyTable.path(300, t -> 0.04 * (random.nextDouble() - 0.5));
        assertThat(years(run(", rule: pressure", rate, reserves))).contains(2003);
        assertThat(years(run(", rule: pressure, splitInflation: false", rate, reserves)))
                .doesNotContain(2003);
    }

    @Test
    void aTinyStepOfATightPegIsNoCrisis() {
        double[] rate = steps(10, Map.of("2004-05", 0.003));
        double[] reserves = MonthlyTable.path(120, t -> t % 2 == 0 ? -0.01 : 0.01);
        assertThat(years(run(", rule: pressure", rate, reserves))).isEmpty();
        assertThat(years(run(", rule: pressure, floor: 0", rate, reserves))).containsExactly(2004);
    }

    @Test
    void aChangeOfUnitIsNeitherACrisisNorHidesOne() {
        assertThat(years(run("", steps(5, Map.of("2002-04", 999.0))))).isEmpty();
        CrisesResult result = run("", steps(5, Map.of("2002-04", -0.999, "2002-09", 0.5)));
        assertThat(result.crises()).singleElement().satisfies(crisis -> {
            assertThat(crisis.month()).isEqualTo(9);
            assertThat(crisis.depreciation()).isCloseTo(0.5, within(1e-9));
        });
        // The year of the new unit must not make the next look like an acceleration.
        assertThat(years(run(
                        "",
                        steps(
                                4,
                                Map.of(
                                        "2000-09", 0.4, "2001-04", -0.999, "2001-09", 0.4, "2002-09", 0.4, "2003-09",
                                        0.4)))))
                .isEmpty();
    }

    @Test
    void pressureFindsADefenceThatHeldAndAnAttackThatSucceeded() {
        Random random = new Random(1);
        double[] rate = MonthlyTable.path(240, t -> t == 150 ? 0.2 : 0.02 * (random.nextDouble() - 0.5));
        double[] reserves = MonthlyTable.path(240, t -> t == 40 ? -0.4 : 0.04 * (random.nextDouble() - 0.5));
        CrisesResult result = run(", rule: pressure", rate, reserves);
        assertThat(result.crises())
                .extracting(crisis -> YearMonth.of(crisis.year(), crisis.month()))
                .containsExactly(YearMonth.of(2003, 5), YearMonth.of(2012, 7));
        assertThat(result.crises().get(0).reserves()).isCloseTo(-0.4, within(1e-9));
        assertThat(years(run("", rate))).isEmpty();
        assertThat(years(run(
                        ", rule: pressure",
                        MonthlyTable.path(240, t -> 0.02 * (random.nextDouble() - 0.5)),
                        MonthlyTable.path(240, t -> 0.04 * (random.nextDouble() - 0.5)))))
                .isEmpty();
    }

    @Test
    void aListedCountryWithoutReservesIsLeftOutInOneWarning() {
        Random random = new Random(2);
        Outcome.AnalysisResults analysis = write(MonthlyTable.path(60, t -> 0.01 * random.nextGaussian()))
                .run(
                        DATA
                                + "eachCountry: {reserves: res.*}\ncountries: [THB, KRW]\nanalyses: {c: {method: crises, rule: pressure}}")
                .analyses()
                .get(0);
        assertThat(analysis.results()).extracting(Result::currency).containsExactly("THB");
        assertThat(analysis.warnings())
                .singleElement()
                .asString()
                .contains("Left out 1 currency", "'res.*' has no values for KRW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
  rule: pressure                   | study.yaml:2: the rule pressure needs 'reserves' for THB
  deviations: 2                    | study.yaml:3: 'deviations' is no key of the rule depreciation
  threshold: 30                    | Did you mean 30%?
  sample: {frequency: weekly}      | study.yaml:3: the method crises works on months
  """)
    void faultsAreErrorsWithALine(String option, String message) {
        assertThat(write(steps(4, Map.of()))
                        .refusal(DATA + "countries: [THB]\nanalyses: {c: {method: crises, " + option + "}}"))
                .contains(message);
    }

    @Test
    void aSampleWithNoYearToJudgeIsRefused() {
        assertThatThrownBy(() -> write(steps(4, Map.of()))
                        .run(DATA + "countries: [THB]\nanalyses: {c: {method: crises, sample: {to: 2000-12}}}"))
                .hasMessageContainingAll("study.yaml:2", "three Decembers in a row");
    }
}
