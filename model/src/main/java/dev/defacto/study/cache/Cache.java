package dev.defacto.study.cache;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Checksums;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.files.FolderLock;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what the steps of a build made, so that a later build need not make it again.
 *
 * <p>A step names its inputs, which are values such as a study's options, and reads its files through {@link
 * Step#read}. Its entry is filed under a checksum of the code and those inputs, and lists the checksum of the very
 * bytes that it read. The entry is used again only while every listed file still has those bytes.
 *
 * <pre>{@code
 * Cache.Step<String> step = cache.step(String.class, "first line", options).in(folder);
 * String line = step.get(() -> firstLine(step.read(file), options));
 * }</pre>
 *
 * <p>An entry is a sealed file: its key, a line for each file, a line for each entry that it rests on, a zero
 * byte, and the value. The file's date is that of its last use. Thread-safe, though one step belongs to one thread.
 */
public final class Cache {
    private static final String ENTRY = ".entry";

    /** No file's name can hold it. */
    private static final byte END_OF_HEAD = 0;

    /** A checksum, perhaps followed by the rest of a name: an entry, or a file that a step keeps beside it. */
    private static final int KEY_LENGTH = 64;

    private final @Nullable Path folder;
    private final String code;
    private final FileSums sums;
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    /**
     * A cache in a folder, or with none one that keeps nothing.
     *
     * @param code a checksum of the code, and of whatever else all steps depend on
     */
    public Cache(@Nullable Path folder, String code, FileSums sums) {
        this.folder = folder;
        this.code = code;
        this.sums = sums;
    }

    public static Cache none() {
        return new Cache(null, "", new FileSums());
    }

    public boolean keepsAnything() {
        return folder != null;
    }

    /** A step that makes a string or a record. Its first input should say what it is for. */
    public <T> Step<T> step(Class<T> type, Object... inputs) {
        return new Step<>(type, Fingerprint.of(code, Arrays.asList(inputs)));
    }

    /** The step that has this {@linkplain Step#key key}. */
    public <T> Step<T> stepWithKey(Class<T> type, String key) {
        return new Step<>(type, key);
    }

