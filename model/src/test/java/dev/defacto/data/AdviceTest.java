package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.describe.DescribeResult;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each message is followed as a user would: its keys are pasted into the source, and the next build must give the right rate. */
class AdviceTest {
    /** A key in quotes that does not follow an alternative to it. */
    private static final Pattern OFFER = Pattern.compile(
            "'(per|in|columns|where|date|currency|value|dateFormat|decimal|averages): (\\{.*?}|[^']+)'");

    @TempDir
    Path folder;

    private static String study(String keys, String country) {
        return "data: {s: {file: f.csv, " + keys + "}}\ncountries: [" + country
                + "]\nanalyses: {d: {method: describe}}";
    }

    /** Each row of a file is written for three days, with the day in place of @. */
    private Fixture with(String header, String rows) {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "f.csv",
                header + "\n"
                        + Stream.of("03", "04", "05")
                                .map(day -> rows.replace("@", day).replace('~', '\n') + "\n")
                                .collect(Collectors.joining()));
        return fixture;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            the base is what is wanted ¦ Date,Of,Value ¦ 2020-02-@,EUR1,1.07~2020-02-@,USD1,0.97~2020-02-@,JPY100,0.89 ¦ CHF ¦ 0.97
            and its rows are of two kinds ¦ Date,Kind,Of,Value ¦ 2020-02-@,M1,EUR1,1.07~2020-02-@,M1,USD1,0.97~2020-02-@,M1,JPY100,0.89~2020-02-@,M0,EUR1,1.08~2020-02-@,M0,USD1,0.98~2020-02-@,M0,JPY100,0.9 ¦ CHF ¦ 0.97
            rates per dollar ¦ date,JPY,EUR ¦ 2020-02-@,108,0.9 ¦ JPY ¦ 108
            prices in dollars ¦ date,JPY,EUR ¦ 2020-02-@,0.008,1.1 ¦ JPY ¦ 125
            rates per euro ¦ date,USD,JPY ¦ 2020-02-@,1.25,125 ¦ JPY ¦ 100
            prices in a currency that is not named ¦ date,USD,EUR,THB ¦ 2020-02-@,1200,1320,40 ¦ THB ¦ 30
            not the first column ¦ date,Euro rate,Thai baht rate ¦ 2020-02-@,0.9,31 ¦ THB ¦ 31
            a name that needs quotes ¦ date,"Spot: 5 pm, [a]" ¦ 2020-02-@,108 ¦ JPY ¦ 108
            two columns of one name ¦ date,Value,Value ¦ 2020-02-@,108,3 ¦ JPY ¦ 108
            a price of a hundred ¦ date,parity ¦ 2020-02-@,690 ¦ CNY ¦ 6.9
            prices of a hundred in what is wanted ¦ date,code,price ¦ 2020-02-@,USD,675~2020-02-@,EUR,747 ¦ DKK ¦ 6.75
            the dollar's column comes second ¦ date,Spot EUR,Spot USD ¦ 2020-02-@,10.2,9.2 ¦ NOK ¦ 9.2
            four questions at once ¦ from;to;code;official;parallel ¦ @/02/2020;@/03/2020;JPY;108;120~@/02/2020;@/03/2020;EUR;0.9;1 ¦ JPY ¦ 108
            dates and a decimal mark ¦ date;value ¦ @/02/2020;1,250 ¦ SGD ¦ 1.25
            """)
    void oneMessageLeadsToTheRightRate(String layout, String header, String rows, String currency, double rate) {
        Fixture fixture = with(header, rows);
        String message = fixture.refusal(study("", currency));
        Map<String, String> pasted = new LinkedHashMap<>();
        OFFER.matcher(message).results().forEach(offer -> pasted.putIfAbsent(offer.group(1), offer.group(2)));
        pasted.computeIfPresent("decimal", (key, first) -> "comma");
        String keys = pasted.entrySet().stream()
                .map(key -> key.getKey() + ": " + key.getValue())
                .collect(Collectors.joining(", "));
        DescribeResult result = fixture.result(study(keys, currency), DescribeResult.class);
        assertThat(result.first().rate()).as("%s: %s", layout, message).isCloseTo(rate, within(1e-9));
        assertThat(result.first().date()).isEqualTo("2020-02-03");
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("far outside"));
    }

    @Test
    void offersNoColumnThatIsSomethingElse() {
        assertThat(with("date,JPY,EUR,reserves", "2020-02-@,108,0.9,31").refusal(study("per: USD", "THB")))
                .contains("no source has rates for THB")
                .doesNotContain("columns:", "per: USD");
        assertThat(with("date,JPY,EUR", "2020-02-@,108,0.9").refusal(study("", "THB")))
                .doesNotContain("columns:", "THB'");
    }

    @Test
    void aWarningOfALevelSaysWhatToPaste() {
        Fixture fixture = with("date,a,b", "2020-02-@,20,16");
        List<String> warnings = fixture.result(
                        study("columns: {a: TRY per USD, b: TRY per JPY}", "JPY"), DescribeResult.class)
                .warnings();
        MatchResult offer = OFFER.matcher(warnings.get(0)).results().findFirst().orElseThrow();
        assertThat(fixture.result(
                                study(
                                        "columns: {a: TRY per USD, "
                                                + offer.group(2).substring(1),
                                        "JPY"),
                                DescribeResult.class)
                        .first()
                        .rate())
                .isCloseTo(125, within(1e-9));
    }

    @Test
    void allCountriesWithoutADirectionGetTheSameAdvice() {
        assertThat(with("date,JPY,THB", "2020-02-@,108,31")
                        .refusal(study("", "THB").replace("[THB]", "all")))
                .contains("'per: USD' makes one USD cost 108 JPY");
    }
}
