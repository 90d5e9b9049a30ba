package dev.defacto.plugin.watch;

import dev.defacto.study.cache.FileSums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells one saved version of a file from the next without reading it. */
final class Stamp {
    private Stamp() {}

    /** Empty if there is no such file. An editor that saves by renaming gives the file a new key. */
    static String of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + FileSums.lastTouched(file) + " " + attributes.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
