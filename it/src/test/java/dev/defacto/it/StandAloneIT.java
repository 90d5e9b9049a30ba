package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A paper builds where Defacto was never installed. */
class StandAloneIT {
    @TempDir
    Path folder;

    /** Links to all public dependencies that the tests have fetched. */
    private Path repositoryWithoutDefacto(String name) throws IOException {
        Path repository = folder.resolve(name);
        link(Project.REPOSITORY, repository, "dev");
        link(Project.REPOSITORY.resolve("dev"), repository.resolve("dev"), "defacto");
        return repository;
    }

    private static void link(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> groups = Files.list(from)) {
            for (Path group : groups.filter(path -> !path.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(group.getFileName()), group);
            }
        }
    }

    private Project copy(String name, Map<String, byte[]> files) {
        files.forEach((file, bytes) -> AtomicFiles.write(folder.resolve(name).resolve(file), bytes));
        return new Project(folder.resolve(name));
    }

    private static Map<String, byte[]> filesOf(Path root) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(path).toString(), Files.readAllBytes(path));
            }
        }
        return files;
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there.")
    void aCloneOnMaven4AndAnArchiveOnMaven3GiveTheArchivedOutputs() throws IOException {
        Project paper = new Project(Files.createDirectory(folder.resolve("paper")));
        paper.mvn(Project.PLUGIN + ":init").passed();
        paper.write("src/data/rates.csv", Project.rates());
        paper.write(
                Project.STUDY,
                "data: {own: {file: ../data/rates.csv, per: USD, redistribute: true}}\nanchors: [USD, EUR]\ncountries: [AAA]\nanalyses: {w: {method: basket}}\n");
        Project clone = copy("a clone", filesOf(paper.root()));
        assertThat(clone.read(".gitattributes")).contains("* -text");
        assertThat(clone.read(".github/workflows/paper.yml")).doesNotContain("vars.", "secrets.");
        paper.mvn("verify").passed();
        Map<String, byte[]> archived = Project.unzip(paper.root().resolve("target/paper-1-replication.zip"));

        for (Project other : List.of(clone, copy("unpacked", archived))) {
            other.mvn(
                            other.equals(clone) ? Path.of(System.getProperty("maven4.home")) : Project.MAVEN,
                            repositoryWithoutDefacto(other.root().getFileName() + "-repository"),
                            Map.of(),
                            "verify")
                    .passed();
            assertThat(archived.keySet().stream().filter(name -> name.startsWith("outputs/study/")))
                    .hasSizeGreaterThan(8)
                    .allSatisfy(name -> assertThat(other.output(name.substring("outputs/study/".length())))
                            .hasBinaryContent(archived.get(name)));
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there.")
    void oneCommandUpgradesAPaperOfTheFirstRelease() throws IOException {
        Project paper = Project.of(folder.resolve("paper"), "w: {method: basket}", "validate", "run", "bundle");
        paper.edit("pom.xml", Project.VERSION + "</version>", "0.1.0</version><!-- mine -->");
        paper.mvn(Project.PLUGIN + ":upgrade").passed();
        String upgraded = paper.read("pom.xml");
        assertThat(upgraded)
                .contains("<!-- mine -->", "<packaging>defacto<", "<extensions>true<")
                .doesNotContain("0.1.0");
        paper.mvn(Project.PLUGIN + ":upgrade").passed();
        assertThat(paper.read("pom.xml")).isEqualTo(upgraded);
        Path repository = repositoryWithoutDefacto("repository");
        paper.mvn(Project.MAVEN, repository, Map.of(), "install").passed();
        assertThat(paper.output("report.html")).exists();
        assertThat(repository.resolve("test/paper/1")).isDirectoryContaining("glob:**.zip");
    }
}
