package dev.defacto.plugin.bundle;

import static java.util.Objects.requireNonNull;

import dev.defacto.plugin.build.Workspace;
import dev.defacto.report.DataBearing;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.function.Uncheck;

/** The outputs and data files that would give back data that may not be shared. */
final class Withheld {
    private final Set<Path> files = new HashSet<>();

    /** Takes all studies at once, since one study's manuscript may show another's figures. */
    Withheld(Workspace workspace, List<StudyFile> studies) throws IOException {
        for (StudyFile study : studies) {
            Map<String, SourceSpec> sources = study.dataFiles();
            Path output = workspace.folderOf(study);
            DataBearing.parse(Files.readString(output.resolve(DataBearing.FILE)))
                    .files(id -> !requireNonNull(sources.get(id)).redistribute())
                    .forEach(name -> add(output.resolve(name)));
            sources.values().stream()
                    .filter(source -> !source.redistribute())
                    .forEach(source -> add(study.locate(source, workspace.artifacts())));
        }
    }

    private void add(Path file) {
        files.add(Uncheck.get(() -> file.toRealPath()));
    }

    boolean has(Path file) {
        return files.contains(Uncheck.get(() -> file.toRealPath()));
    }
}
