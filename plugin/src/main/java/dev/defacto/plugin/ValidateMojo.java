package dev.defacto.plugin;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Checks the studies and their data, and prints how each source was read. It estimates nothing. Within a build it is brief. */
@Mojo(name = "validate", defaultPhase = LifecyclePhase.VALIDATE, requiresProject = false, threadSafe = true)
public final class ValidateMojo extends StudyMojo {
    @Inject
    private BuildContext context;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Override
    void execute(Workspace workspace) {
        if (execution.getSource() == MojoExecution.Source.LIFECYCLE && context instanceof DefaultBuildContext) {
            Build.check(workspace);
        } else {
            new Validation(workspace, context).run();
        }
    }

    @Override
    boolean precedesRun() {
        return execution.getSource() == MojoExecution.Source.LIFECYCLE
                && !session.getGoals().equals(List.of("validate"));
    }
}
