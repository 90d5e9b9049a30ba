package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.spec.Language;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds every whole study of the manual as the goal {@code run} does, but without starting Maven. */
class ManualIT {
    private static final Pattern STUDY = Pattern.compile("(?s)```yaml\n(.*?)```");
    private static final Pattern MANUSCRIPT = Pattern.compile("(?s)```(?:latex|markdown)\n(.*?)```");
    private static final Pattern DATA_FILE = Pattern.compile("\\bfile: ([^,}\\s]+)");
    private static final Pattern DECIMAL = Pattern.compile("−?\\d+\\.\\d+");
    private static final Pattern DATE_OR_DECIMAL = Pattern.compile("\\d+ [A-Z][a-z]+ \\d{4}|" + DECIMAL);

    private static final Progress SILENT = new Progress() {
        @Override
        public void info(String message) {}

        @Override
        public void warn(String message) {}
    };

    /** A study, with the text that follows it on its page up to the next study. */
    record Example(String page, int number, String study, String text) {
        @Override
        public String toString() {
            return page + ", study " + number;
        }

        /** A reader follows these pages step by step, and expects to see the very numbers that they show. */
        boolean isStepByStep() {
            return page.matches("README.md|tutorial.md|recipe-.*");
        }
    }

    @TempDir
    Path folder;

    static List<Example> examples() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        List<Example> examples = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page).replace("\r\n", "\n");
            List<MatchResult> studies = STUDY.matcher(text)
                    .results()
                    .filter(block ->
                            block.group().contains("\ndata:") && block.group().contains("\nanalyses:"))
                    .toList();
            for (int i = 0; i < studies.size(); i++) {
                int end = i + 1 < studies.size() ? studies.get(i + 1).start() : text.length();
                examples.add(new Example(
                        String.valueOf(page.getFileName()),
                        i + 1,
                        studies.get(i).group(1),
                        text.substring(studies.get(i).end(), end)));
            }
        }
        return examples;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void runs(Example example) throws IOException, InterruptedException {
        Path study = save(example);
        Workspace workspace = new Workspace(
                study,
                folder.resolve("out"),
                folder.resolve("baseline"),
                2,
                ManualData::artifact,
                SILENT,
                List.of(),
                ScriptPrograms.forStudy(example.study()),
                new Session());
        StudyFile file = Build.update(workspace, false).get(0);

        Path output = workspace.outputOf(file).root();
        assertThat(ResultsJson.read(output.resolve("results.json")).path("analyses"))
                .hasSameSizeAs(file.study().analyses().keySet())
                .allSatisfy(analysis -> assertThat(analysis.path("results")).isNotEmpty());
        if (example.isStepByStep()) {
            compareWithSnapshot(example.text(), output);
        }
    }

    /** Saves the study with its data, its manuscript and its scripts, each the first of its language that the page goes on to show. */
    private Path save(Example example) throws IOException {
        List<String> manuscripts = found(MANUSCRIPT, example.text(), 1);
        String name = found(Pattern.compile("\\\\input\\{(\\w+)/defacto}"), String.join("", manuscripts), 1).stream()
                .findFirst()
                .orElse("study");
        Project project = new Project(folder);
        Path study = project.write("src/studies/" + name + ".yaml", example.study());
        for (String path : found(Pattern.compile("(?m)^manuscript: (\\S+)"), example.study(), 1)) {
            assertThat(manuscripts).as("the manuscript that follows the study").isNotEmpty();
            project.write(
                    folder.relativize(study.resolveSibling(path).normalize()).toString(), manuscripts.get(0));
        }
        for (String path : found(DATA_FILE, example.study(), 1)) {
            ManualData.write(example.page(), study.resolveSibling(path).normalize());
        }
        for (String script : found(Pattern.compile("\\bscript: ([^,}\\s]+)"), example.study(), 1)) {
            String language = Language.ofFile(script).orElseThrow().word();
            project.write(
                    "src/studies/" + script,
                    found(Pattern.compile("(?s)```" + language + "\n(.*?)```"), example.text(), 1)
                            .get(0));
        }
        return study;
    }

    /** The page is the snapshot: each row of numbers in it, and each value that it quotes, must be in the output. */
    private static void compareWithSnapshot(String text, Path output) throws IOException {
        assertThat(rowsOfNumbers(Files.readString(output.resolve("report.md")))).containsAll(rowsOfNumbers(text));
        String values = Files.readString(output.resolve("values.csv")).replace('\u00a0', ' ');
        List<String> quoted = text.lines()
                .filter(line -> line.startsWith("> ") || line.startsWith("<img"))
                .flatMap(line -> found(DATE_OR_DECIMAL, line, 0).stream())
                .toList();
        assertThat(quoted)
                .filteredOn(value -> !values.contains("," + value + "\n"))
                .as("quoted, but not among the values")
                .isEmpty();
    }

    private static List<List<String>> rowsOfNumbers(String markdown) {
        return markdown.lines()
                .filter(line -> line.startsWith("|"))
                .map(row -> found(DECIMAL, row, 0))
                .filter(numbers -> !numbers.isEmpty())
                .toList();
    }

    private static List<String> found(Pattern pattern, String text, int group) {
        return pattern.matcher(text).results().map(match -> match.group(group)).toList();
    }
}
