package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.files.AtomicFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

    /** Writes one file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Content that is not made again while the folder's file has the checksum that the step noted, so that a long file
     * needs no copy in the cache.
     */
    public record Reusable(Cache.Step<String> checksum, Content content) implements Content {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            content.writeTo(out);
        }
    }

    /** Takes files by relative path, from any thread. */
    @FunctionalInterface
    public interface Sink {
        void add(String name, Content content);

        default void addText(String name, String text) {
            add(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Makes these the folder's files, by relative path. Unchanged files keep their dates. */
    public void publish(Map<String, String> files) {
        publishFrom(sink -> files.forEach(sink::addText));
    }

    /** The same for files that are written as they are made. If the writer fails, the folder stays as it was. */
    public void publishFrom(Consumer<Sink> writer) {
        Map<String, Path> staged = new ConcurrentSkipListMap<>();
        try {
            Files.createDirectories(root);
            try {
                writer.accept((name, content) -> stage(name, content, staged));
                replaceWith(staged);
            } finally {
                try (Stream<Path> all = Files.walk(root)) {
                    for (Path leftover : all.filter(AtomicFiles::isLeftover).toList()) {
                        Files.deleteIfExists(leftover);
                    }
                }
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(root, e);
        }
    }

    private void stage(String name, Content content, Map<String, Path> staged) {
        if (!isInside(name)) {
            throw new IllegalArgumentException(name + " lies outside the output folder");
        }
        Optional<Cache.Step<String>> noted =
                content instanceof Reusable reusable ? Optional.of(reusable.checksum()) : Optional.empty();
        Optional<String> kept =
                noted.flatMap(Cache.Step::find).map(sum -> sum + "  " + name).filter(this::isIntact);
        if (kept.isPresent()) {
            staged.put(kept.get(), root.resolve(name));
            return;
        }
        Path temporary = AtomicFiles.temporaryIn(root);
        MessageDigest digest = Checksums.digest();
        try (OutputStream out =
                new BufferedOutputStream(new DigestOutputStream(Files.newOutputStream(temporary), digest))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(root.resolve(name), e);
        } catch (UncheckedIOException e) {
            throw AtomicFiles.cannotWrite(root.resolve(name), requireNonNull(e.getCause()));
        }
        String sum = HexFormat.of().formatHex(digest.digest());
        noted.ifPresent(step -> step.keep(sum));
        staged.put(sum + "  " + name, temporary);
    }

    /** Takes each file by its line in the list: a temporary one, or the one that is in its place already. */
    private void replaceWith(Map<String, Path> staged) {
        Set<String> before = lines();
        Set<String> names = staged.keySet().stream().map(OutputFolder::name).collect(Collectors.toSet());
        // Listed before they are moved in, so that a killed build leaves no file unaccounted for.
        writeList(Stream.concat(before.stream(), staged.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new)));
        before.stream()
                .filter(line -> !names.contains(name(line)) && isIntact(line))
                .forEach(line -> discard(name(line)));
        staged.forEach((line, file) -> {
            if (AtomicFiles.isLeftover(file) && !isIntact(line)) {
                AtomicFiles.replace(root.resolve(name(line)), temporary -> Files.move(file, temporary));
            }
        });
        writeList(staged.keySet());
    }

    /** Removes the published files with such names, unless the user has changed them. Returns whether any was listed. */
    public boolean remove(Predicate<String> names) {
        Set<String> lines = lines();
        List<String> gone =
                lines.stream().filter(line -> names.test(name(line))).toList();
        gone.stream().filter(this::isIntact).forEach(line -> discard(name(line)));
        if (lines.removeAll(gone)) {
            writeList(lines);
        }
        return !gone.isEmpty();
    }

    /** Removes a file that another goal derived from earlier results. */
    public void discard(String name) {
        delete(root.resolve(name));
    }

    /** Removes an outdated file, if it is there. */
    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new Refusal(
                    Location.of(file),
                    "this file is out of date and cannot be removed, most likely because a viewer holds it open. Close it there and build again. ("
                            + e + ")");
        }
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

    /** The checksum that each file had when it was published, with that of their list. */
    public Map<Path, String> checksums() throws IOException {
        Map<Path, String> sums = new LinkedHashMap<>(Map.of(root.resolve(LIST), Checksums.sha256(root.resolve(LIST))));
        lines().forEach(line -> sums.put(root.resolve(name(line)), line.substring(0, line.indexOf(' '))));
        return sums;
    }

    private Set<String> lines() {
        return AtomicFiles.readSealed(root.resolve(LIST))
                .orElse("")
                .lines()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void writeList(Set<String> lines) {
        AtomicFiles.writeSealed(
                root.resolve(LIST), lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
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
