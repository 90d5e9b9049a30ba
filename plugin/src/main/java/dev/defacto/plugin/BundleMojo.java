package dev.defacto.plugin;

import dev.defacto.plugin.internal.build.Build;
import dev.defacto.plugin.internal.build.Workspace;
import dev.defacto.plugin.internal.bundle.Bundle;
import dev.defacto.plugin.internal.project.CarriedPlugin;
import dev.defacto.report.Replication;
import dev.defacto.study.StudyFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Attaches a reproducible replication archive to the build: studies, outputs, data that may be shared, and a README. */
@Mojo(name = "bundle", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class BundleMojo extends BaselineMojo {
    /** The archive to write. */
    @Parameter(
            property = "defacto.bundle",
            defaultValue = "${project.build.directory}/${project.build.finalName}-replication.zip")
    private File archive;

    /** The date of every entry in the archive. */
    @Parameter(defaultValue = "${project.build.outputTimestamp}")
    private @Nullable String outputTimestamp;

    @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
    private String version;

    private final MavenProjectHelper helper;

    @Inject
    public BundleMojo(RepositorySystem resolver, MavenProjectHelper helper) {
        super(resolver);
        this.helper = helper;
    }

    @Override
    void execute(Workspace workspace) throws MojoFailureException {
        Bundle bundle =
                new Bundle(project.getBasedir().toPath().toAbsolutePath().normalize(), workspace);
        try {
            bundle.addProject(
                    project.getFile().toPath(),
                    CarriedPlugin.files(
                            version,
                            new MavenArtifacts(
                                    resolver, session.getRepositorySession(), project.getRemotePluginRepositories())));
            if (project.hasParent()) {
                getLog().warn(
                                "The POM has a parent, which the archive does not hold. It builds elsewhere only if that parent is in a public repository.");
            }
            List<StudyFile> files = Build.update(workspace, false);
            bundle.addStudies(files, this::baselineOf);
            bundle.write(
                    archive.toPath(),
                    files.get(0),
                    new Replication.Versions(
                            version,
                            String.valueOf(Runtime.version().feature()),
                            session.getSystemProperties().getProperty("maven.version", "unknown")),
                    SourceDate.of(outputTimestamp));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        helper.attachArtifact(project, "zip", "replication", archive);
        if (project.getPackaging().equals("defacto")) {
            project.getArtifact().setFile(archive);
        }
        getLog().info("Replication archive: " + archive);
    }
}
