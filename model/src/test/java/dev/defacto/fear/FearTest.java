package dev.defacto.fear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.MonthlyTable;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Result;
import dev.defacto.stats.Vectors;
import dev.defacto.study.Outcome;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FearTest {
    private static final int N = 120;
    private static final String DATA =
            "data: {fx: {file: fx.csv, per: USD}, res: {file: res.csv}, i: {file: i.csv}}\neachCountry: {reserves: {series: res.*, in: USD}}\n";

    @TempDir
    Path folder;

    private Fixture write(MonthlyTable rates, MonthlyTable reserves) {
        Fixture fixture = new Fixture(folder);
        fixture.write("fx.csv", rates.wide());
        fixture.write("res.csv", reserves.wide());
        fixture.write(
                "i.csv",
                new MonthlyTable().with("policy", 5, 5, 5.25, 5.75, 4.75).wide());
        return fixture;
    }

    @Test
    void eachSeriesIsCountedInItsOwnMonthsAndNeverAcrossAGap() {
        double[] cycle = {0.01, -0.02, 0.03, -0.005};
        double[] reserves = MonthlyTable.path(9, t -> t < 2 ? 0.02 : -0.05);
        reserves[5] = Double.NaN;
        Fixture fixture = write(
                new MonthlyTable()
                        .with("THB", MonthlyTable.path(8, t -> cycle[t % 4]))
                        .with("JPY", MonthlyTable.path(12, t -> t < 2 || t >= 8 ? 0.001 : -0.04)),
                new MonthlyTable().with("Thailand", reserves));
        FearResult result = fixture.result(
                DATA
                        + "countries: [{currency: THB, interestRate: i.policy}]\nanalyses: {f: {method: fear-of-floating}}",
                FearResult.class);
        assertThat(result.measures().rate()).isEqualTo(new Stability(8, List.of(0.5, 0.75)));
        assertThat(result.measures().reserves()).isEqualTo(new Stability(7, List.of(0.0, 2 / 7.0)));
        assertThat(result.measures().interestRate()).isEqualTo(new Stability(4, List.of(0.5, 0.75)));
        assertThat(result.benchmark()).isEqualTo(new Stability(8, List.of(0.25, 0.25)));
        assertThat(result.floaters().get("JPY").rate()).isEqualTo(new Stability(12, List.of(0.5, 0.5)));
        assertThat(result.measures().leaning()).isNull();
    }

    /** Nepal's rate is taken in the middle of each month, and India's at the end. */
    @Test
    void aPegWhoseAnchorIsQuotedOnOtherDaysIsFoundAndGetsNoShares() {
        Random random = new Random(1);
        double[] halves = Fixture.levels(Vectors.of(2 * N + 1, t -> 0.004 + 0.008 * random.nextGaussian()));
        List<Result> results = write(
                        new MonthlyTable()
                                .with("INR", Vectors.of(N + 1, t -> 45 * halves[2 * t + 1] / halves[0]))
                                .with("NPR", Vectors.of(N + 1, t -> 1.6 * 45 * halves[2 * t] / halves[0]))
                                .with("LKR", MonthlyTable.path(N, t -> 0.008 + 0.011 * random.nextGaussian())),
                        new MonthlyTable().with("THA", 1, 2))
                .run(
                        DATA
                                + "countries: [NPR, LKR]\nanalyses: {f: {method: fear-of-floating}, g: {method: fear-of-floating, reference: INR}}")
                .analyses()
                .stream()
                .flatMap(analysis -> analysis.results().stream())
                .toList();
        assertThat(results)
                .extracting(result -> ((FearResult) result).settings().reference())
                .containsExactly("INR", "USD", "INR", "INR");
        assertThat(results)
                .extracting(result -> ((FearResult) result).measures().rate() == null)
                .containsExactly(true, false, true, false);
        assertThat(results.get(0).warnings()).anyMatch(warning -> warning.contains("quoted on different days"));
    }

    @Test
    void periodsMayBeThoseOfAPublishedClassification() {
        Random random = new Random(1);
        Fixture fixture = write(
                MonthlyTable.withAnchors(N)
                        .with("THB", MonthlyTable.path(N, t -> t < 60 ? 0 : 0.05 * random.nextGaussian())),
                new MonthlyTable().with("THA", 1, 2));
        fixture.write(
                "imf.csv",
                "iso3,year,class\nTHA,2001,Free floating\nTHA,2002,Free floating\nTHA,2003,Conventional peg\nTHA,2008,Free floating\n");
        String study = DATA + """
                countries: [THB]
                analyses:
                  f: {method: fear-of-floating, within: world, against: imf}
                  world: {method: classify, against: {imf: {file: imf.csv, scheme: imf}}}
                """;
        FearResult result =
                (FearResult) fixture.run(study).analyses().get(0).results().get(0);
        assertThat(result.periods())
                .extracting(period -> period.from() + " " + period.regime() + " "
                        + period.measures().rate().observations())
                .containsExactly(
                        "2001-01-01 Free floating 24", "2003-01-01 Conventional peg 12", "2008-01-01 Free floating 12");
        assertThat(result.periods().get(0).measures().rate().within()).containsOnly(1.0);
        assertThat(FearTotals.of(List.of(result)).regimes().keySet())
                .containsExactly("Conventional peg", "Free floating");
        assertThatThrownBy(() -> fixture.run(study.replace("against: imf}", "against: ifm}")))
                .hasMessageContaining("'world' has no classification 'ifm' under 'against'. Did you mean 'imf'?");
    }

    @Test
    void leaningEqualsTheTextbookSlopeAndError() {
        Random random = new Random(1);
        double[] x = Vectors.of(N, t -> 0.03 * random.nextGaussian());
        double[] y = Vectors.of(N, t -> 0.5 * x[t] + (0.005 + Math.abs(x[t]) / 2) * random.nextGaussian());
        FearResult result = write(
                        new MonthlyTable().with("THB", Fixture.levels(Vectors.of(N, t -> -y[t]))),
                        new MonthlyTable().with("THA", Fixture.levels(x)))
                .result(DATA + "countries: [THB]\nanalyses: {f: {method: fear-of-floating}}", FearResult.class);
        double[] dx = Vectors.centred(x);
        double[] dy = Vectors.centred(y);
        double slope = Vectors.dot(dx, dy) / Vectors.dot(dx, dx);
        double meat = IntStream.range(0, N)
                .mapToDouble(t -> Math.pow(dx[t] * (dy[t] - slope * dx[t]), 2))
                .sum();
        assertThat(result.measures().leaning().estimate()).isCloseTo(slope, within(1e-9));
        assertThat(result.measures().leaning().se())
                .isCloseTo(Math.sqrt(meat * N / (N - 2)) / Vectors.dot(dx, dx), within(1e-9));
    }

    /**
     * The currency moves with the euro, in which part of the reserves is held. A positive slope at the two-sided level of
     * 5% comes by chance in 2.5% of samples: 10 of 400, give or take 3.
     */
    @Test
    void leaningIsFoundWhereItIsAndNotInReservesThatAreOnlyRevalued() {
        Random random = new Random(3);
        FearOptions options = new FearOptions("USD", List.of(0.01), List.of(0.25), List.of(), null, null, null);
        Function<IntToDoubleFunction, MonthlySeries> series =
                change -> new MonthlySeries(YearMonth.of(2000, 1), Fixture.levels(Vectors.of(N, change)), List.of());
        ToLongBiFunction<Double, List<String>> found = (slope, anchors) -> IntStream.range(0, 400)
                .filter(sample -> {
                    double[] euro = Vectors.of(N, t -> 0.03 * random.nextGaussian());
                    double[] bought = Vectors.of(N, t -> 0.03 * random.nextGaussian());
                    double[] gain =
                            Vectors.of(N, t -> 0.7 * euro[t] + slope * bought[t] + 0.02 * random.nextGaussian());
                    AnchorRates rates = new AnchorRates(
                            "USD",
                            anchors,
                            List.of(),
                            Map.of("USD", series.apply(t -> -gain[t]), "EUR", series.apply(t -> euro[t] - gain[t])));
                    return new BankSeries(
                                    "THB",
                                    rates,
                                    series.apply(t -> bought[t] + 0.4 * euro[t]),
                                    false,
                                    null,
                                    SampleInfo.whole(LocalDate.MIN, LocalDate.MAX, "monthly", List.of()),
                                    List.of())
                            .measures(month -> true, month -> Anchor.of("USD", false), options)
                            .leans();
                })
                .count();
        List<String> both = List.of("USD", "EUR");
        assertThat(found.applyAsLong(0.0, List.of("USD"))).isGreaterThan(200);
        assertThat(found.applyAsLong(0.0, both)).isBetween(3L, 20L);
        assertThat(found.applyAsLong(0.3, both)).isGreaterThan(385);
        assertThat(found.applyAsLong(-0.3, both)).isZero();
    }

    @Test
    void reservesInHomeCurrencyGiveTheSameLeaning() {
        Random random = new Random(4);
        MonthlyTable rates =
                MonthlyTable.withAnchors(N).with("THB", MonthlyTable.path(N, t -> 0.02 * random.nextGaussian()));
        double[] dollars = MonthlyTable.path(N, t -> 0.02 * random.nextGaussian());
        String study = DATA + "countries: [THB]\nanalyses: {f: {method: fear-of-floating}}";
        double slope = write(rates, new MonthlyTable().with("THA", dollars))
                .result(study, FearResult.class)
                .measures()
                .leaning()
                .estimate();
        assertThat(write(rates, new MonthlyTable().with("THA", Vectors.times(dollars, rates.levels("THB"))))
                        .result(study.replace("in: USD", "in: THB"), FearResult.class)
                        .measures()
                        .leaning()
                        .estimate())
                .isCloseTo(slope, within(1e-9));
    }

    /** The litas leaves the dollar for the euro half way. */
    @Test
    void eachCurrencyAndPeriodIsMeasuredAgainstItsOwnAnchor() {
        Random random = new Random(6);
        MonthlyTable rates = MonthlyTable.withAnchors(N);
        double[] euro = rates.levels("EUR");
        double[] rand = MonthlyTable.path(N, t -> 0.04 * random.nextGaussian());
        rates.with("DKK", Vectors.of(N + 1, t -> 7.46 * euro[t]))
                .with("ZAR", rand)
                .with("LSL", rand)
                .with("LTL", Vectors.of(N + 1, t -> t < 50 ? 4 : 4 * euro[t] / euro[50]));
        List<Outcome.AnalysisResults> analyses = write(rates, new MonthlyTable().with("DNK", rand))
                .run(DATA + """
                countries: [DKK, LSL, ZAR, LTL]
                analyses: {f: {method: fear-of-floating}, g: {method: fear-of-floating, within: world}, world: {method: classify}}
                """)
                .analyses();
        assertThat(analyses.get(0).results().subList(0, 3))
                .map(FearResult.class::cast)
                .extracting(
                        result -> result.settings().reference(),
                        result -> result.measures().rate().within().get(0) == 1,
                        one -> one.measures().leaning())
                .containsExactly(tuple("EUR", true, null), tuple("ZAR", true, null), tuple("USD", false, null));
        FearResult litas = (FearResult) analyses.get(1).results().get(3);
        assertThat(litas.periods()).extracting(FearResult.Period::reference).containsExactly("USD", "EUR");
        assertThat(litas.measures().rate().within()).containsExactly(1.0, 1.0);
    }

    @Test
    void withinSplitsTheMonthsAmongTheRegimes() {
        Random random = new Random(5);
        double[] x = Vectors.of(N, t -> 0.04 * random.nextGaussian());
        Fixture fixture = write(
                MonthlyTable.withAnchors(N)
                        .with(
                                "THB",
                                Fixture.levels(
                                        Vectors.of(N, t -> t < 60 ? 0 : -0.5 * x[t] + 0.025 * random.nextGaussian()))),
                new MonthlyTable().with("TH", Fixture.levels(x)));
        FearResult result = (FearResult) fixture.run(
                        DATA
                                + "countries: [THB]\nanalyses: {f: {method: fear-of-floating, within: world}, world: {method: classify}}")
                .analyses()
                .get(0)
                .results()
                .get(0);
        assertThat(result.periods()).extracting(FearResult.Period::regime).containsExactly("fixed", "floating");
        assertThat(result.periods().stream()
                        .mapToInt(period -> period.measures().rate().observations())
                        .sum())
                .isEqualTo(N);
        assertThat(result.periods().get(0).measures().rate().within()).containsExactly(1.0, 1.0);
        assertThat(result.periods()).extracting(one -> one.measures().leans()).containsExactly(false, true);
        assertThat(result.periods().get(1).measures().leaning().estimate()).isCloseTo(0.5, within(0.25));
    }

    @Test
    void countriesWithoutReservesKeepTheirRateAndShareOneWarning() {
        double[] path = MonthlyTable.path(30, t -> t % 2 == 0 ? 0.02 : -0.02);
        Outcome.AnalysisResults analysis = write(
                        MonthlyTable.withAnchors(30)
                                .with("THB", path)
                                .with("KRW", path)
                                .with("MYR", path),
                        new MonthlyTable().with("THA", path))
                .run(DATA + "countries: all\nanalyses: {f: {method: fear-of-floating}}")
                .analyses()
                .get(0);
        assertThat(analysis.results())
                .hasSize(3)
                .filteredOn(result -> ((FearResult) result).measures().reserves() != null)
                .extracting(Result::currency)
                .containsExactly("THB");
        assertThat(analysis.warnings()).singleElement().asString().contains("lack of monthly reserves: KRW, MYR.");
    }

    @Test
    void dailyRatesAreTakenAtTheEndOfEachMonth() {
        FearResult result = new Fixture(folder)
                .result(
                        Fixture.ECB
                                + "sample: {from: 2009-12, to: 2019, frequency: weekly}\ncountries: [HKD]\nanalyses: {f: {method: fear-of-floating}}",
                        FearResult.class);
        assertThat(result.measures().rate()).isEqualTo(new Stability(120, List.of(1.0, 1.0)));
    }

    @Test
    void anAnchorIsFoundThoughItIsNotQuotedOnTheLastDayOfAMonth() {
        Random random = new Random(8);
        StringBuilder csv = new StringBuilder("date,BAM,EUR\n");
        double euro = 0.9;
        for (LocalDate day = LocalDate.of(2005, 1, 1); day.getYear() < 2008; day = day.plusDays(1)) {
            euro *= Math.exp(0.006 * random.nextGaussian());
            csv.append(
                    day + "," + 1.95583 * euro + "," + (day.getDayOfMonth() == day.lengthOfMonth() ? "" : euro) + "\n");
        }
        Fixture fixture = new Fixture(folder);
        fixture.write("fx.csv", csv.toString());
        assertThat(fixture.result(
                                "data: {fx: {file: fx.csv, per: USD}}\ncountries: [BAM]\nanalyses: {f: {method: fear-of-floating}}",
                                FearResult.class)
                        .measures()
                        .rate())
                .isEqualTo(new Stability(35, List.of(1.0, 1.0)));
    }
}
