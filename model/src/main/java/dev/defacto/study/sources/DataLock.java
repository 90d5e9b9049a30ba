package dev.defacto.study.sources;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.data.Checksums;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The checksum and date of each downloaded file. The studies of a folder share one lock, as they may share a file. */
public final class DataLock {
    public static final String FILE_NAME = "defacto.lock";

    /** What the fetch goal got, and on which day, as an ISO date. */
    public record Entry(String sha256, String date, String url) {}

    private final Path path;
    private final Map<String, Entry> entries = new TreeMap<>();

    private DataLock(Path path) {
        this.path = path;
    }

    public static Path pathOf(StudyFile study) {
        return study.path().resolveSibling(FILE_NAME);
    }

    /** An absent lock is empty. */
    public static DataLock read(StudyFile study, SourceLoader.FileBytes files) {
        DataLock lock = new DataLock(pathOf(study));
        try {
            JsonNode root = new ObjectMapper().readTree(files.read(lock.path));
            if (!root.path("files").isObject()) {
                throw lock.damaged(0);
            }
            for (Map.Entry<String, JsonNode> file : root.path("files").properties()) {
                JsonNode entry = file.getValue();
                if (!entry.path("sha256").asText().matches("\\p{XDigit}{64}")) {
                    throw lock.damaged(0);
                }
                lock.entries.put(
                        file.getKey(),
                        new Entry(
                                entry.path("sha256").asText(),
                                entry.path("date").asText(),
                                entry.path("url").asText()));
            }
            return lock;
        } catch (NoSuchFileException e) {
            return lock;
        } catch (JsonProcessingException e) {
            throw lock.damaged(e.getLocation() == null ? 0 : e.getLocation().getLineNr());
        } catch (IOException e) {
            throw new Refusal(Location.of(lock.path), "cannot read the file: " + e);
        }
    }

    private Refusal damaged(int line) {
        return new Refusal(
                Location.of(path).atLine(line),
                "the lock file is damaged, as by a merge. Restore it from version control, or delete it and run 'mvn defacto:fetch'.");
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
        if (entry.equals(entries.put(nameOf(file), entry))) {
            return;
        }
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode root = mapper.createObjectNode().put("version", 1);
        ObjectNode files = root.putObject("files");
        entries.forEach((name, one) -> files.putObject(name)
                .put("sha256", one.sha256())
                .put("date", one.date())
                .put("url", one.url()));
        AtomicFiles.write(path, root.toPrettyString().replace("\r\n", "\n") + "\n");
    }
}
