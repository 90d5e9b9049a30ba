package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exports, opened by readers that share no code with their writers. */
class ExportsTest {
    private static final String LABEL = "=1+1 <Việt> \"Nam\"";
    private static final String STUDY = Sample.START.replace("currency: AAA", "currency: AAA, label: '" + LABEL + "'")
            + "exports: [docx, xlsx, dta]\nanalyses:\n  weights: {method: basket}\n  regimes: {method: regimes}\n  a-name-that-is-too-long-for-a-sheet: {method: soft-zone, chains: 2, draws: 50, warmup: 10}\n";

    @TempDir
    static Path folder;

    private static Path output;

    @BeforeAll
    static void publish() throws IOException {
        output = new Sample(folder).publish(STUDY, "one");
    }

    private static String run(String... command) throws IOException, InterruptedException {
        return Sample.runIn(output, command);
    }

    private static String python(String program) throws IOException, InterruptedException {

        return run(Tools.pythonWith("pandas, openpyxl"), "-X", "utf8", "-c", program);
    }

    @Test
    void everyFileIsTheSameInAnotherRunAndTimeZone() throws IOException {
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            assertThat(Sample.checksums(new Sample(folder).publish(STUDY, "two")))
                    .isNotEmpty()
                    .isEqualTo(Sample.checksums(output));
        } finally {
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void pandasFindsTheCsvInEachStataFileWithLabelsAndDates() throws IOException, InterruptedException {
        assertThat(python("""
                import glob, numpy, pandas
                for name in glob.glob('series/*.csv'):
                    text, stata = pandas.read_csv(name, float_precision='round_trip'), pandas.read_stata(name[:-3] + 'dta')
                    assert list(text) == list(stata), name
                    for column in text.select_dtypes(['number', 'bool']):
                        numpy.testing.assert_array_equal(text[column].astype(float), stata[column])
                    for column in {'date', 'month', 'from', 'to'} & set(text):
                        assert (pandas.to_datetime(text[column]) == stata[column]).all(), name
                reader = pandas.read_stata('series/regimes-monthly.dta', iterator=True)
                print(reader.variable_labels()['pBand'], reader.read().loc[0, ['country', 'month']].tolist())
                """)).isEqualTo("p-value of a band ['" + LABEL + "', Timestamp('2001-01-01 00:00:00')]\n");
    }

    @Test
    void theWorkbookHasASheetForEachTableWithNumbersAndNoFormula() throws IOException, InterruptedException {
        assertThat(python("""
                import glob, json, openpyxl
                book = openpyxl.load_workbook('tables.xlsx')
                assert len(book.sheetnames) == len(glob.glob('tables/*.csv'))
                assert all(cell.data_type != 'f' for sheet in book for row in sheet for cell in row)
                weight = json.load(open('results.json'))['analyses']['weights']['results'][0]['segments'][0]['weights']['USD']
                sheet = book['weights']
                assert (sheet['B5'].value, sheet['B6'].value) == (weight['estimate'], weight['se'])
                print(sheet['A3'].value, sheet['A5'].value, sheet['B5'].number_format)
                """)).isEqualTo(LABEL + " US dollar 0.000\"***\"\n");
    }

    @Test
    void libreOfficeSetsTheWordTablesWithTheirPointsAligned() throws IOException, InterruptedException {
        Tools.require("soffice", "pdftotext");
        run(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("office").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                "--outdir",
                folder.toString(),
                "report.docx");
        String pdf = folder.resolve("report.pdf").toString();
        assertThat(run("pdftotext", "-layout", pdf, "-"))
                .contains("De facto basket weights", "Notes: Log changes in", "=1+1 <Vi")
                .containsPattern("US dollar +1\\.002\\*\\*\\* +0\\.351");
        String words = run("pdftotext", "-bbox", pdf, "-");
        // A constant has no stars, so it ends where the weight with a minus sign does only if their points align.
        Function<String, Double> end = word -> Double.valueOf(Pattern.compile("xMax=\"([\\d.]+)\"[^>]*>" + word + "<")
                .matcher(words)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
        assertThat(end.apply("−0.002")).isCloseTo(end.apply("0.013"), within(0.3));
    }

    @Test
    void everyFigureIsWellFormedSvg() throws Exception {
        List<String> files = new OutputFolder(output).files();
        for (String figure :
                files.stream().filter(name -> name.matches("figures/.*tex")).toList()) {
            var drawing = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(output.resolve(figure.replace(".tex", ".svg")).toFile());
            assertThat(drawing.getDocumentElement().getTextContent())
                    .contains(figure.endsWith("-model.tex") ? "α* = 0.1" : "=1+1 <Việt>");
            assertThat(drawing.getElementsByTagName("path").getLength()).isGreaterThan(3);
        }
        assertThat(files).contains("figures/regimes-timeline.svg");
    }
}
