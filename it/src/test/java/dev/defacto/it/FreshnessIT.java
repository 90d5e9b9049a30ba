package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No PDF shows a number that its sources no longer give. */
class FreshnessIT {
    private static final String COUNT = "N=\\defactovalue{weights[AAA].observations}";

    @TempDir
    Path folder;

    @BeforeEach
    void needsTex() {
        Tools.needTex();
    }

    private Project paper(String preamble, String body) throws IOException {
        Project project = Project.of(folder, "weights: {method: basket}", "run", "pdf");
        project.write(Project.STUDY, project.read(Project.STUDY) + "manuscript: ../paper/paper.tex\n");
        project.write(
                "src/paper/paper.tex",
                "\\documentclass{article}\n" + preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n");
        return project;
    }

    @Test
    void aManuscriptThatInputsARenamedStudyIsRefused() throws IOException {
        Project project = paper("\\input{study/defacto}", COUNT);
        project.mvn("verify").passed();
        Files.move(folder.resolve(Project.STUDY), folder.resolve("src/studies/new.yaml"));
        assertThat(project.mvn("verify").failed()).contains("paper.tex:2:", "'study'");
        project.edit("src/paper/paper.tex", "\\input{study/", "\\def\\old{study}\\input{\\old/");
        assertThat(project.mvn("verify").failed()).contains("study");
        assertThat(folder.resolve("target/defacto/new/paper.pdf")).doesNotExist();
    }

    @Test
    void valuesAreNumbersToTexAndAPValueHasItsRelation() throws IOException {
        Project project = paper(
                "\\input{study/defacto}",
                "N=\\fpeval{2*\\defactonumber{both}}; \\defactovalue[1]{both}; \\defactop{weights[AAA].segments.0.weights.USD.p}; $\\defactop[2]{third}$.");
        project.write(
                Project.STUDY,
                project.read(Project.STUDY) + "values:\n  both: sum(weights[*].observations)\n  third: 1 / 3\n");
        project.mvn("verify").passed();
        assertThat(Project.text(project.output("paper.pdf"))).contains("N=1196; 598.0; p < 0.001; p = 0.33.");
        project.edit("src/paper/paper.tex", "{third}", "{both}");
        assertThat(project.mvn("verify").failed()).contains("paper.tex:4: 'both' is not a p-value");
    }

    @Test
    void aNewCaptionReachesTheListOfTables() throws IOException {
        Project project = paper("\\input{study/defacto}", "\\listoftables\\defactotable{weights}");
        project.edit(Project.STUDY, "method: basket", "method: basket, presentation: {caption: Old words}");
        project.mvn("verify").passed();
        project.edit(Project.STUDY, "Old words", "New words");
        project.mvn("verify").passed();
        assertThat(Project.text(project.output("paper.pdf")))
                .containsPattern("New words.*New words")
                .doesNotContain("Old words");
    }

    @Test
    void aKeyOfTwoStudiesMustNameOne() throws IOException {
        Project project = paper("\\input{study/defacto}\\input{other/defacto}", COUNT);
        project.write(
                "src/studies/other.yaml",
                project.read(Project.STUDY)
                        .replaceFirst("manuscript.*", "  stats: {method: describe}\nsample: {from: 2001-02-01}"));
        assertThat(project.mvn("verify").failed())
                .contains("'study:weights[AAA].observations'", "'other:weights[AAA].observations'");
        project.edit(
                "src/paper/paper.tex",
                COUNT,
                COUNT.replace("{w", "{study:w") + " " + COUNT.replace("{w", "{other:w")
                        + " \\defactotable{stats}\\defactotable{study:weights}\\defactotable{other:weights} See \\ref{other:tab:weights}.");
        assertThat(project.mvn("verify").passed()).doesNotContain("defined twice", "undefined references");
        assertThat(Project.text(project.output("paper.pdf")))
                .containsPattern("N=299 N=26[89] ")
                .contains("See 3.");
    }

    @Test
    void whatIsCutShortIsCompiledAgainAndAnOldPdfIsNotArchived() throws IOException {
        Project project =
                paper("\\input{study/defacto}", COUNT + " \\section{One}\\label{one} First draft \\ref{one}.");
        project.mvn("verify").passed();
        byte[] whole = Files.readAllBytes(project.output("paper.pdf"));
        for (Path file :
                List.of(project.cached("paper.pdf"), project.cached("paper.aux"), project.output("paper.pdf"))) {
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        }
        project.mvn("verify").passed();
        assertThat(project.output("paper.pdf")).hasBinaryContent(whole);

        Path manuscript = folder.resolve("src/paper/paper.tex");
        FileTime date = Files.getLastModifiedTime(manuscript);
        project.edit("src/paper/paper.tex", "First", "Final");
        Files.setLastModifiedTime(manuscript, date);
        assertThat(project.mvn("defacto:bundle").passed()).contains("the archive leaves it out");
        assertThat(Project.unzip(folder.resolve("target/paper-1-replication.zip")))
                .doesNotContainKey("outputs/study/paper.pdf");
        project.mvn("verify", "defacto:bundle").passed();
        assertThat(Project.text(project.output("paper.pdf"))).contains("Final draft 1.");
        assertThat(Project.unzip(folder.resolve("target/paper-1-replication.zip")))
                .containsKey("outputs/study/paper.pdf");
    }

    @Test
    void aCopyOfTheOutputBesideTheManuscriptIsPassedOverOrRefused() throws IOException {
        Project project = paper("\\input{study/defacto}", COUNT);
        project.mvn("verify").passed();
        for (String name : project.outputs().keySet()) {
            AtomicFiles.write(
                    folder.resolve("src/paper/study").resolve(name), Files.readAllBytes(project.output(name)));
        }
        project.write(Project.STUDY, project.read(Project.STUDY) + "sample: {from: 2001-01-11}\n");
        project.mvn("verify").passed();
        assertThat(Project.text(project.output("paper.pdf"))).contains("N=289");

        project.edit("src/paper/paper.tex", "{study/", "{./study/");
        assertThat(project.mvn("verify").failed()).contains("an old copy", "\\input{study/defacto}");
        assertThat(project.output("paper.pdf")).doesNotExist();
    }

    @Test
    void aFileThatTexMissedCountsWhenItAppearsAndAPdfGoesWithItsName() throws IOException {
        Project project = paper(
                "\\input{study/defacto}\\def\\note{../note}",
                "\\IfFileExists{\\note.tex}{\\input{\\note}}{No note} \\defactotable{weights}");
        project.edit(Project.STUDY, "[AAA,", "[{currency: AAA, label: 'Đồng của Việt Nam, Nước, Łękawica, Þór'},");
        assertThat(project.mvn("verify").passed()).doesNotContain("cannot print");
        assertThat(Project.text(project.output("paper.pdf"))).contains("No note", "Nam");

        project.write("src/note.tex", "A late note");
        assertThat(project.mvn("defacto:bundle").passed()).contains("the archive leaves it out");
        project.mvn("verify").passed();
        assertThat(Project.text(project.output("paper.pdf"))).contains("A late note");

        Files.move(folder.resolve("src/paper/paper.tex"), folder.resolve("src/paper/final.tex"));
        project.edit(Project.STUDY, "paper.tex", "final.tex");
        project.mvn("verify").passed();
        assertThat(project.outputs()).containsKey("final.pdf").doesNotContainKey("paper.pdf");
    }
}
