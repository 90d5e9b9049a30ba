package dev.defacto.plugin.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.FileSums;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tectonic is played by a shell script. The integration tests run the real latexmk. */
@DisabledOnOs(OS.WINDOWS)
class TexTest {
    @TempDir
    Path folder;

    private Tex tectonic(String script) throws IOException {
        Path program = Files.writeString(folder.resolve("tectonic"), "#!/bin/sh\n" + script);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return Tex.find("auto", folder.toString(), Duration.ofSeconds(20), Instant.ofEpochSecond(400_000_000))
                .orElseThrow();
    }

    private void compile(Tex tex, String name) {
        new Compilation(
                        tex,
                        new Document(
                                folder.resolve(name),
                                folder.resolve("out"),
                                folder.resolve("out/cache"),
                                folder.resolve("paper.pdf"),
                                new Cache(folder.resolve("out/cache"), "", new FileSums()),
                                false),
                        Set.of())
                .update();
    }

    @Test
    void fallsBackOnTectonicWithAFixedDate() throws IOException {
        compile(tectonic("echo \"$SOURCE_DATE_EPOCH $*\" > \"$3/paper.pdf\""), "paper.tex");
        assertThat(folder.resolve("paper.pdf"))
                .content()
                .startsWith("400000000 ")
                .contains("./paper.tex")
                .doesNotContain("shell-escape");
    }

    @Test
    void reportsItsErrorByFileAndLineAndRemovesTheStalePdf() throws IOException {
        Files.writeString(folder.resolve("paper.pdf"), "old");
        Tex tex = tectonic("echo 'error: part.tex:7: Undefined control sequence'; exit 1");
        assertThatThrownBy(() -> compile(tex, "paper.tex"))
                .hasMessageStartingWith(folder.resolve("part.tex") + ":7: Undefined control sequence");
        assertThat(folder.resolve("paper.pdf")).doesNotExist();
    }

    /** A folder with a file in it can no more be deleted than a file that Windows has locked. */
    @Test
    void aPdfThatCannotBeReplacedSaysToCloseItsViewer() throws IOException {
        Files.createDirectories(folder.resolve("paper.pdf/held"));
        Tex tex = tectonic("touch ran");
        assertThatThrownBy(() -> compile(tex, "paper.tex"))
                .hasMessageContaining("a viewer holds it open. Close it there");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void aFolderOnAnotherDriveIsGivenWhole() throws IOException {
        try (var windows =
                com.google.common.jimfs.Jimfs.newFileSystem(com.google.common.jimfs.Configuration.windows().toBuilder()
                        .setRoots("C:\\", "D:\\")
                        .build())) {
            Path paper = Files.createDirectories(windows.getPath("C:\\work\\paper"));
            assertThat(RelativePaths.from(paper, Files.createDirectories(windows.getPath("D:\\out\\a"))))
                    .isEqualTo("D:/out/a");
            assertThat(RelativePaths.from(paper, Files.createDirectories(windows.getPath("C:\\work\\target"))))
                    .isEqualTo("../target");
        }
    }

    @Test
    void aNameThatAShellWouldExpandNeverReachesTex() throws IOException {
        Tex tex = tectonic("touch ran");
        assertThatThrownBy(() -> compile(tex, "$(date).tex")).hasMessageContaining("Rename");
        assertThat(folder.resolve("ran")).doesNotExist();
    }
}
