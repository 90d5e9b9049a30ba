package dev.defacto.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.data.Checksums;
import dev.defacto.data.Source;
import dev.defacto.describe.DescribeResult;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.TextDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
    private static final Path STATA = Path.of("src/test/resources/stata");

    @TempDir
    Path folder;

    private Source read(byte[] bytes, String options) {
        return new Reading(folder).read(bytes, options);
    }

    /** The files were written by pandas 1.5's to_stata, in both byte orders, with days and clock times as dates. */
    @ParameterizedTest
    @ValueSource(ints = {114, 117, 118, 119})
    void readsStata(int format) throws IOException {
        Source source = read(Files.readAllBytes(STATA.resolve("wide-" + format + ".dta")), "per: USD");
        assertThat(source.perBase("JPY").values()).containsExactly(108.1, 109.3);
        assertThat(Reading.rates(source, "KRW", "USD")).isEqualTo("2020-01-02=1158 2020-01-03=1160 2020-01-06=1170");
        assertThat(source.perBase("EUR").values()).containsExactly(0.9, 0.91, 0.92);
    }

    @ParameterizedTest
    @ValueSource(ints = {114, 118})
    void readsAStataPanelOfLabelledCountriesAndMonths(int format) throws IOException {
        assertThat(Reading.rates(
                        read(Files.readAllBytes(STATA.resolve("long-" + format + ".dta")), "per: USD"), "THB", "USD"))
                .isEqualTo("2020-01-31=30 2020-02-29=31");
    }

    /** Format 31 is a Japanese date, and 0 is no date format at all. */
    @ParameterizedTest
    @ValueSource(shorts = {14, 31, 0})
    void aWorkbookOf1904KeepsItsYears(short format) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            book.getCTWorkbook().getWorkbookPr().setDate1904(true);
            var sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("date");
            sheet.getRow(0).createCell(1).setCellValue("JPY");
            var style = book.createCellStyle();
            style.setDataFormat(format);
            sheet.createRow(1).createCell(0).setCellValue(43_830);
            sheet.getRow(1).getCell(0).setCellStyle(style);
            sheet.getRow(1).createCell(1).setCellValue(141.5);
            book.write(bytes);
            assertThat(Reading.rates(read(bytes.toByteArray(), "per: USD"), "JPY", "USD"))
                    .isEqualTo("2024-01-01=141.5");
        }
    }

    /** Blanks stand in for the 2.6 million cells that take a sheet of 50 years by 200 series past 100 MB. */
    @Test
    void readsASheetOfMoreThan100Megabytes() throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(Reading.workbook(
                new XSSFWorkbook(),
                Map.of("S", List.of(List.of("date", "JPY"), List.of(LocalDate.of(2020, 1, 2), 108))))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        parts.compute(
                "xl/worksheets/sheet1.xml",
                (name, xml) -> new String(xml, StandardCharsets.UTF_8)
                        .replace("<sheetData>", "<sheetData>" + " ".repeat(105_000_000))
                        .getBytes(StandardCharsets.UTF_8));
        assertThat(Reading.rates(read(Reading.zip(parts), "per: USD"), "JPY", "USD"))
                .isEqualTo("2020-01-02=108");
    }

    @Test
    void takesAStatedCodePageAndAsksForOneThatItNeeds() {
        byte[] bytes = "日付,米ドル①\n2020年1月2日,108.5\n2020年1月3日,108.7\n".getBytes(Charset.forName("windows-31j"));
        assertThat(Reading.rates(read(bytes, "columns: {米ドル: JPY per USD}, encoding: Shift_JIS"), "JPY", "USD"))
                .isEqualTo("2020-01-02=108.5 2020-01-03=108.7");
        assertThatThrownBy(() -> read(bytes, "columns: {米ドル: JPY per USD}")).hasMessageContaining("'encoding'");
    }

    @Test
    void readsTheHardSpacesOfAFrenchSpreadsheet() {
        String french = "Période;KRW\n2020-01-02;1\u00a0139,37\n2020-01-03;1\u00a0141,52\n2020-01-06;1\u00a0150,25\n";
        assertThat(Reading.rates(read(french.getBytes(Charset.forName("windows-1252")), "per: USD"), "KRW", "USD"))
                .isEqualTo("2020-01-02=1139.37 2020-01-03=1141.52 2020-01-06=1150.25");
    }

    @Test
    void decodesALetterWhereverItStands() {
        String late = "2020-01-02,108\n".repeat(10_000) + "México";
        for (String text : List.of("", "a", "£", "Figure~{1} and Table~{2}, ~}", "title: aáb\n", "title: Perú", late)) {
            for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM")) {
                assertThat(TextDecoder.decode(text.getBytes(Charset.forName(encoding)), null, new Location("a", 0)))
                        .isEqualTo(new TextDecoder.Decoded(
                                text, encoding.startsWith("w") && !text.matches("\\p{ASCII}*")));
            }
        }
    }

    @Test
    void aGarbledNameOrUnmarkedUtf16LeadsToTheKeyEncoding() {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "fx.csv",
                "date,Japan,T\u009frkiye\n2020-01-02,108,5.9\n2020-01-03,109,6\n"
                        .getBytes(StandardCharsets.ISO_8859_1));
        assertThat(fixture.refusal(
                        "data: {fx: {file: fx.csv, per: USD}}\ncountries: [TRY]\nanalyses: {d: {method: describe}}"))
                .contains("no source has rates for TRY", "'encoding'");
        byte[] wide = "date,JPY\n2020-01-02,108\n".getBytes(StandardCharsets.UTF_16LE);
        assertThatThrownBy(() -> read(wide, "per: USD")).hasMessageContaining("'encoding: UTF-16LE'");
        assertThat(Reading.rates(read(wide, "per: USD, encoding: UTF-16LE"), "JPY", "USD"))
                .isEqualTo("2020-01-02=108");
    }

    @Test
    void tellsAChangeOfLineEndsFromOtherChanges() {
        String table = "date,JPY\n2020-01-02,108\n";
        assertThatThrownBy(() ->
                        new Reading(folder).read(table.replace("\n", "\r\n"), "sha256: " + Checksums.sha256(table)))
                .hasMessageContaining("only in its line ends")
                .hasMessageContaining(".gitattributes");
        assertThatThrownBy(() ->
                        new Reading(folder).read(table, "sha256: " + Checksums.sha256(table.replace("\n", "\r\n"))))
                .hasMessageContaining("only in its line ends");
    }

    @Test
    void takesATickerFromTheFilesName() {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "EURUSD=X.csv",
                "Date,Open,High,Low,Close,Adj Close,Volume\n2020-01-02,1,2,1,1.25,1.25,0\n2020-01-03,1,2,1,1.6,1.6,0\n2020-01-06,1,2,1,1.1,1.1,0\n");
        assertThat(fixture.result(
                                "data: {y: {file: EURUSD=X.csv}}\ncountries: [EUR]\nanalyses: {a: {method: describe}}",
                                DescribeResult.class)
                        .first()
                        .rate())
                .isEqualTo(0.8);
    }

    static Stream<byte[]> samples() throws IOException {
        List<byte[]> samples = new ArrayList<>();
        for (String name : List.of("wide-114", "wide-118", "long-114", "long-118")) {
            samples.add(Files.readAllBytes(STATA.resolve(name + ".dta")));
        }
        Stream.of(
                        "{\"base\":\"USD\",\"amount\":1,\"rates\":{\"2020-01-02\":{\"JPY\":108},\"2020-01-03\":{\"JPY\":1e2}},\"x\":[[\"date\",\"a\"],[1577923200000,2]]}",
                        "<table><tr><th rowspan=2>Date<th colspan=1>x<tr><th>100 JPY<tr><td>2020-01-02<td>108<tr><td>2020-01-03<td>109</table>",
                        "FREQ,REF_AREA,CURRENCY,COLLECTION,TIME_PERIOD,OBS_VALUE,UNIT_MULT\nM,GR,EUR,E,2000-12,1,0\nQ,GR,EUR,E,2001-Q1,1.1,0\n",
                        "Period,,,S$ Per 100 Units of Japanese Yen\n2019,Dec,31,1.2\n,,3,1.4\n",
                        "EUR Curncy,,USD/INR,\nDate,PX_LAST,Date,PX_LAST\n2020-01-02,0.7,2020-01-03,70\n2020-01-03,0.8,2020-01-06,71\n",
                        "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n2019,1,2,3,4,5,6,7,8,9,1,1,1\n",
                        "Country,Indicator,2020,2020M01,2020M02\nJapan,LCU per USD,1,2,3\n",
                        "date|1 USD|JPY\nUnit|1|100\n2020-01-02|2|3\ndate|1 USD\n2020-01-03|2\n")
                .forEach(text -> samples.add(text.getBytes(StandardCharsets.UTF_8)));
        return samples.stream();
    }

    /** Any other exception fails the test, and a hang never ends it. */
    @ParameterizedTest(name = "sample {index}")
    @MethodSource("samples")
    void aDamagedFileIsReadOrRefusedWithAMessage(byte[] sample) {
        SourceSpec spec = StudyParser.options("{file: x, in: USD}", SourceSpec.class);
        Random random = new Random(sample.length);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 400); round++) {
            byte[] damaged = Arrays.copyOf(sample, round % 8 == 0 ? random.nextInt(sample.length) + 1 : sample.length);
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                damaged[random.nextInt(damaged.length)] =
                        random.nextBoolean() ? sample[random.nextInt(sample.length)] : (byte) random.nextInt(256);
            }
            try {
                Source source = SourceReader.read("s", new DataFile(new Location("x", 0), damaged, "", false), spec);
                source.currencies().forEach(source::perBase);
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).hasSizeGreaterThan(15).doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
