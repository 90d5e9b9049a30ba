package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InferenceExhibitsTest {
    private static final String STUDY = Sample.START
            + "analyses: {a: {method: basket, rolling: {window: 60, step: 10}, monitor: {from: 2001-05-01}}}";

    @TempDir
    Path folder;

    @Test
    void monitoringAndTheMovingWindowHaveFiguresAndSeriesThatSurviveTheCache() throws IOException {
        Map<String, String> files = new Sample(folder).render(STUDY);
        // The made-up basket changes on 2001-05-31.
        assertThat(files.get("tables/a-alarms.csv")).containsPattern("2001-0[67]-\\d\\d");
        assertThat(files.get("figures/a-monitor.tex")).contains("First alarm", "5\\% chance of a false alarm");
        assertThat(files.get("figures/a-rolling.tex")).contains("95\\% band", "60 returns");
        assertThat(files.get("series/a-monitor.csv").lines()).hasSize(1 + 180 * 4);
        assertThat(files.get("series/a-rolling.csv").lines()).hasSize(1 + 24 * 2);
        assertThat(files.get("tables/a-breaks.tex")).contains("Sup-F", "UDmax", "WDmax", "wild bootstrap with 499");
        assertThat(files.get(DataBearing.FILE)).contains("series/a-monitor.csv").doesNotContain("a-rolling");
        assertThat(new Sample(folder).render(STUDY)).isEqualTo(files);
    }

    @Test
    void lateQuotesAreFlaggedUnderTheTables() throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,BBB,EUR\n");
        double euro = 1;
        for (int t = 0; t < 200; t++) {
            double yesterday = euro;
            euro *= Math.exp(0.005 * random.nextGaussian());
            csv.append(Words.format("%s,%.4f,%.5f\n", LocalDate.of(2001, 1, 1).plusDays(t), 2 * yesterday, euro));
        }
        Files.writeString(folder.resolve("late.csv"), csv);
        Map<String, String> files = new Sample(folder).render("""
                data: {own: {file: late.csv, per: USD}}
                countries: [BBB]
                anchors: [USD, EUR]
                analyses:
                  plain: {method: basket, breaks: none, leadsAndLags: 0}
                  aligned: {method: basket, breaks: none}
                """);
        for (String table : List.of("plain.tex", "plain.html", "plain-summary.tex")) {
            assertThat(files.get("tables/" + table)).contains("quoted at another hour", "moves the weight of");
        }
        assertThat(files.get("results.json")).contains("shiftDays: -1", "leadsAndLags: 1");
        assertThat(files.get("tables/aligned.html")).contains("from t−1 to t+1").doesNotContain("another hour");
    }
}
