package dev.defacto.plugin.build;

import dev.defacto.data.read.SourceReader;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.FileSums;
import dev.defacto.study.sources.SourceLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What the goals of one Maven build share, so that none repeats the work or the warnings of another. */
public final class Session {
    final FileSums sums = new FileSums();

    /** By the study's path. Parsing and keying a study again for each goal would add a tenth to an unchanged build. */
    final Map<Path, StudyBuild> builds = new ConcurrentHashMap<>();

    private final Map<String, StudyFile> studies = new ConcurrentHashMap<>();

    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** Whether a fault leaves the last PDF and manuscript in place, though they may be out of date. */
    final boolean keepsLastGood;

    final SourceLoader.Parser parser;

    public Session() {
        this(false, SourceReader::read);
    }

    private Session(boolean keepsLastGood, SourceLoader.Parser parser) {
        this.parser = parser;
        this.keepsLastGood = keepsLastGood;
    }

    /** For an author who has the outputs open, and sees each error as it arises. */
    public static Session keepingLastGoodOutput(SourceLoader.Parser parser) {
        return new Session(true, parser);
    }

    /** Parses a study again only if its text has changed. */
    public StudyFile study(Path path) {
        return studies.computeIfAbsent(path + sums.of(path), key -> StudyFile.read(path));
    }

    /** The warnings that the log already has. */
    public Set<String> warned() {
        return warned;
    }

    /** Frees the memory that data and results take. */
    public void release() {
        builds.clear();
    }
}
