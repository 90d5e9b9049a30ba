package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

class WatchIT {
    private static final String WEIGHTS = "weights: {method: basket, breaks: none, presentation: {caption: Draft one}}";
    private static final String NO_PDF = "-Ddefacto.pdf.skip";

    private static final String FOREVER = "\\def\\forever{\\forever}\\forever";

    @TempDir
    Path folder;

    /** Project.write saves by renaming, as many editors do. */
    private static Path save(Project project, String name, String from, String to) throws IOException {
        project.edit(name, from, to);
        return project.root().resolve(name);
    }

    private static boolean holds(Path file, String text) throws IOException {
        return Files.exists(file) && Files.readString(file).contains(text);
    }

    @Test
    void everyKindOfInputIsFollowedAndTheOutputsEqualACleanBuilds() throws Exception {
        Project project = Project.of(folder, WEIGHTS + "\ntemplates: own\nmanuscript: ../note.md", "run");
        project.write("src/studies/own/readme.txt", "");
        project.write("src/note.md", "There are {{value weights[AAA].observations}} returns.");
        Path report = project.output("report.html");
        try (Watching watch = new Watching(project, NO_PDF)) {
            // This save comes while the first build is under way.
            watch.await(() -> watch.log().contains("weights (basket)"));
            save(project, Project.STUDY, "Draft one", "Draft two");
            watch.await(() -> holds(report, "Draft two") && watch.isIdle());
            assertThat(watch.log()).containsPattern("Open http.*/study/note.html");

            String results = Files.readString(project.output("results.json"));
            watch.after(() -> Files.writeString(
                    project.root().resolve("src/data/rates.csv"),
                    Project.rates().replace("2001-01-01,10.00000", "2001-01-01,10.01000")));
            assertThat(project.output("results.json")).content().isNotEqualTo(results);
            watch.after(() -> project.write("src/studies/own/table.tex.mustache", "Own {{caption}}"));
            assertThat(project.output("tables/weights.tex")).hasContent("Own Draft two");

            watch.after(() -> save(project, "src/note.md", "observations", "observatons"));
            assertThat(watch.log()).contains("note.md:1", "observations");
            assertThat(project.output("note.html")).content().contains("There are 299 returns");
            watch.after(() -> save(project, "src/note.md", "observatons}} returns", "observations}} changes"));
            assertThat(project.output("note.html")).content().contains("There are 299 changes");

            watch.after(() -> save(project, Project.STUDY, "../data/rates.csv", "../new/rates.csv"));
            assertThat(watch.log()).contains("there is no file");
            assertThat(report).content().contains("Draft two");
            watch.after(() -> project.write("src/new/rates.csv", Project.rates()));

            watch.after(() -> Files.move(folder.resolve("target"), folder.resolve("deleted")));
            assertThat(report).content().contains("Draft two");

            CompletableFuture<Project.Run> beside = CompletableFuture.supplyAsync(() -> project.mvn("verify"));
            for (int draft = 0; !beside.isDone(); draft++) {
                String caption = "Draft " + draft;
                watch.after(() ->
                        project.write(Project.STUDY, project.read(Project.STUDY).replaceFirst("Draft \\w+", caption)));
            }
            beside.get().passed();
            watch.after(() ->
                    project.write(Project.STUDY, project.read(Project.STUDY).replaceFirst("Draft \\w+", "Final")));
        }
        Map<String, String> watched = project.outputs();
        Files.move(folder.resolve("target"), folder.resolve("old"));
        project.mvn("verify").passed();
        assertThat(watched).isEqualTo(project.outputs());
    }

