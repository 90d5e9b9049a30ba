package dev.defacto.bench;

import dev.defacto.it.Project;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole Maven runs with an empty cache, from the start of the JVM to the archive. No PDF is made. */
final class WholeRuns {
    private static final String[] GOALS = {"validate", "run", "bundle"};
    private static final int CURRENCIES = 260;
    private static final int DAYS = 5600;

    private WholeRuns() {}

    static void measure(Figures figures) throws IOException {
        Project project = project();
        Map<String, String> studies = new LinkedHashMap<>();
        studies.put("`basket`, the study's currencies", Workload.study("{method: basket}"));
        studies.put("`regimes`, the study's currencies", Workload.study("{method: regimes}"));
        studies.put("`basket` with `rolling: 250`, the same", Workload.study("{method: basket, rolling: 250}"));
        studies.put("`soft-zone`, Hong Kong", Workload.onEcb(Workload.HONG_KONG));
        studies.put(
                "`classify`, every currency in the study's data from 1980",
                Workload.study("{method: classify}")
                        .replaceFirst("\"sample\":\\{[^}]*}", "\"sample\":{\"from\":1980}")
                        .replaceFirst("\"countries\":\\[[^]]*]", "\"countries\":\"all\""));
        studies.forEach((work, study) -> {
            project.write("src/studies/study.yaml", study);
            Contest median = Contest.inTurns(Kernels::unit, () -> Figures.seconds(() -> cold(project, 2)));
            figures.add(work, Words.format("%.1f s, %.1f units", median.slow(), median.ratio()));
        });
        String last = List.copyOf(studies.values()).get(studies.size() - 1);
        project.mvn(Map.of(), "verify").passed();
        Contest retitled = Contest.inTurns(Kernels::unit, () -> {
            project.write(
                    "src/studies/study.yaml", "{\"title\":\"Draft " + System.nanoTime() + "\"," + last.substring(1));
            return Figures.seconds(() -> project.mvn(Map.of(), "verify").passed());
        });
        figures.add(
                "The same after a new title", Words.format("%.1f s, %.1f units", retitled.slow(), retitled.ratio()));
    }

    /** Finds the least of a few heaps in which a large study builds. */
    static void heap(Figures figures) throws IOException {
        Project project = project();
        project.write("src/studies/rates.csv", randomWalks());
        project.write(
                "src/studies/study.yaml",
                "data: {own: {file: rates.csv, per: USD}}\ncountries: all\nnumeraires: [CHF]\nanalyses: {a: {method: basket}, b: {method: regimes}}\n");
        OptionalInt least = IntStream.of(256, 384, 512, 1024)
                .filter(size -> project.mvn(Map.of("MAVEN_OPTS", "-Xmx" + size + "m"), "verify", "-Ddefacto.threads=2")
                                .exit()
                        == 0)
                .findFirst();
        figures.add(
                Words.format("Heap for `basket` and `regimes`, %d currencies of %,d days", CURRENCIES, DAYS),
                least.isPresent() ? least.getAsInt() + " MB" : "over 1024 MB");
    }

    private static String randomWalks() {
        List<String> codes = Stream.concat(
                        Stream.of("EUR", "JPY", "GBP", "CHF"),
                        IntStream.range(0, CURRENCIES - 1)
                                .mapToObj(i -> "Z" + (char) ('A' + i / 26) + (char) ('A' + i % 26)))
                .toList();
        Random random = new Random(1);
        double[] logs = new double[codes.size()];
        StringBuilder csv = new StringBuilder("date," + String.join(",", codes));
        for (int t = 0; t < DAYS; t++) {
            csv.append('\n').append(LocalDate.of(2000, 1, 1).plusDays(t));
            for (int c = 0; c < logs.length; c++) {
                logs[c] += 0.005 * random.nextGaussian();
                csv.append(',').append((float) Math.exp(logs[c]));
            }
        }
        return csv + "\n";
    }

    private static Project project() throws IOException {
        Project project = new Project(Files.createTempDirectory(Workload.FOLDER, "runs"));
        // For the options that it gives Java.
        project.mvn(Map.of(), Project.PLUGIN + ":init").passed();
        project.write("pom.xml", Project.pom("timed", GOALS));
        return project;
    }

    /** A new output folder has an empty cache. */
    static void cold(Project project, int threads) {
        project.mvn(
                        Map.of("MAVEN_OPTS", "-Xmx512m"),
                        "verify",
                        "-Ddefacto.threads=" + threads,
                        "-Ddefacto.output=target/" + System.nanoTime())
                .passed();
    }
}
