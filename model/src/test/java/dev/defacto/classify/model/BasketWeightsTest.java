package dev.defacto.classify.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BasketWeightsTest {
    @Test
    void noMixOnAFineGridHasLessVariance() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            double[] common = Fixture.normals(8, random);
            List<double[]> moves = Stream.generate(
                            () -> Vectors.plus(Fixture.normals(8, random), 2 * random.nextDouble(), common))
                    .limit(3)
                    .toList();
            double[] weights =
                    BasketWeights.leastVariance(Vectors.products(moves, moves).getData());
            assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
            assertThat(Arrays.stream(weights).min().orElseThrow()).isNotNegative();
            double least = Double.POSITIVE_INFINITY;
            for (int a = 0; a <= 100; a++) {
                for (int b = 0; a + b <= 100; b++) {
                    least = Math.min(least, squares(moves, a / 100.0, b / 100.0, (100 - a - b) / 100.0));
                }
            }
            assertThat(squares(moves, weights)).isLessThanOrEqualTo(least + 1e-9);
        }
    }

    private static double squares(List<double[]> moves, double... weights) {
        double[] mix = Vectors.combination(moves, weights);
        return Vectors.dot(mix, mix);
    }

    @Test
    void recoversWeightsDespiteADevaluationAndAHoleAndDropsASlightOne() {
        Random random = new Random(2);
        Map<String, double[]> values = new HashMap<>();
        List<String> codes = List.of("USD", "EUR", "JPY", "GBP");
        codes.forEach(code -> values.put(code, Vectors.of(120, t -> 0.02 * random.nextGaussian())));
        double[] home =
                Vectors.combination(codes.stream().map(values::get).toList(), new double[] {0.59, 0.39, 0.02, 0});
        home[40] -= 0.5;
        home[70] = Double.NaN;
        Map<String, Double> weights = BasketWeights.of(codes, code -> Vectors.plus(values.get(code), -1, home));
        assertThat(weights).containsOnlyKeys("USD", "EUR");
        assertThat(weights.get("USD")).isCloseTo(0.6, within(0.01));
    }
}
