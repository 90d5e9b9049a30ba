package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.script.Interpreters;
import dev.defacto.study.Artifacts;
import dev.defacto.study.Progress;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real R and Python as steps of a build. Only what needs Maven itself starts one. */
class ScriptIT {
    private static final String ANALYSES = """
            weights: {method: basket, breaks: {dates: [2001-06-01]}, leadsAndLags: 1}
              mine: {method: script, script: mine.py, of: [weights], series: {rate: policy.*}, files: [helper.py, ../data/extra.csv]}
            """;

    /** Estimates the basket again with statsmodels, and notes each run beside the project. */
    private static final String PYTHON = """
            import os, pandas, statsmodels.api as sm, helper
            open(r"RUNS", "a").write("x")
            given = sorted(os.path.join(folder, name) for folder, _, names in os.walk(".") for name in names if "pycache" not in folder)
            pandas.DataFrame({"name": given}).to_csv("given.csv", index=False)
            returns = pandas.read_csv("inputs/weights-returns.csv").query("currency == 'AAA' and period == 2")
            fit = sm.OLS(returns.change, sm.add_constant(returns.filter(like="USD"))).fit()
            rows = {"USD": fit.params.filter(like="USD").sum(), "n": fit.nobs, "helper": helper.VALUE,
                    "extra": pandas.read_csv("../data/extra.csv").x.sum(), "rate": pandas.read_csv("inputs/rate.csv").value.sum()}
            pandas.DataFrame({"model": "m", "term": list(rows), "estimate": list(rows.values())}).to_csv("estimates.csv")
            """;

    private static final String HANGS = """
            import subprocess, sys, os, time
            child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])
            print("still working")
            open(r"RUNS", "w").write(f"{os.getpid()} {child.pid}\\n")
            time.sleep(600)
            """;

    @TempDir
    Path folder;

    private Project project;
    private Path runs;
    private final List<String> log = Collections.synchronizedList(new ArrayList<>());

    @BeforeEach
    void writeProject() throws IOException {
        project = Project.of(folder.resolve("a paper; $(x)"), ANALYSES, "validate", "run", "bundle");
        runs = Files.writeString(folder.resolve("runs"), "");
        project.edit(
                Project.STUDY,
                "per: USD}",
                "per: USD, redistribute: true}, policy: {file: ../data/policy.csv, redistribute: true}");
        project.write("src/data/policy.csv", "date,USA,DNK\n2001-01-31,5,4\n2001-02-28,3,2\n");
        project.write("src/data/extra.csv", "x\n1\n2\n");
        project.write("src/studies/helper.py", "VALUE = 7\n");
        script("mine.py", PYTHON);
    }

    private void script(String name, String text) {
        project.write("src/studies/" + name, text.replace("RUNS", runs.toString()));
    }

    private void only(String name, String text) throws IOException {
        script(name, text);
        project.edit(Project.STUDY, ANALYSES, "mine: {method: script, script: '" + name + "'}");
    }

    private Workspace workspace(Interpreters interpreters) {
        Progress progress = new Progress() {
            @Override
            public void info(String message) {
                log.add(message);
            }

            @Override
            public void warn(String message) {
                log.add(message);
            }
        };
        Path root = project.root();
        return new Workspace(
                root.resolve("src/studies"),
                root.resolve("target/defacto"),
                root.resolve("src/baseline"),
                2,
                Artifacts.NONE,
                progress,
                List.of(),
                interpreters,
                new Session());
    }

    private JsonNode build(Interpreters interpreters) {
        Workspace workspace = workspace(interpreters);
        return workspace.resultsOf(Build.update(workspace, true).get(0)).path("analyses");
    }

    private JsonNode build() throws InterruptedException {
        return build(ScriptPrograms.real(Duration.ofMinutes(5)));
    }

    private double term(String name) throws InterruptedException {
        return build().at("/mine/overall/models/m/" + name).doubleValue();
    }

