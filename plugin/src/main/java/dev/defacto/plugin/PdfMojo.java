package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.Manuscript;
import dev.defacto.spec.Words;
import dev.defacto.study.FolderLock;
import dev.defacto.study.StudyFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Compiles each study's manuscript, or its generated report where it has none, with latexmk or tectonic. */
@Mojo(name = "pdf", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, requiresProject = false, threadSafe = true)
public final class PdfMojo extends StudyMojo {
    /** Whether the build fails when no TeX is installed. */
    @Parameter(property = "defacto.pdf.required", defaultValue = "false")
    private boolean required;

    /** Skips only this goal. */
    @Parameter(property = "defacto.pdf.skip", defaultValue = "false")
    private boolean skipPdf;

    /** pdflatex, lualatex or xelatex (all through latexmk), or tectonic; auto takes pdflatex, else tectonic. */
    @Parameter(property = "defacto.pdf.engine", defaultValue = "auto")
    private String engine;

    /** The seconds that one document may take. */
    @Parameter(property = "defacto.pdf.timeout", defaultValue = "600")
    private int timeout;

    /** The date written into the PDF, and printed by \today. */
    @Parameter(defaultValue = "${project.build.outputTimestamp}")
    private @Nullable String outputTimestamp;

    @Inject
    public PdfMojo(RepositorySystem resolver) {
        super(resolver);
    }

    /** The study's PDF in its output folder. */
    static Path pdfOf(StudyFile file, Workspace workspace) {
        return workspace.outputOf(file).root().resolve(Tex.jobName(sourceOf(file, workspace)) + ".pdf");
    }

    private static Path sourceOf(StudyFile file, Workspace workspace) {
        return Manuscript.of(file)
                .orElseGet(() -> workspace.outputOf(file).root().resolve("report.tex"));
    }

    @Override
    void execute(Workspace workspace) throws MojoFailureException {
        if (skipPdf) {
            getLog().info("Skipped, as defacto.pdf.skip is set.");
            return;
        }
        if (!Tex.ENGINES.contains(engine)) {
            throw new MojoFailureException(
                    "defacto.pdf.engine cannot be '" + engine + "'. " + Words.suggest(engine, Tex.ENGINES));
        }
        List<StudyFile> files = Build.update(workspace, false);
        Optional<Tex> tex = Tex.find(
                engine,
                requireNonNullElse(System.getenv("PATH"), ""),
                Duration.ofSeconds(timeout),
                SourceDate.of(outputTimestamp));
        if (tex.isEmpty()) {
            String advice = "No PDF was made, as no TeX was found on the PATH (engine: " + engine
                    + "). Install TeX Live or MiKTeX with latexmk, or tectonic. "
                    + "On Debian or Ubuntu: apt-get install latexmk texlive-latex-recommended texlive-pictures lmodern";
            if (required) {
                throw new MojoFailureException(advice);
            }
            getLog().warn(advice);
            return;
        }
        for (StudyFile file : files) {
            Path pdf = pdfOf(file, workspace);
            FolderLock.holding(
                            workspace.cacheOf(file),
                            workspace.progress(),
                            () -> tex.get()
                                    .compile(
                                            sourceOf(file, workspace),
                                            workspace.output(),
                                            workspace.cacheOf(file),
                                            pdf))
                    .forEach(getLog()::warn);
            getLog().info(file.name() + ": " + pdf);
        }
    }
}
