package dev.defacto.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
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
    void aPolynomialStandsInForADensityOnlyWhereItIsAccurate() {
        for (double sd : new double[] {0.02, 0.1, 1}) {
            AtomicInteger calls = new AtomicInteger();
            DoubleUnaryOperator exact = x -> 500 * Distributions.logNormalCdf(1 + x);
            DoubleUnaryOperator cheap = GridDensity.interpolated(
                    x -> {
                        calls.incrementAndGet();
                        return exact.applyAsDouble(x);
                    },
                    0,
                    sd);
            for (double z = -9; z <= 9; z += 0.25) {
                assertThat(cheap.applyAsDouble(z * sd)).isCloseTo(exact.applyAsDouble(z * sd), within(1e-7));
            }
            // Nine nodes, and then the 20 points beyond the grid or all 73.
            assertThat(calls).hasValue(sd == 0.02 ? 29 : 82);
        }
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
