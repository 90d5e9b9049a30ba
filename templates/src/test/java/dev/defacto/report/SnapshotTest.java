package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each method's main table is as it was last stored. A snapshot shows a change, and not that the numbers are right.
 * Those of the monthly methods are checked in {@link AcrossCountriesTest}, which has their data.
 */
class SnapshotTest {
    @TempDir
    Path folder;

    /** After a deliberate change, copy the new text from target/rendered over the stored file. */
    static void assertAsStored(String method, String table) throws IOException {
        Path rendered = Files.createDirectories(Path.of("target/rendered/snapshots"));
        Files.writeString(rendered.resolve(method + ".md"), table);
        assertThat(table).isEqualTo(Files.readString(Path.of("src/test/resources/snapshots", method + ".md")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "basket",
                "classify",
                "describe",
                "pressure",
                "regimes",
                "soft-zone, chains: 2, draws: 50, warmup: 10",
                "crawling-band, solver: simulate, paths: 50"
            })
    void theMainTableIsItsSnapshot(String methodAndOptions) throws IOException {
        String method = methodAndOptions.split(",", -1)[0];
        String study = Sample.START + "analyses: {a: {method: " + methodAndOptions + "}}";
        assertAsStored(method, new Sample(folder).render(study).get("tables/a.md"));
    }
}
