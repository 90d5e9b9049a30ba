package dev.defacto.plugin;

import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.StaleOutputs;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.system.OnExit;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that all goals on studies share. */
abstract class StudyMojo extends Goal {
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

    abstract void execute(Workspace workspace) throws MojoFailureException, IOException;

    @Override
    final void run() throws MojoFailureException {
        // A goal run from the top of a multi-module build also visits modules that hold no study.
        boolean visited = !project.getModules().isEmpty()
                || (session.getProjects().size() > 1 && project.getPlugin(plugin.getPluginLookupKey()) == null);
        if (visited && !studies.exists()) {
            getLog().info("No studies in this module.");
            return;
        }
        if (threads < 0) {
            throw new MojoFailureException("defacto.threads must be at least 1, or 0 for all cores.");
        }
        Session shared = sharedByGoals();
        explaining(shared, () -> {
            Workspace workspace = workspace(shared);
            try (OnExit removal = new OnExit(() -> StaleOutputs.remove(workspace))) {
                execute(workspace);
                if (precedesRun()) {
                    removal.cancel();
                }
            }
        });
    }

    private Workspace workspace(Session shared) {
        return new Workspace(
                absolute(studies),
                absolute(output),
                absolute(baselines),
                threads == 0 ? Runtime.getRuntime().availableProcessors() : threads,
                artifactsIn(project.getRemoteProjectRepositories()),
                new MavenProgress(getLog(), shared.warned(), Set.of()),
                plugin.getArtifacts().stream().map(Artifact::getId).sorted().toList(),
                shared);
    }

    /** Whether the outputs are about to be renewed, which reuses those that have not changed. */
    boolean precedesRun() {
        return false;
    }

    interface Work {
        void run() throws MojoFailureException, IOException;
    }

    /** Puts whatever goes wrong into words for the user. */
    static void explaining(Session shared, Work work) throws MojoFailureException {
        try {
            work.run();
        } catch (Refusal refusal) {
            throw failure(refusal);
        } catch (InvalidPathException e) {
            throw new MojoFailureException("The path " + e.getInput() + FileNames.whyInvalid(e));
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof IOException ? e : e.getCause();
            throw new MojoFailureException("A file could not be read or written: " + cause, e);
        } catch (OutOfMemoryError | RuntimeException e) {
            shared.release();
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
}
