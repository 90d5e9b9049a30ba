package dev.defacto.plugin.bundle;

import dev.defacto.data.Checksums;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.files.AtomicFiles;
import java.io.BufferedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip file whose bytes follow from its entries and one date. */
final class Zip {
    /** Compressing these again takes time and gains next to nothing. */
    private static final Pattern COMPRESSED = Pattern.compile("(?i).*\\.(jar|zip|gz|docx|xlsx|png|jpe?g)");

    private final SortedMap<String, OutputFolder.Content> entries = new TreeMap<>();
    private final SortedMap<String, String> checksums = new TreeMap<>();

    void put(String name, byte[] bytes) {
        entries.put(name, out -> out.write(bytes));
        checksums.put(name, Checksums.sha256(bytes));
    }

    void put(String name, String text) {
        put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A file whose checksum is known is read only if the zip is written. */
    void put(String name, Path file, String checksum) {
        entries.put(name, out -> Files.copy(file, out));
        checksums.put(name, checksum);
    }

    SortedMap<String, String> checksums() {
        return checksums;
    }

    /**
     * Writes the zip unless it is there already.
     *
     * @param completion adds the entries that follow from the others and from {@code inputs}
     */
    void update(Path archive, Instant date, Cache cache, List<?> inputs, Runnable completion) {
        Cache.Step<String> step =
                cache.step(String.class, "zip", checksums, inputs, date.toString(), archive.toString());
        step.get(() -> {
            completion.run();
            write(archive, date);
            step.expect(archive);
            return "written";
        });
    }

    private void write(Path archive, Instant date) {
        AtomicFiles.replace(archive, temporary -> {
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(temporary)))) {
                for (Map.Entry<String, OutputFolder.Content> file : entries.entrySet()) {
                    ZipEntry entry = new ZipEntry(file.getKey());
                    entry.setTimeLocal(LocalDateTime.ofInstant(date, ZoneOffset.UTC));
                    zip.setLevel(
                            COMPRESSED.matcher(file.getKey()).matches()
                                    ? Deflater.NO_COMPRESSION
                                    : Deflater.BEST_SPEED);
                    zip.putNextEntry(entry);
                    file.getValue().writeTo(zip);
                }
            }
        });
    }
}
