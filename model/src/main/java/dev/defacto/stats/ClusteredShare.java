package dev.defacto.stats;

import java.util.Collection;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The 95% interval of a share whose cases come in clusters.
 *
 * <p>With x of n cases in each of G clusters, and N in all, the share p has the variance v = G / (G − 1) Σ (x − p n)² /
 * N². The interval is Wilson's for p (1 − p) / v independent cases, or N if that is fewer, with the quantile of
 * Student's t for G − 1 degrees. Unlike p ± 2√v, it stays within 0 and 1, and has a width where no case occurred.
 */
public record ClusteredShare(double lower, double upper) {
    /** So many {@code hits} among a cluster's {@code cases}. */
    public record Cluster(int hits, int cases) {}

    /** Nothing for fewer than two clusters. */
    public static Optional<ClusteredShare> of(Collection<Cluster> clusters) {
        int count = clusters.size();
        if (count < 2) {
            return Optional.empty();
        }
        double cases = clusters.stream().mapToInt(Cluster::cases).sum();
        double p = clusters.stream().mapToInt(Cluster::hits).sum() / cases;
        double variance = clusters.stream()
                        .mapToDouble(cluster -> Math.pow((cluster.hits() - p * cluster.cases()) / cases, 2))
                        .sum()
                * count
                / (count - 1);
        double independent = variance == 0 ? cases : Math.min(cases, p * (1 - p) / variance);
        double t = new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975);
        double pull = t * t / independent;
        double margin = Math.sqrt(pull * (p * (1 - p) + pull / 4));
        return Optional.of(new ClusteredShare(
                Math.max(0, (p + pull / 2 - margin) / (1 + pull)), Math.min(1, (p + pull / 2 + margin) / (1 + pull))));
    }
}
