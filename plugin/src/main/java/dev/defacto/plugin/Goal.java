package dev.defacto.plugin;

import dev.defacto.plugin.project.CarriedPlugin;
import dev.defacto.study.Artifacts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** What every goal takes from Maven. */
abstract class Goal extends AbstractMojo {
    /** Skips the goal. */
    @Parameter(property = "defacto.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    PluginDescriptor plugin;

    @Inject
    private RepositorySystem resolver;

    abstract void run() throws MojoFailureException;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as defacto.skip is set.");
        } else {
            run();
        }
    }

    /** Resolves artifacts as Maven resolves dependencies, so mirrors, credentials and offline mode apply. */
    final Artifacts artifactsIn(List<RemoteRepository> repositories) {
        return coordinates -> {
            try {
                ArtifactRequest request = new ArtifactRequest(new DefaultArtifact(coordinates), repositories, null);
                return resolver.resolveArtifact(session.getRepositorySession(), request)
                        .getArtifact()
                        .getFile()
                        .toPath();
            } catch (ArtifactResolutionException | IllegalArgumentException e) {
                throw new IOException(e.getMessage(), e);
            }
        };
    }

    static Path absolute(File file) {
        return file.toPath().toAbsolutePath().normalize();
    }

    final CarriedPlugin carriedPlugin() {
        return new CarriedPlugin(plugin.getVersion(), artifactsIn(project.getRemotePluginRepositories()));
    }
}
