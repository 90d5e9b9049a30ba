package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report puts where. */
class ReportTest {
    @TempDir
    Path folder;

    private Map<String, String> render(String analyses) throws IOException {
        return new Sample(folder).render(Sample.START + "analyses:\n  " + analyses);
    }

    @Test
    void findingsComeBeforeTestsAndCaptionsDiffer() throws IOException {
        Map<String, String> files = render(
                "a: {method: basket}\n  b: {method: basket, sample: {frequency: weekly}, breaks: {count: 1, minSegment: 10}}\n  c: {method: basket, sumToOne: false}");
        assertThat(files.get("exhibits.csv").lines().map(row -> row.split(",", 5)[4]))
                .doesNotHaveDuplicates()
                .contains("De facto basket weights: weekly");
        assertThat(files.get("report.md"))
                .containsSubsequence("De facto basket weights", "## Supporting tests", "Tests for breaks")
                .doesNotContain("latest period");
        assertThat(files).containsKey("tables/a-summary.tex");
    }

    @Test
    void theRegimesTableHasARowForEachPeriodAndKeepsItsKeysAndCsv() throws IOException {
        Map<String, String> files = render("r: {method: regimes}");
        int periods = new ObjectMapper()
                .readTree(files.get("results.json"))
                .at("/analyses/r/results/0/segments")
                .size();
        assertThat(files.get("tables/r.md").lines().filter(line -> line.matches("\\| .2001-\\S+ to 2001.*")))
                .hasSize(periods);
        assertThat(files.get("tables/r.csv")).contains(",US dollar,(1) 2001-01-02", ",p-value of reversion,");
        assertThat(render("r: {method: regimes, presentation: {rows: [calibratedRegime, weights]}}")
                        .get("tables/r.md"))
                .contains("| Country and period | Calibrated regime | USD | EUR |\n");
    }

    @Test
    void aWarningStandsUnderItsTableUnlessTheAuthorSaysNo() throws IOException {
        String capped = "w: {method: basket, breaks: {max: 1}";
        assertThat(render(capped + "}").get("tables/w.tex")).contains("Warning: AAA: The search stopped");
        assertThat(render(capped + ", presentation: {warnings: false}}").get("tables/w.tex"))
                .doesNotContain("Warning");
    }

    @Test
    void pressureColumnsAreNamedAndACountrysWarningStandsUnderItsOwnTable() throws IOException {
        String country = "{currency: %s, interestRate: own.rate, counterfactualRate: own.zero}";
        Map<String, String> files = render("p: {method: pressure, countries: [" + country.formatted("AAA") + ", "
                + country.formatted("EUR") + "]}");
        assertThat(files.get("tables/p.md"))
                .contains("baseline", "unitRho", "lagOnly")
                .doesNotContain("AAA");
        assertThat(files.get("tables/p-countries.md")).contains("the instruments are weak");
    }

    @Test
    void aTemplateForPgfplotsAndOneForTheReportStillSeeWhatTheyDid() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(
                own.resolve("figure.tex.mustache"),
                "{{#pages}}{{#charts}}{{#layers}}{{#line}}{{&coordinates}}{{/line}}{{/layers}}{{/charts}}{{/pages}}");
        Files.writeString(
                own.resolve("report.html.mustache"), "{{#sections}}{{#exhibits}}{{anchor}} {{/exhibits}}{{/sections}}");
        Map<String, String> files = render("w: {method: basket}\ntemplates: own");
        assertThat(files.get("figures/w.tex")).matches("(?s)\\(1132\\d,1\\.00\\d*\\) .*");
        assertThat(files.get("report.tex")).contains("\\usepackage{pgfplots}", "\\input{figures/w}");
        assertThat(files.get("report.html")).contains("table-w ", "figure-w ", "table-w-breaks ");
    }

    @Test
    void noBandIsDrawnAcrossAGapInTheData() throws IOException {
        Random random = new Random(3);
        StringBuilder csv = new StringBuilder("date,AAA,USD\n");
        double dollar = 0;
        double deviation = 0;
        for (int t = 0; t < 600; t++) {
            dollar += 0.005 * random.nextGaussian();
            deviation = Math.max(-0.02, Math.min(0.02, deviation + 0.01 * random.nextGaussian()))
                    + 0.001 * random.nextGaussian();
            csv.append(Words.format(
                    "%s,%.5f,%.5f\n",
                    LocalDate.of(t < 300 ? 2001 : 2009, 1, 1).plusDays(t),
                    Math.exp(dollar + deviation),
                    Math.exp(dollar)));
        }
        Files.writeString(folder.resolve("gap.csv"), csv);
        String page = new Sample(folder)
                .render(
                        "data: {own: {file: gap.csv, per: CHF}}\ncountries: [AAA]\nanchors: [USD]\nnumeraires: [CHF]\nanalyses: {r: {method: regimes, minSegment: 250}}")
                .get("figures/r.html");
        long inGap = LocalDate.of(2005, 1, 1).toEpochDay();
        int bands = 0;
        for (JsonNode layer : new ObjectMapper()
                .readTree(page.substring(page.indexOf("application/json\">") + 18))
                .get("layers")) {
            bands += layer.get("name").asText().startsWith("Band")
                            && layer.get("kind").asText().equals("line")
                    ? 1
                    : 0;
            for (int i = 1;
                    layer.get("kind").asText().equals("line")
                            && i < layer.get("x").size();
                    i++) {
                if (layer.at("/x/" + (i - 1)).asLong() < inGap
                        && layer.at("/x/" + i).asLong() > inGap) {
                    assertThat(List.of(layer.at("/y/" + (i - 1)), layer.at("/y/" + i)))
                            .anyMatch(JsonNode::isNull);
                }
            }
        }
        assertThat(bands).isPositive();
    }

    @Test
    void sterlingFollowsTheStudysDigitsAndAPValueDoesNot() throws IOException {
        Path rates = folder.resolve("sterling.csv");
        new Sample(folder).render(Sample.START + "analyses: {a: {method: describe}}");
        Files.writeString(rates, Files.readString(folder.resolve("rates.csv")).replace("USD", "GBP"));
        String values = new Sample(folder).render("""
data: {own: {file: sterling.csv, per: CHF}}
anchors: [GBP, EUR]
countries: [AAA]
presentation: {digits: 1}
analyses: {c: {method: classify, thresholds: {managed: 5}}, b: {method: basket}}
""").get("values.csv");
        assertThat(values)
                .containsPattern("(?m)^c\\[AAA]\\.segments\\.0\\.weights\\.GBP,[^,]+,\\d\\.\\d$")
                .containsPattern("(?m)weights\\.GBP\\.p,[^,]+,<0\\.001$");
    }

    @Test
    void aFullDiskIsNamedAsTheCause() {
        Writer full = new Writer() {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Templates templates = new Templates(null, Location.of(folder));
        assertThatThrownBy(() -> new OutputFolder(folder)
                        .publishFrom(sink -> sink.add(
                                "page.html",
                                out -> templates.write(
                                        "page", "", Format.HTML, full, new ReportView.Page("", "", "", "")))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(
                        "page.html: cannot write the file: No space left on device. Check that the disk has room");
    }
}
