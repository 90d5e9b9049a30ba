package dev.defacto.softzone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IllustrationTest {
    private static final double STEP = 1e-4;

    @ParameterizedTest
    @CsvSource({"0, 1", "0.1, 1", "0.1, -0.9", "0.3, 0.2", "1, 1"})
    void theCurvesAreIntegralsOfTheDensity(double alpha, double position) {
        Illustration model = new Illustration(0.2, List.of(alpha));
        double mass = 0;
        double outside = 0;
        double error = 0;
        for (int i = -30_000; i < 30_000; i++) {
            double next = (i + 0.5) * STEP;
            double chance = STEP * model.density(alpha, position, next);
            mass += chance;
            outside += Math.abs(next) > 1 ? chance : 0;
            error += chance * (next - position);
        }
        assertThat(mass).isCloseTo(1, within(1e-6));
        assertThat(model.chanceOutside(alpha, position)).isCloseTo(outside, within(1e-6));
        assertThat(model.expectedError(alpha, position)).isCloseTo(error, within(1e-6));
    }
}
