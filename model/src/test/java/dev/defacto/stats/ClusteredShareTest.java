package dev.defacto.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.stats.ClusteredShare.Cluster;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClusteredShareTest {
    /**
     * By statsmodels: the standard error of OLS on a constant with cov_type="cluster", then proportion_confint(method="wilson")
     * for p (1 - p) / se^2 cases, at the level that gives t's quantile for four degrees.
     */
    @Test
    void agreesWithStatsmodels() {
        ClusteredShare interval = ClusteredShare.of(List.of(
                        new Cluster(0, 20),
                        new Cluster(6, 15),
                        new Cluster(1, 30),
                        new Cluster(0, 10),
                        new Cluster(3, 25)))
                .orElseThrow();
        assertThat(interval.lower()).isCloseTo(0.0204529, within(1e-6));
        assertThat(interval.upper()).isCloseTo(0.3715706, within(1e-6));
    }

    @Test
    void noHitStillHasAnUpperBoundAndOneClusterHasNone() {
        ClusteredShare interval =
                ClusteredShare.of(Collections.nCopies(30, new Cluster(0, 10))).orElseThrow();
        assertThat(interval.lower()).isCloseTo(0, within(1e-12));
        assertThat(interval.upper()).isBetween(0.01, 0.015);
        assertThat(ClusteredShare.of(List.of(new Cluster(2, 10)))).isEmpty();
    }

    /** A fifth of the clusters have a chance of 0.25 and the others none, so the share is 0.05. */
    @Test
    void coversTheShareWhenHitsComeInClusters() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 1000; trial++) {
            ClusteredShare interval = ClusteredShare.of(Stream.generate(() -> random.nextDouble() < 0.2 ? 0.25 : 0)
                            .limit(50)
                            .map(chance -> new Cluster(
                                    (int) random.doubles(25)
                                            .filter(draw -> draw < chance)
                                            .count(),
                                    25))
                            .toList())
                    .orElseThrow();
            covered += interval.lower() <= 0.05 && 0.05 <= interval.upper() ? 1 : 0;
        }
        assertThat(covered).isBetween(925, 975);
    }
}
