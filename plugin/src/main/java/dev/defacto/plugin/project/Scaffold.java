package dev.defacto.plugin.project;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.render.Templates;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.StudySchema;
import dev.defacto.study.Methods;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a new paper's project, or brings an existing one to this version of the plugin. */
public record Scaffold(Path directory, CarriedPlugin plugin, Progress progress) {
    private static final String SCHEMA = "study.schema.json";
    private static final String JAVA_OPTIONS = ".mvn/jvm.config";
    private static final String WORKFLOW = ".github/workflows/paper.yml";

    /** The step with which the first release's workflow installed the plugin. */
    private static final Pattern INSTALL_STEP = Pattern.compile(
            "(?m)^# Set the repository variable DEFACTO_GIT_URL.*\\R#.*\\R|^      - name: Install Defacto\\R(?:        .*\\R)*?.*DEFACTO_GIT_URL.*\\R(?:        .*\\R)*");

    /** Overwrites nothing. */
    public void create() throws IOException {
        SortedMap<String, byte[]> carried = plugin.files();
        createFrom("pom.xml", "pom.xml");
        createFrom("src/studies/study.yaml", "study.yaml");
        createFrom("src/paper/paper.tex", "paper.tex");
        createFrom(WORKFLOW, "workflow.yml");
        createFrom(".gitignore", "gitignore");
        createFrom(".gitattributes", "gitattributes");
        tuneJava();
        create("src/studies/" + SCHEMA, schema());
        carried.entrySet().stream()
                .filter(file -> !Files.exists(directory.resolve(file.getKey())))
                .forEach(file -> AtomicFiles.write(directory.resolve(file.getKey()), file.getValue()));
        progress.info("Put the plugin in " + CarriedPlugin.FOLDER + ". Commit it, so that the paper builds anywhere.");
    }

    /** Leaves the studies, data, manuscript and baselines as they are. */
    public void upgrade(Path studies) throws IOException {
        Path pom = directory.resolve("pom.xml");
        if (!Files.isRegularFile(pom)) {
            throw new Refusal(
                    Location.of(pom),
                    "there is no POM here. Run the goal in the paper's folder, or start a new paper with the init goal.");
        }
        byte[] edited = new PomText(Files.readAllBytes(pom), Location.of(pom))
                .withVersion(plugin.version())
                .withOwnPackaging()
                .withCarriedPlugin()
                .bytes();
        plugin.files().forEach((name, bytes) -> AtomicFiles.write(directory.resolve(name), bytes));
        AtomicFiles.write(pom, edited);
        plugin.removeOtherVersions(directory);
        if (Files.exists(studies.resolve(SCHEMA))) {
            AtomicFiles.write(studies.resolve(SCHEMA), schema());
        }
        tuneJava();
        if (!Files.exists(directory.resolve(".gitattributes"))) {
            createFrom(".gitattributes", "gitattributes");
        } else if (!Files.readString(directory.resolve(".gitattributes"), StandardCharsets.ISO_8859_1)
                .matches("(?s)(.*\\n)?(\\*|" + CarriedPlugin.FOLDER + "\\S*) -text.*")) {
            progress.warn("Add the line '" + CarriedPlugin.FOLDER
                    + "/** -text' to .gitattributes, or Git may change line ends and break the checksums.");
        }
        if (Files.exists(directory.resolve(WORKFLOW))) {
            AtomicFiles.write(
                    directory.resolve(WORKFLOW),
                    INSTALL_STEP
                            .matcher(Files.readString(directory.resolve(WORKFLOW), StandardCharsets.ISO_8859_1))
                            .replaceAll("")
                            .getBytes(StandardCharsets.ISO_8859_1));
        }
        progress.info("The paper now uses Defacto " + plugin.version() + ", which is in " + CarriedPlugin.FOLDER
                + ". Run 'mvn verify', then commit that folder and pom.xml.");
    }

    /**
     * Tunes Java for a run of a few seconds, and has it choose the serial collector. Naming that one would stop
     * Java wherever MAVEN_OPTS names another. Maven reads only the nearest .mvn, so none is put below another.
     */
    private void tuneJava() throws IOException {
        if (!Files.exists(directory.resolve(JAVA_OPTIONS))
                && Stream.iterate(directory.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
                        .noneMatch(above -> Files.isDirectory(above.resolve(".mvn")))) {
            createFrom(JAVA_OPTIONS, "jvm.config");
        }
    }

    private static String schema() {
        return ResultsJson.pretty(StudySchema.of(Methods.options()));
    }

    private void createFrom(String name, String resource) throws IOException {
        create(
                name,
                Templates.resource("/dev/defacto/plugin/init/" + resource)
                        .replace("@version@", plugin.version())
                        .replace("@today@", LocalDate.now(ZoneOffset.UTC).toString()));
    }

    private void create(String name, String content) throws IOException {
        Path file = directory.resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            progress.warn("Kept " + name + ", which already exists.");
            return;
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, content, StandardOpenOption.CREATE_NEW);
        progress.info("Wrote " + name);
    }
}
