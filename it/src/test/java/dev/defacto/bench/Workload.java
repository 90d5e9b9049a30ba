package dev.defacto.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.defacto.method.Result;
import dev.defacto.method.Streams;
import dev.defacto.method.Task;
import dev.defacto.study.Plan;
import dev.defacto.study.Planner;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultCache;
import dev.defacto.study.Runner;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The studies that are timed: the data, sample and countries of one study, with the analysis at hand. */
final class Workload {
    static final Path FOLDER = Path.of(System.getProperty("benchmark.folder"));

    private static final String ECB_ENTRY = "org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml";
    private static final String ECB = """
            data: {ecb: {artifact: 'org.javamoney.moneta:moneta-convert-ecb:1.4.5', entry: %s}}
            sample: {from: 1999-01-01, to: 2020-12-31}
            countries: [AUD, BGN, BRL, CAD, CHF, CNY, CZK, DKK, HKD, HRK, HUF, IDR, ILS, INR, ISK, KRW, MXN, MYR, NOK,
              NZD, PHP, PLN, RON, SEK, SGD, THB]
            """.formatted(ECB_ENTRY);
    static final String HONG_KONG =
            "{method: soft-zone, sample: {from: 2005-05-18, frequency: weekly}, countries: [{currency: HKD, band: {against: USD, parities: [{from: 2005-05-18, lower: 7.75, upper: 7.85}]}}]}";

    private static final YAMLMapper YAML = new YAMLMapper();

    private static final Progress SILENT = new Progress() {
        @Override
        public void info(String message) {}

        @Override
        public void warn(String message) {}
    };

    private Workload() {}

    /** A study with these analyses of the chosen countries. */
    static String study(String... analyses) {
        String chosen = System.getProperty("benchmark.study", "");
        try {
            ObjectNode study = (ObjectNode) YAML.readTree(chosen.isEmpty() ? ECB : Files.readString(Path.of(chosen)));
            for (JsonNode source : study.path("data")) {
                if (source.has("file")) {
                    ((ObjectNode) source)
                            .put(
                                    "file",
                                    Path.of(chosen)
                                            .toAbsolutePath()
                                            .resolveSibling(source.get("file").asText())
                                            .toString());
                }
            }
            ObjectNode named = study.putObject("analyses");
            for (String analysis : analyses) {
                named.set("a" + named.size(), YAML.readTree(analysis));
            }
            return study.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A study with one analysis of the ECB's rates, whatever the chosen study. */
    static String onEcb(String analysis) {
        return ECB + "analyses: {a: " + analysis + "}\n";
    }

    static Path write(String name, String text) {
        AtomicFiles.write(FOLDER.resolve(name), text);
        return FOLDER.resolve(name);
    }

    static Plan plan(String study) {
        return Planner.plan(StudyFile.read(write("study.yaml", study)), coordinates -> ecbJar(), 2);
    }

    static Task firstTask(String study) {
        return plan(study).steps().get(0).tasks().get(0);
    }

    static Result estimate(Task task) {
        return task.estimate().apply(new Task.Given(new Streams(1, task.currency()), Map.of()));
    }

    static void run(Plan plan, int threads) {
        Runner.run(plan, ResultCache.none(), threads, SILENT);
    }

    private static Path ecbJar() throws IOException {
        JarURLConnection entry =
                (JarURLConnection) Workload.class.getResource("/" + ECB_ENTRY).openConnection();
        return Path.of(URI.create(entry.getJarFileURL().toString()));
    }
}
