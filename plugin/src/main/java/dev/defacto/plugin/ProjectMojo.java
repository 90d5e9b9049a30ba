package dev.defacto.plugin;

import static java.util.Objects.requireNonNull;

import dev.defacto.plugin.project.Scaffold;
import dev.defacto.spec.Refusal;
import java.io.File;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** What the goals that write a paper's project share. */
abstract class ProjectMojo extends AbstractMojo {
    /** The paper's folder. */
    @Parameter(property = "defacto.directory", defaultValue = ".")
    private File directory;

    /** Skips the goal. */
    @Parameter(property = "defacto.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
    private String version;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    /** A field, since the public constructor of init takes nothing. */
    @Inject
    private @Nullable RepositorySystem resolver;

    abstract void execute(Scaffold scaffold) throws IOException;

    @Override
    public void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as defacto.skip is set.");
            return;
        }
        try {
            execute(new Scaffold(
                    directory.toPath().toAbsolutePath().normalize(),
                    version,
                    new MavenArtifacts(
                            requireNonNull(resolver),
                            session.getRepositorySession(),
                            session.getCurrentProject().getRemotePluginRepositories()),
                    new MavenProgress(getLog())));
        } catch (Refusal refusal) {
            throw StudyMojo.failure(refusal);
        } catch (IOException e) {
            throw new MojoFailureException("Cannot write the project in " + directory + ": " + e, e);
        }
    }
}
