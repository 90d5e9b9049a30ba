package dev.defacto.stats.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.defacto.stats.Vectors;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupFLimitTest {
    /**
     * The critical values of Bai and Perron (2003, Econometrics Journal 6, 72-78), for up to 5 breaks, or 3 at a
     * trimming of 20%. They come from 10,000 draws and these from 4,999, hence 4%, and more far in the tail.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 0.15, 5, 0.10, 7.46, 8.20",
        "1, 0.15, 5, 0.05, 8.88, 9.91",
        "1, 0.15, 5, 0.01, 12.37, 13.83",
        "2, 0.15, 5, 0.05, 11.70, 12.81",
        "4, 0.15, 5, 0.10, 14.58, 15.88",
        "4, 0.15, 5, 0.05, 16.37, 17.83",
        "4, 0.15, 5, 0.01, 20.39, 21.95",
        "10, 0.15, 5, 0.05, 27.23, 29.06",
        "4, 0.05, 5, 0.01, 21.25, 22.81",
        "4, 0.10, 5, 0.05, 17.00, 18.38",
        "4, 0.20, 3, 0.05, 15.79, 17.04"
    })
    void criticalValuesMatchBaiAndPerronsTables(int q, double trim, int max, double level, double udMax, double wdMax) {
        SupFDraws draws = SupFLimit.draws(q, trim, max);
        double[] weights = draws.weights(level);
        double tolerance = level < 0.05 ? 6 : 4;
        assertThat(draws.of(StatUtils::max).critical(level)).isCloseTo(udMax, withinPercentage(tolerance));
        assertThat(draws.of(supF -> StatUtils.max(Vectors.times(supF, weights))).critical(level))
                .isCloseTo(wdMax, withinPercentage(tolerance));
    }

    @Test
    void oneBreakHasTheTailThatTheDiffusionEquationGives() {
        NullDraws oneBreak = SupFLimit.draws(4, 0.15, 5).of(supF -> supF[0]);
        for (double statistic : new double[] {8, 12, 16}) {
            assertThat(oneBreak.p(statistic)).isCloseTo(SupWald.tail(statistic, 4, 0.15), within(0.02));
        }
    }

    @Test
    void theAsymptoticBoundaryIsThatOfABrownianMotion() {
        // The largest distance of a Brownian motion from 0, by time 1, exceeds 2.2414 with a chance of 5%.
        assertThat(Boundaries.asymptotic(1, 0.05, Double.POSITIVE_INFINITY).coefficients())
                .isCloseTo(2.2414, within(1e-4));
        Random random = new Random(1);
        double slope = Boundaries.asymptotic(1, 0.2, 3).coefficients();
        int crossed = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double atOne = random.nextGaussian();
            double motion = atOne;
            boolean outside = false;
            for (int step = 1; step <= 1000; step++) {
                motion += Math.sqrt(0.002) * random.nextGaussian();
                double t = 1 + 0.002 * step;
                outside |= Math.abs(motion - t * atOne) > slope * t;
            }
            crossed += outside ? 1 : 0;
        }
        assertThat(crossed / 2000.0).isCloseTo(0.2, within(0.03));
    }
}
