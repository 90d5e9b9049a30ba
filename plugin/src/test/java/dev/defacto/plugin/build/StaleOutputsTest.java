package dev.defacto.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.data.read.SourceReader;
import dev.defacto.spec.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaleOutputsTest {
    @TempDir
    Path folder;

    private Paper paper;

    @BeforeEach
    void build() throws IOException {
        paper = new Paper(folder, "manuscript: note.md");
        paper.write("src/note.md", "{{value d[AAA].observations}} days");
        paper.write("out/s/mine.txt", "The author's own");
        paper.bundle();
    }

    private List<String> whatStays() throws IOException {
        StaleOutputs.remove(paper.workspace(new Session()));
        try (Stream<Path> outputs = Files.walk(folder.resolve("out/s"))) {
            return Stream.concat(outputs, Stream.of(folder.resolve("replication.zip")))
                    .filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/s.yaml", "rates.csv", "src/note.md"})
    void anInputThatIsSpoiltOrDeletedTakesEveryOutputWithIt(String input) throws IOException {
        assertThat(whatStays()).contains("report.html", "note.html", "replication.zip");
        String text = Files.readString(folder.resolve(input));
        paper.write(input, text + "\n[");
        assertThat(whatStays()).containsExactly("mine.txt");
        paper.write(input, text);
        paper.bundle();
        Files.delete(folder.resolve(input));
        assertThat(whatStays()).containsExactly("mine.txt");
    }

    @Test
    void aWatchThatEndsOnAFaultyNoteLeavesTheKeysButNoNote() throws IOException {
        paper.pdf();
        paper.write("src/note.md", "{{value nope}}");
        assertThatThrownBy(
                        () -> Build.update(paper.workspace(Session.keepingLastGoodOutput(SourceReader::read)), false))
                .isInstanceOf(Refusal.class);
        assertThat(folder.resolve("out/s").toFile().list()).contains("note.html", "note.pdf");
        assertThat(whatStays())
                .contains("report.html", "values.csv")
                .noneMatch(name -> name.startsWith("note.") || name.endsWith(".zip"));
    }

    @Test
    void aRunWithNewDataTakesTheOldArchive() throws IOException {
        paper.edit("rates.csv", "1.03", "1.02");
        paper.run();
        assertThat(whatStays()).contains("report.html", "note.html").doesNotContain("replication.zip");
    }
}
