package dev.defacto.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.Checksums;
import dev.defacto.plugin.script.Interpreters;
import dev.defacto.plugin.tex.Compilation;
import dev.defacto.plugin.tex.Tex;
import dev.defacto.spec.Words;
import dev.defacto.study.Artifacts;
import dev.defacto.study.Progress;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever was edited, and whenever, the next build's files are those of a clean build. A script plays TeX. */
@DisabledOnOs(OS.WINDOWS)
class RandomEditsTest {
    private static final String STUDY = "src/study.yaml";

    /** Two versions of a part of a file. */
    private record Edit(String file, String one, String other) {}

    private static final Edit TEMPLATE = new Edit("templates/table.md.mustache", "First", "Other");
    private static final Edit CODES = new Edit("codes.csv", "AAA,2001-03,peg", "AAA,2001-03,float");
    private static final Edit TITLE = new Edit(STUDY, "title: Pegs", "title: Floats");
    private static final List<Edit> EDITS = List.of(
            TEMPLATE,
            CODES,
            new Edit(STUDY, "caption: Weights", "caption: Baskets"),
            TITLE,
            new Edit(STUDY, "digits: 3", "digits: 2"),
            new Edit(STUDY, "errors: hc1", "errors: classical"),
            new Edit(STUDY, "from: 2001-01-01", "from: 2001-01-15"),
            new Edit(STUDY, "label: Atlantis", "label: Utopia"),
            new Edit(STUDY, "  stats: {method", "  moments: {method"),
            new Edit(STUDY, "paper/paper.tex", "paper/draft.tex"),
            new Edit(STUDY, "\nmanuscript:", "\n# manuscript:"),
            new Edit("rates.csv", "2001-02-01,10", "2001-02-01,11"),
            new Edit("paper/paper.tex", "Early", "Final"));

    @TempDir
    Path folder;

    private Consumer<String> onLog = line -> {};

