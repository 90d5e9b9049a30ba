package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.tex.Tex;
import dev.defacto.plugin.watch.Inputs;
import dev.defacto.plugin.watch.Preview;
import dev.defacto.plugin.watch.Preview.State;
import dev.defacto.plugin.watch.Saves;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Builds, and builds again whenever an input is saved, until Ctrl+C. It shows the report in a browser on this computer. */
@Mojo(name = "watch", requiresProject = false, threadSafe = true)
public final class WatchMojo extends TexMojo {
    private static final int USUAL_PORT = 8642;

    /** The port in the report's address. Default: 8642, or any other if that is taken. */
    @Parameter(property = "defacto.watch.port")
    private @Nullable Integer port;

    /** What the last good build warned of, which is not said again at every save. */
    private Set<String> warned = Set.of();

    /** Whether the running build has yet to write its pages. */
    private volatile boolean estimating;

    /** Set before the running build is interrupted, so that whatever that makes it throw is not taken for a fault. */
    private volatile boolean cancelled;

    @Override
    void execute(Workspace workspace) throws MojoFailureException {
        // Refuses a folder without studies, which is more likely the wrong folder than one to wait in.
        workspace.studyPaths();
        Optional<Tex> tex = skipPdf ? Optional.empty() : findTex();
        try (Preview preview = serve(workspace.output())) {
            Saves saves = new Saves(workspace);
            Set<String> announced = new HashSet<>();
            while (true) {
                Inputs inputs = saves.inputs();
                preview.setPages(inputs.pages());
                inputs.pages().stream()
                        .filter(announced::add)
                        .forEach(page -> getLog().info("Open " + preview.addressOf(page)));
                preview.show(State.BUILDING, "Building. This page is still that of the last build.");
                estimating = true;
                cancelled = false;
                Thread building = new Thread(() -> build(workspace, inputs.session(), tex, preview, saves));
                building.start();
                try {
                    saves.await(() -> estimating);
                } finally {
                    cancelled = true;
                    building.interrupt();
                    building.join();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Preview serve(Path output) throws MojoFailureException {
        try {
            try {
                return new Preview(output, requireNonNullElse(port, USUAL_PORT));
            } catch (BindException e) {
                if (port != null) {
                    throw e;
                }
                return new Preview(output, 0);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new MojoFailureException("The report cannot be served (" + e.getMessage()
                    + "). Choose another port with -Ddefacto.watch.port, or 0 for any that is free.");
        }
    }

    /** Each build has a session of its own, so that nothing piles up in memory. */
    private void build(Workspace base, Session session, Optional<Tex> tex, Preview preview, Saves saves) {
        Workspace workspace = base.with(new MavenProgress(getLog(), session.warned(), warned), session);
        try {
            explaining(session, () -> {
                List<StudyFile> built = Build.update(workspace, true);
                warned = session.warned();
                estimating = false;
                if (tex.isPresent()) {
                    preview.show(State.BUILDING, "Building the PDF. This page is up to date.");
                    compile(tex.get(), built, workspace);
                    built.forEach(file -> workspace.documentOf(file).compiled().ifPresent(saves::alsoWatch));
                }
            });
            preview.show(State.BUILT, String.join("\n", new TreeSet<>(warned)));
        } catch (MojoFailureException | RuntimeException | Error e) {
            if (cancelled) {
                getLog().info("Cancelled the build, as an input has changed.");
                return;
            }
            report(e, preview);
        } finally {
            estimating = false;
            session.release();
        }
        getLog().info("Watching for changes. The report is at " + preview.addressOf("") + " and Ctrl+C stops.");
    }

    private void report(Throwable failure, Preview preview) {
        String problem = String.valueOf(failure.getMessage());
        if (!(failure instanceof MojoFailureException)) {
            getLog().error(failure);
            problem = "Defacto itself failed, with " + failure + ". The terminal has the details.";
        }
        String text = problem.strip() + "\nWhat could not be built again is still that of the last good build.";
        text.lines().forEach(getLog()::error);
        preview.show(State.FAILED, text);
    }
}
