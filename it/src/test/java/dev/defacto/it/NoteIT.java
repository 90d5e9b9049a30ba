package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.spec.Words;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an author sends on: the example's monthly note in three formats, and a manuscript for Overleaf. */
class NoteIT {
    @TempDir
    Path folder;

    @BeforeEach
    void needsTex() {
        Tools.needTex();
    }

    private static String run(Path directory, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    @Test
    void theMonthlyNoteSaysTheSameInEveryFormat() throws IOException, InterruptedException {
        Project project = new Project(folder);
        for (String name : List.of("pom.xml", "src/studies/koruna.yaml", "src/note/note.md")) {
            project.write(
                    name, Files.readString(Path.of("../examples/monthly-note").resolve(name)));
        }
        String study = project.read("src/studies/koruna.yaml");
        project.edit("src/studies/koruna.yaml", "countries:", "sample: {to: 2022-12-30}\ncountries:");
        project.mvn("defacto:accept").passed();
        project.write("src/studies/koruna.yaml", study);
        project.mvn("verify").passed();

        // The ECB's rate of 30 December 2022 is 24.116.
        Path output = folder.resolve("target/defacto/koruna");
        String rate = Words.format(
                "%.3f",
                ResultsJson.read(output.resolve("results.json"))
                        .at("/values/koruny-per-euro")
                        .doubleValue());
        String[] words = {"A euro cost " + rate + " koruny", "Koruny per euro", "24.12", "Figure 1", "Table 1"};
        assertThat(output.resolve("note.html")).content(StandardCharsets.UTF_8).contains(words);
        assertThat(Project.text(output.resolve("note.pdf"))).contains(words);
        assertThat(Project.unzip(folder.resolve("target/monthly-note-1-replication.zip")))
                .containsKey("src/note/note.md")
                .doesNotContainKeys(
                        "outputs/koruna/note.html",
                        "outputs/koruna/note.docx",
                        "outputs/koruna/note.pdf",
                        "outputs/koruna/report.docx");

        byte[] word = Files.readAllBytes(output.resolve("note.docx"));
        project.edit("src/note/note.md", "{{value first-alarm}}", "{{value frist-alarm}}");
        assertThat(project.mvn("verify").failed()).contains("note.md:10: unknown key 'frist-alarm'");
        assertThat(output.toFile().list()).contains("values.csv").noneMatch(name -> name.startsWith("note."));

        Files.write(folder.resolve("note.docx"), word);
        assertThat(run(folder, Tools.needPythonModule("docx"), "-X", "utf8", "-c", """
                import docx
                note = docx.Document('note.docx')
                for paragraph in note.paragraphs:
                    print(paragraph.style.name + ':', ''.join(paragraph._p.xpath('.//w:t/text()')))
                print([cell.text for row in note.tables[0].rows for cell in row.cells], len(note.inline_shapes), 'picture')
                """))
                .contains(words)
                .contains(
                        "Title: The Czech koruna",
                        "Heading 1: The longer view",
                        "Caption: Figure 1. The koruna",
                        "1 picture");
    }

    @Test
    void theLatexArchiveCompilesInAnEmptyFolderAndHoldsOnlyWhatIsUsed() throws IOException, InterruptedException {
        Project project = Project.of(
                folder.resolve("paper"),
                "weights: {method: basket}\n  stats: {method: describe}",
                "run",
                "pdf",
                "bundle");
        project.write(Project.STUDY, project.read(Project.STUDY) + "manuscript: ../paper/main.tex\n");
        project.write("src/refs.bib", "@misc{a, author={Frankel}, title={Baskets}}");
        project.write("src/paper/parts/one.tex", "N=\\defactovalue{weights[AAA].observations} \\cite{a}");
        project.write(
                "src/paper/main.tex",
                "\\documentclass{article}\\input{study/defacto}\\begin{document}\\input{parts/one}\\defactotable{weights}\\defactofigure{stats}\\bibliographystyle{plain}\\bibliography{../refs}\\end{document}");
        List<String> used = List.of(
                "main.tex",
                "parts/one.tex",
                "above/refs.bib",
                "latexmkrc",
                "study/defacto.tex",
                "study/tables/weights.tex",
                "study/figures/stats.tex");
        Path archive = project.root().resolve("target/paper-1-latex.zip");

        project.mvn("verify", "-Ddefacto.pdf.skip").passed();
        assertThat(Project.unzip(archive).keySet()).containsExactlyInAnyOrderElementsOf(used);

        assertThat(project.mvn("verify").passed()).contains("paper-1-latex.zip holds figures that give back data");
        Map<String, byte[]> files = Project.unzip(archive);
        assertThat(files.keySet()).containsAll(used).contains("main.bbl").hasSize(used.size() + 1);
        Path empty = folder.resolve("elsewhere");
        files.forEach((name, bytes) -> AtomicFiles.write(empty.resolve(name), bytes));
        run(empty, "latexmk");
        assertThat(Project.text(empty.resolve("main.pdf")))
                .contains("N=299 [1]", "Frankel. Baskets", "Table 1", "Figure 1");
    }
}
