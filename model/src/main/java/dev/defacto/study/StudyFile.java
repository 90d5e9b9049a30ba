package dev.defacto.study;

import dev.defacto.method.Method;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A study as read, before any data are opened.
 *
 * @param problems its faults so far; planning adds those of the data and reports all of them
 */
public record StudyFile(Path path, Study study, Problems problems) {
    public static StudyFile read(Path path) {
        Problems problems = new Problems();
        StudyFile file = new StudyFile(
                path.toAbsolutePath().normalize(), new StudyParser(Methods.options()).read(path, problems), problems);
        if (file.name().isBlank() || file.name().startsWith(".")) {
            problems.add(
                    Location.of(path),
                    "the study's file name becomes the name of its output folder, so it must not be empty or start with a dot.");
        }
        return file;
    }

    /** The file's name without its extension. */
    public String name() {
        return FileNames.stem(path);
    }

    /** A path written in the study. Backslashes count as separators, so that a study from Windows works anywhere. */
    public Path resolve(String relative, Location where) {
        try {
            return path.resolveSibling(relative.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new Refusal(where, Words.quote(relative) + FileNames.whyInvalid(e));
        }
    }

    /** Every data file that the study reads, by ID: its sources, then those that its analyses name. */
    public Map<String, SourceSpec> dataFiles() {
        Map<String, SourceSpec> files = new LinkedHashMap<>(study.data());
        study.analyses()
                .forEach((analysisId, analysis) -> files(Methods.named(analysis.method()), analysis)
                        .forEach((id, spec) -> files.put(analysisId + "." + id, spec)));
        files.putAll(study.crossCountry().files());
        return files;
    }

    private static <O extends Record> Map<String, SourceSpec> files(Method<O> method, Analysis analysis) {
        return method.files(method.options().cast(analysis.options()));
    }

    /** The file on disk that holds a source: its own, or the artifact's. */
    public Path locate(SourceSpec source, Artifacts artifacts) {
        if (source.file() != null) {
            Location where = source.origin().at("file");
            Path file = resolve(source.file(), where);
            if (!Files.isRegularFile(file)) {
                throw new Refusal(
                        where,
                        "there is no file " + file + ". "
                                + (source.url() != null
                                        ? "Run 'mvn defacto:fetch' to download it."
                                        : "Paths are relative to the study." + similar(file)));
            }
            return file;
        }
        if (source.artifact() == null) {
            throw Refusal.alreadyReported();
        }
        try {
            return artifacts.resolve(source.artifact());
        } catch (IOException e) {
            throw new Refusal(
                    source.origin().at("artifact"),
                    "cannot get the artifact " + source.artifact()
                            + ". Check its coordinates, and that Maven is online the first time. " + e.getMessage());
        }
    }

    private static String similar(Path missing) {
        try (Stream<Path> siblings = Files.list(missing.resolveSibling("."))) {
            return Words.near(
                            String.valueOf(missing.getFileName()),
                            siblings.map(path -> String.valueOf(path.getFileName()))
                                    .sorted()
                                    .toList())
                    .map(name -> " Did you mean '" + name + "'?")
                    .orElse("");
        } catch (IOException e) {
            return "";
        }
    }
}
