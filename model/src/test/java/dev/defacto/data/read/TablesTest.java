package dev.defacto.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.data.Checksums;
import dev.defacto.data.read.cells.Bounds;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.StudyParser;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single forms of a table, and the faults that must stop a study. In the sources, ~ ends a line. */
class TablesTest {
    @TempDir
    Path folder;

    private String yen(String text, String options) {
        return Reading.rates(
                new Reading(folder).read(text.replace('~', '\n'), "per: USD" + (options == null ? "" : ", " + options)),
                "JPY",
                "USD");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            month,JPY~2000-01,1~2000-02,2                       |                                  | 2000-01-31=1 2000-02-29=2
            month,JPY~2000m1,1~2000M02,2                        |                                  | 2000-01-31=1 2000-02-29=2
            month,JPY~Jan-00,1~Feb-00,2                         |                                  | 2000-01-31=1 2000-02-29=2
            quarter,JPY~2000q1,1~Q2 2000,2                      |                                  | 2000-03-31=1 2000-06-30=2
            year,month,JPY~2000,1,1~2000,2,2                    |                                  | 2000-01-31=1 2000-02-29=2
            Datum;JPY~3. März 2000;1,5~4. Okt 2000;2            |                                  | 2000-03-03=1.5 2000-10-04=2
            date JPY~2000-01-03   1~2000-01-04   2              |                                  | 2000-01-03=1 2000-01-04=2
            "date","JPY"~"1",2000-01-03,1~"2",2000-01-04,2      |                                  | 2000-01-03=1 2000-01-04=2
            date,JPY~2000-01-03,1~2000-01-03,1~Mean,1           |                                  | 2000-01-03=1
            code,2000-01,2000-02,2000-03~JPY,1,2,3              |                                  | 2000-01-31=1 2000-02-29=2 2000-03-31=3
            date,JPY~01/02/2000,1~02/02/2000,2                  | dateFormat: day-first            | 2000-02-01=1 2000-02-02=2
            date,JPY~01/02/2000,1~02/02/2000,2                  | dateFormat: '%m/%d/%Y'           | 2000-01-02=1 2000-02-02=2
            date,JPY~1.2.99,1~2.2.99,2                          | dateFormat: DD.MM.YY             | 1999-02-01=1 1999-02-02=2
            date,JPY~15000,1~15001,2                            | dateFormat: stata                | 2001-01-25=1 2001-01-26=2
            date;JPY~2000-01-03;1.234~2000-01-04;1.250          | decimal: comma                   | 2000-01-03=1234 2000-01-04=1250
            date,JPY~2000-01-03,-999.0~2000-01-04,2             | missing: [-999]                  | 2000-01-04=2
            VALOR,A,B~1,2000-01-03,2000-01-04                   | date: b, columns: {valor: JPY}, shiftDays: -1 | 2000-01-03=1
            date,ccy,bid,ask~2000-01-03,JPY,1,2                 | value: ask                       | 2000-01-03=2
            year,JPY~1990,1~1991,2                              |                                  | 1990-12-31=1 1991-12-31=2
            quarter,year,JPY~1,2001,1~Q2,2001,2                 |                                  | 2001-03-31=1 2001-06-30=2
            day,date,JPY~1,20200101,1~2,20200102,2              |                                  | 2020-01-01=1 2020-01-02=2
            period,JPY~2020:Q3,1~2020:Q4,2                      |                                  | 2020-09-30=1 2020-12-31=2
            date,JPY~02-Jan-20,1~03-Jan-20,2                    |                                  | 2020-01-02=1 2020-01-03=2
            month,JPY~480,1~481,2                               | dateFormat: stata-monthly        | 2000-01-31=1 2000-02-29=2
            DATE,JPY~2000-01-01,1~2000-02-01,2                  | dateFormat: monthly              | 2000-01-31=1 2000-02-29=2
            "JPY","EUR"~"2020-01-02",107,NA                     |                                  | 2020-01-02=107
            Name,Code,2000,2001 [YR2001],2002~JPY,JPN,1,..,3    |                                  | 2000-12-31=1 2002-12-31=3
            Name,2000,2000Q1,2000M01,2000M02~JPY,9,8,1,2        |                                  | 2000-01-31=1 2000-02-29=2
            date,JPYUSD~2000-01-03,0.5                          | columns: {JPYUSD: USD per JPY}   | 2000-01-03=2
            date,JPY,EUR~2000-01-03,9,1~2000-01-04,9~2000-01-05,9~2000-01-06,9 |                   | 2000-01-03=9 2000-01-04=9 2000-01-05=9 2000-01-06=9
            date,JPY,EUR~2000-01-03,1,oops~2000-01-04,2,3       |                                  | 2000-01-03=1 2000-01-04=2
            """)
    void reads(String text, String options, String expected) {
        assertThat(yen(text, options)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date,JPY~2000-01-03,1~2000-01-03,2                  | data:3: duplicate date: 'JPY' has two different values for 2000-01-03
            date,JPY~2000-01-03,1~2000-01-04,0                  | data:3: 'JPY' is 0 on 2000-01-04
            date,JPY~2000-01-03,-1~2000-01-04,1                 | data:2: 'JPY' is -1
            date,JPY~2000-01-03,1~~2000-01-04,1O5               | data:4: text among numbers: '1O5'
            date,JPY~2000-01-03,1~2000-02-30,2                  | data:3: '2000-02-30' is not a valid date
            date,JPY~2000-01-03,1~soon,2~2000-01-05,3           | data:3: this row has numbers, but 'soon' is not a date
            date,JPY~2000-0x-03,1~2000-01-04,2                  | data:2: this row has numbers
            date,JPY~2000-01-03,1~,2                            | data:3: this row has numbers, but no date
            date,JPY~2000-01-03,1~2000-01-04,2~2000-01-05;3     | data:4: this row has numbers
            date,JPY~2000-01-03,1,5~2000-01-04,2                | data:2: this row has more values than the header
            date,EUR,JPY~2000-01-03,1,2~2000-01-04,2            | data:3: this row has 2 cells where the header has 3
            date,JPY~2000-01-03,"1~2000-01-04,2                 | data:2: a quotation mark
            date,JPY~01/02/2000,1~02/02/2000,2                  | Add 'dateFormat: day-first' or 'dateFormat: month-first'
            date,JPY~15000,1~15001,2                            | Add 'dateFormat: excel' or 'dateFormat: stata'
            date,JPY~2000-01-03,"1,234"~2000-01-04,"1,250"      | Add 'decimal: point' or 'decimal: comma'
            date,JPY~2000-01-03,987~2000-01-04,1.012            | Add 'decimal: point' or 'decimal: comma'
            date;JPY~2000-01-03;1.5~2000-01-04;1.25~2000-01-05;1,5 | data:4: '1,5' in 'JPY' does not fit the decimal point
            JPY,A,B~1,2000-01-03,2000-01-04                     | Name one with 'date'
            date,ccy,bid,ask~2000-01-03,JPY,1,2                 | Name it with 'value'
            date,JPY,USD~2000-01-03,120,1.1                     | the file's USD column is not 1
            date,JPY,EUR~2000-01-03,1,2~date,Euro,Yen~2000-01-04,2,1 | data:3: a second table with other columns
            month,JPY~480,1~481,2                               | data:2: '480' is a plain number
            date,JPY~20-Jan-30,1~20-Jan-31,2~20-Feb-03,3        | 'dateFormat: year-first'
            date,JPY~02-Jan,1~03-Jan,2                          | data:2: '02-Jan' is not a valid date
            date,JPY~Dec-49,1~Jan-50,2                          | data:3: 'Jan-50' has a two-digit year
            date,JPY~2020-10-01,1~13/01/2020,2~2020-03-02,3~14/02/2020,4 | day and month swapped
            date,JPY~2020-02-28,1~February 2020,2~2020-03-02,3  | data:3: 'February 2020' is another kind of period
            date,JPY~2000-01,1~2001-02,2                        | looks like a fiscal year
            date,JPY~2000-01-03,1~2000-01-04 (p),2              | data:3: this row has numbers
            date,JPY,note~2020-01-0x,1,holiday rate~2020-01-03,2, | data:2: this row has numbers
            date,base,currency,rate~1998-12-31,DEM,JPY,1~1999-01-04,USD,JPY,2~1999-01-04,USD,GBP,2 | data:2: this row has DEM in 'base'
            date,JPY,EUR~2000-01-03,99,1~2000-01-04,1~2000-01-05,1~2000-01-06,1 | data:3: this row has 2 cells
            code,2000-01,2000-02,2000-03~JPY,1*,2*,3*           | data:2: text among numbers
            code,2000-01,2000-02,2000-03~JPY,1,2                | data:2: this row has fewer cells
            code,2000-0x,2000-02,2000-03,2000-04~JPY,1,2,3,4    | data:2: the value in column 2 has no date
            2000-01-03,1~2000-01-04,2                           | data:1: the data have no header
            <html><body>Please log in</body></html>             | this is a web page
            <Envelope><Cube time='2000-01-03'>                  | damaged or truncated
            """)
    void refuses(String text, String expected) {
        assertThatThrownBy(() -> yen(text, null)).isInstanceOf(Refusal.class).hasMessageContaining(expected);
    }

