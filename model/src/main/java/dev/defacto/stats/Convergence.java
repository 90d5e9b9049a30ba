package dev.defacto.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * How well Markov chains have mixed.
 *
 * @param rHat Gelman and Rubin's ratio, on chains split in half
 * @param effectiveDraws from Geyer's initial positive sequence of autocorrelations
 */
public record Convergence(double rHat, double effectiveDraws) {
    public static Convergence of(List<double[]> chains) {
        int n = chains.get(0).length / 2;
        List<double[]> halves = chains.stream()
                .flatMap(chain ->
                        Stream.of(Arrays.copyOf(chain, n), Arrays.copyOfRange(chain, chain.length - n, chain.length)))
                .toList();
        double within = halves.stream().mapToDouble(Vectors::variance).average().orElseThrow();
        double pooled = within * (n - 1) / n
                + Vectors.variance(halves.stream().mapToDouble(Vectors::mean).toArray());
        List<double[]> centred = halves.stream().map(Vectors::centred).toList();
        IntToDoubleFunction correlation = lag -> 1
                - (within
                                - centred.stream()
                                        .mapToDouble(half -> Autocorrelation.lagProduct(half, lag) / (n - 1))
                                        .average()
                                        .orElseThrow())
                        / pooled;
        double time = -1;
        for (int lag = 0; lag + 1 < n; lag += 2) {
            double pair = correlation.applyAsDouble(lag) + correlation.applyAsDouble(lag + 1);
            if (pair <= 0) {
                break;
            }
            time += 2 * pair;
        }
        return new Convergence(Math.sqrt(pooled / within), (double) halves.size() * n / Math.max(1, time));
    }
}
