package dev.defacto.study.sources;

import dev.defacto.data.Source;
import dev.defacto.data.TextTable;
import dev.defacto.data.read.DataFile;
import dev.defacto.data.read.SourceReader;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.Artifacts;
import dev.defacto.study.Plan;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.nio.file.Path;

/** Opens a study's data files. All their bytes come from one reader, so that the cache knows what was read. */
public record SourceLoader(StudyFile study, Artifacts artifacts, FileBytes files, Parser parser) {
    /** Reads a whole file. */
    @FunctionalInterface
    public interface FileBytes {
        byte[] read(Path file) throws IOException;
    }

    /** Turns a data file into series. */
    @FunctionalInterface
    public interface Parser {
        Source read(String id, DataFile file, SourceSpec spec);
    }

    public Plan.Loaded source(String id, SourceSpec spec) {
        Path path = study.locate(spec, artifacts);
        try {
            DataFile data = open(path, spec);
            return new Plan.Loaded(parser.read(id, data, spec), data.sha256());
        } catch (OutOfMemoryError e) {
            throw new Refusal(
                    Location.of(path),
                    "the file is too large for Maven's memory limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Raise it, as with MAVEN_OPTS=-Xmx4g, or keep only the series that the study needs.");
        }
    }

    /** The checksum of a file that holds no series, such as a published classification. */
    public Plan.Loaded other(String id, SourceSpec spec) {
        return Plan.Loaded.withoutData(
                id, "", open(study.locate(spec, artifacts), spec).sha256());
    }

    public TextTable table(SourceSpec spec) {
        return SourceReader.table(open(study.locate(spec, artifacts), spec), spec);
    }

    private DataFile open(Path path, SourceSpec spec) {
        return DataFile.load(path, spec, file -> {
            byte[] bytes = files.read(file);
            if (spec.url() != null) {
                DataLock.read(study, files).verify(file, bytes, spec);
            }
            return bytes;
        });
    }
}
