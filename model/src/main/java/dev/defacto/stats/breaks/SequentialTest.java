package dev.defacto.stats.breaks;

import dev.defacto.stats.PValue;

/**
 * Bai and Perron's test of l breaks against l + 1.
 *
 * @param testable false if no segment can hold two of the shortest; the statistic is then 0 and p is 1
 */
public record SequentialTest(double statistic, @PValue double p, boolean testable) {}
