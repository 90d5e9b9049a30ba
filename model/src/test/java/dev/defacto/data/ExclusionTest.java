package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.Fixture;
import dev.defacto.stats.Vectors;
import dev.defacto.study.ResultsJson;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the rates do within excluded dates, and however far they have moved by their end, no method may notice. */
class ExclusionTest {
    private static final List<LocalDate> DATES = Fixture.weekdays("2001-01-01", 1600);
    private static final LocalDate FROM = LocalDate.of(2004, 3, 1);
    private static final LocalDate TO = LocalDate.of(2004, 6, 30);

    @TempDir
    Path folder;

    /** The last excluded rates are left alone, since the next returns start from them. */
    private JsonNode result(String analysis, String sample, double disturbance) {
        Random random = new Random(1);
        double[][] columns = new double[6][];
        for (int j = 0; j < columns.length; j++) {
            double volatility = j == 0 ? 0.0008 : 0.005;
            double[] column = Fixture.levels(Vectors.of(DATES.size() - 1, t -> volatility * random.nextGaussian()));
            for (int t = 0; t < column.length; t++) {
                boolean inside = !DATES.get(t).isBefore(FROM) && DATES.get(t).isBefore(TO.minusDays(7));
                column[t] *= inside && j != 1 ? 1 + disturbance * Math.sin(t / 9.0 + j) : 1;
            }
            columns[j] = column;
        }
        Fixture fixture = new Fixture(folder);
        fixture.table("f.csv", "AAA,EUR,JPY,reserves,rate,neutral", columns);
        return ResultsJson.tree(fixture.run("""
                        data: {own: {file: f.csv, per: USD, simulated: true}}
                        sample: {%s}
                        anchors: [USD, EUR, JPY]
                        countries:
                          - currency: AAA
                            reserves: own.reserves
                            interestRate: own.rate
                            counterfactualRate: own.neutral
                            band: {against: USD, halfWidth: 6%%, parities: [{from: 2000, rate: 100}]}
                        analyses: {a: {method: %s}}
                        """.formatted(sample, analysis))).at("/analyses/a/results/0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "describe",
                "basket, breaks: {max: 0}",
                "basket, breaks: {max: 0}, sample: {frequency: weekly}",
                "classify, floaters: [USD, EUR, JPY]",
                "soft-zone, chains: 2, draws: 30, warmup: 10, sample: {frequency: weekly}",
                "crawling-band, model: one-volatility, solver: simulate, paths: 20, sample: {frequency: weekly}",
                "pressure, instruments: []",
                "fear-of-floating"
            })
    void excludedDatesHaveNoSay(String analysis) {
        String excluded = "exclude: [{from: " + FROM + ", to: " + TO + "}]";
        assertThat(result(analysis, excluded, 0.03))
                .isEqualTo(result(analysis, excluded, 0))
                .isNotEqualTo(result(analysis, "", 0.03));
    }

    @Test
    void aReturnIsLeftOutIfItEndsInAnExclusionOrStepsOverOne() {
        String weekly = "basket, breaks: {max: 0}, sample: {frequency: weekly}";
        int all = result(weekly, "", 0).get("observations").asInt();
        // March to June 2004 has 17 Fridays, and 10 March was a Wednesday.
        assertThat(result(weekly, "exclude: [{from: 2004-03, to: 2004-06}]", 0)
                        .get("observations")
                        .asInt())
                .isEqualTo(all - 17);
        assertThat(result(weekly, "exclude: [{from: 2004-03-10, to: 2004-03-10}]", 0)
                        .get("observations")
                        .asInt())
                .isEqualTo(all - 1);
        // Of the years 2003 to 2006, which can be judged, one steps over the exclusion.
        assertThat(result("crises", "exclude: [{from: 2004-03, to: 2004-06}]", 0)
                        .get("observations")
                        .asInt())
                .isEqualTo(3);
    }
}
