package dev.defacto.stats.breaks;

import dev.defacto.stats.PValue;
import java.util.List;

/**
 * Bai and Perron's (1998, section 4.2) tests of no break against any number up to a maximum. With F(k) the statistic
 * against k breaks, divided by k, and c(k) its critical value, {@code UDmax = max F(k)} and
 * {@code WDmax = max F(k) c(1) / c(k)}.
 *
 * @param supF F(k), from k = 1
 */
public record DoubleMax(List<Double> supF, Test udMax, Test wdMax) {
    /** A statistic and its p-value. */
    public record Test(double statistic, @PValue double p) {}
}
