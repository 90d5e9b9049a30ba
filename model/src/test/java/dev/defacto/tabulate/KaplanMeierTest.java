package dev.defacto.tabulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KaplanMeierTest {
    private static KaplanMeier of(int[] complete, int[] cut) {
        return KaplanMeier.of(Stream.concat(
                        Arrays.stream(complete).mapToObj(months -> new KaplanMeier.Run(months, true, true)),
                        Arrays.stream(cut).mapToObj(months -> new KaplanMeier.Run(months, true, false)))
                .toList());
    }

    /** The 6-MP arm of Freireich and others (1963), the textbooks' example: each step is a product that can be checked by hand. */
    @Test
    void theEstimateIsKaplanAndMeiers() {
        KaplanMeier lifetime = of(
                new int[] {6, 6, 6, 7, 10, 13, 16, 22, 23}, new int[] {6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35});
        assertThat(lifetime.medianMonths()).isEqualTo(23);
        assertThat(lifetime.survival().stream()
                        .mapToDouble(KaplanMeier.Survivors::share)
                        .toArray())
                .containsExactly(new double[] {0.857, 0.807, 0.753, 0.690, 0.627, 0.538, 0.448, 0.448}, within(0.0005));
    }

    @Test
    void mostlyCutSpellsHaveNoMedian() {
        KaplanMeier lifetime = of(new int[] {3}, new int[] {40, 50});
        assertThat(lifetime.medianMonths()).isNull();
        assertThat(lifetime.longestMonths()).isEqualTo(50);
    }
}
