package dev.defacto.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.MonthlyTable;
import dev.defacto.stats.Vectors;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import dev.defacto.tabulate.Topic;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The series repeat every few months, so that each expected value can be worked out by hand. */
class PressureIndexTest {
    private static final int MONTHS = 24;
    private static final String RESERVES = "reserves: {series: x.res, in: USD}";

    @TempDir
    Path folder;

    private Fixture fixture;

    /** Log changes of so many percent, up and down in turn. */
    private static double[] swinging(double percent) {
        return Fixture.levels(Vectors.of(MONTHS, t -> (t % 2 == 0 ? percent : -percent) / 100));
    }

    @BeforeEach
    void write() {
        fixture = new Fixture(folder);
        double[] reserves = MonthlyTable.path(MONTHS, t -> t % 2 == 0 ? -0.04 : 0.04);
        fixture.write(
                "fx.csv",
                new MonthlyTable()
                        .with("THB", swinging(2))
                        .with("KRW", swinging(6))
                        .with("MXN", swinging(7))
                        .with("XSA", swinging(0.001))
                        .with("HKD", swinging(0.15))
                        .with("EGP", MonthlyTable.path(MONTHS, t -> t == 9 ? 0.3 : 0))
                        .with("UAH", Fixture.levels(Vectors.of(MONTHS, t -> t == 9 ? 0.6 : t % 2 == 0 ? 0.02 : -0.02)))
                        .wide());
        double[] holed = reserves.clone();
        holed[10] = Double.NaN;
        fixture.write(
                "x.csv",
                new MonthlyTable()
                        .with("res", reserves)
                        .with("holed", holed)
                        .with("base", Vectors.of(MONTHS + 1, t -> 5000))
                        .with("rate", Vectors.of(MONTHS + 1, t -> 5 + 0.5 * (t % 2)))
                        .with("late", Vectors.of(MONTHS + 1, t -> t < 20 ? Double.NaN : t % 2))
                        .with("abroad", Vectors.of(MONTHS + 1, t -> 2 + 0.25 * (t % 2)))
                        .with(
                                "bought",
                                Vectors.of(MONTHS + 1, t -> t == 0 ? Double.NaN : reserves[t] - reserves[t - 1]))
                        .with("quarterly", Vectors.of(MONTHS + 1, t -> t % 3 == 0 ? t : Double.NaN))
                        .wide());
        fixture.write("days.csv", "date,bought\n2000-01-05,-3\n2000-01-06,-7\n2001-12-20,0\n");
    }

    private static String study(String countries, String series, String options) {
        return "data: {fx: {file: fx.csv, per: USD}, x: {file: x.csv}, days: {file: days.csv}}\neachCountry: {" + series
                + "}\ncountries: [" + countries + "]\nanalyses: {p: {method: pressure-index" + options + "}}";
    }

    private PressureIndexResult baht(String series, String options) {
        return fixture.result(study("THB", series, options), PressureIndexResult.class);
    }

