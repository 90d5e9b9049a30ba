package dev.defacto.plugin;

import dev.defacto.plugin.build.ArchiveList;
import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.bundle.Bundle;
import dev.defacto.plugin.bundle.LatexArchive;
import dev.defacto.plugin.project.CarriedPlugin;
import dev.defacto.plugin.tex.Document;
import dev.defacto.report.Replication;
import dev.defacto.study.StudyFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Attaches a reproducible replication archive to the build: studies, outputs, data that may be shared, and a README. It also zips a LaTeX manuscript for Overleaf. */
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
        try {
            write(workspace);
        } catch (MojoFailureException | RuntimeException e) {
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

    private void write(Workspace workspace) throws MojoFailureException {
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
            bundle.addStudies(files);
            bundle.write(
                    archive.toPath(),
                    files.get(0),
                    new Replication.Versions(
                            version,
                            String.valueOf(Runtime.version().feature()),
                            session.getSystemProperties().getProperty("maven.version", "unknown")),
                    SourceDate.of(outputTimestamp));
            List<Path> archives = writeLatexArchives(files, bundle, workspace);
            // An archive that the author has had written elsewhere may be meant to be kept.
            if (archive.toPath().startsWith(project.getBuild().getDirectory())) {
                archives.add(archive.toPath());
            }
            new ArchiveList(workspace).replace(archives, bundle.inputs());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It is ARTIFACT-VERSION-latex.zip. Of several manuscripts, each zip ends with its study's name, so that none passes for another. */
    private List<Path> writeLatexArchives(List<StudyFile> studies, Bundle bundle, Workspace workspace)
            throws IOException, MojoFailureException {
        Map<Path, StudyFile> byManuscript = new LinkedHashMap<>();
        studies.stream()
                .filter(study -> workspace.documentOf(study).isHandWritten())
                .forEach(study ->
                        byManuscript.putIfAbsent(workspace.documentOf(study).source(), study));
        List<Path> zips = new ArrayList<>();
        for (StudyFile study : byManuscript.values()) {
            Document document = workspace.documentOf(study);
            Path zip = latexArchive(byManuscript.size() == 1 ? "" : "-" + study.name());
            zips.add(zip);
            LatexArchive latex = new LatexArchive(
                    document,
                    studies.stream().map(one -> workspace.outputOf(one).root()).toList(),
                    bundle.manuscriptFiles(study));
            latex.write(zip, SourceDate.of(outputTimestamp));
            getLog().info("For Overleaf or arXiv: " + zip);
            if (latex.files().stream().anyMatch(bundle::isWithheld)) {
                getLog().warn(
                                zip.getFileName()
                                        + " holds figures that give back data without 'redistribute: true'. It is for you and your co-authors; check the data's licence before you publish it, as arXiv does with sources.");
            }
        }
        return zips;
    }
}
