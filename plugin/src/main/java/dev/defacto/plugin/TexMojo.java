package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.tex.Compilation;
import dev.defacto.plugin.tex.Document;
import dev.defacto.plugin.tex.Tex;
import dev.defacto.spec.Words;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.FolderLock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters and the work of the goals that make PDFs. */
abstract class TexMojo extends StudyMojo {
    /** Whether the build fails when no TeX is installed. */
    @Parameter(property = "defacto.pdf.required", defaultValue = "false")
    private boolean required;

    /** Makes no PDF. */
    @Parameter(property = "defacto.pdf.skip", defaultValue = "false")
    boolean skipPdf;

    /** pdflatex, lualatex or xelatex (all through latexmk), or tectonic; auto takes pdflatex, else tectonic. */
    @Parameter(property = "defacto.pdf.engine", defaultValue = "auto")
    private String engine;

    /** The seconds that one document may take. */
    @Parameter(property = "defacto.pdf.timeout", defaultValue = "600")
    private int timeout;

    /** The date written into the PDF, and printed by \today. */
    @Parameter(defaultValue = "${project.build.outputTimestamp}")
    private @Nullable String outputTimestamp;

    /** Says so if there is none, or fails if one is required. */
    final Optional<Tex> findTex() throws MojoFailureException {
        if (!Tex.ENGINES.contains(engine)) {
            throw new MojoFailureException(
                    "defacto.pdf.engine cannot be '" + engine + "'. " + Words.suggest(engine, Tex.ENGINES));
        }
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
        }
        return tex;
    }

    final void compile(Tex tex, List<StudyFile> files, Workspace workspace) {
        Set<String> studies = files.stream().map(StudyFile::name).collect(Collectors.toSet());
        for (StudyFile file : files) {
            Document document = workspace.documentOf(file);
            Compilation compilation = new Compilation(tex, document, studies);
            FolderLock.holding(document.cacheFolder(), workspace.progress(), compilation::update)
                    .forEach(getLog()::warn);
            getLog().info(file.name() + ": " + document.pdf());
        }
    }
}
