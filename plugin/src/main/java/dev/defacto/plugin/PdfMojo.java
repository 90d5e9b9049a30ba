package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.plugin.internal.build.Build;
import dev.defacto.plugin.internal.build.Workspace;
import dev.defacto.plugin.internal.tex.Compilation;
import dev.defacto.plugin.internal.tex.Document;
import dev.defacto.plugin.internal.tex.Tex;
import dev.defacto.spec.Words;
import dev.defacto.study.FolderLock;
import dev.defacto.study.StudyFile;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
        Set<String> studies = files.stream().map(StudyFile::name).collect(Collectors.toSet());
        for (StudyFile file : files) {
            Document document = workspace.documentOf(file);
            FolderLock.holding(
                            document.cacheFolder(),
                            workspace.progress(),
                            () -> Compilation.update(tex.get(), document, studies))
                    .forEach(getLog()::warn);
            getLog().info(file.name() + ": " + document.pdf());
        }
    }
}
