package dev.defacto.stats.breaks;

import java.util.stream.IntStream;

/**
 * The evenly spaced dates on which a bootstrap looks for several breaks, in the data and in the copies alike.
 *
 * @param stride the observations from one point to the next
 * @param last the point at the sample's end; the first is 0
 * @param shortest the fewest strides in a segment
 * @param max the most breaks that are wanted and fit
 */
record DateGrid(int size, int stride, int last, int shortest, int max) {
    /** The work grows with the square of this. */
    private static final int MOST_DATES = 120;

    static DateGrid of(int size, int shortest, int max) {
        int stride = (size + MOST_DATES - 1) / MOST_DATES;
        int last = size / stride;
        int strides = (shortest + stride - 1) / stride;
        return new DateGrid(size, stride, last, strides, Math.max(0, Math.min(max, last / strides - 1)));
    }

    /** The observations before a point. */
    int bound(int point) {
        return point == last ? size : point * stride;
    }

    /** The points at which a segment can start, in order. */
    int[] starts() {
        return IntStream.concat(IntStream.of(0), IntStream.rangeClosed(shortest, last - shortest))
                .toArray();
    }

    /** The points at which a segment from this one can end. */
    int[] ends(int start) {
        return IntStream.concat(IntStream.rangeClosed(start + shortest, last - shortest), IntStream.of(last))
                .toArray();
    }
}
