package dev.defacto.plugin.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.Source;
import dev.defacto.data.read.DataFile;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptSourcesTest {
    private static final String RATES = "date,AAA\n2001-01-01,2\n2001-01-02,3\n";

    private final KeptSources kept = new KeptSources();

    @TempDir
    Path folder;

    private Source read(String rates, String base, String method) throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "data: {own: {file: rates.csv, per: " + base + "}}\nanalyses: {first: {method: " + method + "}}");
        SourceSpec spec = StudyFile.read(study).study().data().get("own");
        return kept.read("own", DataFile.load(Files.writeString(folder.resolve("rates.csv"), rates), spec), spec);
    }

    @Test
    void aSourceIsReadAgainOnlyIfItsFileOrItsKeysHaveChanged() throws IOException {
        Source first = read(RATES, "USD", "basket");
        assertThat(read(RATES, "USD", "describe")).isSameAs(first);
        assertThat(read(RATES, "EUR", "describe").currencies()).contains("EUR").doesNotContain("USD");
        assertThat(read(RATES.replace("AAA", "BBB"), "EUR", "describe").currencies())
                .contains("BBB");
    }
}
