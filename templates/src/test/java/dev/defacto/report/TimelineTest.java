package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A dollar peg that is halved in value in July 2005, and so has one crisis. */
class TimelineTest {
    private static final String STUDY = """
            data: {own: {file: peg.csv, per: USD}}
            countries: [AAA]
            analyses:
              world: {method: classify}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeRates() throws IOException {
        Random random = new Random(1);
        double[] logs = new double[3];
        StringBuilder csv = new StringBuilder("date,EUR,JPY,GBP,AAA\n");
        for (int month = 0; month < 132; month++) {
            Arrays.setAll(logs, c -> logs[c] + 0.025 * random.nextGaussian());
            csv.append(Words.format(
                    "%s,%.4f,%.2f,%.4f,%.4f\n",
                    YearMonth.of(2000, 1).plusMonths(month).atEndOfMonth(),
                    0.9 * Math.exp(logs[0]),
                    110 * Math.exp(logs[1]),
                    0.6 * Math.exp(logs[2]),
                    (month < 66 ? 4 : 8) + 0.001 * random.nextGaussian()));
        }
        Files.writeString(folder.resolve("peg.csv"), csv);
    }

    @Test
    void aCrisisIsMarkedOnTheTimelineOfAnotherAnalysis() throws IOException {
        Map<String, String> files = new Sample(folder).render(STUDY + "  crashes: {method: crises}\n");
        for (String format : List.of("tex", "html", "svg")) {
            assertThat(files.get("figures/world-timeline." + format)).contains("Currency crisis");
        }
        Matcher mark = Pattern.compile("\"markers\".*?\"x\":\\[(\\d+)].*?\"y\":\\[0]")
                .matcher(files.get("figures/world-timeline.html"));
        assertThat(mark.find()).isTrue();
        assertThat(YearMonth.from(LocalDate.ofEpochDay(Long.parseLong(mark.group(1)))))
                .isEqualTo(YearMonth.of(2005, 7));
        assertThat(files.get("report.html")).contains("data-mark=\"Currency crisis\" data-from=\"2005-07-");
        assertThat(new Sample(folder).render(STUDY).get("figures/world-timeline.svg"))
                .doesNotContain("crisis");
    }

    @Test
    void aRegimeHasOneColourInEveryFigure() throws IOException {
        Map<String, String> files = new Sample(folder)
                .render(
                        STUDY
                                + "  paper: {method: regimes, numeraires: [GBP], anchors: [USD, EUR], breaks: {dates: [2005-06-30]}}\n");
        Pattern fixed =
                Pattern.compile("\"name\":\"Fixed\",\"colour\":\"(#\\w+)\"|background-color:(#\\w+)\"></b>Fixed");
        List<String> colours = Stream.of(
                        "figures/world-timeline", "figures/world-shares", "figures/world", "figures/paper", "report")
                .map(name -> fixed.matcher(files.get(name + ".html"))
                        .results()
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(name)))
                .map(match -> match.group(match.group(1) == null ? 2 : 1))
                .toList();
        assertThat(colours).containsOnly(colours.get(0));
    }
}
