package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.spec.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stands under and beside a table must be true of what it shows. */
class TableNotesTest {
    private static final String SPLIT = Bloc.START + """
            analyses:
              fw: {method: basket, breaks: {dates: [2001-07-01]}}
            """;

    @TempDir
    Path folder;

    private Map<String, String> render(String study) throws IOException {
        return new Bloc(folder).render(study);
    }

    @Test
    void theSampleIsThatOfThePeriodShown() throws IOException {
        Map<String, String> files = render(SPLIT + """
                periods: {before: 2001-03-01, after: 2001-12-01}
                tables:
                  one: {columns: {Dollar: "fw[*].segments.after.weights.USD"}}
                  two: {columns: {Before: "fw[*].segments.before.weights.USD", After: "fw[*].segments.2001-07-02.weights.USD"}}
                  named: {rows: [after, before], columns: {Returns: "fw[KRW].segments.*.observations"}}
                figures: {dots: {table: one}}
                """);
        for (String file : List.of("tables/one.tex", "figures/dots.tex")) {
            assertThat(files.get(file).replaceAll("\\\\mbox|[{}]", ""))
                    .contains("Sample: daily data from 2001-07-02 to 2002-02-05.");
        }
        assertThat(files.get("tables/two.md"))
                .contains("from 2001-01-02 to 2001-07-01 under Before, and from 2001-07-02 to 2002-02-05 under After.");
        assertThat(Bloc.rows(files.get("tables/named.md")))
                .containsExactly(
                        "|Period|From|To|Returns|",
                        "|After|2001-07-02|2002-02-05|219|",
                        "|Before|2001-01-02|2001-07-01|181|");
    }

    @Test
    void aDifferenceOfTwoPeriodsIsNotDatedAsOneAndATableOfPeriodsNamesItsCountry() throws IOException {
        Map<String, String> files = render(SPLIT + """
                tables:
                  gap: {columns: {Gap: "fw[*].segments.last.observations - fw[*].segments.2001-03-01.observations"}}
                  each: {rows: periods, columns: {Returns: "fw[KRW].segments.*.observations"}}
                """);

        assertThat(files.get("tables/gap.md")).contains("Sample: daily data in the periods compared.");
        assertThat(files.get("tables/each.md")).contains("by period: South Korea");
    }

    @Test
    void periodsThatDifferByRowHaveTheirDatesInTheTable() throws IOException {
        String table = render(Bloc.START + """
                        analyses:
                          a: {method: basket, breaks: {count: 1}}
                        tables:
                          t: {columns: {Returns: "a[*].segments.last.observations"}}
                        """).get("tables/t.md");
        List<String> rows = Bloc.rows(table);
        assertThat(rows.get(0)).isEqualTo("|Country|From|Returns|");
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\\|", -1);
            assertThat(LocalDate.parse(cells[2]).plusDays(Integer.parseInt(cells[3]) - 1L))
                    .isEqualTo("2002-02-05");
        }
        assertThat(table).contains("from the dates shown to 2002-02-05.").doesNotContain("standard errors");
    }

    @Test
    void numerairesTakeOneSentenceAndATableWithoutTestsNamesNone() throws IOException {
        Map<String, String> files = render(Bloc.START + """
                analyses:
                  fw:
                    method: basket
                    numeraires: [CHF]
                    breaks: none
                    variants: {USD: {numeraires: [USD]}, EUR: {numeraires: [EUR]}}
                tables:
                  t:
                    below: none
                    stars: []
                    columns: {Main: "fw[*].segments.last.weights.USD", In USD: "fw-USD[*].segments.last.weights.USD", In EUR: "fw-EUR[*].segments.last.weights.USD"}
                """);
        assertThat(files.get("tables/t.md"))
                .contains("The numeraire is CHF, except where labelled USD or EUR.")
                .doesNotContain("tests", "standard errors");
    }

    @Test
    void aComparisonHasTheWarningsOfEachAnalysisWithItsHeadingOnce() throws IOException {
        String table = render(Bloc.START + """
                        analyses:
                          a: {method: basket, breaks: none}
                          b: {method: basket, breaks: none, errors: classical, sample: {frequency: weekly, average: true}}
                        comparisons: {both: {analyses: [a, b], headings: {b: Free}}}
                        """).get("tables/both.md");
        assertThat(table)
                .containsOnlyOnce(
                        "Warning: Under Free, for South Korea (KRW), Singapore (SGD) and Thailand (THB): Changes of averaged rates");
    }

    @Test
    void comparedTabulationsKeepTheirCaptionAndUnit() throws IOException {
        String table = render(SPLIT + """
                          early: {method: tabulate, of: fw, sample: {to: 2001-06}}
                          late: {method: tabulate, of: fw, sample: {from: 2001-07}}
                        comparisons: {both: {analyses: [early, late], headings: {early: Spring, late: Autumn}}}
                        """).get("tables/both.md");
        assertThat(table)
                .contains("**Currency blocs: a comparison**", "Panel A: Spring", "Panel B: Autumn", "Mean weight (%)")
                .doesNotContain("robustness", "continued", "All currencies");
    }

    @Test
    void aRowThatIsLeftOutIsNotExplained() throws IOException {
        assertThat(render(SPLIT).get("tables/fw.md")).contains("The pooled R²").doesNotContain("ΔEMP");
        Map<String, String> files =
                render(SPLIT.replace("method: basket,", "method: basket, presentation: {rows: [observations]},")
                        + "comparisons: {c: {analyses: [fw], presentation: {rows: [weights]}}}");
        assertThat(files.get("tables/fw.md")).doesNotContain("R²", "standard errors");
        assertThat(files.get("tables/c.md")).contains("standard errors").doesNotContain("R²");
    }

    @Test
    void aCountryIsNamedOnceForTheWholeStudy() throws IOException {
        String study = SPLIT + """
                presentation: {currencyCodes: false, labels: {KRW: Korea}}
                tables: {t: {columns: {Returns: "fw[*].observations"}}}
                """;
        Map<String, String> files = render(study);
        for (String file : List.of("tables/t.md", "tables/fw.md", "tables/fw-summary.md", "figures/fw.svg")) {
            assertThat(files.get(file)).contains("Korea", "Singapore").doesNotContain("South Korea", "(SGD)");
        }
        assertThatThrownBy(() -> render(study.replace("{KRW:", "{KWR:")))
                .hasMessageContaining("6: 'KWR' is no country of the study. Did you mean 'KRW'?");
    }

    @Test
    void aMistypedMethodIsTheOnlyFault() {
        assertThatThrownBy(() -> render(SPLIT.replace("basket", "baskte") + """
                          blocs: {method: tabulate, of: fw}
                        comparisons: {c: {analyses: [fw]}}
                        tables: {t: {columns: {Returns: "fw[*].observations"}}}
                        values: {n: "fw[KRW].observations"}
                        """))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.problems()).hasSize(1))
                .hasMessageContaining("Did you mean 'basket'?");
    }
}
