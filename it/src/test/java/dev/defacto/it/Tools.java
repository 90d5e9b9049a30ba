package dev.defacto.it;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The programs that tests need. A test without its tool fails in CI, and is skipped elsewhere. */
public final class Tools {
    private static final boolean REQUIRED = Boolean.getBoolean("defacto.pdf.required");
    private static final List<String> PATH = Arrays.asList(System.getenv("PATH").split(File.pathSeparator, -1));

    private Tools() {}

    public static boolean isOnPath(String program) {
        return find(program).isPresent();
    }

    static File need(String program) {
        need(isOnPath(program), program);
        return find(program).orElseThrow();
    }

    static void needTex() {
        need("latexmk");
        need("pdftotext");
    }

    static void needTexFiles(String... files) throws InterruptedException {
        for (String file : files) {
            need(succeeds("kpsewhich", file), file);
        }
    }

    /** Returns the Python that has it. */
    static String needPythonModule(String module) throws InterruptedException {
        String python = "/usr/bin/python3";
        need(succeeds(python, "-c", "import " + module), "Python's " + module);
        return python;
    }

    /** Outside CI, the JDK of the tests may stand in for it. */
    static String otherJavaHome() {
        String other = System.getenv("OTHER_JAVA_HOME");
        need(other != null || !REQUIRED, "a second JDK in OTHER_JAVA_HOME");
        return requireNonNullElse(other, System.getProperty("java.home"));
    }

    /** A value of PATH with every program but one. The others are linked from a new folder. */
    static String pathWithout(String absent, Path links) throws IOException {
        if (!isOnPath(absent)) {
            return System.getenv("PATH");
        }
        Files.createDirectory(links);
        for (String folder : PATH) {
            for (File program : requireNonNullElse(new File(folder).listFiles(), new File[0])) {
                Path link = links.resolve(program.getName());
                if (!link.endsWith(absent) && !Files.isSymbolicLink(link)) {
                    Files.createSymbolicLink(link, program.toPath().toAbsolutePath());
                }
            }
        }
        return links.toString();
    }

    private static void need(boolean present, String tool) {
        assumeTrue(present || REQUIRED, "This test needs " + tool);
        assertThat(present).withFailMessage("This test needs %s", tool).isTrue();
    }

    private static Optional<File> find(String program) {
        return PATH.stream()
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
