package dev.defacto.plugin.build;

import dev.defacto.report.Manuscript;
import dev.defacto.report.manuscript.KeyCheck;
import dev.defacto.report.manuscript.MarkdownReader;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.script.ScriptResult;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.files.FolderLock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Brings the output of every study up to date. Each goal that reads results starts here, so none sees stale ones. */
public final class Build {
    /** Where the check goal lists what moved. */
    public static final String CHECK_REPORT = "check.md";

    private Build() {}

    /** Checks each study that has changed, and leaves its plan for the goal that runs it. */
    public static void check(Workspace workspace) {
        workspace.forEachStudy(file -> StudyBuild.prepare(file, workspace)).forEach(StudyBuild::announceCheck);
    }

    /**
     * Returns the studies. All are checked before any is estimated.
     *
     * @param announce whether to report on a study that needs no work
     */
    public static List<StudyFile> update(Workspace workspace, boolean announce) {
        List<StudyBuild> builds = workspace.forEachStudy(file -> StudyBuild.prepare(file, workspace));
        List<StudyFile> files = builds.stream().map(StudyBuild::file).toList();
        for (StudyBuild build : builds) {
            if (!build.isUpToDate()) {
                FolderLock.holding(workspace.cacheFolder(build.file()), workspace.progress(), build::run);
            } else if (announce) {
                build.announce();
            }
        }
        files.forEach(file -> Manuscript.of(file)
                .filter(main -> !MarkdownReader.isMarkdown(main))
                .ifPresent(main -> checkKeys(workspace, file, main, files)));
        return files;
    }

    /** What each script of a study that is up to date wrote, by the ID of its analysis. */
    public static Map<String, ScriptResult> scriptResults(Workspace workspace, StudyFile file) {
        return StudyBuild.prepare(file, workspace).scriptResults();
    }

    private static void checkKeys(Workspace workspace, StudyFile file, Path manuscript, List<StudyFile> studies) {
        List<Path> outputs = studies.stream().map(workspace::folderOf).toList();
        TexSources sources = TexSources.of(manuscript);
        Cache.Step<String> step = workspace
                .cacheOf(file)
                .step(
                        String.class,
                        "keys",
                        sources.texts().values(),
                        studies.stream().map(StudyFile::name).toList());
        step.get(() -> {
            KeyCheck.check(sources, outputs, step::read);
            return "known";
        });
    }
}
