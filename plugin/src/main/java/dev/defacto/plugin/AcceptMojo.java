package dev.defacto.plugin;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import org.apache.maven.plugins.annotations.Mojo;

/** Makes the present results the baseline that the check goal compares with. */
@Mojo(name = "accept", requiresProject = false, threadSafe = true)
public final class AcceptMojo extends StudyMojo {
    @Override
    void execute(Workspace workspace) {
        for (StudyFile file : Build.update(workspace, false)) {
            AtomicFiles.write(workspace.baselineOf(file), ResultsJson.pretty(workspace.resultsOf(file)));
            getLog().info(file.name() + ": accepted. Commit " + workspace.baselineOf(file));
            workspace.outputOf(file).discard(Build.CHECK_REPORT);
        }
        // A study may print what has changed since its baseline.
        Build.update(workspace, false);
    }
}
