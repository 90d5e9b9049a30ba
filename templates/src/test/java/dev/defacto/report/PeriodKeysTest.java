package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.report.manuscript.UsedValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first period has 181 returns, to 1 July 2001, and the second 219. */
class PeriodKeysTest {
    private static final String STUDY = Bloc.START + """
            analyses: {fw: {method: basket, breaks: {dates: [2001-07-01]}}}
            periods: {before: 2001-03-01, after-reform: 2001-12}
            values: {gap: "fw[KRW].segments.after-reform.observations - fw[KRW].segments.2001-07-01.observations"}
            """;
    private static final List<String> KEYS = List.of(
            "fw[KRW].segments.before.observations",
            "fw[KRW/SDR].segments.after-reform.observations",
            "fw[SGD].segments.2001-07-01.observations",
            "fw[SGD].segments.2001-07-02.observations",
            "fw[THB].segments.1.observations",
            "fw[THB].segments.length",
            "gap");
    private static final String PRINTED = "181 219 181 219 219 2 38";

    @TempDir
    Path folder;

    private static String uses(String format) {
        return KEYS.stream().map(key -> format.replace("KEY", key)).collect(Collectors.joining(" "));
    }

    private Map<String, String> render(String note) throws IOException {
        Files.writeString(folder.resolve("note.md"), note);
        return new Bloc(folder).render(STUDY + "manuscript: note.md");
    }

    @Test
    void markdownPicksAPeriodByItsNameOrADate() throws IOException {
        assertThat(render(uses("{{value KEY}}") + ", since {{value fw[KRW].since}}, not {{value periods.before}}.")
                        .get("note.html"))
                .contains(PRINTED + ", since 2\u00a0July 2001, not 1\u00a0March 2001.");
        assertThatThrownBy(() -> render("{{value fw[KRW].segments.befor.observations}}"))
                .hasMessageContaining("Did you mean 'fw[KRW].segments.before.observations'?");
        assertThatThrownBy(() -> new Bloc(folder).render(STUDY.replace("segments.2001-07-01", "segments.1999-07-01")))
                .hasMessageContaining("No period holds 1999-07-01.");
    }

    @Test
    void theOnlyPeriodHasLastedSinceAtLeastItsStart() throws IOException {
        assertThat(new Bloc(folder).render(Bloc.BASKETS).get("values.csv"))
                .containsPattern("fw\\[KRW/SDR].since,,at least 2.January 2001");
    }

    @Test
    void latexDoesTheSameWithOnlyTheValuesThatItUses() throws IOException, InterruptedException {
        Tools.require("pdflatex", "pdftotext");
        String macros = new Bloc(folder).render(STUDY).get("defacto.tex");
        String paper = "\\documentclass{article}\\input{defacto}\\begin{document}" + uses("\\defactovalue{KEY}")
                + " \\fpeval{round(10*\\defactonumber{fw[THB].segments.2002-02-05.weights.USD})}\\end{document}";
        UsedValues used = new UsedValues();
        used.read(paper);
        String kept = used.keptIn(macros);
        assertThat(kept.lines().filter(line -> line.startsWith("\\defacto@value")))
                .hasSizeLessThan(30);
        Files.writeString(folder.resolve("defacto.tex"), kept);
        Files.writeString(folder.resolve("paper.tex"), paper);
        Sample.runIn(folder, "pdflatex", "-halt-on-error", "paper");
        assertThat(Sample.runIn(folder, "pdftotext", "paper.pdf", "-")).startsWith(PRINTED + " 9");
    }

    @Test
    void aKeyThatTheAuthorsMacroBuildsKeepsAllThatItMayMean() throws IOException {
        String macros = new Bloc(folder).render(STUDY).get("defacto.tex");
        UsedValues used = new UsedValues();
        used.read("\\newcommand\\n[1]{\\defactovalue{fw[#1].observations}}");
        assertThat(used.keptIn(macros))
                .contains("value{fw[THB/SDR].observations}")
                .doesNotContain("value{gap}");
        used.read("\\let\\v\\defactovalue");
        assertThat(used.keptIn(macros)).isEqualTo(macros);
    }
}
