package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.describe.DescribeResult;
import dev.defacto.spec.Warning;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountriesTest {
    @TempDir
    Path folder;

    private static String study(String country, String sample) {
        return Fixture.ECB + "countries: [" + country + "]\nsample: {" + sample
                + "}\nanalyses: {a: {method: describe}}";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Croatia | from: 2006, to: 2010 | HRK",
                "Croatia | from: 2023 | EUR",
                "Germany | from: 1990, to: 2005 | EUR",
                "Greece | from: 2001, to: 2005 | EUR",
                "'\"Korea, Rep.\"' | to: 2000 | KRW",
                "Slovak Republic | to: 2005 | SKK"
            })
    void aCountryMeansTheCurrencyThatItHad(String country, String sample, String currency) {
        assertThat(new Fixture(folder)
                        .plan(study(country, sample))
                        .steps()
                        .get(0)
                        .tasks()
                        .get(0)
                        .currency())
                .isEqualTo(currency);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Croatia | from: 2000, to: 2004 | Croatia had the HRK (Croatian kuna) until 2022-12-31",
                "Greece | to: 2005 | Greece had the GRD",
                "ECU | to: 2005 | for Ecuador, write EC"
            })
    void orTheBuildStops(String country, String sample, String message) {
        assertThat(new Fixture(folder).refusal(study(country, sample))).contains(message);
    }

    @Test
    void warnsOfAChangeoverWithinTheSample() {
        assertThat(new Fixture(folder)
                        .plan(study("Slovakia", "to: 2012"))
                        .steps()
                        .get(0)
                        .warnings())
                .map(Warning::text)
                .containsExactly(
                        "Slovakia is taken to mean the SKK, which was replaced on 2009-01-01. For the years since, list EUR.");
    }

    @Test
    void theEcuIsTheEuropeanUnit() {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "fred.csv", "DATE,EXUSEC,EXITUS\n1990-01-01,1.2,1250\n1990-02-01,1.3,1260\n1990-03-01,1.2,1270\n");
        assertThat(fixture.result(
                                "data: {f: {file: fred.csv}}\ncountries: [Italy]\nanalyses: {a: {method: describe, reference: ECU}}",
                                DescribeResult.class)
                        .first()
                        .rate())
                .isCloseTo(1500, within(1e-9));
    }

    @Test
    void anUnnamedColumnIsOfferedInBothDirections() {
        Fixture fixture = new Fixture(folder);
        fixture.write("y.csv", "Date,Low,Close\n2020-01-02,1.06,1.07\n");
        assertThat(fixture.refusal(
                        "data: {y: {file: y.csv, per: USD}}\ncountries: [EUR]\nanalyses: {a: {method: describe}}"))
                .contains(
                        "'columns: {Close: EUR per USD}' makes one USD cost 1.07 EUR",
                        "'columns: {Close: USD per EUR}' makes one EUR cost 1.07 USD");
    }

    @Test
    void anUnknownMethodHidesNoOtherFault() {
        assertThat(
                        new Fixture(folder)
                                .refusal(
                                        Fixture.ECB
                                                + "countries: [Canda]\nanalyses:\n  a: {method: regime, sample: {from: 2012, to: 2003}}"))
                .contains(
                        "unknown method 'regime'",
                        "the sample starts (2012-01-01) after it ends",
                        "Did you mean 'Canada'?");
    }
}
