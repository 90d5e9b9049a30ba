package dev.defacto.regimes;

import dev.defacto.stats.Vectors;

/** The paper's equations 12 and 14, for one regime at a time. */
final class CodeLength {
    static final double VARIANCE_FLOOR = 1e-12;

    private static final double BITS_PER_NAT = 1 / Math.log(2);
    private static final double LOG2_TWO_PI = Math.log(2 * Math.PI) * BITS_PER_NAT;
    private static final int TABLE_BITS = 9;
    private static final double[] INVERSE = Vectors.of(1 << TABLE_BITS, i -> 1 / (1 + (i + 0.5) / (1 << TABLE_BITS)));
    private static final double[] LOG2 = Vectors.of(1 << TABLE_BITS, i -> -Math.log(INVERSE[i]) * BITS_PER_NAT);

    private final int minRegime;

    /** By number of pairs: all of an outer regime's length that does not depend on its sum of squares. */
    private final double[] fixedPart;

    /** By number of pairs: the length of a threshold, which the low and middle regimes also pay for. */
    private final double[] threshold;

    CodeLength(int longest, int minRegime) {
        this.minRegime = minRegime;
        threshold = Vectors.of(longest + 1, n -> ofInteger(n) / 2);
        fixedPart = Vectors.of(longest + 1, n -> n / 2.0 * (1 + LOG2_TWO_PI - 2 * threshold[n]) + 3 * threshold[n]);
    }

    int minRegime() {
        return minRegime;
    }

    static double ofInteger(int value) {
        return Math.log(Math.max(value, 1)) * BITS_PER_NAT;
    }

    /** The high regime, or a single autoregression. */
    double last(int n, double ssr) {
        return fixedPart[n] + 0.5 * n * flooredLog2(n, ssr);
    }

    /** The low or middle regime, with its upper threshold. */
    double inner(int n, double ssr) {
        return last(n, ssr) + threshold[n];
    }

    /** Turns the sums of squares below each cut from one to another into the lengths of low regimes. */
    void toLowRegimes(int[] n, int from, int to, double[] values) {
        for (int k = from; k <= to; k++) {
            values[k] = inner(n[k], values[k]);
        }
    }

    /** Turns those above each cut into the lengths of high regimes. */
    void toHighRegimes(int[] n, int all, int from, int to, double[] values) {
        for (int k = from; k <= to; k++) {
            values[k] = last(all - n[k], values[k]);
        }
    }

    /** The logarithm that {@link #inner} takes. */
    static double flooredLog2(int n, double ssr) {
        double least = n * VARIANCE_FLOOR;
        return log2(ssr > least ? ssr : least);
    }

    /** {@link #inner} without the floor, which is concave in n. */
    double unflooredInner(int n, double log2Ssr) {
        return fixedPart[n] + 0.5 * n * log2Ssr + threshold[n];
    }

    /** The residual sum of squares of y on a constant and x, from their sums. */
    static double ssr(int n, double x, double y, double xx, double xy, double yy, double noiseInXx) {
        double spread = n * xx - x * x;
        double covariation = n * xy - x * y;
        // Where x varies by no more than rounding, it explains nothing.
        spread = spread > n * noiseInXx ? spread : Double.POSITIVE_INFINITY;
        return (n * yy - y * y - covariation * covariation / spread) / n;
    }

    /** Good to 1e-12 for positive normal numbers. In place of Math.log, it saves a sixth of a run of {@code regimes}. */
    static double log2(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int index = (int) (bits >>> (52 - TABLE_BITS)) & ((1 << TABLE_BITS) - 1);
        double r = Double.longBitsToDouble((bits & ((1L << 52) - 1)) | (1023L << 52)) * INVERSE[index] - 1;
        return (double) ((int) (bits >>> 52) - 1023)
                + LOG2[index]
                + r * (BITS_PER_NAT + r * (-BITS_PER_NAT / 2 + r * (BITS_PER_NAT / 3)));
    }
}
