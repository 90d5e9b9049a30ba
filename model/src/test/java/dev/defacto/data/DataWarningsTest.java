package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.describe.DescribeResult;
import dev.defacto.method.Result;
import dev.defacto.study.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A warning about data reaches the results that it touches, and no others. */
class DataWarningsTest {
    @TempDir
    Path folder;

    private List<String> warnings(String csv, String keys, String country, String sample) {
        Fixture fixture = new Fixture(folder);
        fixture.write("f.csv", csv.replace('~', '\n'));
        return fixture
                .result(
                        "data: {s: {file: f.csv, " + keys + "}}\nsample: {" + sample + "}\ncountries: [" + country
                                + "]\nanalyses: {d: {method: describe}}",
                        DescribeResult.class)
                .warnings()
                .stream()
                .filter(warning -> !warning.startsWith("Some tests") && !warning.startsWith("The rate is constant"))
                .toList();
    }

    @Test
    void anImplausibleCrossRateIsLaidOnItsOwnCurrency() {
        String csv = "date,USD,EUR,JPY~2020-01-02,5.9,6.6,5.4~2020-01-03,5.9,6.6,5.5~2020-01-06,6,6.7,5.5";
        assertThat(warnings(csv, "in: TRY", "JPY", ""))
                .singleElement()
                .asString()
                .contains("far outside", "JPY: TRY per 100 JPY");
        assertThat(warnings(csv, "in: TRY", "EUR", "")).isEmpty();
        assertThat(warnings(csv.replace("2020", "1930"), "in: TRY", "JPY", "")).isEmpty();
    }

    @Test
    void aDoubtfulDirectionReachesItsResult() {
        assertThat(warnings(
                        "date,USDKES,JPY~2020-01-02,0.01,0.009~2020-01-03,0.01,0.009~2020-01-06,0.01,0.009",
                        "columns: {USDKES: KES}, in: USD",
                        "KES",
                        ""))
                .singleElement()
                .asString()
                .contains("markets mean KES per USD");
    }

    private static final String LEAP =
            "date,AAA,BBB~2020-01-02,4000,2~2020-01-03,4010,2~2020-01-06,4020,2~2020-01-07,0.81,2~2020-01-08,0.82,2~2020-01-09,0.83,2";

    @Test
    void anUnexplainedChangeOfUnitIsSaidWhereItIsSpannedAndItsRemedyWorks() {

        String remedy = "redenominations: [{series: AAA, date: 2020-01-07, factor: 5000}]";
        assertThatThrownBy(() -> warnings(LEAP, "per: USD", "AAA", ""))
                .hasMessageContainingAll("looks like a redenomination", remedy);
        assertThat(warnings(LEAP, "per: USD, " + remedy, "AAA", "")).isEmpty();
        assertThat(warnings(LEAP, "per: USD, " + remedy.replace("5000", "1"), "AAA", ""))
                .isEmpty();
        assertThat(warnings(LEAP, "per: USD", "BBB", "")).isEmpty();
        assertThat(warnings(LEAP, "per: USD", "AAA", "from: 2020-01-07")).isEmpty();
        // The base's change is in every column, and in no cross rate.
        String based = "date,USD,EUR~2020-01-02,4000,4400~2020-01-03,4000,4410~2020-01-06,4,4.42~2020-01-07,4,4.4";
        assertThat(warnings(based, "in: AAA", "EUR", "")).isEmpty();
        assertThatThrownBy(() -> warnings(based, "in: AAA", "AAA", ""))
                .hasMessageContaining("series: AAA, date: 2020-01-06, factor: 1000");
    }

    @Test
    void noEstimateSpansAnUnexplainedChangeOfUnit() {
        Fixture fixture = new Fixture(folder);
        fixture.write("f.csv", LEAP.replace('~', '\n'));
        for (String method : List.of("basket", "regimes")) {
            assertThat(fixture.refusal(
                            "data: {s: {file: f.csv, per: USD}}\nanchors: [USD, BBB]\nnumeraires: [BBB]\ncountries: [AAA]\nanalyses: {a: {method: "
                                    + method + "}}"))
                    .contains("on 2020-01-07", "No estimate can span it");
        }
    }

    @Test
    void aDevaluationAndATypoAreNoChangeOfUnit() {
        assertThat(warnings(
                        "date,MMK~2012-03-29,5.5~2012-03-30,5.5~2012-04-02,820~2012-04-03,821", "per: USD", "MMK", ""))
                .isEmpty();
        assertThat(warnings(
                        "date,LBP~2023-01-30,1507.5~2023-01-31,1507.5~2023-02-01,15000~2023-02-02,15000",
                        "per: USD",
                        "LBP",
                        ""))
                .noneMatch(warning -> warning.contains("looks like a redenomination"));
        String typo =
                "date,AAA~2020-01-02,50~2020-01-03,50.1~2020-01-06,50~2020-01-07,5.01~2020-01-08,50.1~2020-01-10,50~2020-01-17,50.2";
        assertThat(warnings(typo, "per: USD", "AAA", ""))
                .anyMatch(warning -> warning.contains("spike"))
                .noneMatch(warning -> warning.contains("looks like a redenomination"));
        assertThat(warnings(typo, "per: USD", "AAA", "frequency: weekly"))
                .noneMatch(warning -> warning.contains("spike"));
    }

    @Test
    void aKnownChangeIsJoinedAndSaid() {
        String csv = "date,TMT,JPY~2008-12-30,14250,90~2008-12-31,14250,91~2009-01-02,2.85,91";
        assertThat(warnings(csv, "per: USD", "TMT", ""))
                .singleElement()
                .asString()
                .contains("joined across the redenomination of 2009-01-02, at 5000");
        assertThat(warnings(csv, "per: USD", "JPY", "")).isEmpty();
    }

    @Test
    void allCountriesSaysWhatItLeavesOutOrTakesOnTrust() {
        Fixture fixture = new Fixture(folder);
        double[] levels = {30, 31, 32, 31};
        fixture.table(
                "f.csv",
                "THB,VIX,QRS,RURITANIAN CROWN TO US $ (WMR) - EXCHANGE RATE,reserves",
                levels,
                levels,
                levels,
                levels,
                levels);
        Outcome.AnalysisResults all = fixture.run(
                        "data: {s: {file: f.csv, per: USD}}\ncountries: all\nanalyses: {d: {method: describe}}")
                .analyses()
                .get(0);
        assertThat(all.results()).extracting(Result::currency).containsExactlyInAnyOrder("THB", "QRS");
        assertThat(String.join("\n", all.warnings()))
                .contains("left out: VIX.", "their code: QRS.", "left out: 'RURITANIAN CROWN")
                .doesNotContain("reserves");
    }
}
