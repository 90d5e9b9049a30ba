package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.StaleOutputs;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.script.Interpreters;
import dev.defacto.plugin.system.OnExit;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Language;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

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

    /** The program that runs scripts in R, by its name or path. The default is Rscript. */
    @Parameter(property = "defacto.script.r")
    private @Nullable String r;

    /** The program that runs scripts in Python. The default is python3, or else python. */
    @Parameter(property = "defacto.script.python")
    private @Nullable String python;

    /** The program that runs scripts in Stata. The default is the first of its editions on the PATH. */
    @Parameter(property = "defacto.script.stata")
    private @Nullable String stata;

    /** The program that runs scripts in Julia. The default is julia. */
    @Parameter(property = "defacto.script.julia")
    private @Nullable String julia;

    /** The seconds that one script may take. */
    @Parameter(property = "defacto.script.timeout", defaultValue = "600")
    private int scriptTimeout;

    /** Runs no script, and uses the outputs that were accepted for the same inputs. */
    @Parameter(property = "defacto.script.skip", defaultValue = "false")
    private boolean skipScripts;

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
        if (scriptTimeout < 1) {
            throw new MojoFailureException("defacto.script.timeout must be at least 1 second.");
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
                interpreters(),
                shared);
    }

    private Interpreters interpreters() {
        Map<Language, String> named = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            String program = switch (language) {
                case R -> r;
                case PYTHON -> python;
                case STATA -> stata;
                case JULIA -> julia;
            };
            if (program != null && !program.isBlank()) {
                named.put(language, program);
            }
        }
        return new Interpreters(
                named, requireNonNullElse(System.getenv("PATH"), ""), Duration.ofSeconds(scriptTimeout), skipScripts);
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