    @Test
    void precisionWeightsGiveReservesTheVolatilityOfTheRate() {
        PressureIndexResult result = baht(RESERVES, "");
        assertThat(result.weights()).containsOnlyKeys("reserves");
        assertThat(result.weights().get("reserves")).isCloseTo(2.0 / 4, within(1e-9));
        assertThat(result.months().pressure())
                .containsExactly(Vectors.of(MONTHS, t -> t % 2 == 0 ? 4 : -4), within(1e-9));
        assertThat(result.absorbed()).isCloseTo(0.5, within(1e-9));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theInterestComponentIsTheChangeOfTheGapOrOfTheRateAlone() {
        String rate = RESERVES + ", interestRate: x.rate";
        assertThat(baht(rate, "").weights().get("interest")).isCloseTo(2 / 0.5, within(1e-9));
        PressureIndexResult result = baht(rate + ", counterfactualRate: x.abroad", "");
        assertThat(result.weights().get("interest")).isCloseTo(2 / 0.25, within(1e-9));
        assertThat(result.peak().pressure()).isCloseTo(6, within(1e-9));
        assertThat(result.absorbed()).isCloseTo(4.0 / 6, within(1e-9));
    }

    @Test
    void aShortInterestRateCostsNoMonthsUnlessItIsAskedFor() {
        String series = RESERVES + ", interestRate: x.late";
        PressureIndexResult result = baht(series, "");
        assertThat(result.weights()).containsOnlyKeys("reserves");
        assertThat(result.observations()).isEqualTo(MONTHS);
        assertThat(result.warnings()).singleElement().asString().contains("x.late covers only 5 of the 24 months");
        assertThat(fixture.refusal(study("THB", series, ", components: [reserves, interest]")))
                .contains("has 4 months");
    }

    @Test
    void purchasesOverTheBaseNeedACurrencyThatFitsIt() {
        String series = "monetaryBase: x.base, intervention: ";
        assertThat(fixture.refusal(study("THB", series + "x.bought", ""))).contains("with no 'in'");
        assertThat(baht(series + "x.bought, reserves: x.res", "").warnings())
                .singleElement()
                .asString()
                .contains("different units");
        assertThat(baht(series + "{series: x.bought, in: USD}", "").warnings()).isEmpty();
    }

    @Test
    void givenWeightsAreObeyed() {
        String both = RESERVES + ", interestRate: x.rate";
        assertThat(baht(both, ", weights: girton-roper").peak().pressure()).isCloseTo(2 + 4, within(1e-9));
        assertThat(baht(both, ", weights: {reserves: 3, interest: 10}").trough().pressure())
                .isCloseTo(-2 - 12 - 5, within(1e-9));
    }

    @Test
    void aLossOverTheBaseIsConvertedAtTheMonthsRate() {
        String series = RESERVES + ", monetaryBase: x.base";
        double first = 2 + 100 * 4 * 100 * Math.exp(0.02) / 5000;
        assertThat(baht(series, ", weights: girton-roper").months().pressure()[0])
                .isCloseTo(first, within(1e-9));
        assertThat(baht(series + ", intervention: x.bought", ", weights: girton-roper")
                        .months()
                        .pressure()[0])
                .isCloseTo(first, within(1e-9));
        assertThat(baht(series, ", weights: girton-roper, reservesOver: lag")
                        .months()
                        .pressure()[0])
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void purchasesStandForTheChangeInReservesAndDailyOnesAreAddedUp() {
        assertThat(baht(RESERVES + ", intervention: x.bought", "").months().pressure())
                .containsExactly(baht(RESERVES, "").months().pressure(), within(1e-9));
        assertThat(baht(RESERVES + ", intervention: days.bought", ", weights: girton-roper")
                        .months()
                        .parts()
                        .get("reserves"))
                .containsExactly(Vectors.of(MONTHS, t -> t == 0 ? 10 : 0), within(1e-9));
    }

    @Test
    void aPegTakesTheMedianOfTheOthersWeightsAndAbsorbsEverything() {
        PressureIndexResult peg = fixture.results(study("XSA, THB, KRW, MXN", RESERVES, ""), PressureIndexResult.class)
                .get(0);
        assertThat(peg.weights().get("reserves")).isCloseTo(6.0 / 4, within(1e-9));
        assertThat(peg.absorbed()).isGreaterThan(0.999);
        assertThat(peg.warnings()).singleElement().asString().contains("median of the other");
        assertThat(fixture.results(study("THB, KRW, MXN", RESERVES, ", weights: median"), PressureIndexResult.class))
                .allSatisfy(
                        result -> assertThat(result.weights().get("reserves")).isCloseTo(1.5, within(1e-9)));
        assertThat(fixture.result(study("XSA", RESERVES, ""), PressureIndexResult.class)
                        .warnings())
                .singleElement()
                .asString()
                .contains("a weight of 1");
    }

    /** With its own weight of 0.15 / 4 the share would be a half, as it is for the floats. */
    @Test
    void aNarrowBandAbsorbsNearlyEverything() {
        PressureIndexResult band = fixture.results(study("HKD, THB, KRW, MXN", RESERVES, ""), PressureIndexResult.class)
                .get(0);
        assertThat(band.weights().get("reserves")).isCloseTo(6.0 / 4, within(1e-9));
        assertThat(band.absorbed()).isCloseTo(6 / 6.15, within(1e-9));
    }

    /** Outside October the hryvnia moves by 2% and reserves by 4%, and the pound does not move. */
    @Test
    void aDevaluationIsThePeakButDoesNotDecideTheWeight() {
        List<PressureIndexResult> results =
                fixture.results(study("UAH, EGP, KRW, MXN", RESERVES, ""), PressureIndexResult.class);
        assertThat(results.subList(0, 2))
                .allSatisfy(result -> assertThat(result.peak().date()).hasToString("2000-10-31"));
        assertThat(results.get(0).weights().get("reserves")).isCloseTo(2.0 / 4, within(1e-9));
        assertThat(results.get(0).warnings()).anyMatch(warning -> warning.contains("leave out 2000-10"));
        assertThat(results.get(1).weights().get("reserves")).isCloseTo(6.0 / 4, within(1e-9));
    }

    @Test
    void noChangeSpansAMissingMonth() {
        assertThat(baht("reserves: x.holed", "").observations()).isEqualTo(MONTHS - 2);
    }

    /** The first month's indexes are twice the depreciations of 2, 6 and 7. */
    @Test
    void tabulateGivesTheMeanByGroupAndDate() {
        String study = study(
                "THB, KRW, MXN", RESERVES, "}, t: {method: tabulate, of: p, by: continent, sample: {to: 2000-03}");
        TabulateResult means =
                (TabulateResult) fixture.run(study).analyses().get(1).results().get(0);
        Tabulation.Point first =
                means.numbers().of(Topic.PRESSURE).paths().get("Asia").get(0);
        assertThat(first.start()).hasToString("2000-01-01");
        assertThat(first.means().get("pressure")).isCloseTo(8, within(1e-9));
        assertThat(first.means().get("reserves")).isCloseTo(4, within(1e-9));
        assertThat(means.numbers()
                        .of(Topic.PRESSURE)
                        .years()
                        .get("all")
                        .get(2000)
                        .get("pressure"))
                .isCloseTo((10 - 10 + 10) / 3.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
  ""                                        | ""                                                      | needs 'reserves' for THB
  reserves: x.res                           | , components: [interest]                                | needs 'interestRate'
  reserves: x.res                           | , reservesOver: base                                    | 'monetaryBase' for THB
  reserves: x.res                           | , components: []                                        | study.yaml:4: 'components' is empty
  reserves: x.res                           | , components: [reserves], weights: {interest: 1}        | study.yaml:4: 'weights' takes either
  reserves: x.res                           | , weights: {rule: median, reserves: 1}                  | study.yaml:4: 'weights' takes either
  reserves: x.res                           | , sample: {to: 2000-06}                                 | has 6 months
  reserves: x.res, intervention: x.quarterly | ""                                                     | must be monthly or finer
  """)
    void faultsAreErrors(String series, String options, String message) {
        assertThat(fixture.refusal(study("THB", series, options))).contains(message);
    }
}
