package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** A running {@code mvn defacto:watch}. */
public final class Watching implements AutoCloseable {
    private static final Pattern IDLE = Pattern.compile("Watching for changes\\. The report is at (\\S+)");
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process maven;
    private final Path log;

    public Watching(Project project, String... arguments) throws IOException {
        log = project.root().resolve("watch.log");
        List<String> command = new ArrayList<>(List.of(
                Project.MAVEN.resolve("bin/mvn").toString(),
                "-B",
                "-Dmaven.repo.local=" + Project.REPOSITORY,
                "defacto:watch",
                "-Ddefacto.watch.port=0"));
        command.addAll(List.of(arguments));
        maven = new ProcessBuilder(command)
                .directory(project.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    public long builds() throws IOException {
        return IDLE.matcher(log()).results().count();
    }

    String address() throws IOException {
        return IDLE.matcher(log()).results().findFirst().orElseThrow().group(1);
    }

    /** Whether the last build has ended, and no other has begun. */
    boolean isIdle() throws IOException {
        return log().strip().endsWith("Ctrl+C stops.");
    }

    /** What an open page is told of the build. */
    String status() throws IOException {
        try (InputStream answer = URI.create(address() + ".status/").toURL().openStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    public ProcessHandle process() {
        return maven.toHandle();
    }

    public void await(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(maven.isAlive() && System.nanoTime() < end).as(log()).isTrue();
            Thread.sleep(20);
        }
    }

    /** Makes an edit, and waits for the end of the next build. */
    public void after(Callable<?> edit) throws Exception {
        long before = builds();
        edit.call();
        await(() -> builds() > before);
    }

    /** Signals Maven alone, whereas a terminal's Ctrl+C would also reach its children. */
    @Override
    public void close() {
        maven.destroy();
        maven.onExit().join();
    }
}
