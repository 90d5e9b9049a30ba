package dev.defacto.regimes;

/**
 * Pairs in the order of their lagged value, summed up to each place where a threshold may fall. Reused from one segment
 * to the next, and not thread-safe.
 */
final class RunningSums {
    /** Sums kept for a group of pairs: the count, x, y, x², xy and y². */
    static final int SUMS = 6;

    static final double RELATIVE_NOISE = 1e-14;

    /** The number of pairs up to each place. */
    final int[] n;

    private final double[] x;
    private final double[] y;
    private final double[] xx;
    private final double[] xy;
    private final double[] yy;
    private int last;
    private double noise;

    RunningSums(int capacity) {
        n = new int[capacity + 1];
        x = new double[capacity + 1];
        y = new double[capacity + 1];
        xx = new double[capacity + 1];
        xy = new double[capacity + 1];
        yy = new double[capacity + 1];
    }

    /** Adds a pair to the sums of a group. */
    static void add(double[] groups, int group, double lagged, double change) {
        int at = SUMS * group;
        groups[at]++;
        groups[at + 1] += lagged;
        groups[at + 2] += change;
        groups[at + 3] += lagged * lagged;
        groups[at + 4] += lagged * change;
        groups[at + 5] += change * change;
    }

    /** Allows a cut after each group that is not empty. */
    void loadGroups(double[] groups) {
        last = 0;
        for (int at = 0; at < groups.length; at += SUMS) {
            if (groups[at] > 0) {
                int k = last++;
                n[k + 1] = n[k] + (int) groups[at];
                x[k + 1] = x[k] + groups[at + 1];
                y[k + 1] = y[k] + groups[at + 2];
                xx[k + 1] = xx[k] + groups[at + 3];
                xy[k + 1] = xy[k] + groups[at + 4];
                yy[k + 1] = yy[k] + groups[at + 5];
            }
        }
        noise = RELATIVE_NOISE * xx[last];
    }

    /** Allows a cut between any two distinct values of the first {@code count} pairs in {@code order}. */
    void loadSorted(double[] lagged, double[] change, int[] order, int count) {
        double centre = lagged[order[count / 2]];
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        double sumYy = 0;
        int k = 0;
        for (int i = 0; i < count; i++) {
            double u = lagged[order[i]] - centre;
            double v = change[order[i]];
            sumX += u;
            sumY += v;
            sumXx += u * u;
            sumXy += u * v;
            sumYy += v * v;
            if (i + 1 == count || lagged[order[i + 1]] != lagged[order[i]]) {
                n[++k] = i + 1;
                x[k] = sumX;
                y[k] = sumY;
                xx[k] = sumXx;
                xy[k] = sumXy;
                yy[k] = sumYy;
            }
        }
        last = k;
        noise = RELATIVE_NOISE * sumXx;
    }

    /** The place after all pairs. */
    int last() {
        return last;
    }

    /** What an autoregression leaves of the pairs between two places. */
    double ssr(int a, int b) {
        return CodeLength.ssr(
                n[b] - n[a], x[b] - x[a], y[b] - y[a], xx[b] - xx[a], xy[b] - xy[a], yy[b] - yy[a], noise);
    }

    /** Sets {@code ssr[k]} to what an autoregression leaves of the pairs below each place from one to another. */
    void ssrBelow(int from, int to, double[] ssr) {
        for (int k = from; k <= to; k++) {
            ssr[k] = ssr(0, k);
        }
    }

    /** The same for the pairs above each place. */
    void ssrAbove(int from, int to, double[] ssr) {
        for (int k = from; k <= to; k++) {
            ssr[k] = ssr(k, last);
        }
    }

    /** The t ratio of the slope of all pairs against a unit root; NaN if it has none. */
    double dickeyFuller() {
        double spread = xx[last] - x[last] * x[last] / n[last];
        double variance = ssr(0, last) / (n[last] - 2);
        return spread > noise && variance > 0
                ? (xy[last] - x[last] * y[last] / n[last]) / Math.sqrt(spread * variance)
                : Double.NaN;
    }
}
