package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.study.ResultsJson;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheIT {
    private static final String ANALYSES = "regimes: {method: regimes}\n  stats: {method: describe}";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void createProject() {
        project = Project.of(folder.resolve("paper"), ANALYSES, "run");
    }

    private String build() {
        return project.mvn("verify").passed();
    }

    private JsonNode regimesOf(String currency) {
        return ResultsJson.read(project.output("results.json"))
                .at("/analyses/regimes/results")
                .valueStream()
                .filter(result -> result.path("currency").asText().equals(currency))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void estimatesOnlyWhatAChangeReaches() throws IOException {
        assertThat(build()).contains("4 estimated, 0 reused");
        assertThat(build()).contains("nothing changed, 0 estimated, 4 reused");

        project.edit(Project.STUDY, "method: regimes", "method: regimes, presentation: {caption: A new caption}");
        assertThat(build()).contains("0 estimated, 4 reused").doesNotContain("Source 'own': CSV");
        assertThat(project.output("tables/regimes.tex")).content().contains("A new caption");
        Map<String, String> reused = project.outputs();
        Files.move(project.root().resolve("target"), folder.resolve("old-target"));
        assertThat(build()).contains("4 estimated", "Source 'own': CSV");
        assertThat(project.outputs()).isEqualTo(reused);

        JsonNode before = regimesOf("BBB");
        project.edit("src/data/rates.csv", "2001-01-01,10.00000", "2001-01-01,10.01000");
        assertThat(build())
                .contains("2 estimated, 2 reused")
                .contains("regimes (regimes): 1 estimated (its data changed), 1 from the cache");

        // With the cache gone, only the random streams can keep the result as it was.
        project.edit(Project.STUDY, "[AAA, BBB]", "[CCC, AAA, BBB]");
        assertThat(build()).contains("2 estimated, 4 reused");
        Files.move(project.root().resolve("target/defacto/.cache"), folder.resolve("old-cache"));
        assertThat(build()).contains("6 estimated");
        assertThat(regimesOf("BBB")).isEqualTo(before);
    }

    @Test
    void aDefaultThatIsWrittenOutCanChangeTheResult() throws IOException {
        project.edit(
                Project.STUDY,
                "method: regimes",
                "method: basket, sample: {frequency: weekly, average: true}, breaks: {select: none}");
        build();
        assertThat(project.output("tables/regimes.tex")).content().contains("Newey");
        project.edit(Project.STUDY, "method: basket", "method: basket, errors: hc1");
        assertThat(build()).contains("2 estimated, 2 reused");
        assertThat(project.output("tables/regimes.tex")).content().contains("HC1");
    }

    @Test
    void anEditedTemplateReachesEveryTable() throws IOException {
        project.write(Project.STUDY, project.read(Project.STUDY) + "templates: ../templates\n");
        project.write("src/templates/table.md.mustache", "first");
        build();
        project.write("src/templates/table.md.mustache", "other");
        build();
        assertThat(project.output("tables/stats.md")).hasContent("other");
    }

    @Test
    void aRemovedAnalysisTakesItsFilesAndLeavesTheUsers() throws IOException {
        build();
        Files.writeString(project.output("tables/mine.tex"), "mine");
        project.edit(Project.STUDY, "  stats: {method: describe}\n", "");
        build();
        assertThat(project.outputs().keySet())
                .contains("tables/mine.tex", "tables/regimes.tex")
                .noneMatch(name -> name.contains("stats"));
    }

    /** Leaves an entry that still reads, but has a wrong number. A record's value is CBOR, where 0x19 starts two bytes. */
    private static void changeCount(Path entry) throws IOException {
        String bytes = Files.readString(entry, StandardCharsets.ISO_8859_1);
        Files.writeString(entry, bytes.replaceFirst("(?s)(observations\\x19).", "$1\t"), StandardCharsets.ISO_8859_1);
    }

    @Test
    void damagedEntriesAndOutputsAreMadeAgain() throws IOException {
        build();
        Map<String, String> sound = project.outputs();
        try (Stream<Path> files = Files.list(project.root().resolve("target/defacto/.cache/study"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                changeCount(file);
            }
        }
        Files.writeString(project.output("results.json"), "{");
        assertThat(build()).contains("its cache entry was damaged", "4 estimated");
        assertThat(project.outputs()).isEqualTo(sound);
    }

    @Test
    void twoBuildsAtOnceAndAKilledBuildEndLikeAnyOther() throws Exception {
        CompletableFuture<Project.Run> rival = CompletableFuture.supplyAsync(() -> project.mvn("verify"));
        String logs = build() + rival.get().passed();
        assertThat(logs).contains("4 estimated, 0 reused", "0 estimated, 4 reused");
        Map<String, String> sound = project.outputs();

        project = Project.of(folder.resolve("killed"), ANALYSES, "run");
        Process maven = new ProcessBuilder(
                        Project.MAVEN
                                .resolve(File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd")
                                .toString(),
                        "-B",
                        "-Dmaven.repo.local=" + Project.REPOSITORY,
                        "-Ddefacto.threads=1",
                        "verify")
                .directory(project.root().toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader log = maven.inputReader(StandardCharsets.UTF_8)) {
            assertThat(log.lines().anyMatch(line -> line.contains(" estimated (")))
                    .isTrue();
            maven.descendants().forEach(ProcessHandle::destroyForcibly);
            maven.destroyForcibly().waitFor();
        }
        assertThat(build()).containsPattern("[1-4] reused");
        assertThat(project.outputs()).isEqualTo(sound);
    }
}
