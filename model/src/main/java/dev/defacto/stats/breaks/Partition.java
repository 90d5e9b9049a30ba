package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import java.util.List;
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

    /** Each segment's observations. */
    public List<Regression> slices(Regression data) {
        return IntStream.range(0, segments())
                .mapToObj(s -> data.slice(from(s), to(s)))
                .toList();
    }
}
