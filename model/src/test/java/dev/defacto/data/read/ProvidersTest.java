package dev.defacto.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each provider's layout, with made-up values. None needs an option. */
class ProvidersTest {
    private static final String TWO_DAYS = "2020-01-02=1.25 2020-01-03=1.6";

    @TempDir
    Path folder;

    private record Download(String provider, String units, String per, String text) {
        @Override
        public String toString() {
            return provider + " " + units + " per " + per;
        }
    }

    static Stream<Download> downloads() {
        return Stream.of(
                new Download(
                        "ECB",
                        "USD",
                        "EUR",
                        "<gesmes:Envelope xmlns:gesmes='g'><Cube><Cube time='2020-01-03'><Cube currency='USD' rate='1.6'/></Cube><Cube time='2020-01-02'><Cube currency='USD' rate='1.25'/></Cube></Cube></gesmes:Envelope>"),
                new Download(
                        "ECB", "USD", "EUR", "Date,USD,JPY,CYP,\n2020-01-03,1.6,120,N/A,\n2020-01-02,1.25,121,N/A,\n"),
                new Download(
                        "ECB",
                        "USD",
                        "EUR",
                        "KEY,FREQ,CURRENCY,CURRENCY_DENOM,EXR_TYPE,EXR_SUFFIX,TIME_PERIOD,OBS_VALUE,TITLE\nk,D,USD,EUR,SP00,A,2020-01-02,1.25,\"a, b\"\nk,D,USD,EUR,SP00,A,2020-01-03,1.6,c\n"),
                new Download(
                        "ECB",
                        "USD",
                        "EUR",
                        "\"DATE\",\"TIME PERIOD\",\"US dollar/Euro (EXR.D.USD.EUR.SP00.A)\"\n\"2020-01-02\",\"02 Jan 2020\",\"1.25\"\n\"2020-01-03\",\"03 Jan 2020\",\"1.6\"\n"),
                new Download("FRED", "MXN", "USD", "DATE,DEXMXUS\n2020-01-01,.\n2020-01-02,1.25\n2020-01-03,1.6\n"),
                new Download(
                        "FRED",
                        "USD",
                        "GBP",
                        "observation_date,DEXSZUS,DEXUSUK\n2020-01-01,,\n2020-01-02,0.9,1.25\n2020-01-03,0.9,1.6\n"),
                new Download("H.10", "USD", "AUD", """
                        "Series Description","Australia","China"
                        "Unit:","Currency:_Per_AUD","Currency:_Per_USD"
                        "Multiplier:","0.01","1"
                        "Currency:","USD","CNY"
                        "Time Period","RXI$US_N.B.AL","RXI_N.B.CH"
                        2020-01-01,ND,ND
                        2020-01-02,1.25,7
                        2020-01-03,1.6,7
                        """),
                new Download(
                        "IMF",
                        "USD",
                        "EUR",
                        "\r\n\tRepresentative rates for the period  January 01, 2020 - January 05, 2020\r\n\tDate\tEuro(EUR)\t\r\n\t02-Jan-2020\t1.25 \u00a0\t\r\n\t03-Jan-2020\t1.6 \u00a0\t\r\n\t\r\n\tFROM DATE\tJanuary 01, 2020\r\n"),
                new Download(
                        "IMF",
                        "USD",
                        "GBP",
                        "Representative Exchange Rates for Selected Currencies for January 2020\nCurrency\tJanuary 02, 2020\nU.K. Pound Sterling(1)\t1.25\nKorean Won\t1,158.10\n\nContinued\nCurrency\tJanuary 03, 2020\nU.K. Pound Sterling(1)\t1.6\nKorean Won\tNA\n"),
                new Download(
                        "IMF",
                        "SDR",
                        "KWD",
                        "SDRs per Currency unit for January 2020\nCurrency\tJanuary 02, 2020\tJanuary 03, 2020\nKuwaiti dinar\t1.25\t1.6\n"),
                new Download("IMF", "SGD", "USD", """
                        <?xml version="1.0"?><Workbook xmlns:ss="s"><Worksheet ss:Name="R"><Table>
                        <Row><Cell ss:MergeAcross="2"><Data ss:Type="String"><B>Representative rates for the period 2020</B></Data></Cell></Row>
                        <Row><Cell><Data>Date</Data></Cell><Cell><Data>Thai baht (THB)</Data></Cell><Cell><Data>Singapore dollar
                         (SGD)</Data></Cell></Row>
                        <Row><Cell><Data ss:Type="DateTime">2020-01-02T00:00:00.000</Data></Cell><Cell ss:Index="3"><Data ss:Type="Number">1.25</Data></Cell></Row>
                        <Row><Cell><Data ss:Type="DateTime">2020-01-03</Data></Cell><Cell> </Cell><Cell><Data ss:Type="Number">1.6</Data></Cell></Row>
                        </Table></Worksheet></Workbook>"""),
                new Download(
                        "Bundesbank",
                        "USD",
                        "EUR",
                        "\"\";BBEX3.D.USD.EUR.BB.AC.000;BBEX3.D.USD.EUR.BB.AC.000_FLAGS\n\"\";Kurs / 1 EUR = ... USD / USA;\nDezimalstellen;4;\nStand vom;14.04.2022 16:01:15 Uhr;\n2020-01-01;.;Kein Wert vorhanden\n2020-01-02;1,2500;\n2020-01-03;1,6000;\n"),
                new Download(
                        "Bundesbank",
                        "DEM",
                        "JPY",
                        "\"\",BBEX3.D.JPY.DEM.AA.AC.000\n\"\",Frankfurt / JPY 100 = DEM ... / Japan\nunit,DEM\n2020-01-02,125\n2020-01-03,160\n"),
                new Download(
                        "Bank of Canada",
                        "CAD",
                        "USD",
                        "\"SERIES\"\n\"id\",\"label\",\"description\"\n\"FXUSDCAD\",\"USD/CAD\",\"x\"\n\n\"OBSERVATIONS\"\n\"date\",\"FXUSDCAD\"\n\"2020-01-02\",\"1.25\"\n\"2020-01-03\",\"1.6\"\n"),
                new Download(
                        "BIS",
                        "GBP",
                        "USD",
                        "FREQ:Frequency,REF_AREA:Area,CURRENCY:Currency,COLLECTION:Collection,TIME_PERIOD:Period,OBS_VALUE:Value\nD: Daily,GB: UK,GBP: Pound,A: Average,2020-01-02,1.25\nD: Daily,GB: UK,GBP: Pound,A: Average,2020-01-03,1.6\n"),
                new Download(
                        "PACIFIC",
                        "USD",
                        "CHF",
                        "\"PACIFIC Exchange Rate Service\"\n\"Jul.Day\",\"YYYY/MM/DD\",\"Wdy\",\"USD/CHF\"\n2458851,\"2020/01/02\",\"Thu\",1.25\n2458852,\"2020/01/03\",\"Fri\",1.6\n\"(C) 2020\"\n"));
    }

