package dev.defacto.tabulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.MonthlyTable;
import dev.defacto.spec.Refusal;
import dev.defacto.stats.Vectors;
import dev.defacto.study.ResultCache;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.Runner;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The baht and the CFA franc are pegged, to the dollar and the euro, and the won floats, from 2000 to 2009. */
class TabulateTest {
    private static final int N = 120;
    private static final String START = "data: {fx: {file: fx.csv, per: USD}}\n";
    private static final String WORLD = "  world: {method: classify, countries: all}\n";

    @TempDir
    Path folder;

    private Fixture fixture;

    @BeforeEach
    void write() {
        fixture = new Fixture(folder);
        Random random = new Random(1);
        MonthlyTable rates = MonthlyTable.withAnchors(N);
        fixture.write(
                "fx.csv",
                rates.with("THB", MonthlyTable.path(N, t -> 0))
                        .with(
                                "XOF",
                                Arrays.stream(rates.levels("EUR"))
                                        .map(rate -> 655.957 * rate)
                                        .toArray())
                        .with("KRW", MonthlyTable.path(N, t -> 0.03 * random.nextGaussian()))
                        .wide());
    }

    private static String study(String top, String options) {
        return START + top + "\nanalyses:\n  t: {method: tabulate, " + options + "}\n" + WORLD;
    }

    private TabulateResult run(String top, String options) {
        return (TabulateResult)
                fixture.run(study(top, options)).analyses().get(0).results().get(0);
    }

