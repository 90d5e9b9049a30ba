package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.tex.Tex;
import dev.defacto.plugin.watch.Preview;
import dev.defacto.plugin.watch.Saves;
import dev.defacto.spec.FileNames;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    @Override
    void execute(Workspace workspace) throws MojoFailureException {
        List<String> reports = workspace.studyPaths().stream()
                .map(path -> FileNames.stem(path) + "/report.html")
                .toList();
        Optional<Tex> tex = skipPdf ? Optional.empty() : findTex();
        try (Preview preview = serve(workspace.output())) {
            preview.setHome(reports.get(0));
            reports.forEach(report -> getLog().info("Open " + preview.addressOf(report)));
            Saves saves = new Saves(workspace);
            while (!Thread.currentThread().isInterrupted()) {
                build(workspace, tex, preview, saves);
                getLog().info("Watching for changes. The report is at " + preview.addressOf("") + " and Ctrl+C stops.");
                saves.await();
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
    private void build(Workspace base, Optional<Tex> tex, Preview preview, Saves saves) {
        Session fresh = Session.keepingLastGoodOutput();
        Workspace workspace = base.with(new MavenProgress(getLog(), fresh.warned(), warned), fresh);
        try {
            explaining(fresh, () -> {
                List<StudyFile> built = Build.update(workspace, true);
                warned = fresh.warned();
                preview.setHome(built.get(0).name() + "/report.html");
                preview.setProblem("");
                if (tex.isPresent()) {
                    compile(tex.get(), built, workspace);
                    built.forEach(file -> workspace.documentOf(file).compiled().ifPresent(saves::alsoWatch));
                }
            });
        } catch (MojoFailureException e) {
            report(String.valueOf(e.getMessage()), preview);
        } catch (RuntimeException e) {
            getLog().error(e);
            report("Defacto itself failed, with " + e + ". The terminal has the details.", preview);
        }
    }

    private void report(String problem, Preview preview) {
        String text = problem.strip() + "\nWhat could not be built again is still that of the last good build.";
        text.lines().forEach(getLog()::error);
        preview.setProblem(text);
    }
}
