package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.report.compose.Atlas;
import dev.defacto.report.exhibit.RegimeFill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An author's figures of series and maps, in whole studies. */
class OwnFiguresTest {
    @TempDir
    Path folder;

    private Map<String, String> render(String figures) throws IOException {
        return new Globe(folder).written().render(Globe.START + "figures:\n" + figures.indent(2));
    }

    @ParameterizedTest
    @CsvSource({
        "CHN, 2007-06-30, Fixed USD",
        "CHN, 2010-06-30, Floating",
        "SEN, 2010-06-30, Fixed EUR",
        "SVK, 2008-12-15, Fixed EUR",
        "SVK, 2009-01-02, Floating",
        "DEU, 2010-12-31, Floating",
        "USA, 2010-12-31, Floating",
        "ECU, 2005-06-30, Fixed USD",
        "ZWE, 2008-06-30, ''",
        "ZWE, 2009-06-30, Fixed USD",
        "BRA, 2010-06-30, ''"
    })
    void aCountryHasTheVerdictOfTheMoneyThatItUsedThen(String iso3, LocalDate date, String verdict) throws IOException {
        Sample sample = new Globe(folder).written();
        Atlas atlas = Atlas.of(
                        sample.run(Globe.START, 2, sample.cache()).analyses().get(0))
                .orElseThrow();
        assertThat(atlas.on(iso3, date)
                        .map(stay -> (stay.regime().label() + " " + stay.anchor()).strip())
                        .orElse(""))
                .isEqualTo(verdict);
    }

    @Test
    void aMapComesInEveryFormatWithItsSourceAndOpensTheReport() throws IOException {
        Map<String, String> files = render("""
                atlas: {map: world, date: 2007-06}
                anchors: {map: world, show: anchor, countries: [Denmark, HKD], automaticNotes: false}
                """);
        for (String format : List.of("tex", "html", "svg")) {
            assertThat(files.get("figures/atlas." + format))
                    .contains("on 30 June 2007", "Fixed", "Floating", "No data", "Natural Earth", "no position")
                    .doesNotContain("Managed");
            assertThat(files.get("figures/anchors." + format))
                    .contains("Anchors on 31 December 2010", "US dollar", "Euro", "Left out", "Natural Earth")
                    .doesNotContain("None", "No data", "Sample");
        }
        assertThat(files.get("figures/atlas.svg")).containsPattern("stroke=\"#888888\"[^>]*/>\n<text[^>]*>No data<");
        assertThat(files.get("figures/atlas.html")).contains("Figure 1.", "fill=\"#" + RegimeFill.FIXED.colour());
        assertThat(files.get(DataBearing.FILE)).doesNotContain("atlas");
    }

    @Test
    void aFigureRepeatsNoWarningOnTheCountrysPage() throws IOException {
        Sample sample = new Globe(folder).written();
        Files.writeString(folder.resolve("said.csv"), "currency,year,code\nDKK,2006,fixed\n");
        String study = Globe.START.replace("classify}", "classify, against: {said: {file: said.csv}}}");
        String warning = "has no code within the sample";
        String figures = """
                figures:
                  atlas: {map: world}
                  pegs: {series: world-shares, plot: {x: month, y: fixed}}
                """;
        int pieces = sample.render(study).get("report.html").split(warning, -1).length;
        assertThat(pieces).isGreaterThan(2);
        assertThat(sample.render(study + figures).get("report.html").split(warning, -1))
                .hasSize(pieces);
    }

    @ParameterizedTest
    @CsvSource({"'DKK, CNY'", "'Denmark, CHN'", "'Denmark, CNY'"})
    void countriesAreChosenByNameOrByCurrency(String countries) throws IOException {
        String figure = "a: {series: world-monthly, countries: [" + countries
                + "], plot: {x: month, y: confidence, by: currency}}";
        assertThat(render(figure).get("figures/a.svg"))
                .contains("Denmark", "China")
                .doesNotContain("Poland");
    }

    @Test
    void aMapNamesSixAnchors() throws IOException {
        Random random = new Random(1);
        double[] logs = new double[5];
        StringBuilder csv = new StringBuilder("date,DEM,FRF,GBP,JPY,ZAR,ATS,XOF,IEP,KRW,LSL,HKD\n");
        for (LocalDate day = LocalDate.of(1985, 1, 4); day.getYear() < 1990; day = day.plusWeeks(1)) {
            Arrays.setAll(logs, c -> logs[c] + 0.012 * random.nextGaussian());
            csv.append(day);
            for (int c = 0; c < 2 * logs.length; c++) {
                csv.append(',').append((c + 1) * Math.exp(logs[c % logs.length]));
            }
            csv.append(",7.8\n");
        }
        Files.writeString(folder.resolve("blocs.csv"), csv);
        Map<String, String> files = new Sample(folder).render("""
                data: {own: {file: blocs.csv, per: USD}}
                countries: [ATS, XOF, IEP, KRW, LSL, HKD]
                analyses:
                  world: {method: classify, anchors: [USD, DEM, FRF, GBP, JPY, ZAR]}
                figures:
                  blocs: {map: world, show: anchor}
                """);
        assertThat(files.get("figures/blocs.svg"))
                .contains("US dollar", "mark", "French franc", "Pound sterling", "yen", "rand")
                .doesNotContain("Other");
    }

