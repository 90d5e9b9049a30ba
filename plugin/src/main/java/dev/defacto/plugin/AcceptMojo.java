package dev.defacto.plugin;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.eclipse.aether.RepositorySystem;

/** Makes the present results the baseline that the check goal compares with. */
@Mojo(name = "accept", requiresProject = false, threadSafe = true)
public final class AcceptMojo extends BaselineMojo {
    @Inject
    public AcceptMojo(RepositorySystem resolver) {
        super(resolver);
    }

    @Override
    void execute(Workspace workspace) {
        for (StudyFile file : Build.update(workspace, false)) {
            AtomicFiles.write(workspace.baselineOf(file), ResultsJson.pretty(resultsOf(file, workspace)));
            getLog().info(file.name() + ": accepted. Commit " + workspace.baselineOf(file));
            workspace.outputOf(file).discard(Build.CHECK_REPORT);
        }
        // A study may print what has changed since its baseline.
        Build.update(workspace, false);
    }
}
