package dev.defacto.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.stats.Vectors;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void thinningKeepsSpikesEndsAndGaps() {
        double[] values = Vectors.of(10_000, t -> t == 1234 ? 50 : t == 7000 ? Double.NaN : Math.sin(t / 100.0));
        assertThat(Thinning.keep(400, values))
                .hasSizeLessThan(420)
                .contains(0, 1234, 7000, 9999)
                .isSorted();
    }
}
