package dev.defacto.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    @Test
    void agreesWithCommonsMathAmongTiesAndGaps() {
        Random random = new Random(1);
        Percentile library = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        for (int round = 0; round < 500; round++) {
            int kinds = 2 + random.nextInt(40);
            double[] values = random.ints(1 + random.nextInt(60), 0, kinds)
                    .mapToDouble(value -> value == 1 ? Double.NaN : value)
                    .toArray();
            double share = round % 10 == 0 ? 1 : random.nextDouble();
            assertThat(Quantiles.of(values, share)).isCloseTo(library.evaluate(values, 100 * share), within(1e-9));
            double median = library.evaluate(values, 50);
            double[] distances =
                    Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
            assertThat(Quantiles.aroundMedian(values, share, 0))
                    .isCloseTo(library.evaluate(distances, 100 * share), within(1e-9));
        }
    }

    @Test
    void aSpreadNeedsEnoughKnownValues() {
        double[] values = {1, 2, Double.NaN, 4};
        assertThat(Quantiles.aroundMedian(values, 1, 0.75)).isEqualTo(2);
        assertThat(Quantiles.aroundMedian(values, 1, 0.8)).isNaN();
    }

    @Test
    void infiniteValuesDoNotStallTheSelection() {
        double far = Double.POSITIVE_INFINITY;
        assertThat(Quantiles.median(new double[] {far, 3, far, 1, 2, 0, -far})).isEqualTo(2);
        assertThat(Quantiles.of(new double[] {far, 1, far, far}, 0.7)).isNotFinite();
    }
}
