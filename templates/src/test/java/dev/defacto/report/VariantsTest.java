package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.study.ResultCache;
import dev.defacto.study.ResultsJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
    @TempDir
    Path folder;

    @Test
    void aVariantIsItsAnalysisWithSomeKeysLaidOver() throws IOException {
        JsonNode results = ResultsJson.tree(new Bloc(folder).run(Bloc.START + """
                analyses:
                  a:
                    method: basket
                    sample: {from: 2001-02-01}
                    errors: newey-west
                    lags: 3
                    breaks: {select: bic, trim: 30%}
                    variants: {b: {sample: {frequency: weekly}, errors: hc0, breaks: {count: 1}}}
                  copy: {method: basket, sample: {from: 2001-02-01, frequency: weekly}, errors: hc0, breaks: {count: 1, trim: 30%}}
                """, ResultCache.none()));
        assertThat(results.at("/analyses/a-b"))
                .isEqualTo(results.at("/analyses/copy"))
                .isNotEqualTo(results.at("/analyses/a"));
    }

    @Test
    void itHasOneTableBesideItsAnalysisAndKeysOfItsOwn() throws IOException {
        Map<String, String> files =
                new Bloc(folder).render(Bloc.BASKETS + "    presentation: {digits: 1, below: none, stars: []}");
        assertThat(files.keySet()).noneMatch(name -> name.contains("late"));
        assertThat(Bloc.rows(files.get("tables/fw-variants.md")))
                .startsWith(
                        "||USD|EUR|Returns|",
                        "|*South Korea (KRW)*||||",
                        "|\u2003Baseline|0.2|0.8|400|",
                        "|\u2003late|0.2|0.8|218|")
                .hasSize(9);
        assertThat(files.get("values.csv"))
                .containsPattern("fw-late\\[SGD/SDR].segments.last.weights.USD.estimate,[^,]+,0.5\n");
    }

    @Test
    void verdictsAreComparedByMonthAndOtherMethodsSideBySide() throws IOException {
        Map<String, String> files = new Bloc(folder).render(Bloc.START + """
                analyses:
                  c:
                    method: classify
                    rule: imf
                    thresholds: {band: 90%}
                    variants: {same: {thresholds: {band: 80%}}, strict: {thresholds: {band: 0.01%}, presentation: {caption: No band}}}
                  d: {method: describe, countries: [SGD], variants: {euro: {reference: EUR}}}
                """);
        assertThat(Bloc.rows(files.get("tables/c-variants.md")))
                .startsWith("|Country|same|No band|")
                .endsWith("|All countries|100.0|0.0|");
        assertThat(Bloc.rows(files.get("tables/d-variants.md")).get(0)).contains("Baseline", "euro");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            summary: {errors: hc0}       | 9: this variant is the analysis 'fw-summary', which is also the name of the output tables/fw-summary.
            two: {errors: hc0}           | 9: this variant is the analysis 'fw-two', and another has that ID.
            other: {method: describe}    | 9: a variant has the method of its analysis
            typo: {erors: hc0}           | 9: unknown key 'erors' in 'typo'. Did you mean 'errors'?
            """)
    void aMistakeIsNamedWithItsLine(String variant, String message) {
        assertThatThrownBy(() -> new Bloc(folder)
                        .render(Bloc.BASKETS.replaceFirst("late: .*", variant) + "  fw-two: {method: describe}"))
                .hasMessageContaining(message);
    }
}
