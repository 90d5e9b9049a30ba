package dev.defacto.study;

import static java.util.Objects.requireNonNull;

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
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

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
        return dataFiles(study);
    }

    public static Map<String, SourceSpec> dataFiles(Study study) {
        Map<String, SourceSpec> files = new LinkedHashMap<>(study.data());
        study.analyses().keySet().forEach(id -> files.putAll(filesOf(study, id)));
        files.putAll(study.crossCountry().files());
        return files;
    }

    /** Those that one analysis names. */
    public static Map<String, SourceSpec> filesOf(Study study, String analysisId) {
        Analysis analysis = requireNonNull(study.analyses().get(analysisId));
        Map<String, SourceSpec> files = new LinkedHashMap<>();
        files(Methods.named(analysis.method()), analysis).forEach((id, spec) -> files.put(analysisId + "." + id, spec));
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
            if (Files.isDirectory(file)) {
                throw new Refusal(where, file + " is a folder. Name a file in it.");
            }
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

    /**
     * A script, or a file that one reads. It must lie in the project: the nearest folder around the study that has a POM,
     * or else the study's own.
     */
    public Path locateInProject(SourceSpec source) {
        Path file = locate(source, coordinates -> {
            throw Refusal.alreadyReported();
        });
        Path folder = requireNonNull(path.getParent());
        Path project = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(around -> Files.isRegularFile(around.resolve("pom.xml")))
                .findFirst()
                .orElse(folder);
        Path real = Uncheck.get(() -> file.toRealPath());
        if (!file.startsWith(project) || !real.startsWith(RelativePaths.real(project))) {
            throw new Refusal(
                    source.origin().at("file"),
                    real + " is outside the project " + project
                            + ". A script and its files must lie inside, so copy it there.");
        }
        return file;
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
