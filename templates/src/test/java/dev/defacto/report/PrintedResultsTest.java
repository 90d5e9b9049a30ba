package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.defacto.report.exhibit.Digits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table prints no test or band that its results do not support. */
class PrintedResultsTest {
    @TempDir
    Path folder;

    private static JsonNode first(Map<String, String> files) throws IOException {
        return new ObjectMapper().readTree(files.get("results.json")).at("/analyses/a/results/0");
    }

    @Test
    void aPersistenceIsTestedAgainstOneInAnyUnits() throws IOException {
        Map<String, String> files = new Sample(folder).render(Sample.START + """
                analyses: {a: {method: pressure, instruments: [], pooled: false}}
                tables: {own: {columns: {Rho: {key: "a[*].specifications.baseline.rho", percent: true, below: t}}}}
                """);
        JsonNode rho = first(files).at("/specifications/baseline/rho");
        double t = (rho.get("estimate").doubleValue() - 1) / rho.get("se").doubleValue();
        assertThat(files.get("tables/own.md").replace('−', '-'))
                .contains("(" + Digits.fixed(t, 2).replace('−', '-') + ")", "against one");
    }

    @Test
    void aCaptionCountsNoPoolAmongItsCurrencies() throws IOException {
        Map<String, String> files = new Sample(folder).render(Sample.START + """
                analyses: {a: {method: pressure}, b: {method: pressure, pooled: false}}
                """);
        assertThat(files.get("exhibits.csv"))
                .contains("pressure: specification 1")
                .doesNotContain("Pooled");
    }

    @Test
    void weakInstrumentsStarOnlyTheWeightAndLabelTheSeries() throws IOException {
        // The interest rate is an autoregression, so the lagged average adds nothing to its lag.
        Map<String, String> files = new Sample(folder).render(Sample.START + """
                        analyses: {a: {method: pressure, instruments: [average], pooled: false}}
                        tables: {own: {columns: {Rho: "a[*].specifications.baseline.rho", Lambda: "a[*].specifications.baseline.lambda"}}}
                        """);
        assertThat(files.get("tables/own.md")).doesNotContain("\\*");
        assertThat(first(files).at("/specifications/baseline/lambda").has("p")).isFalse();
        assertThat(first(files).at("/specifications/baseline/weak").booleanValue())
                .isTrue();
        assertThat(files.get("tables/a.md").lines().filter(line -> line.startsWith("|") && !line.contains("Weight w")))
                .noneMatch(line -> line.contains("*"));
        assertThat(files.get("series/a.csv").lines().skip(1)).allMatch(line -> line.endsWith(",conventional"));
        assertThat(files.get("figures/a.tex")).contains("with ERW weights").doesNotContain("95\\% band");
    }

    @Test
    void onlyAVerdictOfABandHasOneInTheMainTable() throws IOException {
        Map<String, String> files = new Sample(folder)
                .render(
                        Sample.START
                                + "analyses: {a: {method: regimes, thresholds: {fixed: 0.01%, unitRoot: 0.001%, varianceRatio: 100}}}");
        List<JsonNode> periods = first(files).get("segments").valueStream().toList();
        assertThat(periods)
                .anyMatch(period -> period.get("regime").asText().equals("bbc"))
                .noneMatch(period -> period.get("verdict").asText().equals("bbc"));
        assertThat(files.get("tables/a.md").lines().filter(line -> line.contains("2001-") && line.startsWith("|")))
                .isNotEmpty()
                .allMatch(line -> line.matches(".*\\| [A-Z][a-z]+ \\|[^0-9]*"));
        assertThat(files.get("tables/a-rule.md")).containsPattern("\\| Band \\| \\d");
    }
}
