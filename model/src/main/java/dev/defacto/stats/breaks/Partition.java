package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A division of a sample into segments.
 *
 * @param bounds 0, the number of observations before each break, and the sample's size
 */
public record Partition(List<Integer> bounds) {
    public static Partition of(List<Integer> breaks, int size) {
        return new Partition(Stream.of(List.of(0), breaks, List.of(size))
                .flatMap(List::stream)
                .toList());
    }

    public List<Integer> breaks() {
        return bounds.subList(1, bounds.size() - 1);
    }

    public int segments() {
        return bounds.size() - 1;
    }

    public int from(int segment) {
        return bounds.get(segment);
    }

    /** One past the segment's last observation. */
    public int to(int segment) {
        return bounds.get(segment + 1);
    }

    /** What a function makes of each segment's bounds. */
    public <T> List<T> map(BiFunction<Integer, Integer, T> ofBounds) {
        return IntStream.range(0, segments())
                .mapToObj(s -> ofBounds.apply(from(s), to(s)))
                .toList();
    }

    /** Each segment as its two bounds. */
    public List<List<Integer>> spans() {
        return map(List::of);
    }

    /** Each segment's observations. */
    public List<Regression> slices(Regression data) {
        return map(data::slice);
    }
}