    private static Map<String, Double> fixed(TabulateResult result) {
        return result.numbers().of(Topic.REGIMES).overall().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        group -> Math.rint(1000 * group.getValue().get("fixed")) / 1000));
    }

    @Test
    void continentsAndRegionsAreBuiltInAndNoCountriesAreNeeded() {
        assertThat(fixed(run("", "of: world, by: continent")))
                .isEqualTo(Map.of("Africa", 1.0, "Asia", 0.5, "all", 0.667));
        assertThat(run("", "of: world, by: region").numbers().of(Topic.REGIMES).overall())
                .containsOnlyKeys("East Asia and Pacific", "Sub-Saharan Africa", "all");
    }

    @Test
    void twoGroupingsAreCrossedAndEachHasItsTotals() {
        TabulateResult result = run("", "of: world, by: [continent, decade]");
        assertThat(fixed(result))
                .isEqualTo(Map.of(
                        "Africa 2000s",
                        1.0,
                        "Africa",
                        1.0,
                        "Asia 2000s",
                        0.5,
                        "Asia",
                        0.5,
                        "2000s",
                        0.667,
                        "all",
                        0.667));
        assertThat(result.numbers().of(Topic.REGIMES).years()).containsOnlyKeys("Africa", "Asia", "all");
        assertThat(fixed(run(
                        "groups: {a: {High: [THB, KRW], Low: [XOF]}, b: {High: [THB, XOF], Low: [KRW]}}",
                        "of: world, by: [a, b]")))
                .containsEntry("High", 0.5)
                .containsEntry("b High", 1.0)
                .containsEntry("High b Low", 0.0);
    }

    @Test
    void aStatisticOfGroupsLeavesOutTheirTotals() {
        String study = study("values: {x: 'mean(t[all].groups.*.fixed)'}", "of: world, by: [continent, decade]");
        assertThat(ResultsJson.tree(fixture.run(study)).at("/values/x").doubleValue())
                .isEqualTo(0.75);
    }

    @Test
    void theRegimesMayBeThoseOfAPublishedClassification() {
        fixture.write(
                "imf.csv",
                "iso3,year,class\nTHA,2001,Floating\nTHA,2002,Floating\nTHA,2003,Conventional peg\nKOR,2003,Floating\n");
        String study = study("", "of: world, against: imf")
                .replace("countries: all", "countries: all, against: {imf: {file: imf.csv, scheme: imf}}");
        Tabulation numbers =
                ((TabulateResult) fixture.run(study).analyses().get(0).results().get(0)).numbers();
        assertThat(numbers.of(Topic.REGIMES).overall().get("all"))
                .containsExactly(Map.entry("Conventional peg", 0.25), Map.entry("Floating", 0.75));
        assertThat(numbers.persistence().get("all").transitions().get("Floating"))
                .isEqualTo(Map.of("Conventional peg", 1, "Floating", 1));
        assertThat(numbers.persistence().get("all").durations().get("Floating").longestMonths())
                .isEqualTo(24);
    }

    @Test
    void itsOwnCountriesAndDatesNarrowIt() {
        TabulateResult result = run("", "of: world, countries: [THB], sample: {from: 2003, to: 2005}");
        assertThat(result.observations()).isEqualTo(36);
        assertThat(result.numbers()
                        .persistence()
                        .get("all")
                        .transitions()
                        .get("fixed")
                        .get("fixed"))
                .isEqualTo(2);
    }

    @Test
    void theStudysGroupsMayChangeByYear() {
        TabulateResult result =
                run("groups: {club: {'In, & out': [Thailand, Korea from 2005], never: [Peru]}}", "of: world, by: club");
        assertThat(fixed(result)).containsEntry("In and out", 0.667);
        assertThat(result.label("In and out")).isEqualTo("In, & out");
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("XOF; KRW in 2000–2004"))
                .anyMatch(warning -> warning.contains("'never'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Economy,Code,Income group\nThailand,THA,Low\n\"Korea, Rep.\",KOR,High\nBenin,BEN,Low\nMali,MLI,Low\nSenegal,SEN,High\nWorld,WLD,\n",
                "country,from,to,income\nThailand,,,Low\nKorea,1990,1994,Low\nKorea,1995,,High\nXOF,,,Low\n",
                "A title\n,Calendar year,2000,2001,2002\n,Low income,<= 755,<= 745,<= 735\nTHA,Thailand,Low,Low*,..\nKOR,Korea,High,High,High\n",
                "iso3,year,class\nTHA,2000,Low\nKOR,2000,High\nKOR,2001,High\n",
                "country;income\nThailand;Low\nKorea, Rep.;High\nXOF;Low\nPeru;Low\nPeru;High\nChile;#REF!\n",
                "country\tincome\nThailand\tLow\nSouth Korea\tHigh\nXOF\tLow\n",
                "Updated,2024\ncountry,2000,2001\nThailand,Low,Low\nKorea,High,High\n"
            })
    void groupsComeFromAFileInAnyLayout(String file) {
        fixture.write("classes.csv", file);
        assertThat(fixed(run("groups: {income: {file: classes.csv}}", "of: world, by: income")))
                .isEqualTo(Map.of("Low", 1.0, "High", 0.0, "all", 0.667));
    }

    @Test
    void groupsMayBeNamedWithNumbersAndSigns() {
        fixture.write("g.csv", "country,g\nThailand,<5%\nKorea,>5%\nXOF,ASEAN 5\n");
        TabulateResult result = run("groups: {g: {file: g.csv}}", "of: world, by: g");
        assertThat(fixed(result)).isEqualTo(Map.of("under 5", 1.0, "over 5", 0.0, "ASEAN 5", 1.0, "all", 0.667));
        assertThat(result.label("under 5")).isEqualTo("<5%");
    }

    @Test
    void theKeysOfAllMayBeUsedInValues() {
        String values =
                "groups: {g: {East Asia: [THB, KRW]}}\nvalues: {x: 't[all].groups.East Asia.fixed * t[all].observations'}";
        assertThat(ResultsJson.tree(fixture.run(
                                study(values, "of: world, by: g, countries: [THB], sample: {from: 2003, to: 2005}")))
                        .at("/values/x")
                        .doubleValue())
                .isEqualTo(36);
    }

    @Test
    void aFileOfGroupsIsAnInputOfTheStudyAndOfTheCache() {
        String study = study("groups: {income: {file: classes.csv, column: b}}", "of: world, by: income");
        Function<String, Map<String, Double>> cached = file -> {
            fixture.write("classes.csv", file);
            return fixed((TabulateResult)
                    Runner.run(fixture.plan(study), ResultCache.in(folder.resolve("cache"), "code"), 2, Fixture.SILENT)
                            .analyses()
                            .get(0)
                            .results()
                            .get(0));
        };
        assertThat(cached.apply("iso3,a,b\nTHA,x,Low\n")).containsEntry("Low", 1.0);
        assertThat(cached.apply("iso3,a,b\nKOR,x,Low\n")).containsEntry("Low", 0.0);
        assertThat(fixture.plan(study).file().dataFiles()).containsKey("groups.income");
    }

    @Test
    void weightsComeFromAnAnnualSeries() {
        fixture.write("gdp.csv", "year,THA,KOR,BEN,MLI,ANT,CUW\n2004,1,6,1,2,1,2\n2005,2,12,2,4,1,2\n");
        String study = study("", "of: world, weight: gdp.*").replace("per: USD}", "per: USD}, gdp: {file: gdp.csv}");
        TabulateResult result =
                (TabulateResult) fixture.run(study).analyses().get(0).results().get(0);
        assertThat(fixed(result)).containsEntry("all", 0.4);
        assertThat(result.sample().from()).isEqualTo("2004-01-01");
        assertThat(result.warnings()).singleElement().asString().contains("lack of a weight: EUR, GBP, JPY, USD.");
        assertThatThrownBy(() -> fixture.run(study.replace("gdp.*", "gdp.*, sample: {from: 2007}")))
                .hasMessageContaining("'weight' has no value");
    }

    @Test
    void aNegativeWeightIsRefusedOnlyWithinTheSample() {
        fixture.write("gdp.csv", "year,THA,KOR\n2003,-1,3\n2004,1,3\n2005,2,6\n");
        String study = study("", "of: world, weight: gdp.*").replace("per: USD}", "per: USD}, gdp: {file: gdp.csv}");

        assertThatThrownBy(() -> fixture.run(study)).hasMessageContaining("cannot be negative");
        assertThat(fixed((TabulateResult) fixture.run(study.replace("gdp.*", "gdp.*, sample: {from: 2004}"))
                        .analyses()
                        .get(0)
                        .results()
                        .get(0)))
                .containsEntry("all", 0.25);
    }

    @Test
    void aWeightedWorldHasTheAnchorsOwnCountries() {
        fixture.write("gdp.csv", "year,THA,KOR,BEN,USA,DEU,FRA,JPN,GBR\n2004,1,2,1,8,3,2,2,1\n");
        String study = study("", "of: world, weight: gdp.*").replace("per: USD}", "per: USD}, gdp: {file: gdp.csv}");
        Function<String, TabulateResult> run = text ->
                (TabulateResult) fixture.run(text).analyses().get(0).results().get(0);
        assertThat(fixed(run.apply(study))).containsEntry("all", 2 / 20.0);
        assertThat(fixed(run.apply(study.replace("gdp.*", "gdp.*, countries: [THB, KRW, XOF]"))))
                .containsEntry("all", 2 / 4.0);
        // The yen has no weight in a peg, and next to none in the independent won.
        assertThat(run.apply(study.replace("method: classify", "method: basket, numeraires: [GBP], breaks: none"))
                        .numbers()
                        .of(Topic.BLOCS)
                        .overall()
                        .get("all")
                        .get("JPY"))
                .isCloseTo(2 / 20.0, within(0.02));
    }

    /** The loti follows the rand down in 2005, and the lilangeni leaves it to fall alone in 2003. */
    @Test
    void aCrisisThatAPegImportsIsCountedApart() {
        Random random = new Random(2);
        double[] rand = MonthlyTable.path(N, t -> t == 66 ? 0.7 : 0.02 * random.nextGaussian());
        fixture.write(
                "fx.csv",
                MonthlyTable.withAnchors(N)
                        .with("ZAR", rand)
                        .with("LSL", rand)
                        .with("SZL", Vectors.of(N + 1, t -> rand[t] * (t < 42 ? 1 : 1.8)))
                        .wide());
        assertThat(((TabulateResult) fixture.run(study("", "of: c") + "  c: {method: crises, countries: [LSL, SZL]}")
                                .analyses()
                                .get(0)
                                .results()
                                .get(0))
                        .numbers()
                        .crises()
                        .get("all")
                        .get("fixed"))
                .extracting(Tabulation.Frequency::crises, Tabulation.Frequency::imported)
                .containsExactly(1, 1);
    }

    @Test
    void aBlocIsTheMeanWeightOfItsAnchor() {
        String study = START
                + "analyses:\n  t: {method: tabulate, of: b}\n  b: {method: basket, countries: [THB, XOF], anchors: [USD, EUR], numeraires: [GBP, JPY], breaks: none}";
        Tabulation numbers =
                ((TabulateResult) fixture.run(study).analyses().get(0).results().get(0)).numbers();
        assertThat(numbers.of(Topic.BLOCS).overall().get("all").get("USD")).isCloseTo(0.5, within(1e-6));
        assertThat(numbers.of(Topic.BLOCS).years().get("all").get(2005).get("EUR"))
                .isCloseTo(0.5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
  ""                                     | of: wrld                        | study.yaml:4: there is no analysis 'wrld'. Did you mean 'world'?
  ""                                     | of: t                           | study.yaml:4: the analysis 't' builds on itself
  ""                                     | of: world, by: regio            | study.yaml:4: there is no grouping 'regio' under 'groups', or built in. Did you mean 'region'?
  ""                                     | of: world, within: world        | study.yaml:4: 'within' gives the regimes before crises
  ""                                     | of: world, anchors: [USD]       | study.yaml:4: 'anchors' has no use in tabulate
  ""                                     | of: world, weight: fx.THB       | study.yaml:4: write the series as SOURCE.COLUMN with one *
  groups: {g: {a: [Tailand]}}            | of: world                       | study.yaml:2: unknown country or currency 'Tailand'. Did you mean 'Thailand'?
  baskets: {asia: {THB: 1}}              | of: world, countries: [asia]    | study.yaml:4: 'asia' is a basket
  groups: {g: {asia: [THB]}}             | of: world, countries: [asia]    | study.yaml:4: 'asia' is a group
  groups: {g: {all: [THB]}}              | of: world, by: g                | study.yaml:2: 'all' cannot name a group
  groups: {g: {file: g.csv, colum: a}}   | of: world                       | study.yaml:2: unknown key 'colum' in 'g'
  groups: {g: {file: g.csv, column: c}}  | of: world                       | study.yaml:2: the file has no column 'c'
  groups: {g: {file: g.csv}}             | of: world, by: g                | g.csv:3: 'THA' is in both 'Low' and 'High' at once
  groups: {g: {file: none.csv}}          | of: world                       | study.yaml:2: there is no file
  """)
    void faultsAreErrorsWithALine(String top, String options, String message) {
        fixture.write("g.csv", "iso3,class\nTHA,Low\nTHA,High\n");
        assertThatThrownBy(() -> run(top, options)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @Test
    void circlesAndWrongMethodsAreReportedTogether() {
        assertThat(fixture.refusal(START + """
countries: [THB]
analyses:
  t: {method: tabulate, of: f}
  f: {method: fear-of-floating, within: t}
  c: {method: crises}
  u: {method: tabulate, of: c}
"""))
                .contains(
                        "the analysis 't' builds on 'f', which builds on 't'",
                        "study.yaml:4: 'f' is an analysis of the method fear-of-floating. Name one of the method classify, basket, crises or pressure-index here.",
                        "study.yaml:5: 't' is an analysis of the method tabulate. Name one of the method classify here.",
                        "study.yaml:7: crises are tabulated by the regime of the year before. Add an analysis");
    }
}
