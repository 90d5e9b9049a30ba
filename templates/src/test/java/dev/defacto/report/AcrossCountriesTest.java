package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A paper about several made-up countries, from its study to its files. */
class AcrossCountriesTest {
    private static final String STUDY = """
data: {fx: {file: fx.csv, per: USD}, res: {file: res.csv}}
eachCountry: {reserves: res.*}
countries: all
groups: {kind: {"Pegs & <b>100%": [XOF, THB], floats: [KRW]}}
exports: [dta]
manuscript: note.md
analyses:
  world: {method: classify, against: {mine: {file: codes.csv}}}
  fear: {method: fear-of-floating, within: world}
  crises: {method: crises}
  index: {method: pressure-index}
  shares: {method: tabulate, of: world, by: kind}
  risk: {method: tabulate, of: crises}
  weights: {method: basket, numeraires: [GBP], anchors: [USD, EUR], countries: [XOF, KRW], breaks: none}
  blocs: {method: tabulate, of: weights}
""";

    @TempDir
    static Path folder;

    private static Path output;

    /** The baht is pegged until July 2005, when it loses half its value; the won floats, and its bank leans. */
    @BeforeAll
    static void publish() throws IOException {
        Random random = new Random(1);
        StringBuilder rates = new StringBuilder("month,EUR,JPY,GBP,KRW,THB,XOF\n");
        StringBuilder reserves = new StringBuilder("month,KOR,THA\n");
        double[] levels = {0.9, 110, 0.6, 1100, 25};
        for (YearMonth month = YearMonth.of(1999, 12); month.getYear() < 2010; month = month.plusMonths(1)) {
            for (int c = 0; c < levels.length; c++) {
                int sinceCrisis = c < 4 ? 1 : month.compareTo(YearMonth.of(2005, 7));
                levels[c] *= sinceCrisis < 0 ? 1 : sinceCrisis == 0 ? 2 : Math.exp(0.03 * random.nextGaussian());
            }
            rates.append(month + ","
                    + Arrays.stream(levels).mapToObj(String::valueOf).collect(Collectors.joining(",")) + ","
                    + 655.957 * levels[0] + "\n");
            reserves.append(month + "," + 1e6 / levels[3] * Math.exp(0.01 * random.nextGaussian()) + ","
                    + (50 + random.nextGaussian()) + "\n");
        }
        Files.writeString(folder.resolve("fx.csv"), rates);
        Files.writeString(folder.resolve("res.csv"), reserves);
        Files.writeString(
                folder.resolve("codes.csv"),
                "iso3,year,class\nDEU,2003,fixed\nUSA,2003,floating\nBEN,2003,fixed\nMLI,2003,managed\nTHA,2003,fixed\n");
        Files.writeString(
                folder.resolve("note.md"), "See Table {{ref world-agreement.THB}}.\n\n{{table world-agreement.THB}}");
        output = new Sample(folder).publish(STUDY, "out");
    }

    @ParameterizedTest
    @CsvSource({"fear-of-floating,fear", "crises,crises", "pressure-index,index", "tabulate,shares"})
    void theMainTableOfEachMonthlyMethodIsItsSnapshot(String method, String analysis) throws IOException {
        SnapshotTest.assertAsStored(method, read("tables/" + analysis + ".md"));
    }

    private static String read(String name) throws IOException {
        return Files.readString(output.resolve(name));
    }

    /** The rows of a series by country and year; two for one would be an error. */
    private static Map<String, Map<String, String>> panel(String name) throws IOException {
        try (MappingIterator<Map<String, String>> rows = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .readValues(read(name))) {
            return rows.readAll().stream()
                    .collect(Collectors.toMap(
                            row -> row.get("iso3") + row.getOrDefault("month", row.get("year")), row -> row));
        }
    }

    @Test
    void thePanelHasEachCountryOnceAYearWithItsOwnPublishedCode() throws IOException {
        Map<String, Map<String, String>> panel = panel("series/world-countries.csv");
        Function<String, String> row =
                key -> Stream.of("currency", "currencyStatus", "regime", "anchor", "published_mine")
                        .map(panel.get(key)::get)
                        .collect(Collectors.joining(","));
        assertThat(Stream.of("THA2003", "BEN2003", "MLI2003", "DEU2003", "USA2003", "JPN2003", "ECU2003", "MNE2003")
                        .map(row))
                .containsExactly(
                        "THB,own,fixed,USD,fixed",
                        "XOF,union,fixed,EUR,fixed",
                        "XOF,union,fixed,EUR,managed",
                        "EUR,union,floating,,fixed",
                        "USD,own,floating,,floating",
                        "JPY,own,floating,,",
                        "USD,foreign,fixed,USD,",
                        "EUR,foreign,fixed,EUR,");
        assertThat(Double.parseDouble(panel.get("THA2003").get("confidence"))).isBetween(0.5, 1.0);
        assertThat(panel).containsKeys("GBR2000", "GRC2001").doesNotContainKeys("GRC2000", "EMU2003", "BRA2003");
        assertThat(read("series/world-yearly.csv")).doesNotContain("JPY,2003");
    }