    @BeforeEach
    void createProject() throws IOException {
        Random random = new Random(1);
        StringBuilder rates = new StringBuilder("date,AAA,USD,EUR\n");
        double dollar = 1;
        double euro = 1;
        for (int t = 0; t < 300; t++) {
            dollar *= Math.exp(0.002 * random.nextGaussian());
            euro *= Math.exp(0.006 * random.nextGaussian());
            rates.append(Words.format(
                    "%s,%.4f,%.4f,%.4f\n",
                    LocalDate.of(2001, 1, 1).plusDays(t), 10.5 * dollar + 0.002 * random.nextGaussian(), dollar, euro));
        }
        write("rates.csv", rates.toString());
        write("codes.csv", "currency,month,code\nAAA,2001-02,peg\nAAA,2001-03,peg\n");
        write(TEMPLATE.file(), "First {{caption}}");
        write("paper/paper.tex", "Early \\input{study/defacto}\\defactotable{weights}");
        write("paper/draft.tex", "Draft");
        write(STUDY, """
                title: Pegs
                data: {own: {file: ../rates.csv, per: CHF}}
                templates: ../templates
                manuscript: ../paper/paper.tex
                sample: {from: 2001-01-01}
                anchors: [USD, EUR]
                presentation: {digits: 3}
                countries: [{currency: AAA, label: Atlantis}]
                analyses:
                  weights: {method: basket, errors: hc1, breaks: {select: none}, presentation: {caption: Weights}}
                  stats: {method: describe}
                  world: {method: classify, against: {mine: {file: ../codes.csv, classes: {peg: fixed, float: floating}}}}
                comparisons:
                  both: {analyses: [weights]}
                """);
        write("tectonic", """
                #!/bin/sh
                [ -f ../during ] && sh ../during
                cat "$6" "${5#search-path=}"/study/tables/weights.* > "$3/$(basename "$6" .tex).pdf"
                [ -f ../during ] && sh ../during && rm ../during
                exit 0
                """);
        assertThat(folder.resolve("tectonic").toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void anySequenceOfEdits(long seed) throws IOException {
        Random random = new Random(seed);
        List<Edit> history = new ArrayList<>();
        for (int round = 0; round < 10; round++) {
            Edit edit = EDITS.get(random.nextInt(EDITS.size()));
            history.add(edit);
            toggle(edit);
            if (random.nextBoolean()) {
                Edit meanwhile = EDITS.get(random.nextInt(EDITS.size()));
                history.add(meanwhile);
                AtomicInteger lines = new AtomicInteger(random.nextInt(5));
                boolean undone = random.nextBoolean();
                buildWhileEditing(meanwhile, line -> lines.getAndDecrement() == 0, undone);
            }
            assertThat(build("out")).as("after %s", history).isEqualTo(build("clean" + round));
        }
    }

    @Test
    void aNewTitleReadsNoDataAndMendsTheSeriesThatWereTouched() throws IOException {
        build("out");
        write("out/study/series/weights.csv", "edited");
        Files.delete(folder.resolve("out/study/series/world-monthly.csv"));
        toggle(TITLE);
        List<String> log = new ArrayList<>();
        onLog = log::add;
        Map<String, String> retitled = build("out");
        assertThat(log).isNotEmpty().noneMatch(line -> line.startsWith("Source"));
        assertThat(retitled).isEqualTo(build("clean"));
    }

    @Test
    void aFileThatIsChangedDuringABuildAndThenRestoredLeavesNoTrace() throws IOException {
        Map<String, String> clean = build("clean");
        for (Edit edit : List.of(TEMPLATE, CODES)) {
            Files.deleteIfExists(folder.resolve("out/study/results.json"));
            toggle(EDITS.get(5));
            build("out");
            toggle(EDITS.get(5));
            buildWhileEditing(edit, line -> line.startsWith("Source"), true);
            assertThat(build("out")).isEqualTo(clean);
        }
    }

    @Test
    void norDoesAManuscriptThatIsChangedAndRestoredWhileTexRuns() throws IOException {
        write(
                "during",
                "sleep 0.05; sed s/Early/@/\\;s/Final/Early/\\;s/@/Final/ paper.tex > ../next; cat ../next > paper.tex");
        Map<String, String> disturbed = build("out");
        assertThat(build("out")).isEqualTo(build("clean")).isNotEqualTo(disturbed);
    }

    private void buildWhileEditing(Edit edit, Predicate<String> when, boolean undone) throws IOException {
        AtomicBoolean made = new AtomicBoolean();
        onLog = line -> {
            if (when.test(line) && !made.getAndSet(true)) {
                toggle(edit);
            }
        };
        build("out");
        onLog = line -> {};
        if (made.get() && undone) {
            toggle(edit);
        }
    }

    private void write(String name, String text) {
        AtomicFiles.write(folder.resolve(name), text);
    }

    private void toggle(Edit edit) {
        try {
            String text = Files.readString(folder.resolve(edit.file()));
            assertThat(text).containsAnyOf(edit.one(), edit.other());
            write(
                    edit.file(),
                    text.contains(edit.one())
                            ? text.replace(edit.one(), edit.other())
                            : text.replace(edit.other(), edit.one()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs validate, run and pdf as Maven would, and returns the checksum of each output. */
    private Map<String, String> build(String output) throws IOException {
        Workspace workspace = new Workspace(
                folder.resolve("src"),
                folder.resolve(output),
                folder,
                2,
                Artifacts.NONE,
                new Progress() {
                    @Override
                    public synchronized void info(String message) {
                        onLog.accept(message);
                    }

                    @Override
                    public void warn(String message) {}
                },
                List.of(),
                Interpreters.NONE,
                new Session());
        Build.check(workspace);
        Build.update(workspace, true);
        Tex tex = Tex.find("tectonic", folder.toString(), Duration.ofSeconds(60), Instant.EPOCH)
                .orElseThrow();
        new Compilation(tex, workspace.documentOf(Build.update(workspace, false).get(0)), Set.of("study")).update();
        Map<String, String> sums = new TreeMap<>();
        Path root = folder.resolve(output).resolve("study");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sums.put(root.relativize(file).toString(), Checksums.sha256(file));
            }
        }
        return sums;
    }
}
