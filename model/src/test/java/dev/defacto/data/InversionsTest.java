package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extracts of the ECB's rates, restated per dollar, with some columns turned over. */
class InversionsTest {
    @TempDir
    Path folder;

    private void write(String columns, String inverted, int from, int to, int step) {
        Source ecb = new Fixture(folder)
                .plan(Fixture.ECB + "countries: [CHF]\nanalyses: {d: {method: describe}}")
                .sources()
                .get(0)
                .source();
        List<String> names = List.of(columns.split(" ", -1));
        Series dollar = ecb.perBase("USD");
        StringBuilder csv = new StringBuilder("date," + String.join(",", names) + "\n");
        for (int t = 0; t < dollar.size(); t += step) {
            if (dollar.date(t).getYear() >= from && dollar.date(t).getYear() <= to) {
                csv.append(dollar.date(t));
                for (String name : names) {
                    double rate = ecb.perBase(name).on(dollar.days()[t]) / dollar.values()[t];
                    csv.append(',').append(inverted.contains(name) ? 1 / rate : rate);
                }
                csv.append('\n');
            }
        }
        new Fixture(folder).write("f.csv", csv.toString());
    }

    private static String study(String keys) {
        return "data: {s: {file: f.csv, per: USD" + keys
                + "}}\ncountries: all\nanchors: [USD]\nanalyses: {d: {method: describe}}";
    }

    @ParameterizedTest
    @CsvSource({
        "EUR JPY GBP AUD NZD DKK, AUD EUR GBP NZD, 1999, 2020, 1",
        "EUR JPY GBP SGD, EUR GBP, 2016, 2019, 21",
        "EUR JPY GBP SEK, EUR, 2000, 2001, 5",
        "AUD JPY GBP NOK, AUD, 2011, 2012, 1",
        "CHF EUR GBP SEK, CHF, 2012, 2019, 5",
        "JPY SEK, JPY SEK, 2005, 2005, 1"
    })
    void everyColumnThatIsUpsideDownIsNamedWithAKeyThatMendsIt(
            String columns, String inverted, int from, int to, int step) {
        write(columns, inverted, from, to, step);
        String key = Arrays.stream(inverted.split(" ", -1))
                .map(name -> name + ": USD per " + name)
                .collect(Collectors.joining(", ", "columns: {", "}"));
        assertThat(new Fixture(folder).refusal(study("")))
                .startsWith("study.yaml:1: ")
                .contains(key)
                .hasLineCount(1);
        assertThat(new Fixture(folder).plan(study(", " + key)).size()).isEqualTo(columns.split(" ", -1).length);
        assertThat(new Fixture(folder).plan(study(", simulated: true")).size()).isPositive();
    }

    /** In 2008 the yen and the franc rose while the currencies of commodity exporters and emerging markets fell. */
    @ParameterizedTest
    @CsvSource({
        "AUD JPY, 2008, 2008, 1",
        "CHF MXN BRL KRW, 2008, 2009, 1",
        "EUR HKD, 2002, 2022, 21",
        "CAD JPY CHF, 2007, 2012, 5"
    })
    void aRightFileIsNeverRefused(String columns, int from, int to, int step) {
        write(columns, "", from, to, step);
        assertThat(new Fixture(folder).plan(study("")).size()).isEqualTo(columns.split(" ", -1).length);
    }
}
