package dev.defacto.plugin.internal.build;

import dev.defacto.study.internal.FileSums;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What the goals of one Maven build share, so that none repeats the work or the warnings of another. */
public final class Session {
    final FileSums sums = new FileSums();

    /** What the validate goal has read and checked, for the goal that runs it, by the study's path. */
    final Map<Path, StudyBuild> validated = new ConcurrentHashMap<>();

    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** The warnings that the log already has. */
    public Set<String> warned() {
        return warned;
    }

    /** Frees the memory that data and results take. */
    public void release() {
        validated.clear();
    }
}
