package dev.defacto.plugin;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.study.StudyFile;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Estimates the studies, then writes their tables, figures, values and reports. Unchanged results are reused. */
@Mojo(name = "run", defaultPhase = LifecyclePhase.COMPILE, requiresProject = false, threadSafe = true)
public final class RunMojo extends StudyMojo {
    /** Fails the build, once all output is written, if the monitoring of a basket has raised an alarm. */
    @Parameter(property = "defacto.failOnAlarm", defaultValue = "false")
    private boolean failOnAlarm;

    @Override
    void execute(Workspace workspace) {
        List<StudyFile> studies = Build.update(workspace, true);
        if (failOnAlarm) {
            Alarms.refuseIfAny(studies, workspace);
            getLog().info("Monitoring raised no alarm.");
        }
    }
}
