package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpikesTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 10, 1000})
    void aMisplacedDecimalMarkGivesBackTheTrueRate(double factor) {
        Random random = new Random(1);
        int[] days = IntStream.range(0, 48).map(month -> 30 * month).toArray();
        double[] sound = new double[days.length];
        for (int t = 1; t < sound.length; t++) {
            sound[t] = sound[t - 1] + 0.025 * random.nextGaussian();
        }
        double[] spoiled = sound.clone();
        spoiled[20] += Math.log(factor);
        assertThat(Spikes.repair(days, spoiled)).hasSize(1);
        assertThat(spoiled).containsExactly(sound, within(1e-12));
    }
}
