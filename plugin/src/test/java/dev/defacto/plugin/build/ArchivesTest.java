package dev.defacto.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An archive holds what the build read and what the author lists. These tests run the real TeX. */
class ArchivesTest {
    @TempDir
    Path folder;

    private Paper paper(String keys, String preamble, String body) {
        Paper paper = new Paper(folder, "manuscript: paper/m.tex\n" + keys);
        paper.write(
                "src/paper/m.tex",
                "\\documentclass{article}" + preamble + "\\input{s/defacto}\n\\begin{document}\n" + body
                        + "\n\\end{document}\n\\input{letter}");
        return paper;
    }

    private void pictures(String... names) throws IOException {
        for (String name : names) {
            ImageIO.write(
                    new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
                    "png",
                    folder.resolve("src/paper").resolve(name).toFile());
        }
    }

    private List<String> entries(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(archive).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static boolean texHas(String file) throws InterruptedException {
        try {
            return new ProcessBuilder("kpsewhich", file).start().waitFor() == 0;
        } catch (IOException noTex) {
            return false;
        }
    }

    private void assertBothArchivesHoldOnly(String... files) throws IOException {
        assertThat(entries("replication.zip"))
                .filteredOn(name -> name.startsWith("src/paper/"))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(files).map("src/paper/"::concat).toList());
        assertThat(entries("latex.zip"))
                .filteredOn(name -> !name.equals("latexmkrc") && !name.equals("s/defacto.tex"))
                .containsExactlyInAnyOrder(files);
    }

    @Test
    void whatOnlyLiesBesideTheManuscriptStaysOutWithOrWithoutTex() throws IOException {
        Paper paper = paper("archive: [paper/codebook.txt, ../clean.do]", "\\usepackage{amsmath,house}", """
                \\input{figs/part} % \\includegraphics{signature}
                \\iffalse \\includegraphics{signature} \\fi""");
        paper.write("src/paper/house.sty", "\\RequirePackage{graphicx}\\graphicspath{{old/}{figs/}}");
        paper.write("src/paper/figs/part.tex", "\\includegraphics[width=1cm]{map}");
        Stream.of(
                        "letter.tex",
                        "referee.pdf",
                        "other.sty",
                        "other.bib",
                        "figs/map.eps",
                        "codebook.txt",
                        "../../clean.do")
                .forEach(name -> paper.write("src/paper/" + name, "Private"));
        pictures("figs/map.png", "signature.png");
        String[] used = {"m.tex", "house.sty", "figs/part.tex", "figs/map.png", "codebook.txt"};

        paper.bundle();
        assertBothArchivesHoldOnly(used);
        paper.pdf();
        paper.bundle();
        assertBothArchivesHoldOnly(used);
        assertThat(entries("replication.zip")).contains("clean.do", "outputs/s/m.pdf");
    }

    @Test
    void texAloneKnowsWhatMacrosAndSwitchesRead() throws IOException {
        Paper paper = paper(
                "",
                "\\newif\\ifsigned",
                "\\def\\fig#1{\\includegraphics{#1}}\\fig{map} \\ifsigned\\includegraphics{signature}\\fi");
        pictures("map.png", "signature.png");
        paper.bundle();
        assertThat(paper.warnings).anyMatch(warning -> warning.contains("m.tex:3: a macro makes this file's name"));
        paper.pdf();
        paper.bundle();
        assertBothArchivesHoldOnly("m.tex", "map.png");
    }

    @Test
    void aListedFileMustExistAndBeFreeToShare() {
        assertThatThrownBy(new Paper(folder, "archive: [absent.pdf]")::bundle)
                .hasMessageContainingAll("s.yaml:4: there is no file", "absent.pdf");
        assertThatThrownBy(new Paper(folder, "archive: [../rates.csv]")::bundle)
                .hasMessageContainingAll("s.yaml:4:", "'redistribute: true'");
    }

    @Test
    void everyBibliographyGoesToArxiv() throws IOException, InterruptedException {
        Paper.need(texHas("biblatex.sty"), "biblatex");
        Paper paper = paper(
                "",
                "\\usepackage[backend=bibtex]{biblatex}\\addbibresource{works.bib}",
                "\\cite{a}\\printbibliography\\begin{refsection}\\cite{b}\\printbibliography\\end{refsection}");
        paper.write("src/paper/works.bib", "@misc{a,title={Bands}}\n@misc{b,title={Crawls}}");
        paper.pdf();
        paper.bundle();
        assertThat(entries("latex.zip")).contains("m.bbl", "m1-blx.bbl", "works.bib");
    }

    @Test
    void aPictureThatWouldBeAnEmptyBoxIsNamed() {
        Paper paper = paper("", "", "\\includegraphics{band.eps}");
        paper.write("src/paper/band.eps", "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n");
        assertThatThrownBy(paper::pdf).hasMessageContaining("band.eps is PostScript");
        assertThat(folder.resolve("out/s/m.pdf")).doesNotExist();
    }
}
