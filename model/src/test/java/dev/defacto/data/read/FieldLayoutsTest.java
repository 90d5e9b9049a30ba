package dev.defacto.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts that users meet, with made-up values. In the sources, ~ ends a line and ¬ parts the cells. */
class FieldLayoutsTest {
    @TempDir
    Path folder;

    private Source read(String text, String options) {
        return new Reading(folder).read(text.replace('~', '\n').replace('¬', '\t'), options == null ? "" : options);
    }

    /** Each table is read with every separator and in every encoding. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a mid beside a bid ¦ ¬NZD Curncy¬¬~Date¬NZD Bid¬NZD Mid¬NZD Ask~2020-01-02¬0.61¬0.62¬0.63 ¦ ¦ USD NZD ¦ 2020-01-02=0.62
            the last of four fields ¦ ¬USDTHB Curncy¬¬¬~Date¬PX_OPEN¬PX_HIGH¬PX_LOW¬PX_LAST~2020-01-02¬31¬33¬30¬32 ¦ ¦ THB USD ¦ 2020-01-02=32
            fields under codes ¦ ¬JPY¬¬~Date¬Buy¬Mid¬Sell~2020-01-02¬107¬108¬109 ¦ per: USD, header: [1, 2] ¦ JPY USD ¦ 2020-01-02=108
            a column of mids ¦ date¬code¬bid¬mid¬ask~2020-01-02¬USD¬3.7¬3.8¬3.9~2020-01-02¬EUR¬4.1¬4.2¬4.3 ¦ in: PLN ¦ PLN USD ¦ 2020-01-02=3.8
            rows of mids ¦ date¬code¬side¬rate~2020-01-02¬USD¬Bid¬3.7~2020-01-02¬USD¬Mid¬3.8~2020-01-02¬USD¬Ask¬3.9 ¦ in: PLN ¦ PLN USD ¦ 2020-01-02=3.8
            a cut name ¦ Name¬DANISH KRONE TO US $ (WM~2020-01-02¬6.7 ¦ ¦ DKK USD ¦ 2020-01-02=6.7
            Datastream's fields ¦ Name¬KENYAN SHILLING TO US $ (WMR) - BID SPOT¬KENYAN SHILLING TO US $ (WMR) - EXCHANGE RA~2020-01-02¬100¬101 ¦ ¦ KES USD ¦ 2020-01-02=101
            a code after a name ¦ date¬name¬mid~2020-01-02¬USA : DOLLAR (USD)¬30~2020-01-02¬JAPAN : YEN (100 YEN) (JPY)¬24 ¦ in: THB ¦ JPY USD ¦ 2020-01-02=125
            a name over an amount ¦ Date¬US Dollar / 1 EUR~2020-01-02¬1.25 ¦ ¦ EUR USD ¦ 2020-01-02=0.8
            a price of one ¦ Date¬INR / 1 USD¬INR / 100 JPY~2020-01-02¬75¬60 ¦ ¦ JPY USD ¦ 2020-01-02=125
            a multiplier of the units priced ¦ BASE¬UNIT_MULT¬TIME_PERIOD¬OBS_VALUE~USD¬0¬2020-01-02¬3.5~JPY¬2¬2020-01-02¬2.8 ¦ in: ILS ¦ JPY USD ¦ 2020-01-02=125
            a multiplier of the value ¦ CCY¬UNIT_MULT¬TIME_PERIOD¬OBS_VALUE~UZS¬3¬2020-01-02¬9.5~JPY¬0¬2020-01-02¬108 ¦ per: USD ¦ UZS USD ¦ 2020-01-02=9500
            a multiplier beside one series ¦ UNIT_MULT¬TIME_PERIOD¬OBS_VALUE~2¬2020-01-02¬2.8 ¦ columns: {OBS_VALUE: ILS per JPY} ¦ ILS JPY ¦ 2020-01-02=0.028
            an amount in a description ¦ date¬id¬name¬rate~2020-01-02¬USD¬Dollar (USD)¬30~2020-01-02¬IDR¬Rupiah (1 000 RUPIAH)¬2 ¦ in: THB ¦ IDR USD ¦ 2020-01-02=15000
            an amount in a name ¦ date¬US dollar¬Japanese yen (100 YEN)~2020-01-02¬30¬24 ¦ in: THB ¦ JPY USD ¦ 2020-01-02=125
            a rate that is per unit ¦ date¬cc¬units¬rate¬each~2020-01-02¬USD¬1¬24¬24~2020-01-02¬THB¬10¬8¬0.8 ¦ in: UAH, value: each ¦ THB USD ¦ 2020-01-02=30
            the same beside one series ¦ nominal¬date¬curs¬VunitRate~10¬2020-01-02¬95¬9.5 ¦ columns: {VunitRate: RUB per CNY} ¦ RUB CNY ¦ 2020-01-02=9.5
            Eurostat ¦ freq,statinfo,unit,currency\\TIME_PERIOD¬2020-01 ¬2020-02 ¬2020-03 ~M,END,NAC,ISK¬136.5 bp¬: c¬154.1 ~M,AVG,NAC,ISK¬1¬2¬3 ¦ per: EUR, where: {statinfo: END} ¦ ISK EUR ¦ 2020-01-31=136.5 2020-03-31=154.1
            Eurostat's days ¦ unit,currency\\time¬2020M01D06¬2020M01D03¬2020M01D02~NAC,HUF¬331¬330.5 e¬329 ¦ per: EUR ¦ HUF EUR ¦ 2020-01-02=329 2020-01-03=330.5 2020-01-06=331
            DBnomics ¦ provider_code¬series_code¬original_period¬period¬original_value¬value¬CURRENCY¬CURRENCY_DENOM~ECB¬Q.PLN.EUR¬2020-Q1¬2020-01-01¬4.3¬4.3¬PLN¬EUR~ECB¬Q.PLN.EUR¬2020-Q2¬2020-04-01¬4.5¬4.5¬PLN¬EUR~ECB¬Q.PLN.EUR¬2020-Q3¬2020-07-01¬4.4¬4.4¬PLN¬EUR ¦ ¦ PLN EUR ¦ 2020-03-31=4.3 2020-06-30=4.5 2020-09-30=4.4
            FRED's months, alone ¦ DATE¬EXKOUS~2020-01-01¬1160~2020-02-01¬1190~2020-03-01¬1220 ¦ ¦ KRW USD ¦ 2020-01-01=1160 2020-02-01=1190 2020-03-01=1220
            years as decimals ¦ iso3¬year¬fx~PER¬2019.0¬3.3~PER¬2020.0¬3.5~JPN¬2019.0¬109~JPN¬2020.0¬107 ¦ per: USD ¦ PEN USD ¦ 2019-12-31=3.3 2020-12-31=3.5
            years and months as decimals ¦ year¬month¬JPY~2020.0¬1.0¬109~2020.0¬2.0¬108 ¦ per: USD ¦ JPY USD ¦ 2020-01-31=109 2020-02-29=108
            a Croatian grid ¦ godina¬siječanj¬veljača¬ožujak¬travanj¬svibanj¬lipanj¬srpanj¬kolovoz¬rujan¬listopad¬studeni¬prosinac~2020¬¬¬¬¬¬¬¬¬¬6.4¬6.3¬ ¦ columns: {value: HRK per USD} ¦ HRK USD ¦ 2020-10-31=6.4 2020-11-30=6.3
            Russian dates ¦ Дата¬USD~9 января 2020¬61.9~3 февраля 2020¬63.1 ¦ in: RUB ¦ RUB USD ¦ 2020-01-09=61.9 2020-02-03=63.1
            codes of two letters ¦ date¬iso2¬value~2020-01¬NA¬15~2020-02¬NA¬15.6~2020-01¬BW¬11~2020-02¬BW¬11.1 ¦ per: USD ¦ NAD USD ¦ 2020-01-31=15 2020-02-29=15.6
            names over codes ¦ ¬ドル¬バーツ¬元¬元~¬USD¬THB¬CNY¬CNY~2020/1/6¬108¬3.6¬15.5¬ ¦ in: JPY ¦ THB USD ¦ 2020-01-06=30
            codes over notes ¦ Code¬AB01¬AB02~Unit¬yen¬yen~Note¬x¬x~First¬2020/01¬2020/01~2020/01¬109¬110 ¦ columns: {AB02: JPY per USD} ¦ JPY USD ¦ 2020-01-31=110
            a prime for an apostrophe ¦ date¬Cote dʼIvoire~2020-01¬590 ¦ per: USD ¦ XOF USD ¦ 2020-01-31=590
            the IMF's euro area ¦ COUNTRY¬INDICATOR¬TIME_PERIOD¬OBS_VALUE~SMR¬XDC_USD¬2020-M01¬0.8~G163¬XDC_USD¬2020-M01¬0.9 ¦ ¦ EUR USD ¦ 2020-01-31=0.9
            the IMF's unions ¦ COUNTRY¬INDICATOR¬TIME_PERIOD¬OBS_VALUE~G759¬XDC_USD¬2020-M01¬590 ¦ ¦ XOF USD ¦ 2020-01-31=590
            the IMF's Venezuela ¦ COUNTRY¬INDICATOR¬TIME_PERIOD¬OBS_VALUE~Venezuela, República Bolivariana de¬XDC_USD¬2024-M01¬36 ¦ ¦ VES USD ¦ 2024-01-31=36
            one guilder in two series ¦ COUNTRY¬INDICATOR¬TIME_PERIOD¬OBS_VALUE~Netherlands Antilles¬XDC_USD¬2010-M01¬1.79~Curaçao and Sint Maarten¬XDC_USD¬2011-M01¬1.8 ¦ ¦ XCG USD ¦ 2010-01-31=1.79 2011-01-31=1.8
            a scale for display ¦ COUNTRY¬INDICATOR¬TIME_PERIOD¬OBS_VALUE¬SCALE~IDN¬XDC_USD¬2020-M01¬13600¬3 ¦ ¦ IDR USD ¦ 2020-01-31=13600
            a scale that was applied ¦ COUNTRY¬INDICATOR¬TIME_PERIOD¬OBS_VALUE¬SCALE~IDN¬XDC_USD¬2020-M01¬13.6¬Thousands ¦ ¦ IDR USD ¦ 2020-01-31=13600
            the OECD's spot rate ¦ LOCATION¬SUBJECT¬TIME¬Value~JPN¬CCUSSP01¬2020-01¬0.008 ¦ ¦ JPY USD ¦ 2020-01-31=125
            the World Bank's new currency ¦ Country Code¬Series Code¬1997M01¬1997M02¬1997M03~DEU¬DPANUSSPB¬1¬¬ ¦ ¦ DEM USD ¦ 1997-01-31=1.95583
            a table restated in euros ¦ code¬currency_unit¬year¬xr~ITA¬Euro¬1990¬0.5~JPN¬Yen¬1990¬145~ITA¬Euro¬1991¬1~JPN¬Yen¬1991¬135 ¦ per: USD ¦ ITL USD ¦ 1990-12-31=968.135 1991-12-31=1936.27
            El Salvador ¦ date¬El Salvador~2000-11¬8.76~2000-12¬8.76~2001-01¬1 ¦ per: USD ¦ SVC USD ¦ 2000-11-30=8.76 2000-12-31=8.76
            its colón ¦ date¬SVC~2000-12¬8.76~2001-01¬1 ¦ per: USD ¦ SVC USD ¦ 2000-12-31=8.76 2001-01-31=8.75
            Ecuador's early dollar ¦ date¬Ecuador~1999-12¬20000~2000-01¬1~2000-04¬1 ¦ per: USD ¦ ECS USD ¦ 1999-12-31=20000
            FRED's bolívar ¦ DATE¬DEXVZUS~2018-08-17¬250000~2018-08-20¬60~2021-10-01¬4100000~2021-10-04¬4.2 ¦ ¦ VES USD ¦ 2018-08-17=0.0000025 2018-08-20=0.00006 2021-10-01=4.1 2021-10-04=4.2
            a change of the base's unit ¦ date¬USD¬EUR~2007-06-29¬9300¬12500~2007-07-02¬0.94¬1.26 ¦ in: GHS ¦ GHS USD ¦ 2007-06-29=0.93 2007-07-02=0.94
            two codes of one currency ¦ date¬ZMK¬ZMW~2012-12-31¬5100¬~2013-01-02¬¬5.2 ¦ per: USD ¦ ZMW USD ¦ 2012-12-31=5.1 2013-01-02=5.2
            a stated change of unit ¦ date¬AAA~2020-01-02¬400~2020-01-03¬2.1 ¦ per: USD, redenominations: [{series: AAA, date: 2020-01-03, factor: 200}] ¦ AAA USD ¦ 2020-01-02=2 2020-01-03=2.1
            closing rates, beside daily ones ¦ FREQ¬REF_AREA¬CURRENCY¬COLLECTION¬TIME_PERIOD¬OBS_VALUE~M¬KE¬KES¬A¬2020-01¬101~M¬KE¬KES¬E¬2020-01¬100~D¬JP¬JPY¬A¬2020-01-31¬110 ¦ averages: false ¦ JPY KES ¦ 2020-01-31=1.1
            """)
    void readsHoweverItIsSaved(String layout, String text, String options, String pair, String expected) {
        for (String separator : List.of("\t", ";", ",")) {
            String saved = text.replace('~', '\n')
                    .lines()
                    .map(line -> Arrays.stream(line.split("¬", -1))
                            .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                            .collect(Collectors.joining(separator)))
                    .collect(Collectors.joining("\r\n"));
            for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
                Source source = new Reading(folder).read(saved.getBytes(charset), options == null ? "" : options);
                assertThat(Reading.rates(source, pair.substring(0, 3), pair.substring(4)))
                        .as("%s, with '%s' in %s", layout, separator, charset)
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            DBnomics ¦ {"series":{"num_found":2,"docs":[{"provider_code":"ECB","series_code":"M.JPY","dimensions":{"CURRENCY":"JPY","CURRENCY_DENOM":"EUR"},"period":["2020-01"],"period_start_day":["2020-01-01"],"value":[120.0]},{"provider_code":"ECB","series_code":"M.USD","dimensions":{"CURRENCY":"USD","CURRENCY_DENOM":"EUR"},"period":["2020-01","2020-02"],"period_start_day":["2020-01-01","2020-02-01"],"value":[1.2,"NA"]}]}} ¦ ¦ JPY USD ¦ 2020-01-31=100
            tables of a day each ¦ [{"effectiveDate":"2020-01-02","rates":[{"code":"USD","mid":3.8},{"code":"EUR","mid":4.2}]},{"effectiveDate":"2020-01-03","rates":[{"code":"USD","mid":3.9},{"code":"EUR","mid":4.3}]}] ¦ in: PLN ¦ PLN USD ¦ 2020-01-02=3.8 2020-01-03=3.9
            a list for each series ¦ {"JPY":[{"date":"2020-01-02","value":108}],"EUR":[{"date":"2020-01-02","value":0.9},{"date":"2020-01-03","value":0.8}]} ¦ per: USD ¦ JPY EUR ¦ 2020-01-02=120
            the World Bank's months ¦ [{"page":1,"pages":1},[{"indicator":{"id":"DPANUSSPB","value":"x"},"country":{"id":"EGY","value":"Egypt (old)"},"countryiso3code":"","date":"2020M01","value":15.9}]] ¦ ¦ EGP USD ¦ 2020-01-31=15.9
            the Federal Reserve ¦ <m:MessageGroup xmlns:m="m" xmlns:kf="k" xmlns:frb="f"><frb:DataSet><kf:Series SERIES_NAME="RXI$US_N.B.EU" UNIT="Currency:_Per_EUR" CURRENCY="USD" UNIT_MULT="1"><frb:Obs TIME_PERIOD="2020-01-01" OBS_VALUE="-9999" OBS_STATUS="ND"/><frb:Obs TIME_PERIOD="2020-01-02" OBS_VALUE="1.125" OBS_STATUS="A"/></kf:Series><kf:Series SERIES_NAME="RXI_N.B.JA" UNIT="Currency" CURRENCY="JPY" UNIT_MULT="1"><frb:Obs TIME_PERIOD="2020-01-02" OBS_VALUE="108" OBS_STATUS="A"/></kf:Series></frb:DataSet></m:MessageGroup> ¦ ¦ JPY EUR ¦ 2020-01-02=121.5
            """)
    void readsStructures(String layout, String text, String options, String pair, String expected) throws IOException {
        assertThat(Reading.rates(read(text, options), pair.substring(0, 3), pair.substring(4)))
                .as(layout)
                .isEqualTo(expected);
        byte[] release = Reading.zip(Map.of(
                "H10_data.xml",
                text.getBytes(StandardCharsets.UTF_8),
                "H10_struct.xml",
                new byte[1],
                "frb_common.xsd",
                new byte[1]));
        assertThat(Reading.rates(
                        new Reading(folder).read(release, options == null ? "" : options),
                        pair.substring(0, 3),
                        pair.substring(4)))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            FREQ:Frequency¬REF_AREA:Area¬TIME_PERIOD:Time¬OBS_VALUE:Value¬UNIT_MULT:Multiplier¬SOURCE_REF:Source~M: Monthly¬TH: Thailand¬2020-01¬1.25¬0: Units¬BoT~M: Monthly¬KR: Korea¬2020-01¬1.5¬0: Units¬BoK ¦ TH ¦ 2020-01-31=1.25
            FREQ¬REF_AREA¬TIME_PERIOD¬OBS_VALUE~M¬TH¬2020-01¬1.25~M¬KR¬2020-01¬1.5 ¦ Thailand ¦ 2020-01-31=1.25
            FREQ¬REF_AREA¬TIME_PERIOD¬OBS_VALUE~M¬TH¬2020¬1.25 ¦ THA ¦ 2020-12-31=1.25
            FREQ¬REF_AREA¬TIME_PERIOD¬OBS_VALUE~M¬TH¬2020-01¬1~M¬TH¬2020-02¬1~D¬TH¬2020-01-30¬2~D¬TH¬2020-01-31¬1~D¬KR¬2020-01-31¬3 ¦ TH ¦ 2020-01-30=2 2020-01-31=1
            FREQ¬REF_AREA¬TIME_PERIOD¬OBS_VALUE~M¬TH¬2020-01¬1~D¬TH¬2020-01-30¬2~D¬KR¬2020-01-31¬3 ¦ M.TH ¦ 2020-01-31=1
            DATASET¬SERIES_CODE¬COUNTRY¬2020-M01¬2020-M02¬2020-M03~IR¬THA.POL.M¬Thailand¬1¬¬~IR¬MYS.POL.M¬Malaysia¬3¬¬ ¦ MYS.POL.M ¦ 2020-01-31=3
            provider_code¬series_code¬original_period¬period¬original_value¬value~IMF¬M.TH.RES¬2020-01¬2020-01-01¬5¬5~IMF¬M.TH.RES¬2020-02¬2020-02-01¬6¬6~IMF¬M.TH.RES¬2020-03¬2020-03-01¬7¬7 ¦ M.TH.RES ¦ 2020-01-31=5 2020-02-29=6 2020-03-31=7
            [{"page":1,"pages":1},[{"country":{"id":"XM","value":"Low income"},"countryiso3code":"","date":"2020","value":1,"decimal":0},{"country":{"id":"XC","value":"Euro area"},"countryiso3code":"EMU","date":"2020","value":2,"decimal":0}]] ¦ Eurozone ¦ 2020-12-31=2
            date¬stock~2019-01-01¬1~2020-01-01¬2~2021-01-01¬3 ¦ stock ¦ 2019-12-31=1 2020-12-31=2 2021-12-31=3
            date¬closing~2020-03-01¬1~2020-06-01¬2~2020-09-01¬3 ¦ closing ¦ 2020-03-31=1 2020-06-30=2 2020-09-30=3
            date¬steps~2020-01-01¬1~2020-06-01¬2~2021-03-01¬3 ¦ steps ¦ 2020-01-01=1 2020-06-01=2 2021-03-01=3
            """)
    void findsAPlainSeriesByAnyOfItsNames(String text, String name, String expected) {
        Series series = new Catalogue(List.of(read(text, "")), Map.of(), true)
                .series("s." + name, new Location("study", 1))
                .series();
        assertThat(IntStream.range(0, series.size())
                        .mapToObj(t -> series.date(t) + "=" + Words.number(series.values()[t]))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            [{"page":1,"pages":9},[{"date":"2020","value":1}]] ¦ ¦ JPY ¦ this is only one page
            {"series":{"num_found":1500,"docs":[{"period":["2020-01"],"value":[1]}]}} ¦ ¦ JPY ¦ this is only one page
            date¬Ecuador¬Japan~1990¬1¬145~1991¬1¬135 ¦ per: USD ¦ ECS ¦ restates it in dollars
            code¬currency_unit¬year¬xr~LBR¬US Dollar¬2010¬1~JPN¬Yen¬2010¬88~LBR¬US Dollar¬2011¬1~JPN¬Yen¬2011¬80 ¦ per: USD ¦ LRD ¦ restates it in dollars
            date¬JPY~2020-01-02¬108 ¦ per: USD, redenominations: [{series: JYP, date: 2020-01-01, factor: 2}] ¦ JPY ¦ Did you mean 'JPY'?
            FREQ¬REF_AREA¬CURRENCY¬COLLECTION¬TIME_PERIOD¬OBS_VALUE~M¬KE¬KES¬A¬2020-01¬101~M¬KE¬KES¬E¬2020-01¬100~D¬JP¬JPY¬A¬2020-01-30¬110~D¬JP¬JPY¬A¬2020-01-31¬110 ¦ ¦ KES ¦ 'where: {collection: E}' (which also drops 1 daily series)
            """)
    void refuses(String text, String options, String currency, String expected) {
        assertThatThrownBy(() -> read(text, options).perBase(currency))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(expected);
    }

    @Test
    void aTickerSpansItsOwnColumnsOnly() {
        Source source = read(
                "¬NZD Curncy¬¬SPX Index¬~Date¬Bid¬Mid¬Last¬Close~¬NZD¬NZD¬pt¬pt~2020-01-02¬0.61¬0.62¬3200¬3201", "");
        assertThat(Reading.rates(source, "USD", "NZD")).isEqualTo("2020-01-02=0.62");
    }

    @Test
    void knowsTheCodesThatTheBisUses() {
        assertThat(List.of("STD", "VED")).allMatch(Currencies::isListed);
    }
}