    private static ChromeDriver browser() {
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.need("chromedriver"))
                        .build(),
                new ChromeOptions()
                        .setBinary(Tools.need("chromium"))
                        .addArguments(
                                "--headless",
                                "--no-sandbox",
                                "--disable-dev-shm-usage",
                                "--disable-background-networking",
                                "--window-size=900,500"));
    }

    @Test
    void theOpenPageKeepsItsPlaceAndItsBarFollowsTheBuild() throws Exception {
        Project project = Project.of(folder, WEIGHTS + "\nmanuscript: ../note.md", "run");
        project.write("src/note.md", "There are {{value weights[AAA].observations}} returns.");
        ChromeDriver browser = browser();
        try (Watching watch = new Watching(project, NO_PDF)) {
            watch.await(() -> watch.builds() == 1);
            browser.get(watch.address() + "study/report.html#figure-weights");
            String top = "Math.round(document.querySelector('#figure-weights').getBoundingClientRect().top)";
            Object place = browser.executeScript("return " + top);
            save(project, Project.STUDY, "[AAA, BBB]", "[AAA, BBB, CCC]");
            watch.await(() -> isTrue(
                    browser, "document.querySelector('#country-CCC') && Math.abs(" + top + " - " + place + ") <= 1"));

            save(project, Project.STUDY, "method: basket", "method: <b>basket");
            watch.await(() -> barSays(browser, "<b>basket"));
            watch.await(() -> isTrue(browser, """
                    (scrollTo(0, 1e6), document.querySelector('main').getBoundingClientRect().bottom
                        <= document.getElementById('defacto-watch').getBoundingClientRect().top + 1)"""));

            // This mends the mistake, and asks for an estimate that would take many minutes.
            project.write("src/data/long.csv", Project.rates(9000));
            String quick = project.read(Project.STUDY).replace("<b>", "");
            project.write(
                    Project.STUDY,
                    quick.replace("rates.csv", "long.csv")
                            .replace("breaks: none", "breaks: {test: bootstrap, replicates: 99999}"));
            watch.await(() -> barSays(browser, "Building.") && watch.log().contains(" left"));
            save(project, "src/note.md", "returns", "changes");
            Thread.sleep(1000);
            assertThat(watch.log()).as("a manuscript does not cancel estimates").doesNotContain("Cancelled");
            watch.after(() -> project.write(Project.STUDY, quick));
            assertThat(watch.log()).contains("Cancelled the build").doesNotContain("itself failed");

            browser.get(watch.address() + "study/note.html");
            project.write("src/data/rates.csv", Project.rates().replaceFirst("(2001-03-01,\\d+)\\.(\\d)", "$1$2."));
            watch.await(() -> barSays(browser, "2001-03-01"));

            Files.move(project.root().resolve(Project.STUDY), project.root().resolve("src/studies/other.yaml"));
            watch.await(() -> isTrue(browser, "document.body.innerText.includes('is gone')"));
            watch.await(() -> watch.log().contains("/other/note.html"));
        } finally {
            browser.quit();
        }
    }

    private static boolean barSays(ChromeDriver browser, String words) {
        return isTrue(browser, "document.getElementById('defacto-watch').innerText.includes('" + words + "')");
    }

    private static boolean isTrue(ChromeDriver browser, String expression) {
        try {
            return Boolean.TRUE.equals(browser.executeScript("return " + expression));
        } catch (WebDriverException whileReloading) {
            return false;
        }
    }

    private static boolean isTypesetting(Watching watch) {
        return watch.process()
                .descendants()
                .anyMatch(child -> child.info().command().orElse("").endsWith("pdftex"));
    }

    @Test
    void theLastGoodPdfStaysUntilTheEndWhichLeavesNoTexRunning() throws Exception {
        Tools.needTex();
        Project project = Project.of(folder, WEIGHTS + "\nmanuscript: ../paper/paper.tex", "run");
        project.write("src/paper/paper.tex", "\\documentclass{article}\\begin{document}\\input{part}\\end{document}");
        project.write("src/paper/part.tex", "First");
        List<ProcessHandle> tex;
        try (Watching watch = new Watching(project)) {
            watch.await(() -> watch.builds() == 1);
            watch.after(() -> project.write("src/paper/part.tex", "\\nosuchmacro"));
            assertThat(watch.log()).contains("part.tex:1");
            assertThat(Project.text(project.output("paper.pdf"))).contains("First");
            watch.after(() -> project.write("src/paper/part.tex", "Second"));
            assertThat(Project.text(project.output("paper.pdf"))).contains("Second");

            project.write("src/paper/part.tex", FOREVER);
            watch.await(() -> isTypesetting(watch) && watch.status().contains("BUILDING\nBuilding the PDF"));
            watch.after(() -> project.write("src/paper/part.tex", "Third"));
            assertThat(Project.text(project.output("paper.pdf"))).contains("Third");

            project.write("src/paper/part.tex", FOREVER);
            watch.await(() -> isTypesetting(watch));
            tex = watch.process().descendants().toList();
        }
        for (ProcessHandle child : tex) {
            // A killed process that nobody has collected yet counts as alive, but has no command.
            for (int tries = 0; tries < 100 && child.info().command().isPresent(); tries++) {
                Thread.sleep(50);
            }
            assertThat(child.info().command()).isEmpty();
        }
        assertThat(project.output("paper.pdf")).doesNotExist();
        assertThat(project.output("report.html")).exists();
    }
}
