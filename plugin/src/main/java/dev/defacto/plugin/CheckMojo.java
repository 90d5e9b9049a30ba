package dev.defacto.plugin;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.report.ChangeReport;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.Baseline;
import dev.defacto.study.Change;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Fails when results differ from the committed baseline, and lists what moved, also in check.md in the output. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class CheckMojo extends StudyMojo {

    private static final int MOST_LOGGED = 40;

    @Override
    void execute(Workspace workspace) {
        Problems problems = new Problems();
        for (StudyFile file : Build.update(workspace, false)) {
            problems.attempt(() -> check(file, workspace));
        }
        problems.refuseIfAny();
    }

    private Path check(StudyFile file, Workspace workspace) {
        Path baseline = workspace.baselineOf(file);
        if (!Files.exists(baseline)) {
            throw new Refusal(
                    Location.of(baseline),
                    Words.quote(file.name()) + " has no baseline yet. Run 'mvn defacto:accept' and commit the file.");
        }
        List<Change> changes = Baseline.compare(
                ResultsJson.read(baseline),
                workspace.resultsOf(file),
                file.study().check());
        Path report = workspace.folderOf(file).resolve(Build.CHECK_REPORT);
        AtomicFiles.write(report, ChangeReport.markdown(file.name(), changes));
        changes.stream().limit(MOST_LOGGED).forEach(change -> getLog().error(change.toString()));
        if (!changes.isEmpty()) {
            throw new Refusal(
                    Location.of(baseline),
                    "the results of " + file.name() + " differ from the baseline in "
                            + Words.count(changes.size(), "place") + ", all listed in " + report
                            + ". If that is meant, run 'mvn defacto:accept' and commit the file.");
        }
        getLog().info(file.name() + ": the results match the baseline.");
        return report;
    }
}
