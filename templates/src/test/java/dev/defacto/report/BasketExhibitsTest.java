package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BasketExhibitsTest {
    @TempDir
    Path folder;

    private Map<String, String> render(String options) throws IOException {
        return new Sample(folder).render(Sample.START + "analyses: {a: {method: basket, " + options + "}}");
    }

    @Test
    void controlsAndTestsStandUnderTheWeights() throws IOException {
        Map<String, String> files = render(
                "controls: {rate: {series: own.rate, transform: diff}}, tests: [USD = 1], breaks: {dates: [2001-05-31], stable: [rate]}, rolling: {window: 100, step: 50}");
        // The made-up dollar weight is 1 until that date, and then 0.4.
        assertThat(files.get("tables/a.md"))
                .containsSubsequence(
                        "Euro",
                        "Δ rate (%)",
                        "USD = 1: χ²(1)",
                        "No change: χ²(2)",
                        "Observations",
                        "Held equal in all periods: rate.");
        assertThat(files.get("tables/a-changes.md"))
                .containsPattern("US dollar \\| −0\\.[56]\\d\\d\\\\\\*")
                .contains("(2) − (1)");
        assertThat(files.get("series/a-rolling.csv")).contains(",rate,");
    }

    @Test
    void aChangeAtAnEstimatedDateHasNoStars() throws IOException {
        Map<String, String> files = render("breaks: sequential");
        assertThat(files.get("tables/a-changes.md"))
                .contains("It has no p-value")
                .doesNotContain("\\*");
        assertThat(files.get("tables/a.md")).doesNotContain("No change");
    }

    @Test
    void aNumeraireThatCancelsIsPrintedOnceAndKeptInTheResults() throws IOException {
        Map<String, String> files = render("numeraires: [CHF, USD, EUR]");
        assertThat(files.get("tables/a.md"))
                .containsOnlyOnce("US dollar")
                .contains("The numeraire cancels", "CHF, USD and EUR alike");
        assertThat(files.get("tables/a-breaks.md")).containsOnlyOnce("Chosen");
        assertThat(files.get("tables/a-summary.md")).containsOnlyOnce("AAA");
        assertThat(files.get("results.json"))
                .containsPattern("\"numeraire\" ?: \"USD\"")
                .containsPattern("\"numeraire\" ?: \"EUR\"");
        assertThat(render("anchors: [USD], sumToOne: false, numeraires: [CHF, EUR]")
                        .get("tables/a.md"))
                .contains("AAA, in CHF", "AAA, in EUR")
                .doesNotContain("cancels");
    }

    @Test
    void theFitThatDependsOnTheOrderIsPrintedOnlyOnRequest() throws IOException {
        assertThat(render("breaks: none").get("tables/a.md"))
                .contains("Pooled R²")
                .doesNotContain("net of one anchor");
        assertThat(render("breaks: none, presentation: {rows: [weights, rSquared]}")
                        .get("tables/a.md"))
                .contains("| R² net of one anchor", "| Euro")
                .doesNotContain("| Pooled");
    }

    @Test
    void theSummaryCountsTheReturnsOfThePeriodThatItShows() throws IOException {
        assertThat(render("breaks: {dates: [2001-05-31]}").get("tables/a-summary.md"))
                .contains("| 2001-06-01 | 149 |");
    }
}
