package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfIT {
    @TempDir
    Path folder;

    private Project manuscript(String name, String body) throws IOException {
        Project project = Project.of(folder.resolve(name), "weights: {method: basket}", "run", "pdf");
        project.write(Project.STUDY, project.read(Project.STUDY) + "manuscript: ../paper/paper.tex\n");
        project.write(
                "src/paper/paper.tex",
                "\\documentclass{article}\n\\input{study/defacto}\n\\begin{document}\n" + body + "\n\\end{document}\n");
        return project;
    }

    private static String texLog(Project project, String job) throws IOException {
        try (Stream<Path> files = Files.walk(project.root().resolve("target/defacto/.cache"))) {
            return Files.readString(
                    files.filter(file -> file.endsWith(job + ".log"))
                            .findFirst()
                            .orElseThrow(),
                    StandardCharsets.ISO_8859_1);
        }
    }

    @Test
    void placesValuesByKeyReproduciblyWithShellEscapeOff() throws IOException, InterruptedException {
        Tools.needTex();
        String body = """
                \\section{N \\defactovalue{weights[AAA].observations}} From \\defactovalue{weights[BBB/SDR].sample.from},
                $w=\\defactovalue[1]{weights[AAA].segments.last.weights.USD.estimate}$ or \\defactopercent{weights[AAA].settings.level}.
                Escape \\the\\pdfshellescape. \\defactotable{weights} \\defactofigure{weights}""";
        Project one = manuscript("one", body);
        one.write("src/paper/latexmkrc", "$pdflatex = 'pdflatex -shell-escape %O %S';");
        one.mvn("verify").passed();
        Process text = new ProcessBuilder("pdftotext", one.output("paper.pdf").toString(), "-").start();
        assertThat(new String(text.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("N 299", "From 1 January 2001, w = 0.7 or 5%. Escape 0.", "De facto basket weights");
        assertThat(text.waitFor()).isZero();

        Project two = manuscript("two, elsewhere", body);
        two.mvn(Map.of("TZ", "Asia/Tokyo"), "verify").passed();
        assertThat(two.output("paper.pdf")).hasSameBinaryContentAs(one.output("paper.pdf"));
    }

    @Test
    void theReportCompilesWhateverTheUsersText() throws IOException {
        Tools.needTex();
        String text = "\"[*] \\\\end{document} 100% $#&_^~{ <é> 中 😀 \\\" ?` --\"";
        Project project = Project.of(
                folder,
                "under_score: {method: regimes, presentation: {caption: " + text + ", notes: [" + text
                        + "]}}\n  wide: {method: basket, breaks: {count: 11, minSegment: 20}, presentation: {digits: 8, landscape: true}}\n  stats: {method: describe}",
                "pdf");
        project.edit(
                Project.STUDY,
                "countries: [AAA,",
                "title: " + text + "\ncountries: [{currency: AAA, label: " + text + "},");
        project.mvn("verify").passed();
        assertThat(texLog(project, "report")).doesNotContain("in alignment", "Float too large");
        assertThat(project.output("report.pdf")).isNotEmptyFile();
    }

    @Test
    void texErrorsUnknownKeysAndEndlessLoopsFailWithTheirPlace() throws IOException {
        Project project = manuscript("paper", "\\defactovalue{weights[AAA].observatoins}");
        assertThat(project.mvn("verify").failed())
                .contains("paper.tex:4: unknown key", "Did you mean 'weights[AAA].observations'?");
        Tools.needTex();
        assertThat(manuscript("paper", "\n\\nosuchmacro").mvn("verify").failed())
                .contains("paper.tex:5: Undefined control sequence");
        assertThat(manuscript("paper", "\\def\\w#1{\\defactovalue{weights[#1].observations}}\n\\w{ZZZ}")
                        .mvn("verify")
                        .failed())
                .contains("paper.tex:5", "Unknown value key");
        assertThat(manuscript("paper", "\\def\\x{\\x}\\x")
                        .mvn("verify", "-Ddefacto.pdf.timeout=2")
                        .failed())
                .contains("time limit of 2 s");
        manuscript("paper", "Fixed.").mvn("verify").passed();
    }

    @Test
    void withoutTexTheBuildPassesUnlessThePdfIsRequired() throws IOException {
        Map<String, String> path = Map.of("PATH", Tools.pathWithout("tectonic", folder.resolve("bin")));
        Project project = manuscript("paper", "Text.");
        assertThat(project.mvn(path, "verify", "-Ddefacto.pdf.engine=tectonic").passed())
                .contains("Install TeX Live");
        assertThat(project.mvn(path, "verify", "-Ddefacto.pdf.engine=tectonic", "-Ddefacto.pdf.required")
                        .failed())
                .contains("Install TeX Live");
    }
}
