package dev.defacto.plugin;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.script.AcceptedRun;
import dev.defacto.script.ScriptResult;
import dev.defacto.spec.Words;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;

/** Makes the present results the baseline that the check goal compares with, and stores the outputs of scripts for those who cannot run them. */
@Mojo(name = "accept", requiresProject = false, threadSafe = true)
public final class AcceptMojo extends StudyMojo {
    @Override
    void execute(Workspace workspace) {
        for (StudyFile file : Build.update(workspace, false)) {
            Map<String, ScriptResult> scripts = Build.scriptResults(workspace, file);
            AtomicFiles.write(workspace.baselineOf(file), ResultsJson.pretty(workspace.resultsOf(file)));
            getLog().info(file.name() + ": accepted. Commit " + workspace.baselineOf(file));
            AcceptedRun.storeAll(workspace.baselines(), file, scripts);
            if (!scripts.isEmpty()) {
                getLog().info(file.name() + ": commit " + AcceptedRun.folderIn(workspace.baselines(), file)
                        + " too, so that co-authors need not run the scripts.");
            }
            scripts.forEach((id, result) -> warnOfLicensedData(file, id, result));
            workspace.outputOf(file).discard(Build.CHECK_REPORT);
        }
        // A study may print what has changed since its baseline.
        Build.update(workspace, false);
    }

    private void warnOfLicensedData(StudyFile file, String id, ScriptResult result) {
        List<String> bearing = result.licensed(file.dataFiles());
        if (!bearing.isEmpty()) {
            getLog().warn(
                            id + ": " + Words.list(bearing)
                                    + " may give back data without 'redistribute: true'. The archive withholds that, and a public repository should too.");
        }
    }
}
