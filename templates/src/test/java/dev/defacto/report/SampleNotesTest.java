package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleNotesTest {
    @TempDir
    Path folder;

    @Test
    void aTableSaysOnceWhatItsSampleExcludesAndLeavesOut() throws IOException {
        StringBuilder csv = new StringBuilder("date,BBB\n");
        for (int t = 0; t < 200; t++) {
            csv.append(LocalDate.of(2001, 1, 1).plusDays(t < 150 ? t : t + 30) + ","
                    + (10 + 0.01 * (t % 3)) * (t == 20 ? 1.5 : 1) + "\n");
        }
        Files.writeString(folder.resolve("flawed.csv"), csv);
        String table = new Sample(folder).render("""
                data: {own: {file: flawed.csv, per: USD}}
                sample: {exclude: [{from: 2001-03, to: 2001-03}]}
                countries: [BBB]
                analyses: {a: {method: describe}}
                """).get("tables/a.md");
        assertThat(table)
                .contains(
                        ", excluding 2001-03-01 to 2001-03-31. Left out: 1 suspected typo (2001-01-21) and 1 return across a long gap (2001-06-30).")
                // 200 quotes less March and the typo. The returns lose one more at the start, and one at the gap.
                .contains("| Observations | 168 | 166 |")
                .doesNotContain("Warning");
    }
}
