package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Manuscripts as authors write them. Each test builds several studies at once. */
class ManuscriptsIT {
    private static final String EXHIBITS =
            "Weight \\defactovalue[1]{w[AAA].segments.last.weights.USD.estimate}, \\defactopercent{w[AAA].settings.level}. \\defactotable{w}\\defactofigure{w}";
    private static final String BOOK =
            "@book{b, author={Jan Tinbergen}, title={Shaping the World Economy}, publisher={Fund}, year=1962}";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void anEmptyProject() throws IOException {
        Tools.needTex();
        project = Project.of(folder, "w: {method: basket}", "run", "pdf");
        Files.delete(folder.resolve(Project.STUDY));
    }

    private void study(String name, String keys) {
        project.write(
                "src/studies/" + name + ".yaml",
                "data: {own: {file: ../data/rates.csv, per: USD}}\nanchors: [USD, EUR]\n" + keys + "\n");
    }

    private void manuscript(String name, String options, String preamble, String body) {
        study(
                name,
                "countries: [AAA]\nanalyses: {w: {method: basket" + options + "}}\nmanuscript: ../" + name + "/m.tex");
        project.write(
                "src/" + name + "/m.tex",
                preamble + "\n\\input{" + name + "/defacto}\n\\begin{document}\n" + body + "\n\\end{document}\n");
    }

    private String text(String study) throws IOException {
        return Project.text(folder.resolve("target/defacto/" + study + "/m.pdf"));
    }

    @Test
    void everyLanguageOfBabelPrintsTheSameNumbers() throws IOException, InterruptedException {
        List<String> languages = List.of("czech", "spanish", "turkish", "french", "ngerman");
        for (String language : languages) {
            Tools.needTexFiles(language + ".ldf");
            manuscript(
                    language,
                    ", presentation: {caption: 'A \"peg\": 5% <or> so?'}",
                    "\\documentclass{article}\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\usepackage[" + language
                            + "]{babel}",
                    EXHIBITS);
        }
        assertThat(project.mvn("verify").passed()).doesNotContain("m.log");
        for (String language : languages) {
            assertThat(text(language))
                    .containsPattern("Weight 0[.,]7")
                    .containsPattern("0\\. ?[67]\\d\\d")
                    .contains("<or>", "299");
        }
    }

    @Test
    void wideTablesFitTwoColumnsJournalsAndSlides() throws IOException, InterruptedException {
        Tools.needTexFiles("elsarticle.cls", "IEEEtran.cls", "revtex4-2.cls", "beamer.cls");
        Map<String, String> classes = Map.of(
                "two",
                "[twocolumn]{article}",
                "elsevier",
                "[5p]{elsarticle}",
                "ieee",
                "{IEEEtran}",
                "revtex",
                "[reprint]{revtex4-2}");
        classes.forEach((name, type) -> manuscript(name, ", breaks: {count: 4}", "\\documentclass" + type, EXHIBITS));
        manuscript(
                "slides",
                "",
                "\\documentclass{beamer}",
                "\\begin{frame}{A}\\defactotable{w}\\end{frame}\\begin{frame}{B}\\defactofigure{w}\\end{frame}");
        assertThat(project.mvn("verify").passed())
                .doesNotContain("wider than the text", "out of the text", "past the bottom", "taller than the page");
        for (String name : classes.keySet()) {
            assertThat(text(name)).contains("(5)", "Basket weights over time");
        }
        assertThat(text("slides")).contains("299", "0.01.");
    }

    @Test
    void chaptersBibliographiesAndBookmarks() throws IOException {
        project.write("src/refs.bib", BOOK);
        project.write("src/book/ch/one.tex", "\\section{N \\defactovalue[2]{w[AAA].observations}} \\cite{b}");
        manuscript(
                "book",
                "",
                "\\documentclass{article}\\usepackage{hyperref}",
                "\\include{ch/one}\\bibliographystyle{plain}\\bibliography{../refs}");
        project.mvn("verify").passed();
        assertThat(text("book")).contains("N 299.00", "Tinbergen");
        assertThat(Files.readString(project.cached("m.out")).replace("\\000", ""))
                .contains("299.00");
        project.edit("src/refs.bib", "1962", "1963");
        project.mvn("verify").passed();
        assertThat(text("book")).contains("1963");
    }

    private void citeWithBiblatex() throws IOException {
        project.write("src/cited/refs.bib", BOOK);
        manuscript(
                "cited",
                "",
                "\\documentclass{article}\\usepackage{biblatex}\\addbibresource{refs.bib}",
                "\\cite{b}\\printbibliography");
    }

    @Test
    void biberIsRun() throws IOException, InterruptedException {
        Tools.needTexFiles("biblatex.sty");
        Tools.need("biber");
        citeWithBiblatex();
        project.mvn("verify").passed();
        assertThat(text("cited")).contains("Tinbergen");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there.")
    void aMissingBiberIsNamed() throws IOException, InterruptedException {
        Tools.needTexFiles("biblatex.sty");
        citeWithBiblatex();
        String path = Tools.pathWithout("biber", folder.resolve("bin"));
        assertThat(project.mvn(Map.of("PATH", path), "verify").failed()).contains("needs the program 'biber'");
    }

    @Test
    void lettersPrintOrAreNamed() throws IOException {
        study(
                "letters",
                "countries: [{currency: AAA, label: Việt Nam}, {currency: BBB, label: Российский рубль 人民币}]\nanalyses: {r: {method: regimes}}");
        assertThat(project.mvn("verify").passed())
                .contains("(U+0420)", "(U+4EBA)", "presentation: {font:")
                .doesNotContain("U+1EC7");
        assertThat(Project.text(folder.resolve("target/defacto/letters/report.pdf")))
                .doesNotContain("U+1EC7");
    }

    @Test
    void aClashOfOptionsNamesTheOrderAndTwoTablesCannotShareALabel() throws IOException {
        manuscript("clash", "", "\\documentclass{article}", EXHIBITS);
        project.edit("src/clash/m.tex", "\\begin{document}", "\\usepackage[table]{xcolor}\\begin{document}");
        Project.Run run = project.mvn("verify");
        // LaTeX accepts the late option since 2023.
        assertThat(run.log()).contains(run.exit() == 0 ? "BUILD SUCCESS" : "load it with your options before");
        study(
                "twice",
                "countries: [AAA]\nanalyses:\n  w: {method: basket}\n  d: {method: describe, presentation: {label: 'tab:w'}}");
        assertThat(project.mvn("verify").failed()).contains("twice.yaml:", "tab:w");
    }
}
