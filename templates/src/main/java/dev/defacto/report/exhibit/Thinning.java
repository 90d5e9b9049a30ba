package dev.defacto.report.exhibit;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Shortens a long series for drawing. It keeps the extremes of each stretch, so no spike is lost. */
final class Thinning {
    private Thinning() {}

    /** The indexes of about {@code most} points, in order, with both ends and every gap. */
    static int[] keep(int most, double[]... series) {
        int n = series[0].length;
        if (n <= most) {
            return IntStream.range(0, n).toArray();
        }
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(n - 1);
        int stretch = (int) Math.ceil(2.0 * series.length * n / most);
        for (double[] y : series) {
            for (int from = 0; from < n; from += stretch) {
                int low = from;
                int high = from;
                for (int i = from; i < Math.min(n, from + stretch); i++) {
                    low = y[i] < y[low] || Double.isNaN(y[low]) ? i : low;
                    high = y[i] > y[high] || Double.isNaN(y[high]) ? i : high;
                    if (i > 0 && Double.isNaN(y[i]) != Double.isNaN(y[i - 1])) {
                        kept.set(i - 1, i + 1);
                    }
                }
                kept.set(low);
                kept.set(high);
            }
        }
        return kept.stream().toArray();
    }
}
