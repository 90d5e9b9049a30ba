package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.Checksums;
import dev.defacto.spec.Words;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A paper project in a folder of its own, built by a real Maven with the plugin that this build has just made. */
public record Project(Path root) {
    public static final String VERSION = System.getProperty("it.version");
    public static final String PLUGIN = "dev.defacto:defacto-maven-plugin:" + VERSION;
    static final Path MAVEN = Path.of(System.getProperty("maven.home"));
    static final Path REPOSITORY = Path.of(System.getProperty("it.repository"));
    static final String STUDY = "src/studies/study.yaml";

    /** A finished build. */
    public record Run(int exit, String log) {
        public String passed() {
            assertThat(exit).as(log).isZero();
            return log;
        }

        String failed() {
            assertThat(exit).as(log).isNotZero();
            assertThat(log).doesNotContain("\tat ", "Exception:");
            return log;
        }
    }

    /** A POM that binds these goals, a table of made-up rates, and a study with these analyses. */
    static Project of(Path root, String analyses, String... goals) {
        Project project = new Project(root);
        project.write("pom.xml", pom("paper", goals));
        project.write("src/data/rates.csv", rates());
        project.write(
                STUDY,
                "data: {own: {file: ../data/rates.csv, per: USD}}\nanchors: [USD, EUR]\ncountries: [AAA, BBB]\nanalyses:\n  "
                        + analyses + "\n");
        return project;
    }

    public static String pom(String name, String... goals) {
        return "<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>" + name
                + "</artifactId><version>1</version><packaging>pom</packaging>"
                + "<build><plugins><plugin><groupId>dev.defacto</groupId><artifactId>defacto-maven-plugin</artifactId><version>"
                + VERSION + "</version><executions><execution><goals>"
                + Arrays.stream(goals).map(goal -> "<goal>" + goal + "</goal>").collect(Collectors.joining())
                + "</goals></execution></executions></plugin></plugins></build></project>";
    }

    /** The first row is 2001-01-01,10.00000,10.00000,10.00000,10.00000. */
    static String rates() {
        return rates(300);
    }

    static String rates(int days) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,AAA,BBB,CCC,EUR\n");
        double[] rates = {10, 10, 10, 10};
        for (int t = 0; t < days; t++) {
            csv.append(Words.format(
                    "%s,%.5f,%.5f,%.5f,%.5f\n",
                    LocalDate.of(2001, 1, 1).plusDays(t), rates[0], rates[1], rates[2], rates[3]));
            double euro = 0.005 * random.nextGaussian();
            IntStream.range(0, 4)
                    .forEach(c -> rates[c] *= Math.exp(c == 3 ? euro : 0.3 * euro + 0.002 * random.nextGaussian()));
        }
        return csv.toString();
    }

    public Path write(String name, String text) {
        AtomicFiles.write(root.resolve(name), text);
        return root.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(root.resolve(name));
    }

    void edit(String name, String from, String to) throws IOException {
        assertThat(read(name)).contains(from);
        write(name, read(name).replace(from, to));
    }

    public Path output(String name) {
        return root.resolve("target/defacto/study").resolve(name);
    }

    /** The text of a PDF, on one line. */
    static String text(Path pdf) throws IOException {
        try (InputStream out =
                new ProcessBuilder("pdftotext", pdf.toString(), "-").start().getInputStream()) {
            return new String(out.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\\s+", " ");
        }
    }

    static Map<String, byte[]> unzip(Path archive) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    /** The one file of this name in the study's cache. */
    Path cached(String name) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("target/defacto/.cache"))) {
            return files.filter(file -> file.endsWith(name)).findFirst().orElseThrow();
        }
    }

    /** The checksum of each file in the study's output. */
    Map<String, String> outputs() throws IOException {
        Map<String, String> sums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(output(""))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sums.put(output("").relativize(file).toString(), Checksums.sha256(file));
            }
        }
        return sums;
    }

    Run mvn(String... arguments) {
        return mvn(Map.of(), arguments);
    }

    public Run mvn(Map<String, String> environment, String... arguments) {
        return mvn(MAVEN, REPOSITORY, environment, arguments);
    }

    Run mvn(Path maven, Path repository, Map<String, String> environment, String... arguments) {
        Queue<String> log = new ConcurrentLinkedQueue<>();
        InvocationRequest request = new DefaultInvocationRequest()
                .setBaseDirectory(root.toFile())
                .setBatchMode(true)
                .setLocalRepositoryDirectory(repository.toFile())
                .setOutputHandler(log::add)
                .setErrorHandler(log::add);
        request.setTimeoutInSeconds(900);
        request.addArgs(List.of(arguments));
        environment.forEach(request::addShellEnvironment);
        try {
            return new Run(
                    new DefaultInvoker()
                            .setMavenHome(maven.toFile())
                            .execute(request)
                            .getExitCode(),
                    String.join("\n", log));
        } catch (MavenInvocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
