package dev.defacto.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Random;
import java.util.function.BiFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A currency whose official rate is a dollar peg throughout, and whose parallel rate floats high above it in 2004 to 2007. */
class ParallelMarketTest {
    private static final YearMonth START = YearMonth.of(2000, 1);
    private static final int MONTHS = 144;

    @TempDir
    Path folder;

    private static double premium(int t, double walk) {
        return t >= 48 && t < 96 ? 0.8 * Math.exp(walk) : 0.02;
    }

    /** Returns the true premium of each month. */
    private double[] write(long seed, BiFunction<Integer, Double, Double> quoted) {
        Random random = new Random(seed);
        double[] logs = new double[4];
        double[] premia = new double[MONTHS];
        StringBuilder csv = new StringBuilder("date,THB,EUR,JPY,GBP,market\n");
        for (int t = 0; t < MONTHS; t++) {
            for (int j = 0; j < logs.length; j++) {
                logs[j] = (j == 0 ? 0.9 : 1) * logs[j] + (j == 0 ? 0.1 : 0.025) * random.nextGaussian();
            }
            premia[t] = premium(t, logs[0]);
            csv.append(START.plusMonths(t) + ",30," + 0.9 * Math.exp(logs[1]) + "," + 110 * Math.exp(logs[2]) + ","
                    + 0.6 * Math.exp(logs[3]) + "," + quoted.apply(t, 30 * (1 + premia[t])) + "\n");
        }
        new Fixture(folder).write("f.csv", csv.toString());
        return premia;
    }

    private static String study(String country) {
        return "data: {own: {file: f.csv, per: USD}}\ncountries: [" + country + "]\nanalyses: {a: {method: classify}}";
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theMarketIsJudgedWhileItsPremiumStaysHigh(long seed) {
        // One month's high premium, in 2001, is not enough.
        double[] premia = write(seed, (t, rate) -> t == 15 ? 1.3 * rate : rate);
        premia[15] = 1.3 * 1.02 - 1;
        ClassifyResult result =
                new Fixture(folder).result(study("{currency: THB, parallelRate: own.market}"), ClassifyResult.class);

        assertThat(result.observations()).isEqualTo(MONTHS - 1);
        assertThat(result.premium().median()).isCloseTo(0.02, within(1e-12));
        assertThat(result.premium().max()).isCloseTo(StatUtils.max(premia), within(1e-12));
        result.months().forEach((month, period) -> {
            boolean high = month.getYear() >= 2004 && month.getYear() <= 2007;
            assertThat(period.market())
                    .as("%s", month)
                    .isEqualTo(high ? ClassifyResult.Market.PARALLEL : ClassifyResult.Market.OFFICIAL);
            assertThat(period.regime() == Verdict.FIXED).as("%s", month).isEqualTo(!high);
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aPremiumMustBeHighByMoreThanItsNoise(long seed) {
        String study = study("{currency: THB, parallelRate: own.market}");
        Random random = new Random(seed);
        write(seed, (t, rate) -> 30 * (1.15 + 0.04 * random.nextGaussian()));
        assertThat(new Fixture(folder).result(study, ClassifyResult.class).segments())
                .singleElement()
                .satisfies(period -> {
                    assertThat(period.market()).isEqualTo(ClassifyResult.Market.OFFICIAL);
                    assertThat(period.regime()).isEqualTo(Verdict.FIXED);
                });
        write(seed, (t, rate) -> 30 * (1.15 + 0.004 * random.nextGaussian()));
        assertThat(new Fixture(folder).result(study, ClassifyResult.class).segments())
                .extracting(ClassifyResult.Segment::market)
                .containsOnly(ClassifyResult.Market.PARALLEL);
    }

    @Test
    void withoutAParallelRateThereIsOneMarketAndNoPremium() {
        write(1, (t, rate) -> rate);
        ClassifyResult result = new Fixture(folder).result(study("THB"), ClassifyResult.class);
        assertThat(result.premium()).isNull();
        assertThat(result.segments())
                .singleElement()
                .satisfies(period -> assertThat(period.market()).isNull());
    }

    @Test
    void aRateInAnotherDirectionOrUnitIsRefused() {
        String study = study("{currency: THB, parallelRate: own.market}");
        write(1, (t, rate) -> 1 / rate);
        assertThat(new Fixture(folder).refusal(study))
                .startsWith("study.yaml:2: ")
                .contains("same direction and unit");
        write(1, (t, rate) -> t < 20 ? 1000 * rate : rate);
        assertThat(new Fixture(folder).refusal(study)).contains("on 2001-09-30, which looks like a redenomination");
    }
}
