package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program that the manual shows must keep compiling and running, and the types that it names must stay where they are. */
class ManualProgramTest {
    private static final Map<String, String> PROMISED = Map.ofEntries(
            Map.entry(
                    "study",
                    "StudyFile Planner Plan Artifacts Runner ResultCache Progress Outcome OutputFolder ResultsJson Baseline Change"),
            Map.entry("spec", "Study Refusal Problem Location"),
            Map.entry("method", "Result Subject"),
            Map.entry("stats", "Estimate"),
            Map.entry("classify", "ClassifyResult"),
            Map.entry("basket", "BasketResult BasketSimulator"),
            Map.entry("regimes", "RegimeResult RegimeSimulator"),
            Map.entry("softzone", "SoftZoneResult"),
            Map.entry("crawlingband", "CrawlingBandResult"),
            Map.entry("pressure", "PressureResult PressureSimulator"),
            Map.entry("describe", "DescribeResult"),
            Map.entry("report", "Publisher"),
            Map.entry("data", "Source Series"),
            Map.entry("data.read", "DataFile SourceReader"));

    @TempDir
    Path folder;

    @Test
    void theProgramCompilesAndWritesAStudysTables() throws Exception {
        String page = Files.readString(Path.of("../docs/extending.md"));
        String library = page.substring(page.indexOf("## The Java library"));
        List<String> named = Pattern.compile("`(\\w+)`")
                .matcher(library.substring(library.indexOf("| Job |")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(PROMISED.values().stream().flatMap(names -> Stream.of(names.split(" ", -1))))
                .containsExactlyInAnyOrderElementsOf(named);

        StringBuilder imports = new StringBuilder("import java.nio.file.Path;\n");
        PROMISED.forEach((place, names) -> Stream.of(names.split(" ", -1))
                .forEach(name -> imports.append("import dev.defacto." + place + "." + name + ";\n")));
        Files.writeString(folder.resolve("Program.java"), """
                %s
                public class Program {
                    public static void main(String[] arguments) throws Exception {
                        Artifacts artifacts = Artifacts.NONE;
                        int threads = 2;
                        Progress progress = new Progress() {
                            public void info(String message) {}
                            public void warn(String message) {}
                        };
                        %s
                        Publisher.publish(outcome, threads, new OutputFolder(Path.of("out")));
                        Result result = outcome.analyses().get(0).results().get(0);
                        java.util.List<String> warnings = result.warnings();
                        Estimate dollar = ((BasketResult) result).segments().get(0).weights().get("USD");
                        System.out.println("dollar " + Math.round(dollar.estimate()) + ", " + Publisher.render(outcome).containsKey("tables/a.tex"));
                    }
                }
                """.formatted(imports, library.split("```(java)?", -1)[1]));
        // The made-up currency follows the dollar in its first 150 returns.
        new Sample(folder).render(Sample.START + "analyses: {a: {method: basket, breaks: {count: 1}}}");

        assertThat(Sample.runIn(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Program.java"))
                .contains("dollar 1, true");
        assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
    }
}
