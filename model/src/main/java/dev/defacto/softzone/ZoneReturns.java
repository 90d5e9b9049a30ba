package dev.defacto.softzone;

import dev.defacto.data.Band;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Log returns with the limits that each faced, both measured from the previous log rate.
 *
 * @param days the epoch day on which each ends
 * @param position the previous rate's log distance from parity, in half-widths of its band
 */
public record ZoneReturns(
        int[] days, double[] change, double[] position, double[] lower, double[] upper, boolean[] outside) {
    /** All returns but those that span a realignment and, if {@code insideOnly}, those that end outside the band. */
    public static ZoneReturns of(Band band, boolean insideOnly) {
        int[] kept = Vectors.where(1, band.size(), t -> band.hasMove(t) && !(insideOnly && band.isOutside(t)));
        Function<double[], double[]> fromPrevious =
                levels -> Vectors.of(kept.length, i -> Math.log(levels[kept[i]] / band.rate()[kept[i] - 1]));
        boolean[] outside = new boolean[kept.length];
        IntStream.range(0, kept.length).forEach(i -> outside[i] = band.isOutside(kept[i]));
        double[] position = Arrays.stream(kept)
                .map(t -> t - 1)
                .mapToDouble(t ->
                        2 * Math.log(band.rate()[t] / band.parity()[t]) / Math.log(band.upper()[t] / band.lower()[t]))
                .toArray();
        return new ZoneReturns(
                Vectors.pick(band.days(), kept),
                fromPrevious.apply(band.rate()),
                position,
                fromPrevious.apply(band.lower()),
                fromPrevious.apply(band.upper()),
                outside);
    }

    public int size() {
        return days.length;
    }

    LeastSquares leastSquares() {
        return LeastSquares.fit(change, List.of(Vectors.ones(size()), position));
    }

    /** Whether the limits were ever tested: a return passed one, or without a defence at least one would be expected to. */
    boolean limitsWereTested() {
        LeastSquares fit = leastSquares();
        double sigma = Math.sqrt(fit.ssr() / fit.degreesOfFreedom());
        double[] means = Vectors.combination(List.of(Vectors.ones(size()), position), fit.coefficients());
        return IntStream.range(0, size())
                        .mapToDouble(t -> outside[t]
                                ? 1
                                : Distributions.normalCdf((lower[t] - means[t]) / sigma)
                                        + Distributions.normalCdf((means[t] - upper[t]) / sigma))
                        .sum()
                >= 1;
    }
}
