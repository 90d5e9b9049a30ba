package dev.defacto.plugin;

import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.StaleOutputs;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** The parameters that all goals on studies share. */
public abstract class StudyMojo extends AbstractMojo {
    /** A study file, or a folder of them. */
    @Parameter(property = "defacto.studies", defaultValue = "src/studies")
    private File studies;

    /** The folder that gets a subfolder for each study, and the cache. */
    @Parameter(property = "defacto.output", defaultValue = "target/defacto")
    private File output;

    /** The folder of accepted results, with NAME.json for each study. Commit it. */
    @Parameter(property = "defacto.baselines", defaultValue = "src/baseline")
    private File baselines;

    /** The threads to work on; 0 uses all cores. Results do not depend on it. */
    @Parameter(property = "defacto.threads", defaultValue = "0")
    private int threads;

    /** Skips the goal. */
    @Parameter(property = "defacto.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    org.apache.maven.plugin.descriptor.PluginDescriptor plugin;

    final org.eclipse.aether.RepositorySystem resolver;

    StudyMojo(org.eclipse.aether.RepositorySystem resolver) {
        this.resolver = resolver;
    }

    abstract void execute(Workspace workspace) throws MojoFailureException;

    @Override
    public final void execute() throws MojoFailureException {
        // A goal run from the top of a multi-module build also visits modules that hold no study.
        if (skip
                || (session.getProjects().size() > 1
                        && !studies.exists()
                        && project.getPlugin("dev.defacto:defacto-maven-plugin") == null)
                || (!project.getModules().isEmpty() && !studies.exists())) {
            getLog().info(skip ? "Skipped, as defacto.skip is set." : "No studies in this module.");
            return;
        }
        if (threads < 0) {
            throw new MojoFailureException("defacto.threads must be at least 1, or 0 for all cores.");
        }
        Session shared = sharedByGoals();
        Workspace workspace;
        try {
            workspace = new Workspace(
                    studies.toPath().toAbsolutePath().normalize(),
                    output.toPath().toAbsolutePath().normalize(),
                    baselines.toPath().toAbsolutePath().normalize(),
                    threads == 0 ? Runtime.getRuntime().availableProcessors() : threads,
                    new MavenArtifacts(
                            resolver, session.getRepositorySession(), project.getRemoteProjectRepositories()),
                    new MavenProgress(getLog(), shared.warned(), Set.of()),
                    plugin.getArtifacts().stream()
                            .map(artifact -> artifact.getId())
                            .sorted()
                            .toList(),
                    shared);
        } catch (InvalidPathException e) {
            throw failure(e);
        }
        explaining(workspace, () -> {
            try (OnExit removal = new OnExit(() -> StaleOutputs.remove(workspace))) {
                execute(workspace);
                if (precedesRun()) {
                    removal.cancel();
                }
            }
        });
    }

    /** Whether the outputs are about to be renewed, which reuses those that have not changed. */
    boolean precedesRun() {
        return false;
    }

    interface Work {
        void run() throws MojoFailureException;
    }

    /** Puts whatever goes wrong into words for the user. */
    static void explaining(Workspace workspace, Work work) throws MojoFailureException {
        try {
            work.run();
        } catch (Refusal refusal) {
            throw failure(refusal);
        } catch (InvalidPathException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw new MojoFailureException("A file could not be read or written: " + e.getCause(), e);
        } catch (OutOfMemoryError | RuntimeException e) {
            workspace.session().release();
            if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .noneMatch(OutOfMemoryError.class::isInstance)) {
                throw e;
            }
            long limit = Runtime.getRuntime().maxMemory() >> 20;
            throw new MojoFailureException(
                    "The study needs more than Maven's memory limit of " + limit + " MB. Raise it: write -Xmx"
                            + Math.max(1024, 2 * limit)
                            + "m in the file .mvn/jvm.config beside the POM, or in MAVEN_OPTS. Fewer threads (-Ddefacto.threads=1) also need less. Finished results are kept.");
        }
    }

    /** Maven keeps a plugin's context for one build of one project. */
    @SuppressWarnings("unchecked")
    private Session sharedByGoals() {
        Map<String, Object> context = getPluginContext();
        if (context.get("session") instanceof Session known) {
            return known;
        }
        Session fresh = new Session();
        context.put("session", fresh);
        return fresh;
    }

    static MojoFailureException failure(Refusal refusal) {
        return new MojoFailureException(
                Words.count(refusal.problems().size(), "problem") + " to fix:\n" + refusal.getMessage() + "\n");
    }

    private static MojoFailureException failure(InvalidPathException e) {
        return new MojoFailureException("The path " + e.getInput() + FileNames.whyInvalid(e));
    }
}