    /** Removes the entries that neither this build nor any other has used for so long. */
    public void evictUnusedFor(Duration time) {
        if (folder == null || !Files.isDirectory(folder)) {
            return;
        }
        Instant oldest = Instant.now().minus(time);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = String.valueOf(file.getFileName());
                if (!name.equals(FolderLock.FILE)
                        && !used.contains(name.substring(0, Math.min(name.length(), KEY_LENGTH)))
                        && !Files.getLastModifiedTime(file).toInstant().isAfter(oldest)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path entry(String key) {
        return requireNonNull(folder).resolve(key + ENTRY);
    }

    private void markUsed(String key) {
        used.add(key);
        // If this fails, the entry is at worst made again.
        boolean unused = entry(key).toFile().setLastModified(System.currentTimeMillis());
    }

    /**
     * One piece of work, with what it has read.
     *
     * @param <T> what it makes
     */
    public final class Step<T> {
        private final Class<T> type;
        private final String key;
        private final Map<String, String> files = Collections.synchronizedMap(new LinkedHashMap<>());
        private final Set<String> restsOn = new TreeSet<>();
        private Path base = requireNonNullElse(folder, Path.of(""));

        private Step(Class<T> type, String key) {
            this.type = type;
            this.key = key;
        }

        /** Names its files from this folder, so that a copy of a project asks after its own. */
        public Step<T> in(Path other) {
            base = other;
            return this;
        }

        public String key() {
            return key;
        }

        /** A file's bytes, which become an input. Several threads may call it. */
        public byte[] read(Path file) throws IOException {
            String sum = FileSums.ABSENT;
            try {
                byte[] bytes = Files.readAllBytes(file);
                sum = Checksums.sha256(bytes);
                return bytes;
            } finally {
                expect(file, sum);
            }
        }

        /** Makes a file an input as it is now, present or absent: one that the step wrote, or that another program read. */
        public void expect(Path file) {
            expect(file, sums.of(file));
        }

        public void expect(Path file, String checksum) {
            // A file that was seen in two versions matches neither.
            files.merge(RelativePaths.from(base, file), checksum, (one, other) -> one.equals(other) ? one : "mixed");
        }

        /** Takes on the files of a step whose value this one uses, and keeps its entry from being evicted. */
        public void restOn(Step<?> other) {
            other.files().forEach(this::expect);
            restsOn.add(other.key);
            restsOn.addAll(other.restsOn);
        }

        /** The checksum of each file, as read or as its entry lists it. */
        public Map<Path, String> files() {
            Map<Path, String> paths = new LinkedHashMap<>();
            Path from = RelativePaths.real(base);
            files.forEach((name, sum) -> paths.put(from.resolve(name).normalize(), sum));
            return paths;
        }

        public boolean filesAreUnchanged() {
            return areUnchanged(files);
        }

        private boolean areUnchanged(Map<String, String> listed) {
            return listed.entrySet().stream()
                    .allMatch(file -> sums.of(base.resolve(file.getKey())).equals(file.getValue()));
        }

        /** A place beside its entry, for what is too large to be its value. */
        public Path file(String name) {
            return requireNonNull(folder).resolve(key + "-" + name);
        }

        /** The value of an earlier build, or else a new one, which is kept. */
        public T get(Supplier<T> work) {
            return find().orElseGet(() -> keep(work.get()));
        }

        public Optional<T> find() {
            return findUnparsed().map(Supplier::get);
        }

        /** Like {@link #find}, for a value that may never be needed. */
        public Optional<Supplier<T>> findUnparsed() {
            byte[] bytes = folder == null
                    ? new byte[0]
                    : AtomicFiles.sealedBytes(entry(key)).orElse(new byte[0]);
            int end = 0;
            while (end < bytes.length && bytes[end] != END_OF_HEAD) {
                end++;
            }
            String head = new String(bytes, 0, end, StandardCharsets.UTF_8);
            // The key inside guards against an entry that was copied over another.
            if (end == bytes.length || !head.startsWith(key + "\n")) {
                return Optional.empty();
            }
            Map<String, String> listed = new LinkedHashMap<>();
            List<String> others = new ArrayList<>();
            head.lines().skip(1).map(line -> line.split(" ", 2)).forEach(parts -> {
                if (parts.length == 2) {
                    listed.put(parts[1], parts[0]);
                } else {
                    others.add(parts[0]);
                }
            });
            if (!areUnchanged(listed)) {
                return Optional.empty();
            }
            files.putAll(listed);
            restsOn.addAll(others);
            markUsed(key);
            others.forEach(Cache.this::markUsed);
            byte[] value = Arrays.copyOfRange(bytes, end + 1, bytes.length);
            return Optional.of(() -> parse(value));
        }

        private T parse(byte[] value) {
            return type == String.class
                    ? type.cast(new String(value, StandardCharsets.UTF_8))
                    : Records.read(value, type);
        }

        /** Whether there is an entry that cannot be used, for the log. */
        public boolean isDamaged() {
            return folder != null && Files.exists(entry(key)) && findUnparsed().isEmpty();
        }

        public T keep(T value) {
            if (folder != null) {
                StringBuilder text = new StringBuilder(key + "\n");
                files.forEach((name, sum) -> text.append(sum + " " + name.replaceAll("\\R", " ") + "\n"));
                restsOn.forEach(other -> text.append(other + "\n"));
                byte[] head = text.append((char) END_OF_HEAD).toString().getBytes(StandardCharsets.UTF_8);
                byte[] body = value instanceof String plain
                        ? plain.getBytes(StandardCharsets.UTF_8)
                        : Records.write(requireNonNull(value));
                AtomicFiles.writeSealed(
                        entry(key),
                        ByteBuffer.allocate(head.length + body.length)
                                .put(head)
                                .put(body)
                                .array());
                used.add(key);
            }
            return value;
        }
    }
}
