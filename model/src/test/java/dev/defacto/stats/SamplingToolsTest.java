package dev.defacto.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplingToolsTest {
    @Test
    void aGridFindsADensityFarFromItsFirstGuess() {
        GridDensity density = GridDensity.adapt(x -> -Math.pow((x - 500) / 0.01, 2) / 2, 0, 1, 25);
        assertThat(density.quantile(0.975)).isCloseTo(500.0196, within(3e-4));
        assertThat(density.cdf(density.quantile(0.3))).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void aFlatDensityIsRefused() {
        assertThatThrownBy(() -> GridDensity.adapt(x -> 0, 0, 1, 25)).isInstanceOf(NotIdentified.class);
    }

    @Test
    void effectiveDrawsOfAnAutoregressionFollowTheClosedForm() {
        Random random = new Random(1);
        List<double[]> chains = Stream.generate(() -> DoubleStream.iterate(0, x -> 0.8 * x + random.nextGaussian())
                        .limit(20_000)
                        .toArray())
                .limit(4)
                .toList();
        Convergence mixed = Convergence.of(chains);
        assertThat(mixed.effectiveDraws()).isCloseTo(80_000 * 0.2 / 1.8, withinPercentage(10));
        assertThat(mixed.rHat()).isCloseTo(1, within(0.005));
        assertThat(Convergence.of(List.of(chains.get(0), Vectors.plus(chains.get(1), 3, Vectors.ones(20_000))))
                        .rHat())
                .isGreaterThan(1.2);
    }
}
