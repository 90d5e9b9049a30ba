package dev.defacto.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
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
        tex.compile(folder.resolve(name), folder, folder.resolve("cache"), folder.resolve("paper.pdf"));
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

    @Test
    void aNameThatAShellWouldExpandNeverReachesTex() throws IOException {
        Tex tex = tectonic("touch ran");
        assertThatThrownBy(() -> compile(tex, "$(date).tex")).hasMessageContaining("Rename");
        assertThat(folder.resolve("ran")).doesNotExist();
    }
}
