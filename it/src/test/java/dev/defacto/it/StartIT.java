package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartIT {
    @TempDir
    Path folder;

    @Test
    void initThenVerifyGivesAReportAndOverwritesNothing() throws IOException {
        Project project = new Project(Files.createDirectory(folder.resolve("my paper")));
        project.mvn(Project.PLUGIN + ":init").passed();
        assertThat(project.read(Project.STUDY)).startsWith("# yaml-language-server: $schema=study.schema.json");
        assertThat(project.read("src/studies/study.schema.json")).contains("draft-07");
        assertThat(project.root().resolve(".github/workflows/paper.yml")).exists();

        String log = project.mvn("verify").passed();
        assertThat(log)
                .doesNotContain("[WARNING] A table", "ecb.AUD")
                .containsOnlyOnce("Source 'ecb'")
                .contains("regimes (classify): 4 estimated");
        assertThat(log.lines().filter(line -> !line.contains("Download"))).hasSizeLessThan(35);
        assertThat(project.mvn("verify").passed())
                .contains("study is as it was")
                .doesNotContain("Source 'ecb'");
        assertThat(project.output("report.html")).content().contains("Singapore (SGD)");
        assertThat(Files.exists(project.output("paper.pdf")))
                .isEqualTo(Tools.isOnPath("latexmk") || Tools.isOnPath("tectonic"));

        project.edit(Project.STUDY, "Poland", "Norway");
        assertThat(project.mvn(Project.PLUGIN + ":init").passed()).contains("Kept src/studies/study.yaml");
        assertThat(project.read(Project.STUDY)).contains("Norway");
    }

    @Test
    void validateAndRunNeedNoPom() throws IOException {
        Project project = Project.of(folder, "weights: {method: basket}");
        Files.delete(folder.resolve("pom.xml"));
        assertThat(project.mvn(Project.PLUGIN + ":validate").passed())
                .contains(
                        "Source 'own': CSV",
                        "own.AAA: AAA per USD, 300 values from 2001-01-01 (10) to 2001-10-27",
                        "no long gaps");
        assertThat(folder.resolve("target")).doesNotExist();
        assertThat(project.mvn("-o", Project.PLUGIN + ":run").passed()).contains("weights (basket): 2 estimated");
        assertThat(project.outputs())
                .containsKeys(
                        "results.json",
                        "report.html",
                        "report.tex",
                        "tables/weights.tex",
                        "tables/weights.csv",
                        "tables/weights.md",
                        "figures/weights.tex");
    }

    @Test
    void allFaultsComeTogetherBeforeAnyEstimateAndSkipSkips() throws IOException {
        Project project = Project.of(folder, "weights: {method: basket}", "run");
        project.write(
                "src/studies/z.yaml",
                project.read(Project.STUDY).replace("BBB", "Canda").replace("basket}", "basket, brakes: none}"));
        assertThat(project.mvn("verify").failed())
                .contains(
                        "z.yaml:3: unknown country or currency 'Canda'. Did you mean 'Canada'?",
                        "z.yaml:5: unknown key 'brakes'");
        assertThat(project.mvn("verify", "-Ddefacto.skip").passed()).contains("Skipped");
        assertThat(folder.resolve("target")).doesNotExist();
    }

    /** Only on Linux does the locale limit the names of files. */
    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void anAccentedNameUnderThePlainLocaleNamesTheLocale() throws IOException {
        Project project = Project.of(folder, "weights: {method: basket}", "validate");
        project.edit(Project.STUDY, "rates.csv", "données.csv");
        assertThat(project.mvn(Map.of("LC_ALL", "C"), "validate").failed())
                .contains("study.yaml:1:", "Run Maven with LC_ALL=C.UTF-8");
    }

    @Test
    void runningOutOfMemorySaysHowToRaiseTheLimit() {
        Project project = Project.of(
                folder,
                "zone: {method: soft-zone, draws: 1000000, chains: 16, warmup: 0, countries: [{currency: AAA, band: {against: USD, halfWidth: 20%, parities: [{from: 2000, rate: 10}]}}]}",
                "run");
        assertThat(project.mvn(Map.of("MAVEN_OPTS", "-Xmx40m -XX:+UseSerialGC"), "verify")
                        .failed())
                .contains("memory limit of", ".mvn/jvm.config")
                .doesNotContain("Java heap space");
    }

    @Test
    void anArtifactThatIsNotCachedFailsOffline() throws IOException {
        Project project = Project.of(folder, "weights: {method: basket}", "validate");
        project.edit(Project.STUDY, "file: ../data/rates.csv", "artifact: 'test:absent:1', entry: a.csv");
        assertThat(project.mvn("-o", "validate").failed())
                .contains("study.yaml:1: cannot get the artifact test:absent:1", "offline");
    }

    @Test
    void worksInAParallelMultiModuleBuild() {
        Project top = new Project(folder);
        top.write(
                "pom.xml",
                Project.pom("top", "validate", "run")
                        .replace("<build>", "<modules><module>one</module><module>two</module></modules><build>"));
        List<Project> modules = Stream.of("one", "two")
                .map(name -> {
                    Project module = Project.of(folder.resolve(name), "weights: {method: basket}");
                    module.write("pom.xml", Project.pom(name, "validate", "run"));
                    return module;
                })
                .toList();
        assertThat(top.mvn("-T2", "-o", "verify").passed())
                .contains("No studies in this module")
                .doesNotContain("thread-safe", "threadSafe");
        assertThat(modules.get(0).output("results.json"))
                .hasSameBinaryContentAs(modules.get(1).output("results.json"));
    }

    @Test
    void helpDocumentsTheParameters() {
        assertThat(new Project(folder)
                        .mvn(Project.PLUGIN + ":help", "-Ddetail", "-Dgoal=pdf")
                        .passed())
                .contains(
                        "Compiles each study's manuscript",
                        "defacto.pdf.timeout",
                        "A study file, or a folder of them.");
    }

    @Test
    void aFileTooLargeForTheHeapGivesAMessage() throws IOException {
        Project project = Project.of(folder, "weights: {method: basket}", "validate");
        try (var file = new java.io.RandomAccessFile(
                folder.resolve("src/data/rates.csv").toFile(), "rw")) {
            file.setLength(200 << 20);
            assertThat(project.mvn(Map.of("MAVEN_OPTS", "-Xmx96m"), "validate").failed())
                    .contains("too large for Maven's memory limit");
            file.setLength(600 << 20);
            assertThat(project.mvn(Map.of("MAVEN_OPTS", "-Xmx96m"), "validate").failed())
                    .contains("larger than the limit of 500 MB");
        }
    }

    @Test
    void anotherJdkLocaleAndTimeZoneGiveTheSameBytes(@TempDir Path other) throws IOException {
        Project here = Project.of(folder, "regimes: {method: regimes}", "run");
        here.mvn("verify").passed();
        Project there = Project.of(other, "regimes: {method: regimes}", "run");
        there.mvn(
                        Map.of(
                                "JAVA_HOME",
                                Tools.otherJavaHome(),
                                "MAVEN_OPTS",
                                "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu -Dfile.encoding=ISO-8859-1"),
                        "verify",
                        "-Ddefacto.threads=1")
                .passed();
        assertThat(there.outputs()).isEqualTo(here.outputs());
    }
}
