package dev.defacto.plugin;

import dev.defacto.plugin.project.Scaffold;
import dev.defacto.spec.Refusal;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals that write a paper's project share. */
abstract class ProjectMojo extends Goal {
    /** The paper's folder. */
    @Parameter(property = "defacto.directory", defaultValue = ".")
    private File directory;

    abstract void execute(Scaffold scaffold) throws IOException;

    @Override
    final void run() throws MojoFailureException {
        try {
            execute(new Scaffold(absolute(directory), carriedPlugin(), new MavenProgress(getLog())));
        } catch (Refusal refusal) {
            throw StudyMojo.failure(refusal);
        } catch (IOException e) {
            throw new MojoFailureException("Cannot write the project in " + directory + ": " + e, e);
        }
    }
}
