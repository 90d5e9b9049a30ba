package dev.defacto.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.spec.Refusal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same rates give the same verdicts, however their file is laid out and whatever is wrong with other currencies. */
class InvarianceTest {
    private static final int YEAR = Market.YEAR;

    @TempDir
    Path folder;

    /** A peg to the mark that breaks, a crawl that turns managed, a basket peg, and a float. */
    private static Market market() {
        Market market = new Market("1995-01-02", 8, 1);
        double[] mark = market.log("EUR").clone();
        double[] yen = market.log("JPY");
        double[] synthetic = market.walk(0.004);
        double[] free = market.walk(0.008);
        double[] calm = market.walk(0.0017);
        double[] rand = market.walk(0.009);
        double[] other = market.walk(0.007);
        IntPredicate early = t -> market.date(t).getYear() < 1999;
        return market.with("DEM", t -> early.test(t) ? mark[t] + Math.log(1.95583) : Double.NaN)
                .with("EUR", t -> mark[t] + (early.test(t) ? synthetic[t] : 0))
                .with("ZAR", t -> rand[t])
                .with("HKD", t -> 2 + market.noise(0.0002))
                .with("AAA", t -> mark[t] + (t < 6 * YEAR ? 0 : 0.1 + free[t] - free[6 * YEAR]))
                .with("BBB", t -> t < 4 * YEAR ? 0.1 * t / YEAR : 0.4 + calm[t] - calm[4 * YEAR])
                .with("CCC", t -> 0.4 * mark[t] + 0.2 * yen[t] + market.noise(0.0005))
                .with("DDD", t -> other[t])
                .with("EEE", t -> market.noise(0.0005));
    }

    private List<ClassifyResult.Segment> periods(String data, String sample) {
        return new Fixture(folder)
                        .results(
                                data + "sample: {" + sample
                                        + "}\ncountries: [AAA, BBB, CCC, DDD, EEE]\nanalyses: {a: {method: classify}}",
                                ClassifyResult.class)
                        .stream()
                        .flatMap(result -> result.segments().stream())
                        .toList();
    }

