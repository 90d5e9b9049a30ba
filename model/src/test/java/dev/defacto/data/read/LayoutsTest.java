package dev.defacto.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.data.Nations;
import dev.defacto.data.Source;
import dev.defacto.spec.Refusal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Publishers' layouts and general shapes, with made-up values. In the sources, ~ ends a line. */
class LayoutsTest {
    @TempDir
    Path folder;

    private Source read(String text, String options) {
        return new Reading(folder).read(text.replace('~', '\n'), options == null ? "" : options);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            BIS, wide down ¦ Frequency,D:Daily,M:Monthly~Currency,THB:Baht,THB:Baht~Time Period,D:TH:THB:A,M:TH:THB:E~2020,,~2020-01,,31~2020-01-02,30,~2020-01-03,32, ¦ ¦ THB USD ¦ 2020-01-02=30 2020-01-03=32
            BIS, wide down, filtered ¦ Frequency,D:Daily,M:Monthly~Time Period,D:TH:THB:A,M:TH:THB:E~2020-01,,31~2020-01-02,30,~2020-01-03,32, ¦ where: {Frequency: M} ¦ THB USD ¦ 2020-01-31=31
            BIS, wide across ¦ FREQ,Frequency,REF_AREA,Reference area,CURRENCY,COLLECTION,UNIT_MULT,Series,1899,2020,2020-Q1,2020-01,2020-02~A,Annual,TH,Thailand,THB,A,0,A:TH:THB:A,20,29,,,~M,Monthly,TH,Thailand,THB,E,0,M:TH:THB:E,,,,30,31 ¦ ¦ THB USD ¦ 2020-01-31=30 2020-02-29=31
            BIS, flat ¦ FREQ,REF_AREA,CURRENCY,COLLECTION,TIME_PERIOD,OBS_VALUE~A,TH,THB,A,1899,20~A,TH,THB,A,1900,21~Q,TH,THB,A,2020-Q1,29~M,TH,THB,E,2020-01,30~M,TH,THB,E,2020-02,31 ¦ ¦ THB USD ¦ 2020-01-31=30 2020-02-29=31
            BIS, restated ¦ FREQ,REF_AREA,CURRENCY,COLLECTION,TIME_PERIOD,OBS_VALUE~M,GR,EUR,E,2000-12,1~M,GR,EUR,E,2001-01,1.1~M,XM,EUR,E,2000-12,1.07~M,XM,EUR,E,2001-01,1.1 ¦ ¦ GRD USD ¦ 2000-12-31=340.75
            BIS, the euro ¦ FREQ,REF_AREA,CURRENCY,COLLECTION,TIME_PERIOD,OBS_VALUE~M,GR,EUR,E,2000-12,1~M,GR,EUR,E,2001-01,1.1~M,XM,EUR,E,2000-12,1.07~M,XM,EUR,E,2001-01,1.1 ¦ ¦ EUR USD ¦ 2000-12-31=1.07 2001-01-31=1.1
            IMF portal, long ¦ COUNTRY,INDICATOR,TYPE_OF_TRANSFORMATION,FREQUENCY,TIME_PERIOD,OBS_VALUE~"Korea, Republic of",Domestic currency per US Dollar,EoP,Monthly,2020-M01,1190~"Korea, Republic of",US Dollar per domestic currency,EoP,Monthly,2020-M01,0.0008~"Korea, Republic of",Domestic currency per Euro,EoP,Monthly,2020-M01,1300 ¦ ¦ KRW USD ¦ 2020-01-31=1190
            IMF portal, filtered ¦ SERIES_CODE,COUNTRY,TYPE_OF_TRANSFORMATION,2020,2020-M01,2020-M02~THA.XDC_USD.EOP_RT.M,Thailand,End,,30,31~THA.XDC_USD.PA_RT.M,Thailand,Average,,32,33 ¦ where: {TYPE_OF_TRANSFORMATION: Average} ¦ THB USD ¦ 2020-01-31=32 2020-02-29=33
            IFS, bulk ¦ Country Name,Country Code,Indicator Name,Indicator Code,Attribute,2020,2020Q1,2020M1,2020M2,Base Year,~"China, P.R.: Hong Kong",532,"Exchange Rates, Domestic Currency per U.S. Dollar, End of Period, Rate",ENDE_XDC_USD_RATE,Value,7.7,7.7,7.76,7.79,,~"China, P.R.: Hong Kong",532,"Reserves, US Dollars",RAXG_USD,Value,4,4,4,4,, ¦ ¦ HKD USD ¦ 2020-01-31=7.76 2020-02-29=7.79
            IFS, a query ¦ "Exchange Rates, National Currency Per U.S. Dollar, End of Period",,,,~Country,Scale,2020M01,2020M02,2020M03~Senegal,Units,590,591,592~Mali,Units,590,591,592~World,Units,1,1,1 ¦ ¦ XOF USD ¦ 2020-01-31=590 2020-02-29=591 2020-03-31=592
            IMF, five days ¦ SDRs per Currency unit and Currency units per SDR last five days (1)~~SDRs per Currency unit (2)~Currency|January 03, 2020|January 02, 2020~Trinidadian dollar|0.107|0.106~~Currency units per SDR(3)~Currency|January 03, 2020|January 02, 2020~Trinidadian dollar|9.35|9.43 ¦ ¦ TTD SDR ¦ 2020-01-02=9.43 2020-01-03=9.35
            OECD, with parities ¦ REF_AREA,TRANSACTION,UNIT_MEASURE,TIME_PERIOD,OBS_VALUE,UNIT_MULT~DNK,PPP_B1GQ,XDC_USD,2020,6.1,0~DNK,EXC_A,XDC_USD,2020,6.5,0 ¦ ¦ DKK USD ¦ 2020-12-31=6.5
            OECD, earlier ¦ LOCATION,INDICATOR,SUBJECT,MEASURE,FREQUENCY,TIME,Value,Flag Codes~ITA,EXCH,TOT,NATUSD,A,1998,0.9,~ITA,EXCH,TOT,NATUSD,A,1999,0.94, ¦ ¦ ITL USD ¦ 1998-12-31=1742.64
            World Bank ¦ "Data Source","WDI",~~"Last Updated Date","2024-06-28",~~Country Name,Country Code,Indicator Name,Indicator Code,1997,1998,1999,~Germany,DEU,"Official exchange rate (LCU per US$, period average)",PA.NUS.FCRF,1.73,1.76,0.94,~Ecuador,ECU,"Official exchange rate (LCU per US$, period average)",PA.NUS.FCRF,,,, ¦ ¦ DEM USD ¦ 1997-12-31=1.73 1998-12-31=1.76
            World Bank, JSON ¦ [{"page":1},[{"indicator":{"id":"PA.NUS.FCRF","value":"x"},"country":{"id":"TH","value":"Thailand"},"countryiso3code":"THA","date":"2020","value":31.3},{"indicator":{"id":"PA.NUS.FCRF","value":"x"},"country":{"id":"TH","value":"Thailand"},"countryiso3code":"THA","date":"2019","value":null}]] ¦ ¦ THB USD ¦ 2020-12-31=31.3
            Bundesbank, SDMX ¦ BBK_STD_FREQ;BBK_STD_CURRENCY;BBK_ERX_PARTNER_CURRENCY;TIME_PERIOD;OBS_VALUE;BBK_ID;BBK_TITLE~D;ITL;DEM;1990-01-02;1.25;BBEX3.D.ITL.DEM.AA.AC.000;Kurse / 1 000 ITL = ... DEM ¦ ¦ ITL DEM ¦ 1990-01-02=800
            Norges Bank ¦ FREQ;Frequency;BASE_CUR;Base Currency;QUOTE_CUR;TENOR;UNIT_MULT;Unit Multiplier;TIME_PERIOD;OBS_VALUE~B;Business;JPY;Yen;NOK;SP;2;Hundreds;2020-01-02;8,10~B;Business;JPY;Yen;NOK;SP;0;Units;2020-01-03;0,082 ¦ ¦ NOK JPY ¦ 2020-01-02=0.081 2020-01-03=0.082
            a multiplier saved as a decimal ¦ FREQ;BASE_CUR;QUOTE_CUR;TENOR;UNIT_MULT;TIME_PERIOD;OBS_VALUE~B;JPY;NOK;SP;2.0;2020-01-02;8.10 ¦ ¦ NOK JPY ¦ 2020-01-02=0.081
            Yahoo, two tickers ¦ Price,Close,Close,Volume~Ticker,EURUSD=X,JPY=X,JPY=X~Date,,,~2020-01-02,1.25,100,0 ¦ ¦ JPY EUR ¦ 2020-01-02=125
            Bloomberg, own dates ¦ AUD Curncy,,,USDINR BGN Curncy,~Date,PX_LAST,,Date,PX_LAST~2020-01-02,0.7,,2020-01-03,70~2020-01-03,0.8,,2020-01-06,71~2020-01-06,0.5,,, ¦ ¦ INR AUD ¦ 2020-01-03=56 2020-01-06=35.5
            Refinitiv ¦ Date,EUR=,THB=~2020-01-02,1.25,30 ¦ ¦ THB EUR ¦ 2020-01-02=37.5
            Datastream ¦ Name,AUSTRIAN SCHIL.TO US $ (WMR) - EXCHANGE RATE,US $ TO UK £ (WMR) - EXCHANGE RATE,AUSTRIAN TO USD 1M FWD (WMR) - EXCHANGE RATE~Code,A,B,C~CURRENCY,AS,U$,AS~1995-01-02,10,1.5,11 ¦ ¦ ATS GBP ¦ 1995-01-02=15
            Reserve Bank of Australia ¦ Title,A$1=USD,Trade-weighted Index May 1970 = 100~Series ID,FXRUSD,FXRTWI~02-Jan-2020,0.7,60~03-Jan-2020,0.8,60 ¦ ¦ USD AUD ¦ 2020-01-02=0.7 2020-01-03=0.8
            a market's pair ¦ Date,USD/UGX~2020-01-02,3700 ¦ ¦ UGX USD ¦ 2020-01-02=3700
            a pair by its level ¦ Date,HUF/USD,USDJPY~2020-01-02,300,0.01 ¦ ¦ HUF JPY ¦ 2020-01-02=3
            a pair by the study ¦ Date,CHF/USD~2020-01-02,0.9 ¦ per: USD ¦ CHF USD ¦ 2020-01-02=0.9
            a pair in hundreds ¦ Date,100JPY/CNY~2020-01-02,6.4 ¦ ¦ CNY JPY ¦ 2020-01-02=0.064
            a title ¦ Japanese Yen to One U.S. Dollar~~Date,Value~2020-01-02,108 ¦ ¦ JPY USD ¦ 2020-01-02=108
            amounts in names ¦ date,1 USD,JPY (100)~2020-01-02,4,3.2 ¦ in: PLN ¦ JPY USD ¦ 2020-01-02=125
            an amount under a new name ¦ date,100JPY~2020-01-02,3.2 ¦ in: PLN, columns: {100JPY: JPY} ¦ PLN JPY ¦ 2020-01-02=0.032
            an amount in a title ¦ date,JPY~,per 100 units~2020-01-02,3.2 ¦ in: PLN ¦ PLN JPY ¦ 2020-01-02=0.032
            a row of amounts ¦ date,USD,JPY~Egység,1,100~2020-01-02,300,240 ¦ in: HUF ¦ JPY USD ¦ 2020-01-02=125
            a column of amounts ¦ code,Nominal,Value,Date~CNY,10,95,2020-01-02~CNY,1,9.6,2020-01-03 ¦ in: RUB ¦ RUB CNY ¦ 2020-01-02=9.5 2020-01-03=9.6
            the same beside one series ¦ nominal,data,curs~10,2020-01-02,95~1,2020-01-03,9.6 ¦ columns: {curs: RUB per CNY} ¦ RUB CNY ¦ 2020-01-02=9.5 2020-01-03=9.6
            stated amounts ¦ date,x~2020-01-02,690 ¦ columns: {x: CNY per 100 USD} ¦ CNY USD ¦ 2020-01-02=6.9
            a header that changes ¦ date|100 RUB|1 USD~2020-01-02|36.5|22.5~date|1 USD|1 RUB~2020-01-03|22.5|0.37 ¦ in: CZK ¦ CZK RUB ¦ 2020-01-02=0.365 2020-01-03=0.37
            countries ¦ ,"Egypt, Arab Rep.",Croatia~2020M01,15.8,6.7~2020M02,15.6,6.8 ¦ per: USD ¦ HRK USD ¦ 2020-01-31=6.7 2020-02-29=6.8
            countries in rows ¦ country,year,rate~Japan,2019,109~Japan,2020,107~Peru,2019,3.3~Peru,2020,3.5 ¦ per: USD ¦ PEN USD ¦ 2019-12-31=3.3 2020-12-31=3.5
            country codes ¦ date,DNK,CHE,ECU~2020-01-02,6.7,0.97,1 ¦ per: USD ¦ DKK USD ¦ 2020-01-02=6.7
            codes of one's own ¦ date,CAN,AAA,JPY~2020-01-02,1.3,2,108 ¦ per: USD ¦ CAN AAA ¦ 2020-01-02=0.65
            names of currencies ¦ date,Mexican pesos,Swiss Franc~2020-01-02,19,0.95 ¦ per: USD ¦ MXN CHF ¦ 2020-01-02=20
            split dates ¦ End of Period,,,S$ Per 100 Units of Japanese Yen~2019,Dec,31,1.2~2020,Jan,2,1.3~,,3,1.4~,Feb,3,1.5 ¦ ¦ SGD JPY ¦ 2019-12-31=0.012 2020-01-02=0.013 2020-01-03=0.014 2020-02-03=0.015
            split dates, named ¦ Año,Mes,JPY~2020,ene,108~,feb,109 ¦ per: USD ¦ JPY USD ¦ 2020-01-31=108 2020-02-29=109
            dates without marks ¦ Data;USD~2012020;4,1~13012020;4,2 ¦ in: BRL ¦ BRL USD ¦ 2020-01-02=4.1 2020-01-13=4.2
            a grid ¦ Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Average~2019,,,,,,,,,,,,109,99~2020,108,107 ¦ columns: {value: JPY per USD} ¦ JPY USD ¦ 2019-12-31=109 2020-01-31=108 2020-02-29=107
            a grid with a title ¦ Yen per US dollar~~,1,2,3,4,5,6,7,8,9,10,11,12~2020,108,,,,,,,,,,, ¦ ¦ JPY USD ¦ 2020-01-31=108
            a part of a name ¦ Date,Spot rate [a] XUDLGBD,Other~2020-01-02,0.8,3 ¦ columns: {xudlgbd: GBP per USD} ¦ GBP USD ¦ 2020-01-02=0.8
            a number ¦ Date,Value,Value~2020-01-02,3,9.5 ¦ columns: {3: SEK per USD} ¦ SEK USD ¦ 2020-01-02=9.5
            filtered rows ¦ Date,Kind,Of,Value~2020-01,avg,JPY100,0.8~2020-01,end,JPY100,0.9~2020-01,end,USD1,1 ¦ in: CHF, currency: Of, where: {Kind: end} ¦ CHF JPY ¦ 2020-01-31=0.009
            JSON by date ¦ {"amount":10,"base":"EUR","rates":{"2020-01-02":{"THB":335},"2020-01-03":{"THB":336}}} ¦ ¦ THB EUR ¦ 2020-01-02=33.5 2020-01-03=33.6
            JSON records ¦ {"terms":{"url":"x"},"observations":[{"d":"2020-01-02","FXUSDCAD":{"v":"1.30"}}]} ¦ ¦ CAD USD ¦ 2020-01-02=1.3
            JSON by series ¦ {"JPY":{"1577923200000":108.5},"EUR":{"1577923200000":0.9}} ¦ per: USD ¦ JPY USD ¦ 2020-01-02=108.5
            JSON columns ¦ {"date":["2020-01-02","2020-01-03"],"JPY":[108,109]} ¦ per: USD ¦ JPY USD ¦ 2020-01-02=108 2020-01-03=109
            JSON lines ¦ {"date":"2020-01-02","JPY":108}~{"date":"2020-01-03","JPY":109} ¦ per: USD ¦ JPY USD ¦ 2020-01-02=108 2020-01-03=109
            HTML ¦ <!-- x --><html><table><tr><td>Menu</table><table><tr><th rowspan=2>Date<th colspan=2>Rates<tr><th>EUR<th>JPY<tr><td>2020-01-02<td>0.9<td><b>108</b>&nbsp;<tr><td>2020-01-03<td>0.9<td>109</table> ¦ per: USD ¦ JPY USD ¦ 2020-01-02=108 2020-01-03=109
            """)
    void reads(String layout, String text, String options, String pair, String expected) {
        assertThat(Reading.rates(read(text, options), pair.substring(0, 3), pair.substring(4)))
                .as(layout)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            date,JPY,JPY~2020-01-02,108,~2020-01-03,,109 ¦ per: USD ¦ JPY ¦ columns 2 and 3 are both named 'JPY'
            date,JPY,JPY~2020-01-02,108,109 ¦ per: USD, columns: {JPY: AAA} ¦ AAA ¦ 'JPY' fits several columns: 'JPY' (2) and 'JPY' (3)
            FREQ;BASE_CUR;QUOTE_CUR;TENOR;UNIT_MULT;TIME_PERIOD;OBS_VALUE~B;JPY;NOK;SP;2x;2020-01-02;8.1 ¦ ¦ NOK ¦ '2x' under 'UNIT_MULT' is not a power of ten
            FREQ;BASE_CUR;QUOTE_CUR;TENOR;TIME_PERIOD;OBS_VALUE~B;USD;NOK;SP;2020-01-02;8.1~B;USD.;NOK;SP;2020-01-03;8.2~B;USD;NOK;SP;2020-01-06;8.3 ¦ ¦ NOK ¦ 'USD.' under 'BASE_CUR' is not a code
            date,Spot A,Spot B~2020-01-02,1,2 ¦ columns: {spot: JPY per USD} ¦ JPY ¦ 'spot' fits several columns
            date,100 JPY~2020-01-02,3.2 ¦ per: PLN ¦ JPY ¦ is the price of 100 JPY, but the study reads it as JPY per PLN
            date,1 EUR~2020-01-02,25 ¦ per: CZK ¦ EUR ¦ write 'in: CZK'
            date,USD/EUR~2020-01-02,1.1 ¦ ¦ EUR ¦ 'columns: {USD/EUR: EUR per USD}' makes one USD cost 1.1 EUR, and 'columns: {USD/EUR: USD per EUR}'
            date,EUR/USD~2020-01-02,0.9 ¦ per: USD ¦ EUR ¦ markets mean USD per EUR by it, and the study says EUR per USD
            Price,Close~Ticker,EURUSD=X~2020-01-02,1.1 ¦ per: USD, columns: {Close: EUR} ¦ EUR ¦ the file's header says USD per EUR
            date,kind,JPY~2020-01-02,avg,108 ¦ per: USD, where: {kind: end} ¦ JPY ¦ no row has 'end' in 'kind'. The choices are avg
            date,kind,JPY~2020-01-02,avg,108 ¦ per: USD, where: {knid: avg} ¦ JPY ¦ Did you mean 'kind'?
            FREQ,REF_AREA,CURRENCY,COLLECTION,TIME_PERIOD,OBS_VALUE~M,JP,JPY,A,2000-01,105~M,JP,JPY,E,2000-01,107 ¦ ¦ JPY ¦ 'where: {collection: A}' or 'where: {collection: E}'
            Year,Month,JPY~2019,Nov,1~,Dec,2~,Jan,3 ¦ per: USD ¦ JPY ¦ data:4: the months start over here
            Year,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar~2019,1,1,1,1,1,1,1,1,1,1,1,1 ¦ ¦ JPY ¦ the months do not start with January
            date,USD~2020-01-02,0.7~2020-01-03,CLOSED ¦ per: AUD ¦ AUD ¦ data:3: text among numbers: 'CLOSED'
            {"error":"no key"} ¦ ¦ JPY ¦ this JSON holds no table
            {"rates":{"2020-01-02":{"JPY":108},~"2020 ¦ ¦ JPY ¦ data:2: the JSON is damaged or cut short
            <table><tr><td>date<td>JPY<tr><td>2020-01-02<td>108<tr><td>2020-01-03<td>10 ¦ per: USD ¦ JPY ¦ this HTML table never ends
            """)
    void refuses(String text, String options, String currency, String expected) {
        assertThatThrownBy(() -> read(text, options).perBase(currency))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(expected);
    }

