package dev.defacto.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.MonthlyTable;
import dev.defacto.fear.FearResult;
import dev.defacto.pressure.PressureOptions;
import dev.defacto.pressure.PressureResult;
import dev.defacto.study.Outcome;
import dev.defacto.study.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EachCountryTest {
    private static final int N = 200;
    private static final String DATA = "data: {fx: {file: fx.csv, per: USD}, res: {file: res.csv}}\n";

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private double[] walk() {
        return MonthlyTable.path(N, t -> 0.02 * random.nextGaussian());
    }

    private Fixture write(String reserves) {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "fx.csv",
                MonthlyTable.withAnchors(N)
                        .with("THB", walk())
                        .with("KRW", walk())
                        .with("GRD", walk())
                        .wide());
        fixture.write("res.csv", reserves);
        return fixture;
    }

    private static Map<String, String> reserves(Plan plan) {
        return plan.steps().get(0).countries().stream()
                .filter(country -> country.spec().reserves() != null)
                .collect(Collectors.toMap(
                        Country::currency, country -> country.spec().reserves().series()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  THA         | KOR          | res.*
  TH          | KR           | res.*
  THB         | KRW          | res.*
  Thailand    | Korea, Rep.  | res.*
  fx_THA_usd  | fx_KOR_usd   | res.fx_*_usd
  """)
    void aSeriesIsFoundUnderAnyCodeOrNameInALongOrWideFile(String thailand, String korea, String pattern) {
        MonthlyTable table = new MonthlyTable().with(thailand, walk()).with(korea, walk());
        for (String file : List.of(table.wide(), table.tall())) {
            assertThat(reserves(write(file)
                            .plan(DATA + "eachCountry: {reserves: " + pattern
                                    + "}\ncountries: all\nanalyses: {f: {method: fear-of-floating}}")))
                    .isEqualTo(Map.of("THB", "res." + thailand, "KRW", "res." + korea));
        }
    }

    @Test
    void aCountrysOwnDetailsWinAndGrenadaIsNotGreece() {
        Fixture fixture = write(new MonthlyTable()
                .with("THA", walk())
                .with("KOR", walk())
                .with("GRD", walk())
                .with("mine", walk())
                .wide());
        assertThat(
                        reserves(
                                fixture.plan(
                                        DATA
                                                + "eachCountry: {reserves: res.*}\ncountries: [{currency: THB, reserves: res.mine}]\nanalyses: {f: {method: fear-of-floating, countries: all}}")))
                .isEqualTo(Map.of("THB", "res.mine", "KRW", "res.KOR"));
    }

    @Test
    void flexibilityLeavesOutThoseThatLackASeries() {
        Outcome.AnalysisResults analysis = write(new MonthlyTable()
                        .with("r_THA", walk())
                        .with("r_KOR", walk())
                        .with("m_THA", walk())
                        .wide())
                .run(DATA + """
eachCountry: {reserves: res.r_*, monetaryBase: res.m_*}
countries: [THB, KRW, GRD]
analyses: {b: {method: basket, flexibility: true, numeraires: [GBP], anchors: [USD, EUR], breaks: none}}
""")
                .analyses()
                .get(0);
        assertThat(analysis.results()).extracting(Result::currency).containsExactly("THB");
        assertThat(analysis.warnings()).singleElement().asString().contains("GRD, KRW");
    }

    /** A base that equals the reserves makes the two divisors the same. */
    @Test
    void pressureDividesReservesByTheirLagWhereThereIsNoBase() {
        Fixture fixture =
                write(new MonthlyTable().with("THA", walk()).with("KOR", walk()).wide());
        String study = DATA
                + "eachCountry: {reserves: res.*}\ncountries: [%s, KRW]\nanalyses: {p: {method: pressure, instruments: []%s}}";
        List<PressureResult> lagged = fixture.results(study.formatted("THB", ""), PressureResult.class);
        List<PressureResult> mixed =
                fixture.results(study.formatted("{currency: THB, monetaryBase: res.THA}", ""), PressureResult.class);
        List<PressureResult> doubled = fixture.results(
                study.formatted("{currency: THB, monetaryBase: {series: res.THA, scale: 2}}", ""),
                PressureResult.class);
        assertThat(mixed)
                .extracting(PressureResult::reservesOver)
                .containsExactly(null, PressureOptions.Divisor.LAG, PressureOptions.Divisor.LAG);
        double weight = lagged.get(0).baselineFit().w().estimate();
        assertThat(mixed.get(0).baselineFit().w().estimate()).isCloseTo(weight, within(1e-9));
        assertThat(doubled.get(0).baselineFit().w().estimate()).isCloseTo(2 * weight, within(1e-9));
        assertThat(doubled.get(2).baselineFit().w())
                .as("the pool has one divisor")
                .isEqualTo(lagged.get(2).baselineFit().w());
        assertThat(fixture.refusal(study.formatted("THB", ", reservesOver: base")))
                .contains("needs 'reserves' and 'monetaryBase'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
  ress.*     | study.yaml:2: there is no source 'ress'. Did you mean 'res'?
  res.gold_* | study.yaml:2: no series fits 'res.gold_*'
  res.*_*    | study.yaml:2: write the series as SOURCE.COLUMN with one *
  res.gold   | study.yaml:2: no source has the series 'res.gold'
  """)
    void aFaultyPatternIsAnErrorWithALine(String pattern, String message) {
        assertThat(write(new MonthlyTable().with("THA", walk()).wide())
                        .refusal(DATA + "eachCountry: {reserves: " + pattern
                                + "}\ncountries: all\nanalyses: {d: {method: describe}}"))
                .startsWith(message);
    }

    @Test
    void theWorldBanksAggregatesAreNoCurrencies() {
        Fixture fixture = write(new MonthlyTable()
                .with("THA", walk())
                .with("KOR", walk())
                .with("ECU", walk())
                .with("ECS", walk())
                .wide());
        fixture.write("fx.csv", new MonthlyTable().with("ECS", walk()).wide());
        assertThat(
                        reserves(
                                fixture.plan(
                                        DATA
                                                + "eachCountry: {reserves: res.*}\ncountries: [ECS]\nanalyses: {f: {method: fear-of-floating}}")))
                .isEqualTo(Map.of("ECS", "res.ECU"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DATASET,SERIES_CODE,COUNTRY,INDICATOR,FREQUENCY,SCALE,2000-M01,2000-M02,2000-M03\nIMF.STA:IL,THA.TRGMV_REVS.USD.M,Thailand,Total reserves,Monthly,Millions,100,101,110\nIMF.STA:IL,KOR.TRGMV_REVS.USD.M,\"Korea, Republic of\",Total reserves,Monthly,Millions,50,60,70\n",
                "Country Name,Country Code,Indicator Name,Indicator Code,2000M01,2000M02,2000M03\nThailand,THA,Total reserves,TOTRESV,100,101,110\n\"Korea, Rep.\",KOR,Total reserves,TOTRESV,50,60,70\nWorld,WLD,Total reserves,TOTRESV,1,1,1\n"
            })
    void aProvidersFileNeedsOnlyTheStar(String file) {
        assertThat(write(file)
                        .results(
                                DATA
                                        + "eachCountry: {reserves: res.*}\ncountries: [THB, KRW]\nanalyses: {f: {method: fear-of-floating}}",
                                FearResult.class))
                .extracting(result -> result.measures().reserves().within().get(0))
                .containsExactly(0.5, 0.0);
    }
}
