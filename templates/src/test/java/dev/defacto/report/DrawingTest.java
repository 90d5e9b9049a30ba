package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingTest {
    @TempDir
    Path folder;

    @Test
    void finishedPathsStretchToWhereTexWouldDrawThem() throws Exception {
        String figure = figure();
        BufferedImage copied = page(figure.replace("\\def\\dfN", "\\def\\unused"));
        BufferedImage drawn = page(figure.replace("pgf@sys@pdf@possible@resources", "another driver"));
        BufferedImage empty = page(figure.replaceAll("\\\\dfP\\{[0-9-].*}|\\\\dfE\\{\\w+}", ""));
        long ink = differences(drawn, empty);
        assertThat(ink).isGreaterThan(500);
        assertThat(differences(copied, drawn)).isLessThan(ink / 20);
    }

    @Test
    void labelsStandWherePgfWouldPutThem() throws IOException, InterruptedException {
        String figure = figure();
        BufferedImage byPgf = page(figure.replace("\\endpgfinterruptpicture}\\pgfqbox{0}", "")
                .replace(
                        "\\setbox0\\hbox{\\pgfinterruptpicture",
                        "\\def\\dfX#1{\\pgftext[at=\\pgfqpoint{#1\\dfW}{-10pt},base]}"
                                + "\\def\\dfY#1{\\pgftext[at=\\pgfqpoint{-4pt}{#1\\dfH},right]}"));
        long ink = differences(byPgf, page(figure.replaceAll("\\\\df[XY]\\{.*}", "")));
        assertThat(ink).isGreaterThan(200);
        assertThat(differences(page(figure), byPgf)).isLessThan(ink / 20);
    }

    @Test
    void aLongNameLeavesRoomForFewerDates() throws IOException {
        String study = Sample.START + "presentation: {textWidth: 12}\nanalyses: {world: {method: classify}}";
        String named = study.replace("currency: AAA", "currency: AAA, label: The Socialist Republic of Atlantis");
        assertThat(dates(named)).isBetween(2L, 6L).isLessThan(dates(study.replace("textWidth: 12", "textWidth: 16")));
    }

    @Test
    void aFigureThatRunsOnInTheReportRepeatsItsLegend() throws IOException, InterruptedException {
        Tools.require("pdflatex", "pdftotext");
        Path output = new Sample(folder)
                .publish(
                        Sample.START
                                + "presentation: {textHeight: 10}\nanalyses: {drift: {method: basket, rolling: 60}}",
                        "out");
        Sample.runIn(output, "pdflatex", "-interaction=batchmode", "-halt-on-error", "report.tex");
        assertThat(Sample.runIn(output, "pdftotext", "report.pdf", "-").split("\f", -1))
                .filteredOn(page -> page.contains("AAA: "))
                .hasSize(2)
                .allMatch(page -> page.contains("95% band"));
    }

    private long dates(String study) throws IOException {
        return new Sample(folder)
                .render(study)
                .get("figures/world-timeline.tex")
                .lines()
                .filter(line -> line.startsWith("\\dfX"))
                .count();
    }

    private String figure() throws IOException {
        Tools.require("pdflatex", "pdftoppm");
        return new Sample(folder)
                .render(Sample.START + "analyses: {drift: {method: basket, rolling: 60}}")
                .get("figures/drift-rolling.tex");
    }

    /** On a line that is a tenth longer than the study says. */
    private BufferedImage page(String figure) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("page.tex"),
                "\\documentclass{article}\\usepackage[textwidth=17cm]{geometry}\\usepackage{tikz}\\begin{document}\n"
                        + figure + "\\end{document}\n");
        Sample.runIn(folder, "pdflatex", "-interaction=batchmode", "-halt-on-error", "page.tex");
        Sample.runIn(folder, "pdftoppm", "-r", "100", "-png", "-singlefile", "page.pdf", "page");
        return ImageIO.read(folder.resolve("page.png").toFile());
    }

    private static long differences(BufferedImage one, BufferedImage other) {
        int width = one.getWidth();
        return IntStream.range(0, width * one.getHeight())
                .filter(i -> Math.abs(red(one, i % width, i / width) - red(other, i % width, i / width)) > 100)
                .count();
    }

    private static int red(BufferedImage image, int x, int y) {
        return (image.getRGB(x, y) >> 16) & 0xff;
    }
}
