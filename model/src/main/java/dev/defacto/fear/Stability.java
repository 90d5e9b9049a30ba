package dev.defacto.fear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How often a series stayed within each band.
 *
 * @param observations its monthly changes
 * @param within for each band, the share of the changes that are no larger in size
 */
public record Stability(int observations, List<Double> within) {
    /** A step from 100 to 101 must count as 1%, which it exceeds in binary arithmetic. */
    private static final double ROUNDING = 1e-12;

    /** Passes over NaN; null if nothing is left. */
    static @Nullable Stability of(DoubleStream changes, List<Double> bands) {
        double[] sizes = changes.filter(Double::isFinite).map(Math::abs).toArray();
        return sizes.length == 0
                ? null
                : new Stability(
                        sizes.length,
                        bands.stream()
                                .map(band -> (double) Arrays.stream(sizes)
                                                .filter(size -> size <= band + ROUNDING)
                                                .count()
                                        / sizes.length)
                                .toList());
    }

    /** The shares among the changes of all the parts; null if there are none. */
    static @Nullable Stability pooled(Stream<@Nullable Stability> parts) {
        List<Stability> known = parts.flatMap(Stream::ofNullable).toList();
        int count = known.stream().mapToInt(Stability::observations).sum();
        return known.isEmpty()
                ? null
                : new Stability(
                        count,
                        IntStream.range(0, known.get(0).within.size())
                                .mapToObj(band -> known.stream()
                                                .mapToDouble(
                                                        part -> Math.rint(part.observations * part.within.get(band)))
                                                .sum()
                                        / count)
                                .toList());
    }
}
