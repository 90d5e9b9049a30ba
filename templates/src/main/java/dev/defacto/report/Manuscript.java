package dev.defacto.report;

import dev.defacto.report.manuscript.MarkdownReader;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.StudyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds a study's manuscript. */
public final class Manuscript {
    private Manuscript() {}

    /** The manuscript's main file, if the study names one. */
    public static Optional<Path> of(StudyFile file) {
        Location where = file.study().origin().at("manuscript");
        return Optional.ofNullable(file.study().manuscript())
                .map(name -> file.resolve(name, where))
                .map(path -> {
                    if (!Files.isRegularFile(path)) {
                        throw new Refusal(
                                where, "there is no manuscript at " + path + ". Paths are relative to the study.");
                    }
                    if (MarkdownReader.isMarkdown(path)
                            && !FileNames.stem(path).matches("(?i)(?!(report|defacto)$)[^.].*")) {
                        throw new Refusal(
                                where,
                                "the manuscript's files would take the place of those that Defacto writes as "
                                        + FileNames.stem(path) + ". Give it another name.");
                    }
                    return path;
                });
    }
}
