package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.ResultCache;
import dev.defacto.study.ResultsJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnTablesTest {
    private static final String TABLE = Bloc.BASKETS + """
            tables:
              dollar:
                digits: 1
                columns:
                  All: fw[*].segments.last.weights.USD
                  Late: fw-late[*].segments.last.weights.USD
                  Returns: fw[*].observations
            """;

    @TempDir
    Path folder;

    private Map<String, String> render(String study) throws IOException {
        return new Bloc(folder).render(study);
    }

    private List<String> rows(String more) throws IOException {
        return Bloc.rows(render(TABLE + more.indent(4)).get("tables/dollar.md"));
    }

    @Test
    void countriesAreRowsAndOneThatLacksAValueHasAnEmptyCell() throws IOException {
        assertThat(rows("below: none\nstars: []\nlabels: {Korea: Won}\nfooter: [min, sum, count, significant]"))
                .containsExactly(
                        "|Country|All|Late|Returns|",
                        "|Won|0.2|0.2|400|",
                        "|Singapore (SGD)|0.5|0.5|400|",
                        "|Thailand (THB)|0.9||400|",
                        "|Minimum|0.2|0.2|400|",
                        "|Sum|1.6|0.7|1,200|",
                        "|Countries|3|2|3|",
                        "|Significant at 5%|3|2||");
        assertThat(rows("footer: [mean, median]"))
                .anyMatch(row -> row.startsWith("|Mean|0.5|"))
                .anyMatch(row -> row.startsWith("|Median|0.5|"));
    }

    @Test
    void whatStandsUnderAnEstimateFollowsFromItsErrorAndTheNotesSaySo() throws IOException {
        JsonNode weight = ResultsJson.tree(new Bloc(folder).run(TABLE, ResultCache.none()))
                .at("/analyses/fw/results/0/segments/0/weights/USD");
        double estimate = weight.get("estimate").doubleValue();
        double se = weight.get("se").doubleValue();
        Map<String, String> expected = Map.of(
                "se",
                Words.format("(%.4f)", se),
                "t",
                Words.format("(%.2f)", estimate / se),
                "p",
                "[<0.001]",
                "ci",
                Words.format("[%.4f, %.4f]", estimate - 1.959964 * se, estimate + 1.959964 * se));
        for (String below : expected.keySet()) {
            assertThat(Bloc.rows(render(TABLE.replace("digits: 1", "digits: 4\n    below: " + below))
                                    .get("tables/dollar.md"))
                            .get(2))
                    .startsWith("||" + expected.get(below) + "|");
        }
        assertThat(render(TABLE + "    below: t").get("tables/dollar.md"))
                .contains(
                        "The anchors are USD and EUR. The numeraire is SDR.",
                        "In parentheses are t-statistics, from heteroskedasticity-robust (HC1) standard errors under All, and classical standard errors under Late.",
                        "Sample: daily data from 2001-01-01 to 2002-02-05 under All and Returns, and from 2001-07-02 to 2002-02-05 under Late.",
                        "Data: A made-up table.");
    }

    @Test
    void rowsAreGroupedAndSortedAndHeadingsSpanInEveryFormat() throws IOException {
        String study = Bloc.BASKETS + """
                tables:
                  dollar:
                    rows: {North: [Korea], South: [SGD, THB]}
                    sort: USD
                    below: none
                    stars: []
                    columns:
                      Weights: {digits: 0, percent: true, columns: {USD: "fw[*].segments.last.weights.USD", EUR: "fw[*].segments.last.weights.EUR"}}
                      Gap: {key: "fw[*].segments.0.weights.USD - max(fw[*].segments.0.weights.USD)", digits: 1}
                """;
        Map<String, String> files = render(study);
        assertThat(Bloc.rows(files.get("tables/dollar.md")))
                .containsExactly(
                        "|Country|Weights: USD|Weights: EUR|Gap|",
                        "|*North*||||",
                        "|\u2003South Korea (KRW)|20|80|−0.7|",
                        "|*South*||||",
                        "|\u2003Thailand (THB)|90|10|0.0|",
                        "|\u2003Singapore (SGD)|50|50|−0.4|");
        assertThat(files.get("tables/dollar.tex")).contains("\\multicolumn{2}{c}{Weights}", "\\cmidrule(lr){2-3}");
        assertThat(files.get("tables/dollar.html")).contains("colspan=\"2\" class=\"span\">Weights<");
        assertThat(files.get("tables/dollar.csv")).contains("\nSouth,Thailand (THB),Weights: USD,");
        assertThat(Bloc.rows(render(study + "    transpose: true").get("tables/dollar.md")))
                .containsExactly(
                        "||*North*: South Korea (KRW)|*South*: Thailand (THB)|*South*: Singapore (SGD)|",
                        "|*Weights*||||",
                        "|\u2003USD|20|90|50|",
                        "|\u2003EUR|80|10|50|",
                        "|Gap|−0.7|0.0|−0.4|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fw[*].observations | fw[*].observatons          | 16: no country has 'fw[*].observatons'. The nearest key is 'fw[*].observations'.
            fw[*].observations | fv[*].observations         | 16: there is no analysis 'fv'. Did you mean 'fw'?
            fw[*].observations | fw[*].segments.0.weights   | 16: 'fw[*].segments.0.weights' holds several things, and a cell only one. Add one of .USD and .EUR.
            fw[*].observations | observations               | 16: 'observations' is not a key.
            digits: 1          | rows: [KRW, SDG]           | 12: 'SDG' has no results here. Did you mean 'SGD'?
            digits: 1          | labels: {KWR: Won}         | 12: 'KWR' is no country, row or column of the table. Did you mean 'KRW'?
            digits: 1          | rows: groups               | 12: the * in the columns stands for countries. Write 'rows: countries'
            fw[*].observations | fw[KRW].segments.*.from    | 13: the * stands for countries in
            fw[*].observations | fw[*].segments.*.from      | 16: 'fw[*].segments.*.from' has a key with more than one *.
            digits: 1          | sort: Lat                  | 12: the table has no column 'Lat'. Did you mean 'Late'?
            dollar:            | fw:                        | 11: 'fw' is also the ID of an analysis
            dollar:            | fw-summary:                | would both write tables/fw-summary
            """)
    void aMistakeIsNamedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> render(TABLE.replace(right, wrong)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void rowsMayBeThePeriodsOfOneCountry() throws IOException {
        String table = render(Bloc.START + """
                        analyses: {fw: {method: basket, breaks: {dates: [2001-07-01]}}}
                        tables:
                          t:
                            rows: periods
                            automaticNotes: false
                            notes: [Ours.]
                            columns: {Returns: "fw[KRW].segments.*.observations", Twice: "2 * fw[SGD].segments.*.observations"}
                        """).get("tables/t.md");
        assertThat(Bloc.rows(table))
                .containsExactly(
                        "|Period|From|To|Returns|Twice|",
                        "|1|2001-01-02|2001-07-01|181|362|",
                        "|2|2001-07-02|2002-02-05|219|438|");
        assertThat(table).contains("Ours.").doesNotContain("Sample", "Data");
    }

    @Test
    void rowsMayBeGroupsWhoseTotalsAreInNoFooter() throws IOException {
        String table = render(Bloc.BASKETS + """
                          blocs: {method: tabulate, of: fw, by: [side, decade]}
                        groups: {side: {"Near & far": [KRW, SGD], Other: [THB]}}
                        tables:
                          t: {rows: groups, digits: 2, footer: [mean], columns: {Dollar: "blocs[all].blocs.*.USD"}}
                        """).get("tables/t.md");
        assertThat(Bloc.rows(table).stream()
                        .map(row -> row.replace("\u2003", "").replaceAll("(?<=\\.\\d)\\d", "")))
                .containsExactly(
                        "|Group|Dollar|",
                        "|*Near & far*||",
                        "|2000s|0.3|",
                        "|All|0.3|",
                        "|*Other*||",
                        "|2000s|0.9|",
                        "|All|0.9|",
                        "|*All*||",
                        "|2000s|0.5|",
                        "|All|0.5|",
                        "|Mean|0.6|");
    }

    @Test
    void builtInTablesTakeTheSameOptions() throws IOException {
        Map<String, String> files = render(Bloc.START + """
                analyses:
                  fw:
                    method: basket
                    countries: [KRW]
                    breaks: {select: none}
                    presentation:
                      digits: 1
                      rows: [weights.USD, observations]
                      labels: {USD: Dollar}
                      transpose: true
                      tables: {main: {below: p}, summary: {below: t, rows: [USD], labels: {KRW: Won}}}
                """);
        assertThat(Bloc.rows(files.get("tables/fw.md")))
                .containsExactly("||Dollar|Observations|", "|(1) 2001-01-02–2002-02-05|0.2***|400|", "||[<0.001]||");
        assertThat(files.get("tables/fw.md"))
                .contains("In brackets are p-values, from hetero")
                .doesNotContain("In parentheses");
        assertThat(String.join("\n", Bloc.rows(files.get("tables/fw-summary.md"))))
                .matches("\\|Country\\|Dollar\\|\n\\|Won\\|0.20\\*{3}\\|\n\\|\\|\\(\\d+\\.\\d\\d\\)\\|");
    }

    @Test
    void captionsNeverShowAnId() throws IOException {
        String exhibits = render(
                        Bloc.START
                                + "analyses: {xyzzy: {method: describe}, plugh: {method: describe, lags: 1}}\ntables: {frotz: {columns: {N: 'xyzzy[*].observations'}}}")
                .get("exhibits.csv");
        assertThat(exhibits.lines().map(line -> line.split(",", 5)[4]))
                .anyMatch(caption -> caption.endsWith("specification 2"))
                .noneMatch(caption -> caption.matches(".*(xyzzy|plugh|frotz).*"));
    }

    @Test
    void anEditToAnAnalysisReachesEveryTableAndValueThatUsesIt() throws IOException {
        String study = TABLE
                + "      Share: fw[*].observations / late\nfigures: {dots: {table: dollar}}\nvalues: {late: 'fw-late[KRW].observations'}\n";
        Map<String, String> before = Map.of();
        for (String edited : List.of(
                study,
                study.replace("2001-07-02", "2001-08-01"),
                study.replace("digits: 1", "digits: 2"),
                study.replace("KRW].observations'", "KRW].observations + 100'"))) {
            Outcome outcome = new Bloc(folder).run(edited, new Sample(folder).cache());
            Sample.republish(outcome, folder.resolve("out"), folder.resolve("text"));
            Map<String, String> clean = Publisher.render(outcome, 2);
            clean.forEach(
                    (name, text) -> assertThat(folder.resolve("out/" + name)).hasContent(text));
            assertThat(clean.get("tables/dollar.tex")).isNotEqualTo(before.get("tables/dollar.tex"));
            assertThat(outcome.estimated()).isEqualTo(before.isEmpty() ? 5 : edited.contains("08-01") ? 2 : 0);
            before = clean;
        }
    }

    @Test
    void aWarningAboutAPeriodStandsOnlyUnderTheColumnsThatShowIt() throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,AAA,USD\n");
        double dollar = 1;
        for (int t = 0; t < 200; t++) {
            dollar *= Math.exp(0.005 * random.nextGaussian());
            double own = 8 * dollar * (t < 110 ? 1 : Math.exp(0.002 * random.nextGaussian()));
            csv.append(LocalDate.of(2001, 1, 1).plusDays(t) + "," + own + "," + dollar + "\n");
        }
        Files.writeString(folder.resolve("peg.csv"), csv);
        Map<String, String> files = new Sample(folder).render("""
                data: {own: {file: peg.csv, per: CHF}}
                countries: [AAA]
                anchors: [USD]
                numeraires: [CHF]
                analyses: {fw: {method: basket, breaks: {dates: [2001-04-10]}}}
                tables:
                  late: {columns: {Late: "fw[*].segments.last.weights.USD"}}
                  both: {columns: {Early: "fw[*].segments.0.weights.USD", Late: "fw[*].segments.last.weights.USD"}}
                  whole: {columns: {Returns: "fw[*].observations"}}
                """);
        assertThat(files.get("tables/late.md")).doesNotContain("exact peg");
        assertThat(files.get("tables/both.md")).contains("Warning: Under Early, for AAA: From", "exact peg");
        assertThat(files.get("tables/whole.md")).contains("exact peg");
    }
}
