package dev.defacto.bench;

import dev.defacto.it.Project;
import dev.defacto.spec.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What an author waits for: {@code mvn verify} on the example, with every goal that init binds. */
final class AuthorRuns {
    private static final Path EXAMPLE = Path.of("examples/paper");
    private static final String STUDY = "src/studies/paper.yaml";

    private AuthorRuns() {}

    static void measure(Figures figures) throws Exception {
        Project empty = new Project(Files.createTempDirectory(Workload.FOLDER, "empty"));
        empty.write(
                "pom.xml",
                "<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>empty</artifactId><version>1</version><packaging>pom</packaging></project>");
        Project paper = new Project(Files.createTempDirectory(Workload.FOLDER, "example"));
        paper.mvn(Map.of(), Project.PLUGIN + ":init").passed();
        try (Stream<Path> files = Files.walk(EXAMPLE.resolve("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                paper.write(EXAMPLE.relativize(file).toString(), Files.readString(file));
            }
        }
        Files.delete(paper.root().resolve("src/studies/study.yaml"));
        String study = Files.readString(EXAMPLE.resolve(STUDY));
        figures.add("The example, first build", Words.format("%.1f s", seconds(paper)));
        compare(figures, "The example, nothing changed", empty, paper, () -> {});
        compare(
                figures,
                "The example after a new caption, through to its PDF",
                empty,
                paper,
                () -> recaption(paper, study));
        WatchRuns.measure(figures, paper, () -> recaption(paper, study), () -> seconds(empty));
        String alone = study.replaceFirst("(?m)^manuscript:.*", "");
        recaption(paper, alone);
        seconds(paper);
        compare(
                figures,
                "The same with no manuscript, so that the whole report is compiled",
                empty,
                paper,
                () -> recaption(paper, alone));
    }

    private static String recaption(Project paper, String study) {
        String draft = "draft " + System.nanoTime();
        paper.write(
                STUDY,
                study.replace("caption: Hong Kong's convertibility zone", "caption: Hong Kong's zone in " + draft));
        return draft;
    }

    private static void compare(Figures figures, String work, Project empty, Project paper, Runnable edit) {
        Contest median = Contest.inTurns(() -> seconds(empty), () -> {
            edit.run();
            return seconds(paper);
        });
        figures.add(work, Words.format("%.1f s, %.1f times an empty Maven run", median.slow(), median.ratio()));
    }

    /** Without TeX the build would pass sooner, and its time be given as that of a PDF. */
    private static double seconds(Project project) {
        return Figures.seconds(
                () -> project.mvn(Map.of(), "verify", "-Ddefacto.pdf.required").passed());
    }
}