    @Test
    void aMapShrinksToFitAWideSlide() throws IOException, InterruptedException {
        Tools.require("pdflatex", "pdftotext");
        new Globe(folder).written().publish(Globe.START + "figures: {atlas: {map: world}}", "study");
        Files.writeString(folder.resolve("slide.tex"), """
                \\documentclass[aspectratio=169]{beamer}\\input{study/defacto}
                \\begin{document}\\begin{frame}{Regimes}\\defactofigure{atlas}\\end{frame}\\end{document}
                """);
        assertThat(Sample.runIn(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "slide.tex"))
                .doesNotContain("Overfull");
        assertThat(Sample.runIn(folder, "pdftotext", "slide.pdf", "-"))
                .contains("Natural Earth", "No data", "Equal Earth");
    }

    @Test
    void aFigureBearsTheDataThatItsSeriesBears() throws IOException {
        Map<String, String> files = new Sample(folder).render(Sample.START + """
                analyses:
                  fw: {method: basket, rolling: 60}
                  crawl: {method: crawling-band, solver: simulate, paths: 50}
                figures:
                  weights: {series: fw-rolling, plot: {x: to, y: weight, by: anchor, band: [lower, upper]}}
                  rate: {series: crawl, plot: {x: date, y: [rate, parity]}}
                """);
        assertThat(DataBearing.parse(files.get(DataBearing.FILE)).files("own"::equals))
                .contains("figures/rate.tex", "figures/rate.svg", "figures/rate.html")
                .noneMatch(file -> file.contains("weights"));
        assertThat(files.get("figures/weights.svg")).contains("US dollar", "Euro", "fill-opacity");
        assertThat(files.get("figures/weights.tex")).contains("Data: A made-up table");
        assertThat(files.get("exhibits.csv")).contains("figure,weights,figures/weights.tex,fw,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        a: {map: wolrd}                                | study.yaml:6: there is no analysis 'wolrd'
        a: {map: world, date: 2012}                    | study.yaml:6: there are no verdicts on 2012-12-31
        a: {map: world, height: 5}                     | study.yaml:6: 'height' is not for a map
        a: {map: world, countries: [Brazil]}           | study.yaml:6: 'Brazil' has no verdict
        world: {map: world}                            | study.yaml:6: the analysis 'world' already writes figures/world
        a: {series: world-share, plot: {x: a, y: b}}   | study.yaml:6: the study writes no series 'world-share'. Did you mean 'world-shares'?
        """)
    void aFaultGivesItsLine(String figure, String message) {
        assertThatThrownBy(() -> render(figure)).hasMessageContaining(message);
    }

    @Test
    void columnsThatAreLeftOutOfADotPlotSetNeitherItsAxisNorItsHeight() throws IOException {
        String study = Bloc.BASKETS + """
                tables:
                  t:
                    columns: {Dollar: "fw[*].segments.0.weights.USD"OTHERS}
                figures:
                  dots: {table: t, lines: [Dollar]}
                """;
        String others = IntStream.range(0, 24)
                .mapToObj(n -> ", Euro " + n + ": \"fw[*].segments.0.weights.EUR\"")
                .collect(Collectors.joining());
        assertThat(new Bloc(folder).render(study.replace("OTHERS", others)).get("figures/dots.svg"))
                .isEqualTo(new Bloc(folder).render(study.replace("OTHERS", "")).get("figures/dots.svg"));
    }

    /** The koruna's rates end with 2008, when the euro replaces it. The sample ends some weeks later. */
    @ParameterizedTest
    @CsvSource({"2008-12-31, SKK, 0", "2009-01-16, SKK, 1", "2009-01-16, AAA, 0", "2009-02-13, AAA, 1"})
    void theHeadlineCountsOnlyTheCurrenciesThatLastToTheDateOfTheMap(String end, String code, int ended)
            throws IOException {
        Sample sample = new Globe(folder).written();
        Path rates = folder.resolve("globe.csv");
        Files.writeString(rates, Files.readString(rates).replace("SKK", code));
        String page = sample.render(Globe.START.replace("all", "[DKK, HKD, " + code + "]\nsample: {to: " + end + "}"))
                .get("report.html");
        assertThat(page)
                .contains(": " + (3 - ended) + " fixed." + (ended > 0 ? " The data of 1 more end earlier." : "")
                        + "</p>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year: [2007, 2008]|2007-01-01 to 2008-12-31",
                "month: 2006-03|2006-03-01 to 2006-03-31",
                "currency: DKK|2005-01-\\d\\d to 2010-12-31"
            })
    void theNotesGiveTheDatesThatWhereKeeps(String where, String dates) throws IOException {
        String figure =
                "a: {series: world-monthly, where: {" + where + "}, plot: {x: month, y: confidence, by: currency}}";
        assertThat(render(figure).get("figures/a.html")).containsPattern("Sample: \\w+ data from " + dates + "\\.");
    }
}