    @ParameterizedTest
    @MethodSource("downloads")
    void takesCurrencyAndDirectionFromTheHeader(Download download) throws IOException {
        byte[] bytes = download.text().getBytes(StandardCharsets.UTF_8);
        for (byte[] file : List.of(bytes, Reading.zip(Map.of("download", bytes, "README.txt", new byte[1])))) {
            Source source = new Reading(folder).read(file, "");
            assertThat(source.format()).contains(download.provider());
            assertThat(Reading.rates(source, download.units(), download.per())).isEqualTo(TWO_DAYS);
        }
    }

    @Test
    void readsTwoHeaderRowsWithYearRowsBetweenTheData() throws IOException {
        byte[] workbook = Reading.workbook(
                new XSSFWorkbook(),
                Map.of(
                        "Notes",
                        List.of(List.of("About this table")),
                        "Report",
                        List.of(
                                List.of("Reserves, weekly"),
                                List.of(),
                                Arrays.asList("Week ended", "Total", null, "Gold", null),
                                Arrays.asList(null, "Crores", "US $", "Crores", "US $"),
                                List.of("2002-03"),
                                List.of(LocalDate.of(2002, 4, 5), 1, 2, 3, 4),
                                List.of("2001-02"),
                                List.of(LocalDate.of(2002, 3, 29), 5, 6, 7, "."),
                                List.of("Notes: 1) provisional"))));
        for (String options : List.of("", "sheet: Report, header: [3, 4]")) {
            Source source = new Reading(folder).read(workbook, options);
            assertThat(source.column("total us $").orElseThrow().checked().values())
                    .containsExactly(6, 2);
            assertThat(source.column("Gold US $").orElseThrow().checked().values())
                    .containsExactly(4);
        }
    }
}
