package dev.defacto.plugin.bundle;

import dev.defacto.study.files.AtomicFiles;
import java.io.BufferedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a zip file whose bytes follow from its entries and one date. */
final class Zip {
    /** Compressing these again takes time and gains next to nothing. */
    private static final Pattern COMPRESSED = Pattern.compile("(?i).*\\.(jar|zip|gz|docx|xlsx|png|jpe?g)");

    private Zip() {}

    static void write(Path archive, SortedMap<String, byte[]> entries, Instant date) {
        AtomicFiles.replace(archive, temporary -> {
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(temporary)))) {
                for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                    ZipEntry entry = new ZipEntry(file.getKey());
                    entry.setTimeLocal(LocalDateTime.ofInstant(date, ZoneOffset.UTC));
                    zip.setLevel(
                            COMPRESSED.matcher(file.getKey()).matches()
                                    ? Deflater.NO_COMPRESSION
                                    : Deflater.BEST_SPEED);
                    zip.putNextEntry(entry);
                    zip.write(file.getValue());
                }
            }
        });
    }
}
