package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The programs that tests call. A missing one fails the test in CI, and skips it elsewhere. */
final class Tools {
    /** Debian's, for which its packages of modules are installed. */
    private static final String PYTHON = "/usr/bin/python3";

    private Tools() {}

    /** Where a program is on the path. */
    static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(place -> Path.of(place, name))
                .filter(Files::isExecutable)
                .findFirst();
        need(found.isPresent(), name);
        return found.orElseThrow();
    }

    static void require(String... programs) {
        Arrays.stream(programs).forEach(Tools::program);
    }

    /** The command of a Python that has these modules, such as "pandas, openpyxl". */
    static String pythonWith(String modules) throws IOException, InterruptedException {
        need(Files.isExecutable(Path.of(PYTHON)), PYTHON);
        need(new ProcessBuilder(PYTHON, "-c", "import " + modules).start().waitFor() == 0, "Python's " + modules);
        return PYTHON;
    }

    private static void need(boolean present, String tool) {
        String message = "This test needs " + tool + ". See .ci/run for the packages.";
        if (!System.getProperty("defacto.pdf.required", "false").equals("false")) {
            assertThat(present).withFailMessage(message).isTrue();
        }
        assumeTrue(present, message);
    }
}
