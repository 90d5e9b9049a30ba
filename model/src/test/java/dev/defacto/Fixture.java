package dev.defacto;

import dev.defacto.method.Streams;
import dev.defacto.spec.Refusal;
import dev.defacto.stats.Vectors;
import dev.defacto.study.Outcome;
import dev.defacto.study.Plan;
import dev.defacto.study.Planner;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultCache;
import dev.defacto.study.Runner;
import dev.defacto.study.StudyFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Writes small studies and data into a folder, and runs them as the plugin would. */
public record Fixture(Path folder) {
    private static final String ECB_ENTRY = "org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml";

    /** The start of a study on the ECB's rates. It is one line long. */
    public static final String ECB =
            "data: {ecb: {artifact: 'org.javamoney.moneta:moneta-convert-ecb:1.4.5', entry: " + ECB_ENTRY + "}}\n";

    public static final Progress SILENT = progressInto(new ArrayList<>());

    public static Progress progressInto(List<String> log) {
        return new Progress() {
            @Override
            public synchronized void info(String message) {
                log.add(message);
            }

            @Override
            public void warn(String message) {
                info(message);
            }
        };
    }

    public static UniformRandomProvider random(long seed) {
        return new Streams(seed, "test").stream("test");
    }

    public static double[] normals(int n, Random random) {
        return Vectors.of(n, i -> random.nextGaussian());
    }

    public static List<LocalDate> weekdays(String first, int count) {
        return Stream.iterate(
                        LocalDate.parse(first), date -> date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1))
                .limit(count)
                .toList();
    }

    /** A path from 100 with these log changes. */
    public static double[] levels(double[] changes) {
        double[] levels = new double[changes.length + 1];
        levels[0] = 100;
        for (int t = 0; t < changes.length; t++) {
            levels[t + 1] = levels[t] * Math.exp(changes[t]);
        }
        return levels;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A CSV file on weekdays from 2001, with a column for each comma-separated name. */
    public void table(String name, String header, double[]... columns) {
        StringBuilder csv = new StringBuilder("date," + header + "\n");
        List<LocalDate> dates = weekdays("2001-01-01", columns[0].length);
        for (int t = 0; t < dates.size(); t++) {
            csv.append(dates.get(t));
            for (double[] column : columns) {
                csv.append(',').append(column[t]);
            }
            csv.append('\n');
        }
        write(name, csv.toString());
    }

    public Plan plan(String study) {
        return Planner.plan(StudyFile.read(write("study.yaml", study)), coordinates -> ecbJar(), 2);
    }

    public Outcome run(String study) {
        return Runner.run(plan(study), ResultCache.none(), 2, SILENT);
    }

    public <R> List<R> results(String study, Class<R> type) {
        return run(study).analyses().stream()
                .flatMap(analysis -> analysis.results().stream())
                .map(type::cast)
                .toList();
    }

    public <R> R result(String study, Class<R> type) {
        return results(study, type).get(0);
    }

    /** The message with which a study is refused before any estimation, without this folder's path. */
    public String refusal(String study) {
        try {
            plan(study);
        } catch (Refusal refusal) {
            return refusal.getMessage().replace(folder + File.separator, "");
        }
        throw new AssertionError("the study was accepted");
    }

    private static Path ecbJar() throws IOException {
        return Path.of(URI.create(
                ((JarURLConnection) Fixture.class.getResource("/" + ECB_ENTRY).openConnection())
                        .getJarFileURL()
                        .toString()));
    }
}
