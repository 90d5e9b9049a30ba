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
            watch.await(() -> holds(report, "Draft two") && watch.builds() == 2);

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

    @Test
    void theOpenPageReloadsInPlaceAndShowsAMistakeAsText() throws Exception {
        Project project = Project.of(folder, WEIGHTS, "run");
        ChromeDriver browser = new ChromeDriver(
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
                                "--window-size=900,400"));
        try (Watching watch = new Watching(project, NO_PDF)) {
            watch.await(() -> watch.builds() == 1);
            browser.get(watch.address());
            browser.executeScript("scrollTo({top: 100, behavior: 'instant'})");
            save(project, Project.STUDY, "Draft one", "Draft two");
            watch.await(() -> isTrue(browser, "document.body.innerHTML.includes('Draft two') && scrollY === 100"));

            save(project, Project.STUDY, "method: basket", "method: <b>basket");
            watch.await(
                    () -> isTrue(browser, "document.getElementById('defacto-watch').innerText.includes('<b>basket')"));
            assertThat(isTrue(browser, "document.body.innerHTML.includes('Draft two')"))
                    .isTrue();
            save(project, Project.STUDY, "<b>", "");
            watch.await(() -> isTrue(browser, "document.getElementById('defacto-watch').hidden"));
        } finally {
            browser.quit();
        }
    }

    private static boolean isTrue(ChromeDriver browser, String expression) {
        try {
            return Boolean.TRUE.equals(browser.executeScript("return " + expression));
        } catch (WebDriverException whileReloading) {
            return false;
        }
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

            project.write("src/paper/part.tex", "\\def\\forever{\\forever}\\forever");
            watch.await(() -> watch.process()
                    .descendants()
                    .anyMatch(child -> child.info().command().orElse("").endsWith("pdftex")));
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
