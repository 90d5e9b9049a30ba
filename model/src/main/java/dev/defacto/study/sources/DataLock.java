package dev.defacto.study.sources;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.defacto.data.Checksums;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.files.RelativePaths;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The checksum and date of each downloaded file. The studies of a folder share one lock, as they may share a file. */
public record DataLock(Path path, SortedMap<String, Entry> entries) {
    public static final String FILE_NAME = "defacto.lock";

    /** What the fetch goal got, and on which day, as an ISO date. */
    public record Entry(String sha256, String date, String url) {}

    private record Content(int version, Map<String, Entry> files) {
        boolean hasChecksums() {
            return files != null
                    && files.values().stream()
                            .allMatch(entry -> entry != null
                                    && String.valueOf(entry.sha256()).matches("\\p{XDigit}{64}"));
        }
    }

    public static Path pathOf(StudyFile study) {
        return study.path().resolveSibling(FILE_NAME);
    }

    /** An absent lock is empty. */
    public static DataLock read(StudyFile study, SourceLoader.FileBytes files) {
        Optional<Content> stored = StoredJson.read(
                pathOf(study),
                files,
                Content.class,
                Content::hasChecksums,
                "the lock file is damaged, as by a merge. Restore it from version control, or delete it and run 'mvn defacto:fetch'.");
        return new DataLock(
                pathOf(study), new TreeMap<>(stored.map(Content::files).orElse(Map.of())));
    }

    private String nameOf(Path file) {
        return RelativePaths.from(requireNonNull(path.getParent()), file);
    }

    public Optional<Entry> of(Path file) {
        return Optional.ofNullable(entries.get(nameOf(file)));
    }

    /** A file that was never fetched has no entry, and passes. */
    public void verify(Path file, byte[] bytes, SourceSpec source) {
        Entry entry = of(file).orElse(null);
        if (entry == null || entry.sha256().equalsIgnoreCase(Checksums.sha256(bytes))) {
            return;
        }
        throw new Refusal(
                source.origin().at("file"),
                "checksum mismatch: " + nameOf(file) + " is not the file that was fetched on " + entry.date() + ", as "
                        + FILE_NAME + " records it. "
                        + (Checksums.differOnlyInLineEnds(bytes, entry.sha256())
                                ? "Only its line ends differ, which Git or an editor has changed. Add the line '* -text' to .gitattributes, and restore the file."
                                : "Restore it, or run 'mvn defacto:fetch' for today's data. To keep a file that you replaced yourself, delete its entry from "
                                        + FILE_NAME + "."));
    }

    public void put(Path file, Entry entry) {
        if (!entry.equals(entries.put(nameOf(file), entry))) {
            String json =
                    new ObjectMapper().valueToTree(new Content(1, entries)).toPrettyString();
            AtomicFiles.write(path, json.replace("\r\n", "\n") + "\n");
        }
    }
}
