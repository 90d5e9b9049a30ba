package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.report.manuscript.KeyCheck;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublisherTest {
    private static final String BASKET = Sample.START + "analyses:\n  weights: {method: basket}\n";
    private static final String EVERY_METHOD = BASKET + Sample.OTHER_METHODS;

    @TempDir
    Path folder;

    private Map<String, String> render(String study) throws IOException {
        return new Sample(folder).render(study);
    }

    private static String presented(String presentation) {
        return BASKET.replace("method: basket", "method: basket, presentation: " + presentation);
    }

    /** After a deliberate change, copy the new text from target/rendered over the stored file. */
    @ParameterizedTest
    @ValueSource(strings = {"weights.tex", "weights.md", "weights-breaks.tex"})
    void tablesAreAsStored(String name) throws IOException {
        String table = render(BASKET).get("tables/" + name);
        Files.writeString(Files.createDirectories(Path.of("target/rendered")).resolve(name), table);
        assertThat(table).isEqualTo(Files.readString(Path.of("src/test/resources", name)));
    }

    @Test
    void outputDependsOnNeitherThreadsLocaleTimeZoneNorCache(@TempDir Path elsewhere) throws IOException {
        Map<String, String> plain = new Sample(folder).render(EVERY_METHOD, 1);
        assertThat(plain.get("results.json")).doesNotContain("NaN", "Infinity", folder.toString());
        assertThat(render(EVERY_METHOD)).isEqualTo(plain);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            assertThat(new Sample(elsewhere).render(EVERY_METHOD, 3)).isEqualTo(plain);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void usersTextStaysTextInEveryFormat() throws IOException {
        String hostile = "=1+1 </script><b> \\input{x} 50% & a_b | {{title}}";
        Map<String, String> files = render(("title: 'TEXT'\n"
                        + presented("{caption: 'TEXT', notes: ['TEXT']}")
                                .replace("currency: AAA", "currency: AAA, label: 'TEXT'")
                                .replace("basket,", "regimes,"))
                .replace("TEXT", hostile));
        files.forEach((name, text) -> {
            if (name.endsWith(".html") || name.endsWith(".md")) {
                assertThat(text).as(name).doesNotContain("</script><b>");
            } else if (name.endsWith(".tex")) {
                assertThat(text).as(name).doesNotContain("\\input{x}", "50% &");
            } else if (name.endsWith(".csv")) {
                assertThat(text).as(name).doesNotContainPattern("(?m)(^|,)\"?=");
            }
        });
        assertThat(files.get("tables/weights.tex")).contains("\\textbackslash{}input\\{x\\} 50\\% \\& a\\_b");
        assertThat(files.get("report.html")).contains("&lt;/script&gt;&lt;b&gt;", "{{title}}");
    }

    @Test
    void presentationSetsWordsDigitsStarsRowsAndOrientation() throws IOException {
        Map<String, String> files = render(
                presented(
                        "{caption: Mine, label: 'tab:mine', notes: [A remark.], digits: 1, stars: [], rows: [observations, USD], landscape: true, figures: {main: {caption: Pictured}}}"));
        assertThat(files.get("tables/weights.tex"))
                .contains("\\caption{Mine}\\label{tab:mine}", "A remark.", "sidewaystable")
                .containsPattern("(?s)Observations.*US dollar\\} & 1\\.0 &")
                .doesNotContain("Euro", "^{*");
        assertThat(files.get("figures/weights.tex")).contains("\\caption{Pictured}");
        assertThatThrownBy(() -> render(presented("{rows: [rSquare]}")))
                .hasMessageContaining("study.yaml:6")
                .hasMessageContaining("Did you mean 'rSquared'?");
    }

    @Test
    void aComparisonSetsAnalysesAndNumerairesSideBySide() throws IOException {
        String table = render(
                        BASKET.replace("basket}", "basket, breaks: none}")
                                + "  free: {method: basket, breaks: none, sumToOne: false}\ncomparisons: {both: {analyses: [weights, free], headings: {weights: Constrained}}}")
                .get("tables/both.md");
        assertThat(table).containsPattern("\\| Constrained \\(1\\) .* \\| free \\(1\\) ");
        table = render(BASKET.replace("[CHF]", "[CHF, EUR]")
                                .replace("basket}", "basket, sumToOne: false, anchors: [USD]}")
                        + "comparisons: {both: {analyses: weights}}")
                .get("tables/both.md");
        assertThat(table).containsPattern("\\| in CHF \\(1\\) .* \\| in EUR \\(1\\) ");
    }

    @Test
    void twoAnalysesCannotWriteOneFile() {
        assertThatThrownBy(() -> render(BASKET + "  weights-breaks: {method: describe}"))
                .hasMessageContaining("would both write tables/weights-breaks");
    }

    @Test
    void aUsersTemplateOverridesTheBuiltInOneAndIsChecked() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(own.resolve("table.tex.mustache"), "all: {{caption}}{{>_end}}");
        Files.writeString(own.resolve("_end.mustache"), "!");
        Files.writeString(own.resolve("table.weights.tex.mustache"), "one: {{id}}");
        String study = BASKET + "templates: own";
        assertThat(render(study))
                .containsEntry("tables/weights.tex", "one: weights")
                .containsEntry("tables/weights-dates.tex", "all: Break dates with 95\\% confidence intervals!");

        Files.writeString(own.resolve("table.weights.tex.mustache"), "\n{{captoin}}");
        assertThatThrownBy(() -> render(study))
                .hasMessageContaining("table.weights.tex.mustache:2")
                .hasMessageContaining("Did you mean 'caption'?");
        Files.writeString(own.resolve("tabel.tex.mustache"), "");
        assertThatThrownBy(() -> render(study)).hasMessageContaining("Did you mean 'table.tex.mustache'?");
    }

    @Test
    void theMonthlyClassificationHasARowForEachMonth() throws IOException {
        List<String> rows = render(BASKET.replace("basket", "regimes"))
                .get("series/weights-monthly.csv")
                .lines()
                .toList();
        assertThat(rows).hasSize(11);
        assertThat(rows.get(1))
                .matches("AAA,AAA,CHF,2001-01,(fixed|bbc|managed|floating),.*,USD,(fixed|bbc|managed|floating)");
    }

    @Test
    void classifyGivesPanelsWithIsoCodesAndItsAgreementAsKeys() throws IOException {
        Files.writeString(folder.resolve("codes.csv"), "country,year,class\nNamibia,2001,fixed\n");
        Map<String, String> files = render("""
            data: {own: {file: rates.csv, per: CHF, columns: {AAA: NAD}}}
            anchors: [USD, EUR]
            countries: all
            analyses: {a: {method: classify, against: {x: {file: codes.csv, label: My codes, citation: A made-up list}}}}
            """);
        assertThat(files.get("series/a-monthly.csv").lines().filter(row -> row.contains("NAD")))
                .hasSize(10)
                .first()
                .asString()
                .startsWith("Namibia,NA,NAM,NAD,2001-01,2001,");
        assertThat(files.get("series/a-yearly.csv"))
                .startsWith("country,iso2,iso3,currency,year,regime,")
                .containsPattern("Switzerland,CH,CHE,CHF,2001,floating,,\\d+,10,floating,");
        assertThat(files.get("values.csv")).contains("a[all].against.x.months,10");
        assertThat(files.get("tables/a-agreement.md")).contains("| My codes |", "My codes: A made-up list.");
        assertThat(files)
                .containsKeys(
                        "figures/a-timeline.tex", "figures/a-shares.tex", "figures/a.tex", "tables/a-crosstable.tex");
        assertThat(files.get("report.html")).contains("has no code within the sample for CHF");
    }

    @Test
    void aManuscriptsKeysAreCheckedThroughItsInputs() throws IOException {
        Path output = folder.resolve("out");
        new OutputFolder(output).publish(render(BASKET));
        Path main = Files.writeString(folder.resolve("main.tex"), """
                \\defactotable{weights} 5\\% \\defactovalue[1]{weights[AAA/CHF].segments.last.rSquared} % \\defactovalue{commented}
                \\verb|\\defactovalue{shown}| \\newcommand{\\w}[1]{\\defactovalue{weights[#1].observations}}
                \\input{part}""");
        Files.writeString(
                folder.resolve("part.tex"),
                "\n\\defactovalue{weights[AAA].segments.0.rSqared}\n\\defactofigure{wieghts}\n\\defactopercent{weights[AAA].breaks.0}");
        assertThatThrownBy(() -> KeyCheck.check(TexSources.of(main), List.of(output), Files::readAllBytes))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .map(Problem::toString)
                                .satisfiesExactly(
                                        problem -> assertThat(problem)
                                                .contains(
                                                        "part.tex:2",
                                                        "Did you mean 'weights[AAA].segments.0.rSquared'?"),
                                        problem ->
                                                assertThat(problem).contains("part.tex:3", "Did you mean 'weights'?"),
                                        problem -> assertThat(problem).contains("part.tex:4", "is not a number")));
    }
}