    @Test
    void refusesADirectionThatContradictsTheHeader() {
        assertThatThrownBy(() -> yen("DATE,DEXUSUK~2000-01-03,1.6", "columns: {DEXUSUK: GBP}"))
                .hasMessageContaining("the file's header says USD per GBP");
    }

    @Test
    void checksAStatedDirectionAgainstTheEcbAndDoubtsItAgainstAMarketName() {
        Reading reading = new Reading(folder);
        assertThatThrownBy(() -> reading.read("Date,USD,JPY,\n2000-01-03,1.1,120,\n", "in: EUR"))
                .hasMessageContaining("the file's header says USD per EUR");
        assertThat(reading.read("date,EURUSD\n2000-01-03,1.1\n", "per: USD, columns: {EURUSD: EUR}")
                        .doubts())
                .singleElement()
                .asString()
                .contains("markets mean USD per EUR");
    }

    @Test
    void twoSeriesForOnePairNeedAChoice() {
        String table =
                "FREQ,REF_AREA,CURRENCY,COLLECTION,TIME_PERIOD,OBS_VALUE~M,JP,JPY,A,2000-01,105~M,JP,JPY,E,2000-01,107";
        assertThatThrownBy(() -> yen(table, null)).hasMessageContaining("Choose one with 'columns: {M.JP.JPY.A: JPY}'");
        assertThat(yen(table, "columns: {M.JP.JPY.E: JPY}")).isEqualTo("2000-01-31=107");
    }

