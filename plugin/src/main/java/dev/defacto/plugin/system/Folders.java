package dev.defacto.plugin.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;
import org.apache.commons.io.function.Uncheck;

/** Lists and removes folders. */
public final class Folders {
    private Folders() {}

    /** With all that is in it, if it exists. */
    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder, StandardDeleteOption.OVERRIDE_READ_ONLY);
        }
    }

    public static void deleteIfEmpty(Path folder) {
        if (Files.isDirectory(folder) && list(folder).isEmpty()) {
            Uncheck.accept(Files::delete, folder);
        }
    }

    /** What is in a folder, in the order of the names; nothing if there is no such folder. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> children = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
