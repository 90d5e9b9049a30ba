package dev.defacto.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.data.Source;
import dev.defacto.study.ResultsJson;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as providers and spreadsheets leave them. A tilde ends a row. */
class UntidyFilesTest {
    @TempDir
    Path folder;

    private Source read(String table) {
        return new Reading(folder).read(table.replace('~', '\n'), table.contains("BASE_CUR") ? "" : "per: USD");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JPY | Country,2016-01-01,Feb-2016,2016-03-01~Japan,1.5,1.6,1.7
            JPY | date,JPY~2016-01-01,1.5~Feb-2016,1.6~2016-03-01,1.7
            BRL | country,date,value~Brazil.,2016-01,1.5~Brazil,2016-02,1.6~Brazil,2016-03,1.7~Peru,2016-01,3.4~Peru,2016-02,3.4~Peru,2016-03,3.4
            BRL | currency,date,value~BRL,2016-01,1.5~BRL.,2016-02,1.6~BRL,2016-03,1.7~PEN,2016-01,3.4~PEN,2016-02,3.4~PEN,2016-03,3.4
            BRL | Country,2016M1,2016M2,2016M3,Estimates Start After~Brazil,1.5,1.6,1.7,2015
            BRL | Country,2016M1,2016M2,2016M3,Last Date,Series ID~Chile,,,,2001-03-01,~Brazil,1.5,1.6,1.7,2022-12-01,55
            BRL | Country,First Date,2016M1,2016M2,2016M3~Brazil,1980-03-01,1.5,1.6,1.7
            BRL | Country,2016M1,2016M2,2016M3~Brazil 1/,1.5,1.6,1.7
            EUR | Country,2016M1,2016M2,2016M3~Euro area (17 countries),1.5,1.6,1.7
            EUR | Country,2016M1,2016M2,2016M3~Euro area - 19 countries (2015-2022),1.5,1.6,1.7
            CHF | Дата,Франк,Евро~,CHF,EUR~2016-01,1.5,0.9~2016-02,1.6,0.9~2016-03,1.7,0.9
            CHF | 日期,瑞士法郎~,CHF~2016-01,1.5~2016-02,1.6~2016-03,1.7
            NOK | BASE_CUR,EUR~QUOTE_CUR,NOK~2016-01,2016-02,2016-03~9.1,9.2,9.3~~BASE_CUR,USD~2016-01,2016-02,2016-03~1.5,1.6,1.7
            """)
    void allThreeMonthsAreRead(String currency, String table) {
        assertThat(Reading.rates(read(table), currency, "USD"))
                .isEqualTo("2016-01-31=1.5 2016-02-29=1.6 2016-03-31=1.7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Country,2024-01-16,Feb-16,2024-03-16~Japan,1.5,1.6,1.7             | :1: the header has days such as '2024-01-16' among its months
            Country,2016M9,2016M10,2016M11,Dez~Japan,1.5,1.6,1.7,1.8           | :2: the value in column 5 has no date above it
            Country,2016M9,2016M10,2016M11,#REF!~Japan,1.5,1.6,1.7,1.8         | :2: the value in column 5 has no date above it
            BASE_CUR,USD~QUOTE_CUR,NOK~2016-01,2016-02~1.5,1.6~2.5,2.6         | :5: this row has a value with no date above it
            """)
    void noValueIsDroppedInSilence(String table, String message) {
        assertThatThrownBy(() -> read(table)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SYP | 2025-12-30,11000~2026-01-05,111 | 2025-12-30=110 2026-01-05=111
            ILS | 1985-09-03,1500~1985-09-05,1.51 | 1985-09-03=1.5 1985-09-05=1.51
            ILS | 1985-12-30,1500~1986-01-02,1.51 | 1985-12-30=1.5 1986-01-02=1.51
            ILS | 1985-08-30,1500~1986-01-02,1.51 | 1985-08-30=1.5 1986-01-02=1.51
            CLP | 1975-09-26,6400~1975-09-30,6.5  | 1975-09-26=6.4 1975-09-30=6.5
            """)
    void aRedenominationIsJoinedOnceWheneverThePublisherSwitches(String currency, String rows, String joined) {
        assertThat(Reading.rates(read("date," + currency + "~" + rows), currency, "USD"))
                .isEqualTo(joined);
    }

    @Test
    void reservesUnderTwoNamesAreNotCalledAbsent() {
        Fixture fixture = new Fixture(folder);
        StringBuilder rates = new StringBuilder("date,TRY\n");
        StringBuilder reserves = new StringBuilder("date,Turkey,Türkiye\n");
        for (int t = 0; t < 48; t++) {
            String month = (2010 + t / 12) + "-" + (1 + t % 12);
            rates.append(month).append(",").append(1.5 + 0.01 * (t % 7)).append("\n");
            reserves.append(month)
                    .append(",")
                    .append(100 + t % 5)
                    .append(",")
                    .append(90 + t % 3)
                    .append("\n");
        }
        fixture.write("fx.csv", rates.toString());
        fixture.write("res.csv", reserves.toString());
        assertThat(ResultsJson.tree(fixture.run("""
                data: {fx: {file: fx.csv, per: USD}, res: {file: res.csv}}
                countries: [TRY]
                eachCountry: {reserves: res.*}
                analyses: {f: {method: fear-of-floating}}
                """)).toString())
                .contains("fits several series for TRY: 'res.Turkey' and 'res.Türkiye'");
    }
}