    @Test
    void itGetsOnlyItsInputsAndRunsAgainOnlyWhenOneChanges() throws Exception {
        JsonNode period = build().at("/weights/results/0/segments/1");
        assertThat(term("USD")).isCloseTo(period.at("/weights/USD/estimate").doubleValue(), within(1e-10));
        assertThat(term("n")).isEqualTo(period.path("observations").doubleValue());
        assertThat(Files.readAllLines(project.output("series/mine-given.csv")))
                .containsExactly(
                        "name",
                        "./helper.py",
                        "./inputs/rate.csv",
                        "./inputs/weights-returns.csv",
                        "./inputs/weights.csv",
                        "./mine.py");

        project.edit(Project.STUDY, "anchors:", "title: New\nseed: 5\nanchors:");
        project.edit("src/data/policy.csv", "5,4", "5.0,4");
        build();
        assertThat(runs).hasContent("x");

        project.edit("src/studies/helper.py", "7", "8");
        assertThat(term("helper")).isEqualTo(8);
        project.edit("src/data/extra.csv", "2", "3");
        assertThat(term("extra")).isEqualTo(4);
        project.edit("src/data/policy.csv", "3,2", "3,12");
        assertThat(term("rate")).isEqualTo(24);
        project.edit(Project.STUDY, "2001-06-01", "2001-06-11");
        assertThat(term("n")).isEqualTo(period.path("observations").doubleValue() - 10);
        project.edit("src/studies/mine.py", "helper.VALUE", "-helper.VALUE");
        assertThat(term("helper")).isEqualTo(-8);
        assertThat(runs).hasContent("xxxxxx");
    }

    @Test
    void aLaterScriptInRTakesTheSeriesOfAnEarlierOne() throws Exception {
        script("-e first.R", "write.csv(data.frame(x = 1:4, y = c(-1, 1, 3, 6)), 'points.csv')");
        script("second.R", """
                fit <- summary(lm(y ~ x, read.csv("inputs/first-points.csv")))$coefficients
                write.csv(data.frame(model = "m", term = rownames(fit), estimate = fit[, 1], std.error = fit[, 2]), "estimates.csv")
                """);
        project.edit(
                Project.STUDY,
                ANALYSES,
                "mine: {method: script, script: second.R, of: first}\n  first: {method: script, script: -e first.R}");

        // The slope is Sxy / Sxx = 11.5 / 5.
        assertThat(term("x/estimate")).isCloseTo(2.3, within(1e-12));
    }

    @Test
    void aFailureGivesTheScriptsNameAndTheEndOfItsOutputAndIsNotKept() throws Exception {
        only(
                "bad.R",
                "cat(1:500, sep = '\\n'); if (file.size('RUNS') == 0) stop('no such column'); write.csv(1, 'a.csv')");

        assertThatThrownBy(this::build)
                .hasMessageContainingAll("study.yaml:5", "bad.R failed", "500", "no such column")
                .hasMessageNotContaining("400");
        Files.writeString(runs, "the package is now installed");
        assertThat(build().at("/mine/results/0/series/0").asText()).isEqualTo("a");
    }

    @Test
    void stataFailsByItsLogAndNotByItsExitCode() throws Exception {
        only("mine.do", "regress y x");
        Path stata = Files.writeString(
                folder.resolve("stata"),
                "#!/bin/sh\nprintf 'no variables defined\\nr(111);\\n\\nend of do-file\\nr(111);\\n' > mine.log\n");
        assertThat(stata.toFile().setExecutable(true)).isTrue();

        assertThatThrownBy(() -> build(new Interpreters(Map.of(), folder.toString(), Duration.ofMinutes(1), false)))
                .hasMessageContainingAll("mine.do failed", "111", "no variables defined");
    }

    private void assertThatBothProcessesEnd() throws Exception {
        for (String id : Files.readString(runs).strip().split(" ", -1)) {
            // Where nothing reaps an orphan it stays listed, but without a command.
            Supplier<Optional<String>> command = () -> ProcessHandle.of(Long.parseLong(id))
                    .flatMap(process -> process.info().command());
            for (int tries = 0; tries < 500 && command.get().isPresent(); tries++) {
                Thread.sleep(20);
            }
            assertThat(command.get()).isEmpty();
        }
    }

    @Test
    void aScriptThatHangsEndsWithItsChildren() throws Exception {
        only("mine.py", HANGS);

        assertThatThrownBy(() -> build(ScriptPrograms.real(Duration.ofSeconds(8))))
                .hasMessageContainingAll("mine.py did not finish", "8 s", "still working");
        assertThatBothProcessesEnd();
    }

    @Test
    void watchFollowsAScriptAndStoppingMavenEndsIt() throws Exception {
        Tools.need("python3");
        only("mine.py", "open('a.csv', 'w').write('a\\n1\\n')");
        try (Watching watch = new Watching(project, "-Ddefacto.pdf.skip")) {
            watch.await(() -> watch.builds() > 0);
            assertThat(project.output("series/mine-a.csv")).hasContent("a\n1");
            script("mine.py", HANGS);
            watch.await(() -> Files.readString(runs).endsWith("\n"));
        }
        assertThatBothProcessesEnd();
    }

