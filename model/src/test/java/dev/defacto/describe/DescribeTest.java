package dev.defacto.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Summary;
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
}
