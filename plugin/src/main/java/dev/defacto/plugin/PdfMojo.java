package dev.defacto.plugin;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.study.StudyFile;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Compiles each study's manuscript, or its generated report where it has none, with latexmk or tectonic. */
@Mojo(name = "pdf", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, requiresProject = false, threadSafe = true)
public final class PdfMojo extends TexMojo {
    @Override
    void execute(Workspace workspace) throws MojoFailureException {
        if (skipPdf) {
            getLog().info("Skipped, as defacto.pdf.skip is set.");
            return;
        }
        List<StudyFile> files = Build.update(workspace, false);
        findTex().ifPresent(tex -> compile(tex, files, workspace));
    }
}