    @Test
    void aStudyAloneRunsNothing() throws Exception {
        Build.check(workspace(ScriptPrograms.real(Duration.ofMinutes(5))));
        Path outside = Files.copy(project.root().resolve("src/studies/mine.py"), folder.resolve("outside.py"));
        Files.createSymbolicLink(project.root().resolve("src/studies/link.py"), outside);
        String study = project.read(Project.STUDY);

        for (String path : List.of("../../../outside.py", outside.toString(), "link.py")) {
            for (String own : List.of("mine.py", "helper.py")) {
                project.write(Project.STUDY, study.replace(own, path));
                assertThatThrownBy(this::build).hasMessageContainingAll("study.yaml:6", "outside the project");
            }
        }
        project.write(Project.STUDY, study.replace("mine.py", "'python3 mine.py --all'"));
        assertThatThrownBy(this::build).hasMessageContaining("cannot give a command");
        project.write(
                Project.STUDY, study.replace("../data/policy.csv", "mine.py, url: 'http://localhost/policy.csv'"));
        assertThatThrownBy(this::build).hasMessageContaining("must not be saved as a script");
        assertThat(runs).isEmptyFile();
    }

    @Test
    void acceptedOutputsStandInForAMissingInterpreterOnlyWhileTheInputsAreUnchanged() throws Exception {
        assertThatThrownBy(() -> build(Interpreters.NONE))
                .hasMessageContainingAll("Python was not found", "no accepted outputs");
        project.mvn("defacto:accept", "-Ddefacto.script.python=" + Tools.needPythonModule("statsmodels"))
                .passed();
        Map<String, String> outputs = project.outputs();

        for (int build = 0; build < 2; build++) {
            log.clear();
            build(Interpreters.NONE);
            assertThat(log).anyMatch(line -> line.contains("mine.py was not run") && line.contains("accepted outputs"));
        }
        assertThat(project.outputs()).isEqualTo(outputs);
        project.edit("src/studies/mine.py", "\n", "\r\n");
        assertThat(build(Interpreters.NONE).at("/mine/overall/models/m/helper").intValue())
                .isEqualTo(7);

        project.edit("src/data/policy.csv", "5,4", "5.000000001,4");
        assertThatThrownBy(() -> build(Interpreters.NONE)).hasMessageContaining("Changed since then: inputs/rate.csv.");
        project.edit("src/data/policy.csv", "5.000000001", "5");
        project.edit("src/baseline/study.scripts/mine/estimates.csv", "helper,7", "helper,9");
        assertThatThrownBy(() -> build(Interpreters.NONE)).hasMessageContaining("estimates.csv: this is not what");
        assertThat(runs).hasContent("x");
    }

    @Test
    void acceptedOutputsHoldOnAProcessorThatRoundsOtherwiseButNotForOtherData() throws Exception {
        project.mvn("defacto:accept", "-Ddefacto.script.python=" + Tools.needPythonModule("statsmodels"))
                .passed();
        String manifest = "src/baseline/study.scripts/mine/checksums.json";
        project.write(manifest, project.read(manifest).replaceFirst("(weights-returns.csv\": \")\\w", "$1x"));

        assertThat(project.mvn("compile", "-Ddefacto.script.skip").passed()).contains("accepted outputs");
        project.edit("src/data/rates.csv", "2001-01-01,10.00000", "2001-01-01,10.00001");
        assertThat(project.mvn("compile", "-Ddefacto.script.skip").failed())
                .contains("Changed since then: inputs/weights-returns.csv");
    }

    @Test
    void theArchiveWithholdsASeriesUnlessAllThatWentInMayBeShared() throws Exception {
        String python = "-Ddefacto.script.python=" + Tools.needPythonModule("statsmodels");
        Path archive = project.root().resolve("target/paper-1-replication.zip");
        project.edit(
                Project.STUDY,
                "script: mine.py,",
                "script: mine.py, variants: {again: {files: [../data/extra.csv, helper.py]}},");
        project.mvn("package", python).passed();
        assertThat(Project.unzip(archive).keySet()).noneMatch(name -> name.endsWith("given.csv"));
        assertThat(Project.unzip(archive))
                .containsKeys("src/studies/mine.py", "src/studies/helper.py", "outputs/study/series/mine-estimates.csv")
                .doesNotContainKeys(
                        "src/data/extra.csv",
                        "outputs/study/series/mine-given.csv",
                        "src/baseline/study.scripts/mine/given.csv");

        project.edit(Project.STUDY, "../data/extra.csv", "{file: ../data/extra.csv, redistribute: true}");
        project.mvn("package", python).passed();
        Map<String, String> outputs = project.outputs();
        project = new Project(folder.resolve("unpacked"));
        Project.unzip(archive)
                .forEach((name, bytes) -> AtomicFiles.write(project.root().resolve(name), bytes));
        build(Interpreters.NONE);

        assertThat(project.outputs()).isEqualTo(outputs);
        assertThat(project.read("README.md")).contains("- Python, with the packages that src/studies/mine.py loads.");
    }
}
