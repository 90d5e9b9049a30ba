package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A study's output folder. It lists the files that it wrote, with their checksums, so that it can remove the outdated
 * ones and leave everything else alone.
 */
public final class OutputFolder {
    private static final String LIST = ".defacto-files";

    private final Path root;

    public OutputFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    public Path root() {
        return root;
    }

    /** Makes these the folder's files, by relative path. Unchanged files keep their dates. */
    public void publish(Map<String, String> files) {
        Set<String> before = lines();
        Set<String> now = new TreeSet<>();
        files.forEach((name, text) -> now.add(Checksums.sha256(text) + "  " + name));
        // Listed before they are written, so that a killed build leaves no file unaccounted for.
        writeList(Stream.concat(before.stream(), now.stream()).collect(Collectors.toCollection(TreeSet::new)));
        try {
            for (String line : before) {
                if (!files.containsKey(name(line)) && isIntact(line)) {
                    Files.delete(root.resolve(name(line)));
                }
            }
            try (Stream<Path> all = Files.walk(root)) {
                for (Path leftover : all.filter(AtomicFiles::isLeftover).toList()) {
                    Files.deleteIfExists(leftover);
                }
            }
        } catch (IOException e) {
            throw outdated(e);
        }
        for (String line : now) {
            if (!isInside(name(line))) {
                throw new IllegalArgumentException(name(line) + " lies outside the output folder");
            }
            if (!isIntact(line)) {
                AtomicFiles.write(root.resolve(name(line)), requireNonNull(files.get(name(line))));
            }
        }
        writeList(now);
    }

    /** Removes a file that another goal derived from earlier results. */
    public void discard(String name) {
        try {
            Files.deleteIfExists(root.resolve(name));
        } catch (IOException e) {
            throw outdated(e);
        }
    }

    private Refusal outdated(IOException cause) {
        return new Refusal(Location.of(root), "cannot remove an outdated file: " + cause);
    }

    /** The relative paths of the files last published. */
    public List<String> files() {
        return lines().stream()
                .map(OutputFolder::name)
                .filter(this::isInside)
                .distinct()
                .sorted()
                .toList();
    }

    /** A checksum of the published files, if all of them are still as they were written. */
    public Optional<String> state() {
        Set<String> lines = lines();
        return !lines.isEmpty() && lines.stream().allMatch(this::isIntact)
                ? Optional.of(Fingerprint.of(lines))
                : Optional.empty();
    }

    private Set<String> lines() {
        return AtomicFiles.readSealed(root.resolve(LIST))
                .orElse("")
                .lines()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void writeList(Set<String> lines) {
        AtomicFiles.writeSealed(root.resolve(LIST), String.join("\n", lines) + "\n");
    }

    private static String name(String line) {
        return line.substring(line.indexOf(' ') + 1).strip();
    }

    private boolean isInside(String name) {
        return root.resolve(name).normalize().startsWith(root);
    }

    private boolean isIntact(String line) {
        Path file = root.resolve(name(line));
        try {
            return isInside(name(line)) && Files.isRegularFile(file) && line.startsWith(Checksums.sha256(file));
        } catch (IOException e) {
            return false;
        }
    }
}
