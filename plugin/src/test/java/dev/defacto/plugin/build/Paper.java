package dev.defacto.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.defacto.plugin.bundle.Bundle;
import dev.defacto.plugin.script.Interpreters;
import dev.defacto.plugin.tex.Compilation;
import dev.defacto.plugin.tex.Tex;
import dev.defacto.report.Replication;
import dev.defacto.study.Artifacts;
import dev.defacto.study.Progress;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A paper's project with one study, whose goals run in this process. */
final class Paper implements Progress {
    final List<String> warnings = new ArrayList<>();
    private final Path root;

    Paper(Path root, String moreKeys) {
        this.root = root;
        write(
                "rates.csv",
                IntStream.range(0, 50)
                        .mapToObj(t -> LocalDate.of(2001, 1, 1).plusDays(t) + ",1.0" + t % 7 + "\n")
                        .collect(Collectors.joining("", "date,AAA\n", "")));
        write(
                "src/s.yaml",
                "data: {own: {file: ../rates.csv, per: USD}}\ncountries: [AAA]\nanalyses: {d: {method: describe}}\n"
                        + moreKeys);
    }

    void write(String name, String text) {
        AtomicFiles.write(root.resolve(name), text);
    }

    void edit(String name, String from, String to) throws IOException {
        write(name, Files.readString(root.resolve(name)).replace(from, to));
    }

    Workspace workspace(Session session) {
        return new Workspace(
                root.resolve("src"),
                root.resolve("out"),
                root,
                2,
                Artifacts.NONE,
                this,
                List.of(),
                Interpreters.NONE,
                session);
    }

    StudyFile run() {
        return Build.update(workspace(new Session()), false).get(0);
    }

    void pdf() {
        Optional<Tex> tex = Tex.find("pdflatex", System.getenv("PATH"), Duration.ofMinutes(5), Instant.EPOCH);
        need(tex.isPresent(), "latexmk");
        new Compilation(tex.orElseThrow(), workspace(new Session()).documentOf(run()), Set.of("s")).update();
    }

    /** A test without its tool fails in CI, and is skipped elsewhere. */
    static void need(boolean present, String tool) {
        assumeTrue(present || Boolean.getBoolean("defacto.pdf.required"), "This test needs " + tool);
        assertThat(present).withFailMessage("This test needs %s", tool).isTrue();
    }

    /** Writes replication.zip and, for a manuscript in LaTeX, latex.zip. */
    void bundle() throws IOException {
        StudyFile study = run();
        Workspace workspace = workspace(new Session());
        Bundle bundle = new Bundle(root, workspace, List.of(study));
        Path archive = root.resolve("replication.zip");
        bundle.write(archive, new Replication.Versions("1", "17", "3"), Instant.EPOCH);
        new ArchiveList(workspace).replace(List.of(archive), bundle.inputs());
        bundle.writeLatexArchives(suffix -> root.resolve("latex.zip"), Instant.EPOCH);
    }

    @Override
    public void info(String message) {}

    @Override
    public synchronized void warn(String message) {
        warnings.add(message);
    }
}
