package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.FileSums;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepsTest {
    @TempDir
    Path folder;

    private Cache.Step<String> step(Object... inputs) {
        return new Cache(folder.resolve("cache"), "code", new FileSums())
                .step(String.class, inputs)
                .in(folder);
    }

    private static String text(Cache.Step<String> step, Path file) throws IOException {
        return new String(step.read(file), StandardCharsets.UTF_8);
    }

    @Test
    void anEntryIsKeyedByTheBytesThatWereReadNotByThoseOnDiskAfterwards() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "other");
        Cache.Step<String> step = step("copy");
        String read = text(step, file);
        Files.writeString(file, "usual");
        step.keep(read);
        assertThat(step("copy").find()).isEmpty();
        Files.writeString(file, "other");
        assertThat(step("copy").find()).contains("other");
        assertThat(step("copy", 2).find()).isEmpty();
    }

    @Test
    void aFileThatWasReadInTwoVersionsMatchesNeither() throws IOException {
        Cache.Step<String> step = step("copy");
        step.keep(text(step, Files.writeString(folder.resolve("a.txt"), "1"))
                + text(step, Files.writeString(folder.resolve("a.txt"), "2")));
        assertThat(step("copy").find()).isEmpty();
        Files.writeString(folder.resolve("a.txt"), "1");
        assertThat(step("copy").find()).isEmpty();
    }

    @Test
    void aFileThatWasAbsentIsAnInputToo() throws IOException {
        Cache.Step<String> step = step("look");
        step.expect(folder.resolve("note.tex"));
        step.keep("none\n\nat all");
        assertThat(step("look").find()).contains("none\n\nat all");
        Files.writeString(folder.resolve("note.tex"), "");
        assertThat(step("look").find()).isEmpty();
    }

    @Test
    void anEntryStaysWhileItOrOneThatRestsOnItIsUsed() throws IOException {
        Cache.Step<String> result = step("result");
        result.keep("kept");
        step("forgotten").keep("gone");
        Cache.Step<String> report = step("report");
        report.restOn(result);
        report.keep("kept");
        try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
            for (Path entry : entries.toList()) {
                Files.setLastModifiedTime(entry, FileTime.from(Instant.now().minus(Duration.ofDays(40))));
            }
        }
        assertThat(step("report").find()).isPresent();
        new Cache(folder.resolve("cache"), "code", new FileSums()).evictUnusedFor(Duration.ofDays(30));
        assertThat(step("result").find()).isPresent();
        assertThat(step("forgotten").find()).isEmpty();
    }
}
