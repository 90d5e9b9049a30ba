package dev.defacto.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The POM caps the memory of these tests. */
class PictureLimitTest {
    @TempDir
    Path folder;

    @Test
    void theLargestPageIsDrawnAndAPicturePastTheLimitIsRefused() throws IOException {
        Paper paper = new Paper(folder, "exports: [docx]\npresentation: {textWidth: 50, textHeight: 60}");
        paper.edit("src/s.yaml", "describe}", "describe, presentation: {figures: {main: {height: 60}}}}");
        paper.run();
        assertThat(folder.resolve("out/s/report.docx")).isNotEmptyFile();

        paper.edit("src/s.yaml", "textWidth: 50", "textWidth: 8");
        paper.edit("src/s.yaml", "[AAA]", "[{currency: AAA, label: " + "Long name ".repeat(2_000) + "}]");
        assertThatThrownBy(paper::run)
                .hasMessageContainingAll("s.yaml:4: a page of the figure 'd'", "the limit is 100 cm");
    }
}
