package dev.defacto.report.internal.compose;

import dev.defacto.data.Checksums;
import dev.defacto.internal.CacheJson;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.Study;
import dev.defacto.study.AtomicFiles;
import dev.defacto.study.Fingerprint;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text that the last build rendered, so that an edit to one analysis lays out only that one again. A draft is filed
 * under a checksum of the code, the data, the templates, the study outside its analyses and comparisons, and the key
 * given, which must hold all else that it depends on.
 */
public final class Drafts {
    private final @Nullable Path folder;
    private final String shared;
    private final Set<Path> used = ConcurrentHashMap.newKeySet();

    private Drafts(@Nullable Path folder, String shared) {
        this.folder = folder;
        this.shared = shared;
    }

    public static Drafts none() {
        return new Drafts(null, "");
    }

    /** {@code material} is a checksum of the code, the data and the templates. */
    public static Drafts in(Path folder, String material, Study study) {
        return new Drafts(folder, Fingerprint.ofWritten(Set.of(Analysis.class, Comparison.class), material, study));
    }

    public String text(List<Object> key, Supplier<String> make) {
        return kept(key, Optional::of, make, text -> text);
    }

    public <T extends Record> T value(List<Object> key, Class<T> type, Supplier<T> make) {
        return kept(key, json -> CacheJson.read(json, type), make, CacheJson::write);
    }

    private <T> T kept(
            List<Object> key, Function<String, Optional<T>> parse, Supplier<T> make, Function<T, String> print) {
        if (folder == null) {
            return make.get();
        }
        Path file = place(folder, key);
        // The name inside guards against a draft that was copied over another.
        String name = String.valueOf(file.getFileName());
        return AtomicFiles.readSealed(file)
                .filter(text -> text.startsWith(name))
                .flatMap(text -> parse.apply(text.substring(name.length())))
                .orElseGet(() -> {
                    T made = make.get();
                    AtomicFiles.writeSealed(file, name + print.apply(made));
                    return made;
                });
    }

    /** The checksum of each series's file, by suffix. */
    private record Index(Map<String, String> checksums) {}

    /** Series may be larger than the memory allows twice, so each is a file that is only copied. */
    public Map<String, OutputFolder.Content> series(String key, Supplier<Map<String, Csv>> make) {
        Map<String, OutputFolder.Content> contents = new LinkedHashMap<>();
        Path root = folder;
        if (root == null) {
            make.get().forEach((suffix, csv) -> contents.put(suffix, csv::writeTo));
            return contents;
        }
        Function<String, Path> fileOf = suffix -> place(root, List.of("series", key, suffix));
        Predicate<Index> isIntact = index -> index.checksums().entrySet().stream()
                .allMatch(sum -> sum.getValue().equals(checksum(fileOf.apply(sum.getKey()))));
        Index index = kept(
                List.of("series", key),
                json -> CacheJson.<Index>read(json, Index.class).filter(isIntact),
                () -> store(make.get(), fileOf),
                CacheJson::write);
        for (String suffix : index.checksums().keySet()) {
            Path file = fileOf.apply(suffix);
            contents.put(suffix, out -> Files.copy(file, out));
        }
        return contents;
    }

    private static Index store(Map<String, Csv> series, Function<String, Path> fileOf) {
        Map<String, String> checksums = new LinkedHashMap<>();
        series.forEach((suffix, csv) -> {
            Path file = fileOf.apply(suffix);
            AtomicFiles.replace(file, temporary -> {
                try (OutputStream out = Files.newOutputStream(temporary)) {
                    csv.writeTo(out);
                }
            });
            checksums.put(suffix, checksum(file));
        });
        return new Index(checksums);
    }

    private static String checksum(Path file) {
        try {
            return Checksums.sha256(file);
        } catch (IOException e) {
            return "absent";
        }
    }

    private Path place(Path root, List<Object> key) {
        Path file = root.resolve(Fingerprint.of(shared, key));
        used.add(file);
        return file;
    }

    /** Removes the drafts that this build did not ask for. */
    public void prune() {
        if (folder == null || !Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(file -> !used.contains(file)).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
