package dev.defacto.study.files;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.Progress;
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
        ReentrantLock local = inProcess(folder);
        local.lock();
        try (FileChannel channel = open(folder)) {
            if (channel.tryLock() == null) {
                progress.info("Waiting for another build that uses " + folder);
                channel.lock();
            }
            return work.get();
        } catch (IOException e) {
            throw unusable(folder, e);
        } finally {
            local.unlock();
        }
    }

    /** Never waits. Work that this process does in the folder is no obstacle, since it may be in the act of ending. */
    public static void unlessAnotherBuildHolds(Path folder, Runnable work) {
        ReentrantLock local = inProcess(folder);
        if (!local.tryLock()) {
            work.run();
            return;
        }
        try (FileChannel channel = open(folder)) {
            if (channel.tryLock() != null) {
                work.run();
            }
        } catch (IOException e) {
            throw unusable(folder, e);
        } finally {
            local.unlock();
        }
    }

    private static ReentrantLock inProcess(Path folder) {
        return IN_PROCESS.computeIfAbsent(folder.toAbsolutePath().normalize(), path -> new ReentrantLock());
    }

    private static FileChannel open(Path folder) throws IOException {
        return FileChannel.open(
                Files.createDirectories(folder).resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static Refusal unusable(Path folder, IOException cause) {
        return new Refusal(
                Location.of(folder),
                "cannot use the output folder: " + cause + ". Make it writable, or set -Ddefacto.output.");
    }
}
