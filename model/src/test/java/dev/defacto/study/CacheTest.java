package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.basket.BasketWarning;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    static final String STUDY =
            Fixture.ECB + "sample: {from: 2018, to: 2019}\ncountries: [SGD]\nanalyses: {a: {method: regimes}}\n";

    @TempDir
    Path folder;

    private String log(String study, String build) {
        List<String> log = new ArrayList<>();
        Runner.run(
                new Fixture(folder).plan(study),
                ResultCache.in(folder.resolve("cache"), build),
                1,
                Fixture.progressInto(log));
        return String.join("\n", log);
    }

    @Test
    void saysWhyAResultRanAgain() {
        assertThat(log(STUDY, "one")).contains("(estimated: not in the cache)");
        assertThat(log("# A comment moves every line.\n" + STUDY, "one")).contains("(reused from the cache)");
        assertThat(log(STUDY, "two")).contains("(estimated: the plugin changed)");
        assertThat(log(STUDY + "seed: 2", "two")).contains("(estimated: the seed changed)");
        assertThat(log(STUDY.replace("regimes", "regimes, minSegment: 100") + "seed: 2", "two"))
                .contains("(estimated: its options changed)");
        assertThat(log(STUDY.replace("regimes", "regimes, minSegment: 120"), "one"))
                .contains("(reused from the cache)");
        assertThat(log(STUDY.replace("2018", "2017"), "one")).contains("(estimated: its data changed)");
    }

    @Test
    void statedErrorsAreNotTheDefaultOfAveragedRates() {
        String averaged = STUDY.replace("to: 2019", "to: 2019, frequency: weekly, average: true")
                .replace("regimes", "basket");
        log(averaged, "one");
        assertThat(log(averaged.replace("basket", "basket, errors: hc1"), "one"))
                .contains("(estimated: ");
    }

    @Test
    void anOutputFolderRemovesOnlyWhatItWroteAndNobodyChanged() throws IOException {
        OutputFolder output = new OutputFolder(folder);
        output.publish(Map.of("tables/a.tex", "a", "tables/b.tex", "b", "tables/c.tex", "c"));
        Files.writeString(folder.resolve("tables/mine.tex"), "mine");

        Files.writeString(folder.resolve("tables/c.tex"), "edited");

        output.publish(Map.of("tables/a.tex", "new"));
        assertThat(folder.resolve("tables").toFile().list()).containsExactlyInAnyOrder("a.tex", "c.tex", "mine.tex");
        assertThat(folder.resolve("tables/a.tex")).hasContent("new");
    }

    @Test
    void aFailedWriteLeavesTheOldFile() {
        Path file = new Fixture(folder).write("file", "old");
        assertThatThrownBy(() -> AtomicFiles.replace(file, temporary -> {
                    Files.writeString(temporary, "half");
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void aWarningComesBackFromTheCacheWithItsKindAndRemedy() {
        String study = STUDY.replace("regimes", "basket, rolling: 10");
        log(study, "one");
        Outcome outcome = Runner.run(
                new Fixture(folder).plan(study), ResultCache.in(folder.resolve("cache"), "one"), 1, Fixture.SILENT);
        assertThat(outcome.reused()).isEqualTo(1);
        assertThat(outcome.analyses().get(0).results().get(0).cautions()).anySatisfy(warning -> {
            assertThat(warning.kind()).isEqualTo(BasketWarning.SHORT_WINDOW);
            assertThat(warning.kind().exhibits()).containsExactly("rolling");
            assertThat(warning.remedy()).startsWith("Raise 'window'");
        });
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndItsFileKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("shared")).resolve("rates.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("rates.csv"), Path.of("shared/rates.csv"));
        AtomicFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }
}