    @Test
    void everyRowOfThePanelsHasABaseAndTheMonthsMakeUpTheYear() throws IOException {
        Map<String, Map<String, String>> years = panel("series/world-countries.csv");
        Map<String, Map<String, String>> months = panel("series/world-country-months.csv");

        assertThat(Stream.of("THA2003", "BEN2003", "ECU2003", "MNE2003", "DEU2003", "KOR2003")
                        .map(key -> years.get(key).get("base")))
                .containsExactly("USA", "EMU", "USA", "EMU", "USA", "USA");
        assertThat(Stream.concat(years.values().stream(), months.values().stream()))
                .allSatisfy(
                        row -> assertThat(row.get("base")).matches("[A-Z]{3}").isNotEqualTo(row.get("iso3")));
        assertThat(months.get("THA2005-03")).containsEntry("regime", "fixed").containsEntry("date", "2005-03-31");
        assertThat(months.get("THA2005-11").get("regime")).isNotEqualTo("fixed");
        assertThat(months.get("MLI2003-04")).containsEntry("published_mine", "managed");
        assertThat(months.keySet().stream().map(key -> key.substring(0, 7)).distinct())
                .containsExactlyInAnyOrderElementsOf(years.keySet());
        assertThat(read(DataBearing.FILE))
                .contains("series/world-country-months.csv,world.mine", "series/world-disagreements.csv,world.mine");
    }

    @Test
    void markdownPlacesTheTableOfOneCountry() throws IOException {
        assertThat(read("note.html")).contains("Table 1.", ": Thailand (THB)");
        assertThat(read("note.tex")).contains("\\defactotable{world-agreement.THB}");
        assertThat(output.resolve("tables/world-agreement.THB.tex")).exists();
    }

    @Test
    void crisesMergeOnTheSameKeys() throws IOException {
        Map<String, Map<String, String>> panel = panel("series/crises-countries.csv");
        assertThat(panel.get("THA2005")).containsEntry("crisis", "1").containsEntry("crisisMonth", "7");
        assertThat(panel.get("THA2006")).containsEntry("crisis", "0").containsEntry("afterCrisis", "1");
        assertThat(panel).containsKey("SEN2005");
    }

    @Test
    void crisesByRegimeHaveIntervalsThatEndShortOfTheFrame() throws IOException {
        String html = Files.readString(output.resolve("figures/risk.html"));
        JsonNode chart = new ObjectMapper().readTree(html.split("application/json\">|</script></div>", -1)[1]);
        double bar = chart.at("/layers/0/to/0").asDouble();
        assertThat(chart.at("/layers/1/from/0").asDouble()).isStrictlyBetween(0.0, bar);
        assertThat(chart.at("/layers/1/to/0").asDouble())
                .isStrictlyBetween(bar, chart.at("/x/range/1").asDouble());
    }

    @Test
    void stataGetsLabelledNumbersInThePanelAlone() throws IOException, InterruptedException {

        assertThat(Sample.runIn(output, Tools.pythonWith("pandas"), "-c", """
import pandas
name = 'series/world-countries.'
text, labelled = pandas.read_csv(name + 'csv'), pandas.read_stata(name + 'dta')
assert all(list(text[c]) == list(labelled[c]) for c in ('iso3', 'year', 'regime', 'regimeAtEnd', 'currencyStatus'))
row = pandas.read_stata(name + 'dta', convert_categoricals=False).set_index(['iso3', 'year']).loc['DEU', 2003]
print(row.regime, row.currencyStatus, pandas.read_stata('series/world-yearly.dta').regime.dtype)
""")).isEqualTo("4 2 object\n");
    }

    @Test
    void theReportTellsOfCrisesAndLeaningAndKeepsNamesAsText() throws IOException {
        assertThat(read("report.html"))
                .contains(
                        "the float was accompanied by leaning against the wind",
                        "In 2005 the price of USD rose by",
                        "most in July")
                .doesNotContain("<b>100%");
        assertThat(read("tables/shares.tex")).contains("Pegs \\&", "100\\%");
        assertThat(read("values.csv"))
                .contains(
                        "shares[all].groups.floats.floating,1",
                        "shares[all].groups.Pegs and b 100.fixed,",
                        "risk[all].crises.all.fixed.crises,",
                        "blocs[all].blocYears.all.2005.EUR,",
                        "fear[all].benchmark.JPY.rate.within.1,");
        for (String exhibit : List.of(
                "shares-anchors", "shares-transitions", "shares-durations", "shares", "risk", "blocs", "crises")) {
            assertThat(output.resolve("tables/" + exhibit + ".tex")).exists();
            assertThat(output.resolve("figures/" + exhibit + ".tex")).exists();
        }
    }

    @Test
    void resultsFromTheCacheGiveTheSameFiles() throws IOException {
        Sample sample = new Sample(folder);
        Outcome again = sample.run(STUDY, 1, sample.cache());
        assertThat(again.estimated()).isZero();
        Publisher.publish(sample.restored(again).orElseThrow(), 1, new OutputFolder(folder.resolve("again")));
        assertThat(Sample.checksums(folder.resolve("again"))).isNotEmpty().isEqualTo(Sample.checksums(output));
    }
}
