package dev.defacto.bench;

import dev.defacto.it.Project;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Whole Maven runs, from the start of the JVM to the last file written. */
final class WholeRuns {
    private static final Map<String, String> SMALL_HEAP = Map.of("MAVEN_OPTS", "-Xmx512m");

    private WholeRuns() {}

    static void measure(Figures figures, double unit) throws IOException {
        Path root = Files.createTempDirectory(Workload.FOLDER, "runs");
        Project project = new Project(root);
        project.write("pom.xml", Project.pom("timed"));
        double empty =
                Figures.warmSeconds(() -> project.mvn(SMALL_HEAP, "verify").passed());
        project.write("pom.xml", Project.pom("timed", "run"));

        project.write("src/studies/study.yaml", Workload.study("{method: basket}"));
        // The first run may download the plugin's dependencies.
        cold(project, 2);
        double basket = Figures.medianOfThree(() -> Figures.seconds(() -> cold(project, 2)));
        figures.add(
                "`basket`, all currencies, whole run, empty cache",
                inUnits(basket, unit),
                "10 units",
                basket <= 10 * unit);

        String regimes = Workload.study("{method: regimes}");
        project.write("src/studies/study.yaml", regimes);
        double two = Figures.medianOfThree(() -> Figures.seconds(() -> cold(project, 2)));
        project.mvn(SMALL_HEAP, "verify").passed();
        figures.add(
                "`regimes`, all currencies, whole run, empty cache, 512 MB of heap",
                inUnits(two, unit),
                "100 units, then 25",
                two <= 100 * unit);
        double again = Figures.medianOfThree(
                () -> Figures.seconds(() -> project.mvn(SMALL_HEAP, "verify").passed()));
        figures.add(
                "The same, nothing changed",
                Words.format("%.2f s, %.2f s more than an empty run", again, again - empty),
                "1.5 s more",
                again - empty <= 1.5);
    }

    /** A new output folder has an empty cache. */
    static void cold(Project project, int threads) {
        project.mvn(
                        SMALL_HEAP,
                        "verify",
                        "-Ddefacto.threads=" + threads,
                        "-Ddefacto.output=target/" + System.nanoTime())
                .passed();
    }

    private static String inUnits(double seconds, double unit) {
        return Words.format("%.1f s, %.1f units", seconds, seconds / unit);
    }
}
