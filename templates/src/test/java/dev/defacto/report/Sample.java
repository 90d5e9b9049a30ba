package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.spec.Words;
import dev.defacto.study.Artifacts;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.Plan;
import dev.defacto.study.Planner;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultCache;
import dev.defacto.study.Runner;
import dev.defacto.study.StoredOutcome;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.FileSums;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** Small studies on a made-up table, rendered in memory. */
record Sample(Path folder) {
    static final String START = """
            data: {own: {file: rates.csv, per: CHF, citation: A made-up table}}
            countries: [{currency: AAA, band: {against: USD, halfWidth: 12%, parities: [{from: 2000, rate: 10}]}, interestRate: own.rate, counterfactualRate: own.zero}]
            anchors: [USD, EUR]
            numeraires: [CHF]
            """;

    /** An analysis with each method but basket, to go under {@code analyses}. */
    static final String OTHER_METHODS = """
              regimes: {method: regimes}
              zone: {method: soft-zone, chains: 2, draws: 50, warmup: 10}
              crawl: {method: crawling-band, solver: simulate, paths: 50}
              pressure: {method: pressure}
              stats: {method: describe}
              world: {method: classify}
            """;

    Map<String, String> render(String study) throws IOException {
        return render(study, 2);
    }

    Map<String, String> render(String study, int threads) throws IOException {
        return Publisher.render(run(study, threads), threads);
    }

    /** Writes all files into a folder of this name. */
    Path publish(String study, String name) throws IOException {
        Publisher.publish(run(study, 2), 2, new OutputFolder(folder.resolve(name)));
        return folder.resolve(name);
    }

    /** Runs a program in a folder, and returns what it printed. It must succeed. */
    static String runIn(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    /** Writes all files as the plugin does, reusing the text that an earlier call left in {@code drafts}. */
    static void republish(Outcome outcome, Path output, Path drafts) {
        new Publication(outcome, Publisher.templates(outcome.plan().file()), Files::readAllBytes, null, 2)
                .publish(new OutputFolder(output), drafts, "code")
                .refuseIfAny();
    }

    ResultCache cache() {
        return ResultCache.in(folder.resolve("cache"), "test");
    }

    /** An outcome as a later build gets it back from the cache, without its data. */
    Optional<Outcome> restored(Outcome outcome) {
        Cache cache = new Cache(folder.resolve("cache"), "", new FileSums());
        Cache.Step<StoredOutcome> step = cache.step(StoredOutcome.class, "outcome");
        step.keep(StoredOutcome.of(outcome, List.of()));
        return step.find().orElseThrow().restore(outcome.plan().file(), cache);
    }

    /** The checksum of each published file, in the order of their names. */
    static List<String> checksums(Path output) throws IOException {
        return List.copyOf(new TreeMap<>(new OutputFolder(output).checksums()).values());
    }

    StudyFile file(String study) throws IOException {
        return StudyFile.read(Files.writeString(folder.resolve("study.yaml"), study));
    }

    private Outcome run(String study, int threads) throws IOException {
        return run(study, threads, cache());
    }

    Outcome run(String study, int threads, ResultCache cache) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,AAA,USD,EUR,rate,zero\n");
        double[] logs = new double[4];
        for (int t = 0; t < 300; t++) {
            double dollar = 0.005 * random.nextGaussian();
            double euro = 0.004 * random.nextGaussian();
            logs[0] += (t < 150 ? dollar : 0.4 * dollar + 0.6 * euro) + 0.002 * random.nextGaussian();
            logs[1] += dollar;
            logs[2] += euro;
            logs[3] = 0.8 * logs[3] + random.nextGaussian();
            csv.append(Words.format(
                    "%s,%.4f,%.5f,%.5f,%.2f,0\n",
                    LocalDate.of(2001, 1, 1).plusDays(t),
                    10 * Math.exp(logs[0]),
                    Math.exp(logs[1]),
                    Math.exp(logs[2]),
                    logs[3]));
        }
        Files.writeString(folder.resolve("rates.csv"), csv);
        return estimate(study, threads, cache);
    }

    /** Runs a study on the files that the folder has. */
    Outcome estimate(String study, int threads, ResultCache cache) throws IOException {
        Plan plan = Planner.plan(file(study), Artifacts.NONE, threads);
        return Runner.run(plan, cache, threads, new Progress() {
            @Override
            public void info(String message) {}

            @Override
            public void warn(String message) {}
        });
    }
}
