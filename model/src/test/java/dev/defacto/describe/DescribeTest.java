package dev.defacto.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Summary;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescribeTest {
    @TempDir
    Path folder;

    @Test
    void matchesStatsmodels() {
        // statsmodels 0.13.5 adfuller(x, 2, autolag=None), acorr_ljungbox and het_arch; SciPy's skew and kurtosis.
        DescribeResult result = new Fixture(folder)
                .result(
                        Fixture.ECB
                                + "sample: {from: 2005, to: 2009}\ncountries: [SGD]\nanalyses: {a: {method: describe, lags: 2}}",
                        DescribeResult.class);
        Summary returns = result.returns();
        assertThat(result.observations()).isEqualTo(1279);
        assertThat(new double[] {
                    result.level().dickeyFuller(),
                    result.level().dickeyFullerP(),
                    returns.variance(),
                    returns.skewness(),
                    returns.excessKurtosis(),
                    returns.ljungBox(),
                    returns.ljungBoxP(),
                    returns.arch()
                })
                .containsExactly(
                        new double[] {
                            -0.889690545638,
                            0.791348507196,
                            0.121792424141,
                            -0.178227650473,
                            4.12956887772,
                            18.71693551,
                            0.04400887,
                            107.02311736
                        },
                        within(1e-7));
    }

    @Test
    void aConstantOrTinySampleLeavesOutWhatItCannotGive() {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "rates.csv", "date,AED,JPY\n2020-01-02,3.6725,100\n2020-01-03,3.6725,101\n2020-01-06,3.6725,99\n");
        List<DescribeResult> results = fixture.results(
                "data: {a: {file: rates.csv, per: USD}}\ncountries: [AED, JPY]\nanalyses: {a: {method: describe}}",
                DescribeResult.class);
        assertThat(results.get(0).level().skewness()).isNull();
        assertThat(results.get(0).warnings()).anyMatch(warning -> warning.contains("constant"));
        assertThat(results.get(1).level().variance()).isEqualTo(1);
        assertThat(results.get(1).returns().arch()).isNull();
    }

    private static final String RANGES =
            "data: {a: {file: rates.csv, per: USD}, q: {file: quotes.csv}}\ncountries: [JPY]\nanalyses: {a: {method: describe, series: ";

    private Fixture withQuotes() {
        Fixture fixture = new Fixture(folder);
        fixture.table("rates.csv", "JPY", new double[] {100, 101, 99, 102, 100, 101, 103});
        double[] high = {102, 101, 104, 103, 101.5, 109};
        fixture.table("quotes.csv", "high_JPY,low", high, Vectors.of(high.length, t -> 100));
        return fixture;
    }

    @Test
    void aFurtherSeriesHasScipysMomentsAndCostsTheRateNoDate() {
        DescribeResult result = withQuotes()
                .result(RANGES + "{range: {series: q.high_*, over: q.low}, low: q.low}}}", DescribeResult.class);
        assertThat(result.observations()).isEqualTo(7);
        assertThat(result.series().get("low").statistics().mean()).isEqualTo(100);
        assertThat(result.level().meanP()).isNull();
        // SciPy's ttest_1samp, and the normal tails of its skew and kurtosis over sqrt(6/n) and sqrt(24/n).
        Summary range = result.series().get("range").statistics();
        assertThat(new double[] {range.mean(), range.meanP(), range.skewnessP(), range.excessKurtosisP()})
                .containsExactly(new double[] {3.32664637, 0.03326853, 0.20361150, 0.90138760}, within(1e-8));
    }

    @Test
    void aFurtherSeriesWithoutValuesIsAnError() {
        Fixture fixture = withQuotes();
        fixture.write("quotes.csv", "date,low\n1980-01-02,1\n1980-01-03,2\n");
        assertThat(fixture.refusal(RANGES + "{low: q.low}}}")).contains("study.yaml:3: the series 'low' has 0 values");
    }
}
