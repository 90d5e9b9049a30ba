package dev.defacto.study.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.Checksums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSumsTest {
    @TempDir
    Path folder;

    private Path write(String text, long millis) throws IOException {
        return Files.setLastModifiedTime(
                Files.writeString(folder.resolve("paper.tex"), text), FileTime.fromMillis(millis));
    }

    @Test
    void seesAFileChangeOrGoDuringABuild() throws IOException {
        FileSums sums = new FileSums();
        assertThat(sums.of(write("0.25", 0))).isEqualTo(Checksums.sha256("0.25"));
        assertThat(sums.of(write("0.75", 2000))).isEqualTo(Checksums.sha256("0.75"));
        assertThat(sums.of(write("0.125", 2000))).isEqualTo(Checksums.sha256("0.125"));
        Files.delete(folder.resolve("paper.tex"));
        assertThat(sums.of(folder.resolve("paper.tex"))).isEqualTo("absent");
    }

    @Test
    void theNextBuildSeesAChangeThatKeptTheDateAndSize() throws IOException {
        assertThat(new FileSums().of(write("0.25", 0))).isEqualTo(Checksums.sha256("0.25"));
        assertThat(new FileSums().of(write("0.75", 0))).isEqualTo(Checksums.sha256("0.75"));
    }
}
