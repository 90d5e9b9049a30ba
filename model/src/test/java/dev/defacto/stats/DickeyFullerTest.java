package dev.defacto.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DickeyFullerTest {
    @Test
    void lagsOfChosenChangesAreThoseJustBeforeThem() {
        // statsmodels 0.13.5 OLS of d[t] on 1, x[t], d[t-1] and d[t-2], over the t with |x[t]| < 1.
        double[] x = Vectors.of(200, t -> Math.sin(t * t) + Math.sin(t / 7.0));
        assertThat(DickeyFuller.statistic(x, 2, level -> Math.abs(level) < 1)).isCloseTo(-0.595207264122, within(1e-9));
    }
}