    @Test
    void neverExpandsAnEntity() {
        Path secret = new Fixture(folder).write("secret", "123");
        assertThatThrownBy(() -> yen(
                        "<!DOCTYPE a [<!ENTITY x SYSTEM '" + secret.toUri()
                                + "'>]><Envelope><Cube time='2000-01-03'>&x;</Cube></Envelope>",
                        null))
                .hasMessageContaining("DOCTYPE");
    }

    @Test
    void checksTheChecksum() {
        String table = "date,JPY\n2000-01-03,1";
        assertThat(yen(table, "sha256: " + Checksums.sha256(table))).isEqualTo("2000-01-03=1");
        assertThatThrownBy(() -> yen(table + "0", "sha256: " + Checksums.sha256(table)))
                .hasMessageContaining("checksum mismatch");
    }

    @Test
    void refusesArchivesThatAreTruncatedAmbiguousOrHuge() throws IOException {
        Reading reading = new Reading(folder);
        byte[] table = "date,JPY\n2000-01-03,1".getBytes(StandardCharsets.UTF_8);
        byte[] two = Reading.zip(Map.of("a.csv", table, "b.csv", table));
        assertThat(reading.read(two, "per: USD, entry: b.csv").quotes("JPY")).isTrue();
        assertThatThrownBy(() -> reading.read(two, "")).hasMessageContaining("Name one with 'entry'");
        assertThatThrownBy(() -> reading.read(Arrays.copyOf(two, two.length - 30), ""))
                .hasMessageContaining("truncated");

        byte[] bomb = Reading.zip(Map.of("a.csv", table));
        int sizeInDirectory = new String(bomb, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeInDirectory, 2_000_000_000);
        assertThatThrownBy(() -> reading.read(bomb, ""))
                .hasMessageContaining("unzipped, the file is larger than the limit");
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeInDirectory, 5);
        assertThatThrownBy(() -> reading.read(bomb, "")).hasMessageContaining("damaged");
    }

    @Test
    void refusesFilesPastTheLimits() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Bounds.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> DataFile.load(huge, StudyParser.options("{file: huge}", SourceSpec.class)))
                .hasMessageContaining("limit of 500 MB");
        String endless = IntStream.rangeClosed(0, Bounds.DATES)
                .mapToObj(day -> LocalDate.ofEpochDay(day) + ",1")
                .collect(Collectors.joining("~", "date,JPY~", ""));
        assertThatThrownBy(() -> yen(endless, null)).hasMessageContaining("limit of 100,000 dates");
    }
}
