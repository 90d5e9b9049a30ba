package dev.defacto.plugin;

import dev.defacto.plugin.build.ArchiveList;
import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.bundle.Bundle;
import dev.defacto.report.Replication;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/** Attaches a reproducible replication archive to the build: studies, outputs, data that may be shared, and a README. It also zips a LaTeX manuscript for Overleaf. */
@Mojo(name = "bundle", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class BundleMojo extends StudyMojo {
    /** The archive to write. */
    @Parameter(
            property = "defacto.bundle",
            defaultValue = "${project.build.directory}/${project.build.finalName}-replication.zip")
    private File archive;

    /** The date of every entry in the archive. */
    @Parameter(defaultValue = "${project.build.outputTimestamp}")
    private @Nullable String outputTimestamp;

    @Inject
    private MavenProjectHelper helper;

    @Override
    void execute(Workspace workspace) throws MojoFailureException, IOException {
        try {
            write(workspace);
        } catch (MojoFailureException | IOException | RuntimeException e) {
            new ArchiveList(workspace).discardWith(archive.toPath(), latexArchive(""));
            throw e;
        }
        helper.attachArtifact(project, "zip", "replication", archive);
        if (project.getPackaging().equals("defacto")) {
            project.getArtifact().setFile(archive);
        }
        getLog().info("Replication archive: " + archive);
    }

    private Path latexArchive(String suffix) {
        return Path.of(
                project.getBuild().getDirectory(), project.getBuild().getFinalName() + "-latex" + suffix + ".zip");
    }

    private void write(Workspace workspace) throws MojoFailureException, IOException {
        if (project.hasParent()) {
            getLog().warn("The POM has a parent, which the archive does not hold."
                    + " It builds elsewhere only if that parent is in a public repository.");
        }
        Bundle bundle = new Bundle(absolute(project.getBasedir()), workspace, Build.update(workspace, false));
        bundle.addProject(project.getFile().toPath(), carriedPlugin());
        Instant date = SourceDate.of(outputTimestamp);
        String maven = session.getSystemProperties().getProperty("maven.version", "unknown");
        String java = String.valueOf(Runtime.version().feature());
        bundle.write(archive.toPath(), new Replication.Versions(plugin.getVersion(), java, maven), date);
        List<Path> archives = bundle.writeLatexArchives(this::latexArchive, date);
        // An archive that the author has had written elsewhere may be meant to be kept.
        if (archive.toPath().startsWith(project.getBuild().getDirectory())) {
            archives.add(archive.toPath());
        }
        new ArchiveList(workspace).replace(archives, bundle.inputs());
    }
}
