package dev.defacto.plugin.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds and runs other programs, with no shell between. */
public final class Programs {
    private Programs() {}

    /** The first program of this name in the folders of a search path. */
    public static Optional<Path> which(String name, String searchPath) {
        return Arrays.stream(searchPath.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> at(new File(folder, name)).stream())
                .findFirst();
    }

    /** The program at this path, if there is one. */
    public static Optional<Path> at(File place) {
        return Stream.of(place, new File(place + ".exe"))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }

    /** The exit code, or nothing if time ran out. The program and its children end then, or if the build is stopped. */
    public static OptionalInt run(ProcessBuilder builder, Duration limit) throws IOException {
        Process process = builder.start();
        OnExit killer = new OnExit(() -> kill(process));
        try (killer) {
            process.getOutputStream().close();
            return process.waitFor(limit.toSeconds(), TimeUnit.SECONDS)
                    ? OptionalInt.of(process.exitValue())
                    : OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
