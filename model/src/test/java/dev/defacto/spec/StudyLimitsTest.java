package dev.defacto.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study past a limit is refused by a Java that has little memory, so before any work is done on it. */
class StudyLimitsTest {
    private static final String START =
            "version: 1\ndata: {fx: {file: fx.csv}}\ncountries: [JPY]\nanalyses:\n  d:\n    method: describe\n";

    private static String lines(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void eachLimitIsNamedWithItsLine(@TempDir Path folder) throws IOException, InterruptedException {
        List<Map.Entry<String, String>> cases = List.of(
                Map.entry("    variants:\n" + lines(200, "      v#: {countries: [JPY]}"), "accepted"),
                Map.entry(
                        "    variants:\n" + lines(10_000, "      v#: {countries: [JPY]}"),
                        ":208: .*limit of 200 variants"),
                Map.entry(
                        lines(150, "  a#: {method: describe, variants: {x: {}, y: {}}}"),
                        ":107: .*limit of 200 variants"),
                Map.entry("values:\n  x: 1" + " + 1".repeat(200_000), ":8: .*limit of 10,000 characters"),
                Map.entry("values:\n  x: " + "abs(".repeat(50) + "1" + ")".repeat(50), "accepted"),
                Map.entry("values:\n  x: " + "(".repeat(4000) + "1" + ")".repeat(4000), ":8: .*limit of 50 levels"),
                Map.entry("values:\n  x: 1" + "^-1".repeat(3000), ":8: .*limit of 50 levels"),
                Map.entry("values:\n  x: 1 + d[JPY]" + ".a b".repeat(2400), "accepted"),
                Map.entry("values:\n" + lines(20_000, "  v#: 1"), ":[78]: .*limit of 1,000 values"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName()));
        for (int i = 0; i < cases.size(); i++) {
            command.add(Files.writeString(
                            folder.resolve(i + ".yaml"), START + cases.get(i).getKey())
                    .toString());
        }
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(output).isZero();
        assertThat(output.lines().toList())
                .zipSatisfy(cases, (line, expected) -> assertThat(line).containsPattern(expected.getValue()));
    }

    /** Prints a line for each study. */
    static final class Reader {
        private Reader() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    StudyFile.read(Path.of(file)).problems().refuseIfAny();
                    System.out.println("accepted");
                } catch (Refusal refusal) {
                    System.out.println(refusal.problems().get(0));
                }
            }
        }
    }
}
