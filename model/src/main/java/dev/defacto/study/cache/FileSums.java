package dev.defacto.study.cache;

import dev.defacto.data.Checksums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.function.Uncheck;

/**
 * The checksums that one build has taken. Its goals ask after the same megabytes of outputs and of TeX's fonts, which
 * would cost a build about 5% after a new caption, so a file is read again only if it has been touched. No date is
 * trusted from one build to the next.
 */
public final class FileSums {
    public static final String ABSENT = "absent";

    private final Map<List<Object>, String> known = new ConcurrentHashMap<>();

    public String of(Path file) {
        if (!file.toFile().isFile()) {
            return ABSENT;
        }
        try {
            List<Object> state = state(file);
            String sum = known.get(state);
            if (sum == null) {
                sum = Checksums.sha256(file);
                known.put(state, sum);
            }
            return sum;
        } catch (IOException e) {
            return ABSENT;
        }
    }

    /** Takes the checksum of a file that has just been written, which then need not be read back. */
    public void note(Path file, String checksum) {
        known.put(Uncheck.apply(FileSums::state, file), checksum);
    }

    private static List<Object> state(Path file) throws IOException {
        return List.of(file.toRealPath(), Files.size(file), lastTouched(file));
    }

    /** Where the system has it, this is the time of the last change of any kind, which no program can set back. */
    public static FileTime lastTouched(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (FileTime) Files.getAttribute(file, "unix:ctime")
                : Files.getLastModifiedTime(file);
    }
}
