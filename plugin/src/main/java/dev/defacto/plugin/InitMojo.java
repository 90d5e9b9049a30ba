package dev.defacto.plugin;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.render.Templates;
import dev.defacto.spec.StudySchema;
import dev.defacto.study.Methods;
import dev.defacto.study.ResultsJson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a working paper project: a POM, a study with its schema, a manuscript and a CI workflow. It overwrites nothing. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends AbstractMojo {
    private static final Map<String, String> FILES = new TreeMap<>(Map.of(
            "pom.xml",
            "pom.xml",
            "src/studies/study.yaml",
            "study.yaml",
            "src/paper/paper.tex",
            "paper.tex",
            ".github/workflows/paper.yml",
            "workflow.yml",
            ".gitignore",
            "gitignore"));

    /** The folder to write into. */
    @Parameter(property = "defacto.directory", defaultValue = ".")
    private File directory;

    /** Skips the goal. */
    @Parameter(property = "defacto.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
    private String version;

    @Override
    public void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as defacto.skip is set.");
            return;
        }
        try {
            String today = LocalDate.now(java.time.ZoneOffset.UTC).toString();
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                create(
                        file.getKey(),
                        Templates.resource("/dev/defacto/plugin/init/" + file.getValue())
                                .replace("@version@", version)
                                .replace("@today@", today));
            }
            create("src/studies/study.schema.json", ResultsJson.pretty(StudySchema.of(Methods.options())));
        } catch (IOException e) {
            throw new MojoFailureException("Cannot write the project into " + directory + ": " + e, e);
        }
        getLog().info("Now run 'mvn verify', and open target/defacto/study/report.html");
    }

    private void create(String name, String content) throws IOException {
        Path file = directory.toPath().resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            getLog().warn("Kept " + name + ", which already exists.");
            return;
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, content, StandardOpenOption.CREATE_NEW);
        getLog().info("Wrote " + name);
    }
}