    @Test
    void wordsOfThreeLettersAreNoCurrencies() {
        assertThat(read("date,Low,Bid,JPY,xyz~2020-01-02,1,2,108,4", "per: USD").currencies())
                .containsExactly("USD", "JPY", "XYZ");
    }

    @Test
    void doubtsALevelThatARateNeverHad() {
        assertThat(read("date,JPY,CHF~2020-01-02,0.0092,0.97", "per: USD").doubts())
                .singleElement()
                .asString()
                .contains("about 0.0092 JPY per USD, far outside", "'columns: {JPY: USD per JPY}'");
        assertThat(read("date,CNY~2020-01-02,690", "per: USD").doubts())
                .singleElement()
                .asString()
                .contains("CNY per 100 USD");
    }

    @Test
    void readsASeriesThatStartsAfterAThousandBlanks() {
        String blanks = IntStream.range(0, 1500)
                .mapToObj(day -> LocalDate.of(2010, 1, 1).plusDays(day) + ",NA~")
                .collect(Collectors.joining());
        assertThat(Reading.rates(read("Name,INR~" + blanks + "2020-01-02,71", "per: USD"), "INR", "USD"))
                .isEqualTo("2020-01-02=71");
    }

    @Test
    void aFileOfEveryCountryNeedsNoRenaming() {
        List<String> names = Nations.names().stream()
                .map(name -> Nations.named(name).orElseThrow())
                .distinct()
                .map(nation -> '"' + nation.name() + '"')
                .toList();
        Source source = read("date," + String.join(",", names) + "~2020-01-02" + ",1".repeat(names.size()), "per: USD");
        assertThat(source.currencies())
                .hasSizeGreaterThan(145)
                .contains("XOF", "EUR", "HRK", "BGN")
                .allSatisfy(code -> assertThat(source.perBase(code).size()).isOne());
    }
}
