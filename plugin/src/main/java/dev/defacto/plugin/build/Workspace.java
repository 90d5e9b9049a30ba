package dev.defacto.plugin.build;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.plugin.script.AcceptedRun;
import dev.defacto.plugin.script.Interpreters;
import dev.defacto.plugin.system.Folders;
import dev.defacto.plugin.tex.Document;
import dev.defacto.report.Manuscript;
import dev.defacto.report.Publication;
import dev.defacto.report.Publisher;
import dev.defacto.report.render.Templates;
import dev.defacto.script.ScriptOptions;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.study.Artifacts;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.study.sources.DataLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where a build's studies and outputs are, and what it works with.
 *
 * @param libraries the coordinates of all that the plugin runs on, which a POM may override
 */
public record Workspace(
        Path studies,
        Path output,
        Path baselines,
        int threads,
        Artifacts artifacts,
        Progress progress,
        List<String> libraries,
        Interpreters interpreters,
        Session session) {
    static final String ESTIMATORS = Fingerprint.ofEstimators();
    private static final String CODE =
            Fingerprint.of(ESTIMATORS, Fingerprint.ofCode(Publisher.class), Fingerprint.ofCode(Workspace.class));

    /** The same place for another build. */
    public Workspace with(Progress otherProgress, Session otherSession) {
        return new Workspace(
                studies, output, baselines, threads, artifacts, otherProgress, libraries, interpreters, otherSession);
    }

    /** The study files, in the order of their names. */
    public List<Path> studyPaths() {
        if (Files.isRegularFile(studies)) {
            return List.of(studies);
        }
        List<Path> found = Folders.list(studies).stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
                .filter(Files::isRegularFile)
                .toList();
        if (found.isEmpty()) {
            throw new Refusal(
                    Location.of(studies),
                    "there is no study here. Add a .yaml file, set -Ddefacto.studies, or start a project with the init goal.");
        }
        return found;
    }

    /** Applies a step to every study, and reports the faults of all of them together. */
    public <T> List<T> forEachStudy(Function<StudyFile, T> step) {
        Problems problems = new Problems();
        Set<String> names = new HashSet<>();
        List<T> results = new ArrayList<>();
        for (Path path : studyPaths()) {
            problems.attempt(() -> {
                        StudyFile file = session.study(path);
                        if (!names.add(file.name().toLowerCase(Locale.ROOT))) {
                            throw new Refusal(
                                    Location.of(path),
                                    "another study has the same name, and both would write to one folder. Rename one.");
                        }
                        file.problems().warnings().forEach(warning -> progress.warn(warning.toString()));
                        return step.apply(file);
                    })
                    .ifPresent(results::add);
        }
        problems.refuseIfAny();
        return results;
    }

    /** Returns the study's templates, and adds any fault of them or of its manuscript to its problems. */
    public Optional<Templates> checkBesidesData(StudyFile file) {
        file.problems().attempt(() -> Manuscript.of(file));
        file.problems().attempt(() -> Publication.wordStyles(file));
        return file.problems().attempt(() -> Publisher.templates(file));
    }

    public Path baselineOf(StudyFile file) {
        return baselines.resolve(file.name() + ".json");
    }

    /** The files that belong with a study or that it names, whether or not they exist. A path that is not valid is left out. */
    public List<Path> filesNamedBy(StudyFile file) {
        Study study = file.study();
        Stream<Path> named = Stream.concat(
                        file.dataFiles().values().stream().map(SourceSpec::file),
                        Stream.of(
                                study.manuscript(),
                                study.templates(),
                                study.presentation().wordStyles()))
                .filter(Objects::nonNull)
                .flatMap(name -> new Problems().attempt(() -> file.resolve(name, Location.of(file.path()))).stream());
        Stream<Path> accepted = ScriptOptions.in(study).keySet().stream()
                .flatMap(id -> AcceptedRun.of(baselines, file, id).files().stream());
        return Stream.of(Stream.of(baselineOf(file), DataLock.pathOf(file)), accepted, named)
                .flatMap(paths -> paths)
                .toList();
    }

    public Path folderOf(StudyFile file) {
        return output.resolve(file.name());
    }

    public OutputFolder outputOf(StudyFile file) {
        return new OutputFolder(folderOf(file));
    }

    /** As last written. */
    public JsonNode resultsOf(StudyFile file) {
        return ResultsJson.read(folderOf(file).resolve("results.json"));
    }

    /** The study's manuscript, or its report where it has none. */
    public Document documentOf(StudyFile file) {
        return Document.of(file, folderOf(file), cacheFolder(file), cacheOf(file), session.keepsLastGood);
    }

    /** A checksum of the plugin and of all that it runs on. */
    String code() {
        return Fingerprint.of(CODE, libraries);
    }

    public Cache cacheOf(StudyFile file) {
        return new Cache(cacheFolder(file), code(), session.sums);
    }

    Path cacheFolder(StudyFile file) {
        return cacheFolder(file.name());
    }

    Path cacheFolder(String name) {
        return output.resolve(".cache").resolve(name);
    }
}
