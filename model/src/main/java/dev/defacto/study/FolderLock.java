package dev.defacto.study;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Lets one build at a time work in a folder, across processes and across the threads of a parallel build. */
public final class FolderLock {
    /** The file that is locked. */
    public static final String FILE = "lock";

    /** The operating system's lock is held by the whole process, so threads queue here first. */
    private static final Map<Path, ReentrantLock> IN_PROCESS = new ConcurrentHashMap<>();

    private FolderLock() {}

    /** Does the work under the lock. The system releases it if the process dies. */
    public static <T> T holding(Path folder, Progress progress, Supplier<T> work) {
        ReentrantLock local =
                IN_PROCESS.computeIfAbsent(folder.toAbsolutePath().normalize(), path -> new ReentrantLock());
        local.lock();
        try (FileChannel channel = FileChannel.open(
                Files.createDirectories(folder).resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                progress.info("Waiting for another build that uses " + folder);
                channel.lock();
            }
            return work.get();
        } catch (IOException e) {
            throw new Refusal(
                    Location.of(folder),
                    "cannot use the output folder: " + e + ". Make it writable, or set -Ddefacto.output.");
        } finally {
            local.unlock();
        }
    }
}
