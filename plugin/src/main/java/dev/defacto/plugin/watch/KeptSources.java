package dev.defacto.plugin.watch;

import dev.defacto.data.Source;
import dev.defacto.data.read.DataFile;
import dev.defacto.data.read.SourceReader;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.study.sources.SourceLoader;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps each source as it was last read, while there is memory for it. Reading the BIS's daily file again would be a fifth
 * of the work after an edit to one analysis.
 */
final class KeptSources implements SourceLoader.Parser {
    private record Kept(String key, Source source) {}

    /** By the study's file and the source's ID. */
    private final Map<List<String>, SoftReference<Kept>> sources = new ConcurrentHashMap<>();

    @Override
    public Source read(String id, DataFile file, SourceSpec spec) {
        List<String> name = List.of(spec.origin().at().file(), id);
        // A source holds the faults of its series, which name their line in the study.
        String key = Fingerprint.ofWritten(Set.of(), spec, spec.origin().at().line(), file.sha256());
        Kept kept = sources.getOrDefault(name, new SoftReference<>(null)).get();
        if (kept == null || !kept.key().equals(key)) {
            kept = new Kept(key, SourceReader.read(id, file, spec));
            sources.put(name, new SoftReference<>(kept));
        }
        return kept.source();
    }
}
