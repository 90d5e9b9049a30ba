package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.defacto.data.Checksums;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplicationIT {
    @TempDir
    Path folder;

    @Test
    void checkGuardsWhatAcceptRecorded() throws IOException {
        Project project = Project.of(folder, "weights: {method: basket}", "run", "check");
        assertThat(project.mvn("verify").failed()).contains("Run 'mvn defacto:accept'");
        project.mvn("defacto:accept").passed();
        assertThat(project.mvn("verify").passed()).contains("match the baseline");

        project.edit("src/data/rates.csv", "2001-01-01,10.00000", "2001-01-01,10.01000");
        assertThat(project.mvn("defacto:check").failed())
                .containsPattern(
                        "weights, AAA in SDR, 2001-01-02 to 2001-10-27: weight of USD was 0\\.\\d+, is now 0\\.\\d+")
                .doesNotContain("weights, BBB");
        assertThat(project.output("check.md"))
                .content()
                .contains("| Analysis | Country | Period | Quantity | Old | New |", "| weight of USD |");
    }

    private Path bundle(String name, String timeZone) throws IOException {
        Project project = Project.of(folder.resolve(name), "weights: {method: basket}", "bundle");
        project.write("src/data/secret.csv", Project.rates());
        project.edit(
                Project.STUDY,
                "per: USD}",
                "per: USD, redistribute: true, citation: 'Bank of A, 2001'}, closed: {file: ../data/secret.csv}");
        project.mvn(Map.of("TZ", timeZone), "verify").passed();
        return project.root().resolve("target/paper-1-replication.zip");
    }

    @Test
    void theBundleIsReproducibleAndHoldsOnlyDataThatMayBeShared() throws IOException {
        Path archive = bundle("one", "UTC");
        assertThat(bundle("two", "Asia/Tokyo")).hasSameBinaryContentAs(archive);
        Map<String, byte[]> files = Project.unzip(archive);
        assertThat(files)
                .containsKeys("pom.xml", Project.STUDY, "src/data/rates.csv", "outputs/study/tables/weights.tex")
                .doesNotContainKey("src/data/secret.csv");
        assertThat(new String(files.get("README.md"), StandardCharsets.UTF_8))
                .contains(
                        "Bank of A, 2001",
                        "not included",
                        "| De facto basket weights | tables/weights.tex | weights | basket |");
        JsonNode manifest = new ObjectMapper().readTree(files.remove("manifest.json"));
        assertThat(manifest.at("/studies/study/seed").asInt()).isEqualTo(1);
        assertThat(manifest.at("/software/defacto").asText()).isEqualTo(Project.VERSION);
        files.forEach((name, bytes) ->
                assertThat(manifest.path("sha256").path(name).asText()).isEqualTo(Checksums.sha256(bytes)));
    }

    @Test
    void noOutputGivesBackDataThatMayNotBeShared() throws IOException {
        Project project = Project.of(
                folder,
                "weights: {method: basket}\n  stats: {method: describe}\n  verdicts: {method: regimes}",
                "pdf",
                "bundle");
        project.mvn("verify").passed();
        Map<String, byte[]> files = Project.unzip(folder.resolve("target/paper-1-replication.zip"));
        assertThat(files)
                .containsKeys("outputs/study/tables/stats.tex", "outputs/study/figures/weights.tex")
                .doesNotContainKeys("src/data/rates.csv", "outputs/study/report.html", "outputs/study/report.pdf");
        List<String> leftOut = project.outputs().keySet().stream()
                .filter(name -> !name.startsWith(".") && !files.containsKey("outputs/study/" + name))
                .toList();
        assertThat(leftOut)
                .anyMatch(name -> name.equals("series/verdicts-deviations.csv"))
                .anyMatch(name -> name.startsWith("figures/stats"));
        assertThat(new String(files.get("README.md"), StandardCharsets.UTF_8)).contains(leftOut);
        assertThat(files.keySet()).noneMatch(name -> name.contains("deviations") || name.contains("figures/stats"));
    }

    @Test
    void theExamplesSimulatedDataAreTheSimulators() {
        assertThat(SimulatedData.FOLDER.resolve("simulated-pressure.csv")).hasContent(SimulatedData.pressure());
        assertThat(SimulatedData.FOLDER.resolve("simulated-flexibility.csv")).hasContent(SimulatedData.flexibility());
        assertThat(SimulatedData.POLICY_RATES).hasContent(SimulatedData.policyRates());
    }

    @Test
    void aKeyWrittenInTheStudyIsInNoFileOfTheArchiveAndAFailureLeavesNoArchive() throws IOException {
        Project project = Project.of(folder, "weights: {method: basket, breaks: none}", "bundle");
        project.edit(
                Project.STUDY, "per: USD}", "per: USD, url: 'https://example.org/rates?api_key=abcdef123456&all=1'}");
        assertThat(project.mvn("verify").passed())
                .contains("YOUR_KEY in place of")
                .doesNotContain("abcdef123456");
        Map<String, byte[]> files = Project.unzip(project.root().resolve("target/paper-1-replication.zip"));
        assertThat(new String(files.get(Project.STUDY), StandardCharsets.UTF_8)).contains("api_key=YOUR_KEY&all=1");
        files.forEach((name, bytes) -> assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                .as(name)
                .doesNotContain("abcdef123456"));

        project.write(Project.STUDY, project.read(Project.STUDY) + "archive: [absent.pdf]\n");
        assertThat(project.mvn("verify").failed()).contains("absent.pdf");
        assertThat(folder.resolve("target/paper-1-replication.zip")).doesNotExist();
    }
}
