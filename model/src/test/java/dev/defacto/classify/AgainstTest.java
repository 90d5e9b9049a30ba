package dev.defacto.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.Fixture;
import dev.defacto.study.ResultsJson;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgainstTest {
    @TempDir
    Path folder;

    private Fixture fixture;
    private String data;

    /** From 2001 to 2004, Hong Kong and Bosnia are pegged and Korea floats. */
    @BeforeEach
    void market() {
        fixture = new Fixture(folder);
        Market market = new Market("2001-01-01", 4, 1);
        double[] free = market.walk(0.008);
        data = market.with("HKD", t -> 2)
                .with("KRW", t -> 7 + free[t])
                .with("BAM", t -> market.log("EUR")[t])
                .write(fixture);
    }

    private String study(String table, String keys) {
        fixture.write("codes.csv", table);
        return data + "countries: all\nanalyses: {a: {method: classify, against: {x: {file: codes.csv, " + keys
                + "}}}}";
    }

    private JsonNode compare(String table, String keys) {
        return ResultsJson.tree(fixture.run(study(table, keys))).at("/analyses/a");
    }

    @Test
    void givesCohensKappaTheCrossTableAndTheDisagreements() {
        JsonNode x = compare(
                        "country,year,code\nHong Kong,2001,P\nHong Kong,2002,P\nHong Kong,2003,P\nHong Kong,2004,F\n\"Korea, Rep.\",2001,F\nKOR,2002,F\nKR,2003,?\n",
                        "classes: {P: fixed, F: floating, '?': []}")
                .at("/overall/against/x");
        // Verdicts are 48 fixed and 24 floating, codes 36 and 36: chance is 1/2 and agreement 5/6.
        assertThat(x.path("months").asInt()).isEqualTo(72);
        assertThat(x.path("agreement").asDouble()).isCloseTo(5 / 6.0, within(1e-12));
        assertThat(x.path("kappa").asDouble()).isCloseTo(2 / 3.0, within(1e-12));
        assertThat(x.at("/crossTable/1/months").toString())
                .isEqualTo("{\"fixed\":12,\"crawl\":0,\"managed\":0,\"floating\":24,\"falling\":0}");
        assertThat(x.path("disagreements").toString())
                .isEqualTo(
                        "[{\"currency\":\"HKD\",\"firstMonth\":\"2004-01\",\"lastMonth\":\"2004-12\",\"months\":12,\"regime\":\"fixed\",\"code\":\"F\"}]");
    }

    @Test
    void passesOverMissingCodesAndLetsManagedFloatingAdmitTheMiddle() {
        JsonNode x = compare(",Country,,\n,,Hong Kong,Korea\n,2001M1,2,12\n,2001M2,MISSING,12\n", "scheme: irr-fine")
                .at("/overall/against/x");
        assertThat(x.path("months").asInt()).isEqualTo(3);
        assertThat(x.toString()).contains("[\"crawl\",\"managed\",\"floating\",\"falling\"]");
    }

    /** A file of Stata's format 114, whose variables have labels and whose code 2 is shown as "Peg". */
    @Test
    void readsAStataFileByTheNumbersBehindItsLabels() {
        ByteBuffer file = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
        BiConsumer<Integer, String> texts = (width, list) -> Arrays.stream(list.split(",", -1))
                .forEach(text -> file.put(Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), width)));
        file.put(new byte[] {114, 2, 1, 0})
                .putShort((short) 3)
                .putInt(1)
                .put(new byte[99])
                .put(new byte[] {3, (byte) 252, (byte) 251});
        texts.accept(33, "iso3,year,regime");
        file.put(new byte[8]);
        texts.accept(49, "%3s,%8.0g,%8.0g");
        texts.accept(33, ",,fine");
        texts.accept(81, "Country,Year,Fine code");
        file.put(new byte[5]);
        texts.accept(3, "HKG");
        file.putShort((short) 2002).put((byte) 2).putInt(20);
        texts.accept(36, "fine");
        file.putInt(1).putInt(4).putInt(0).putInt(2);
        texts.accept(4, "Peg");
        String study = study("", "scheme: irr-fine");
        fixture.write("codes.csv", Arrays.copyOf(file.array(), file.position()));
        JsonNode x = ResultsJson.tree(fixture.run(study)).at("/analyses/a/overall/against/x");
        assertThat(x.path("months").asInt()).isEqualTo(12);
        assertThat(x.path("agreement").asDouble()).isEqualTo(1);
    }

    @Test
    void readsNamesOverTwoRowsAndReportsThoseThatMatchNothing() {
        JsonNode a = compare("""
                ,Independence,1,2,3,4,5
                ,Start,1940,1940,1940,1940,1940
                 ,Country,Bosnia &,Hong,,Upper,Equatorial
                ,,Herzegovina,Kong,Korea,Atlantis,Guinea
                ,,,,,,
                ,2001M1,1,1,4,1,1
                ,2001M2,1,4,6,1,1
                """, "scheme: irr-coarse");
        assertThat(a.at("/overall/against/x/months").asInt()).isEqualTo(5);
        assertThat(a.at("/overall/against/x/agreement").asDouble()).isEqualTo(0.8);
        assertThat(a.path("warnings").toString()).contains("match no country and are passed over: 'Upper Atlantis'.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            iso3,month,fine,anchor;HKG,2001-05,2,USD;KOR,2001-05,11,USD;BIH,2001-05,13,EUR # scheme: irr-fine # 3 # 2
            country,iso3,year,category;X,HKG,2002,Currency board arrangement;Y,KOR,2002,Crawl-like arrangement # scheme: imf # 24 # 12
            currency,from,to,class;HKD,2001-03,2001-06,fixed|managed;KRW,2002,2002,managed # label: Mine # 16 # 4
            name,2001,2002;Hong Kong SAR,1,2;South Korea,2, # classes: {1: fixed, 2: floating} # 36 # 24
            2001,2002,name;1,2,Hong Kong SAR;2,,South Korea # classes: {1: fixed, 2: floating} # 36 # 24
            iso3,year,code;HKG,2.001E+03,1E+00;ＫＯＲ,2001,４ # scheme: irr-coarse # 24 # 24
            iso3,year,month,mine,yours;HKG,2001,5,a,b # classes: {a: fixed, b: floating}, column: yours # 1 # 0
            """)
    void readsEachLayoutAndScheme(String table, String keys, int months, int agreeing) {
        JsonNode x = compare(table.replace(';', '\n'), keys).at("/overall/against/x");
        assertThat(x.path("months").asInt()).isEqualTo(months);
        assertThat(x.path("agreement").asDouble()).isCloseTo((double) agreeing / months, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            iso3,year,code;HKG,2001,1;HKG,2002,12 # scheme: irr-coarse # codes.csv:3: '12' is not a code of the scheme irr-coarse
            iso3,year,code;HKG,2001,Curency board # scheme: imf # Did you mean 'Currency board'?
            iso3,year,code;HKG,01/02,1 # scheme: irr-coarse # codes.csv:2: '01/02' is not a year, quarter or month
            iso3,year,a,b;HKG,2001,1,1 # scheme: irr-coarse # codes.csv:1: it is unclear which column holds the codes
            iso3,year,code;FRA,2001,1 # scheme: irr-coarse # has no code for any of the analysis's currencies within the sample. It covers FRA
            a,b;c,d # scheme: imf # no codes were found
            """)
    void refusesWithTheLineAndTheCause(String table, String keys, String message) {
        assertThat(fixture.refusal(study(table.replace(';', '\n'), keys))).contains(message);
    }

    @Test
    void twoCodesAtOnceAreAFaultOnlyOfAListedCurrency() {
        String table = "iso3,year,code\nHKG,2001,1\nHKG,2001,4\nHKG,2002,1\nKOR,2001,4\nKOR,2002,#REF!\n";
        String study = study(table, "scheme: irr-coarse");
        assertThat(fixture.refusal(study.replace("countries: all", "countries: [HKD]")))
                .contains("codes.csv:3: 'HKG' has two codes for 2001-01");
        assertThat(ResultsJson.tree(fixture.run(study.replace("countries: all", "countries: [KRW]")))
                        .at("/analyses/a/overall/against/x/months")
                        .asInt())
                .isEqualTo(12);
        JsonNode all = compare(table, "scheme: irr-coarse");
        assertThat(all.at("/overall/against/x/months").asInt()).isEqualTo(24);
        assertThat(all.path("warnings").toString()).contains("two codes for HKD are not compared");
    }

    @Test
    void doubtsCoarseCodesReadAsFine() {
        assertThat(compare("iso3,year,code\nHKG,2001,2\nKOR,2001,4\n", "scheme: irr-fine")
                        .path("warnings")
                        .toString())
                .contains("may be the coarse codes");
    }

    @Test
    void takesTheSchemesSheetFromTheAuthorsWorkbook() throws IOException {
        try (var book = new org.apache.poi.xssf.usermodel.XSSFWorkbook();
                var out = Files.newOutputStream(folder.resolve("irr.xlsx"))) {
            Map.of("Fine", 13, "Coarse", 1).forEach((name, code) -> {
                var sheet = book.createSheet(name);
                sheet.createRow(0).createCell(2).setCellValue("Hong Kong");
                for (int month = 1; month <= 3; month++) {
                    sheet.createRow(month).createCell(1).setCellValue("2001M" + month);
                    sheet.getRow(month).createCell(2).setCellValue(code);
                }
            });
            book.write(out);
        }
        ClassifyResult result = fixture.result(
                data
                        + "countries: [HK]\nanalyses: {a: {method: classify, against: {f: {file: irr.xlsx, scheme: irr-fine}, c: {file: irr.xlsx, scheme: irr-coarse}}}}",
                ClassifyResult.class);
        assertThat(result.against().get("f").agreement()).isZero();
        assertThat(result.against().get("c").agreement()).isOne();
    }
}
