package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The baht is pegged to the dollar, devalued by a fifth on 2003-06-02, and floats from 2004. */
class SinceBaselineTest {
    private static final String STUDY = """
            data: {fx: {file: fx.csv, per: USD}}
            countries: [THB]
            sinceBaseline: true
            sample: {to: END}
            analyses: {regime: {method: classify}, level: {method: describe}}
            values: {gain: "level[THB].latest.year.appreciation"}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,EUR,JPY,GBP,THB\n");
        double[] levels = {0.9, 110, 0.6, 25};
        for (LocalDate day = LocalDate.of(2001, 1, 1); day.getYear() < 2006; day = day.plusDays(1)) {
            levels[3] *= day.equals(LocalDate.of(2003, 6, 2)) ? 1.25 : 1;
            csv.append(day);
            for (int c = 0; c < levels.length; c++) {
                levels[c] *= c < 3 || day.getYear() >= 2004 ? Math.exp(0.005 * random.nextGaussian()) : 1;
                csv.append(',').append(levels[c]);
            }
            csv.append('\n');
        }
        Files.writeString(folder.resolve("fx.csv"), csv);
    }

    private Path publish(String end) throws IOException {
        Sample sample = new Sample(folder);
        Outcome outcome = sample.estimate(STUDY.replace("END", end), 2, sample.cache());
        new Publication(
                        outcome,
                        Publisher.templates(outcome.plan().file()),
                        Files::readAllBytes,
                        folder.resolve("accepted.json"),
                        2)
                .publish(new OutputFolder(folder.resolve("out")), null, "code")
                .refuseIfAny();
        return folder.resolve("out");
    }

    private List<String> changes(String then, UnaryOperator<String> edit, String now) throws IOException {
        Files.writeString(
                folder.resolve("accepted.json"),
                edit.apply(Files.readString(publish(then).resolve("results.json"))));
        return Bloc.rows(Files.readString(publish(now).resolve("tables/since-baseline.md"))
                .replace("\u2003", ""));
    }

    @Test
    void aRealignmentIsANewEventAndAShareIsInPercent() throws IOException {
        assertThat(changes("2003-05", json -> json, "2003-12"))
                .containsExactly(
                        "||Then|Now|",
                        "|*New events*|||",
                        "|Thailand (THB): realignment|none|devalued by 20.0% on 2003-06-02|",
                        "|*Values*|||",
                        "|Gain (%)|0.0|−20.0|");
    }

    @Test
    void aRevisedPastIsToldFromANewRegime() throws IOException {
        List<String> rows = changes("2003-11", json -> json.replace("\"fixed\",", "\"managed\","), "2005-12");
        assertThat(rows.get(2)).matches("\\|Thailand \\(THB\\): regime\\|fixed\\|floating since 2004-01-..\\|");
        assertThat(rows)
                .containsSequence(
                        "|*Revisions of the past*|||",
                        "|Thailand (THB): regime|managed|fixed since at least 2001-01-02|")
                .noneMatch(row -> row.contains("realignment"));
        assertThat(folder.resolve("out/tables/regime-summary.md")).content().doesNotContain("≤");
        assertThat(publish("2003-05").resolve("tables/regime-summary.md"))
                .content()
                .contains("≤\u00a02001-01", "since at least");
    }
}