    private static List<String> verdicts(List<ClassifyResult.Segment> periods) {
        return periods.stream()
                .map(s -> s.since() + " " + s.regime().word() + " " + s.anchor() + " "
                        + s.realignments().size())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "EUR, false, false, daily",
        "JPY, false, false, daily",
        "USD, true, false, daily",
        "USD, false, true, daily",
        "EUR, true, false, monthly"
    })
    void theLayoutOfTheFileDoesNotMatter(String base, boolean inverted, boolean weekends, String frequency) {
        Market market = market();
        Fixture fixture = new Fixture(folder);
        List<ClassifyResult.Segment> usual = periods(market.write(fixture), "frequency: " + frequency);
        List<ClassifyResult.Segment> other =
                periods(market.write(fixture, base, inverted, weekends), "frequency: " + frequency);
        assertThat(usual)
                .extracting(ClassifyResult.Segment::anchor)
                .startsWith("DEM", "EUR", null)
                .contains("basket");
        assertThat(verdicts(other)).isEqualTo(verdicts(usual));
        for (int i = 0; i < usual.size(); i++) {
            assertThat(other.get(i).spread()).isCloseTo(usual.get(i).spread(), within(1e-6));
            assertThat(other.get(i).confidence()).isCloseTo(usual.get(i).confidence(), within(1e-4));
        }
    }

    @Test
    void marksThatEndBeforeTheSampleLeaveTheEuroToAnotherSource() {
        Random random = new Random(1);
        StringBuilder rates = new StringBuilder("month,DEM,JPY,GBP,AAA\n");
        StringBuilder euros = new StringBuilder("month,EUR\n");
        double[] logs = {0, 4.7, -0.5};
        for (YearMonth month = YearMonth.of(1997, 1); month.getYear() < 2006; month = month.plusMonths(1)) {
            Arrays.setAll(logs, c -> logs[c] + 0.03 * random.nextGaussian());
            double euro = Math.exp(logs[0]);
            rates.append(month + "," + (month.getYear() < 1999 ? 1.95583 * euro : "") + "," + Math.exp(logs[1]) + ","
                    + Math.exp(logs[2]) + "," + 7 * euro + "\n");
            euros.append(month + "," + euro + "\n");
        }
        Fixture fixture = new Fixture(folder);
        fixture.write("a.csv", rates.toString());
        fixture.write("b.csv", euros.toString());

        assertThat(fixture.result(
                                "data: {a: {file: a.csv, per: USD}, b: {file: b.csv, per: USD}}\nsample: {from: 2000}\ncountries: [AAA]\nanalyses: {a: {method: classify}}",
                                ClassifyResult.class)
                        .segments())
                .extracting(ClassifyResult.Segment::anchor)
                .containsExactly("EUR");
    }

    @ParameterizedTest
    @CsvSource({
        "JPY, 2.3, daily",
        "GBP, 0.15, daily",
        "HKD, 0.08, daily",
        "ZAR, -2.3, daily",
        "ZAR, NaN, daily",
        "JPY, NaN, daily",
        "GBP, NaN, monthly",
        "JPY, 2.3, monthly",
        "HKD, 0.08, monthly"
    })
    void aBadMonthInAThirdCurrencyChangesNoVerdict(String currency, double error, String frequency) {
        Market market = market();
        Fixture fixture = new Fixture(folder);
        List<String> usual = verdicts(periods(market.write(fixture), "frequency: " + frequency));
        spoil(market, currency, error);
        assertThat(verdicts(periods(market.write(fixture), "frequency: " + frequency)))
                .isEqualTo(usual);
    }

    @ParameterizedTest
    @CsvSource({"defacto", "imf", "shambaugh"})
    void aHoleInAnAnchorCutsNoPeriodAndIsReported(String rule) {
        Market market = market();
        spoil(market, "JPY", Double.NaN);
        Fixture fixture = new Fixture(folder);
        ClassifyResult peg = fixture.results(
                        market.write(fixture) + "countries: [EEE]\nanalyses: {a: {method: classify, rule: " + rule
                                + "}}",
                        ClassifyResult.class)
                .get(0);
        assertThat(peg.segments())
                .singleElement()
                .extracting(ClassifyResult.Segment::regime)
                .isEqualTo(Verdict.FIXED);
        assertThat(peg.warnings())
                .anyMatch(text -> text.startsWith("JPY has no rates between 2000-02-29 and 2000-04-03"));
    }

    @Test
    void aSampleWithinAHoleOfAnAnchorIsRefused() {
        Market market = market();
        spoil(market, "JPY", Double.NaN);
        Fixture fixture = new Fixture(folder);
        String study = market.write(fixture)
                + "countries: [EEE]\nsample: {from: 2000-03-02, to: 2000-03-30}\nanalyses: {a: {method: classify}}";
        assertThatThrownBy(() -> fixture.results(study, ClassifyResult.class))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("EEE shares no dates with all of its anchors");
    }

    @Test
    void anAnchorThatIsQuotedOnlyMonthlyIsNotFilledIn() {
        Market market = market();
        double[] yen = market.log("JPY");
        // Every twentieth weekday.
        market.with("JPY", t -> t % 20 == 0 ? yen[t] : Double.NaN);
        Fixture fixture = new Fixture(folder);
        ClassifyResult peg = fixture.results(
                        market.write(fixture) + "countries: [EEE]\nanalyses: {a: {method: classify}}",
                        ClassifyResult.class)
                .get(0);
        assertThat(peg.observations()).isEqualTo(8 * YEAR / 20);
        assertThat(peg.warnings()).noneMatch(text -> text.contains("has no rates between"));
    }

    private static void spoil(Market market, String currency, double error) {
        double[] sound = market.log(currency);
        market.with(
                currency, t -> sound[t] + (YearMonth.from(market.date(t)).equals(YearMonth.of(2000, 3)) ? error : 0));
    }
}
