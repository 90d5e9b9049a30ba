package dev.defacto.plugin.build;

import dev.defacto.plugin.system.Folders;
import dev.defacto.plugin.tex.Document;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Problems;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.files.FolderLock;
import dev.defacto.study.files.RelativePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The rule of every goal, however it ends: an output that is not of the present inputs is gone. */
public final class StaleOutputs {
    /** In a study's cache, the way to the study from there. */
    private static final String ORIGIN = "origin/study";

    private StaleOutputs() {}

    public static void remove(Workspace workspace) {
        List<Path> studies = new Problems().attempt(workspace::studyPaths).orElse(List.of());
        for (Path folder : Folders.list(workspace.output())) {
            String name = String.valueOf(folder.getFileName());
            Optional<Path> study = studies.stream()
                    .filter(path -> FileNames.stem(path).equals(name))
                    .findFirst();
            // The output of a study that is only left out of this build stays.
            if (Files.isDirectory(folder) && (study.isPresent() || isOfDeletedStudy(workspace.cacheFolder(name)))) {
                FolderLock.unlessAnotherBuildHolds(workspace.cacheFolder(name), () -> removeOf(name, study, workspace));
            }
        }
        new ArchiveList(workspace).discardIfStale(workspace.progress());
    }

    static void noteOrigin(StudyFile file, Path cacheFolder) {
        AtomicFiles.writeSealed(cacheFolder.resolve(ORIGIN), RelativePaths.from(cacheFolder, file.path()));
    }

    private static boolean isOfDeletedStudy(Path cacheFolder) {
        return AtomicFiles.readSealed(cacheFolder.resolve(ORIGIN))
                .filter(study -> Files.notExists(cacheFolder.resolve(study)))
                .isPresent();
    }

    private static void removeOf(String name, Optional<Path> study, Workspace workspace) {
        Optional<StudyFile> fresh = study.flatMap(
                        path -> new Problems().attempt(() -> workspace.session().study(path)))
                .filter(file -> StudyBuild.keepsOutput(file, workspace));
        if (fresh.isPresent()) {
            workspace.documentOf(fresh.get()).discardStalePdf();
            return;
        }
        OutputFolder folder = new OutputFolder(workspace.output().resolve(name));
        if (folder.remove(any -> true)) {
            workspace.progress().info(name + ": its outputs were out of date, and have been removed.");
        }
        folder.discard(Build.CHECK_REPORT);
        Document.discardPdf(folder.root(), workspace.cacheFolder(name));
    }
}
