package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The residual sum of squares of a regression on any segment, in constant time and linear memory.
 *
 * <p>A segment's cross-products are differences of cumulative ones; Gaussian elimination of the regressors leaves the
 * sum of squares. That squares the condition number, so the regressors are first made orthonormal and y is replaced
 * by its full-sample residual. Neither changes any segment's fit. Not thread-safe.
 */
public final class SegmentSquares {
    /** A mean squared residual below this is the rounding of a rate written to nine or ten digits. */
    public static final double EXACT_VARIANCE = 1e-16;

    /** Rounding error of a sum of squares relative to the full sample's, with a wide margin. */
    private static final double RELATIVE_NOISE = 1e-13;

    /** Keeps a regressor that vanishes within a segment from dividing noise by noise. */
    private static final double SMALLEST_PIVOT = 1e-13;

    private final int size;
    private final int order;
    private final double[][] cumulative;
    private final double[] scratch;
    private final double noise;

    public SegmentSquares(Regression data) {
        size = data.size();
        order = data.coefficients() + 1;
        List<double[]> columns = new ArrayList<>(Vectors.orthonormal(data.x()));
        double[] residual = Vectors.residual(data.y(), columns);
        double total = Vectors.dot(residual, residual);
        columns.add(total < EXACT_VARIANCE * size ? new double[size] : residual);
        noise = RELATIVE_NOISE * total;
        cumulative = new double[order * (order + 1) / 2][];
        for (int r = 0; r < order; r++) {
            for (int c = r; c < order; c++) {
                cumulative[at(r, c)] = Vectors.runningProducts(columns.get(r), columns.get(c));
            }
        }
        scratch = new double[cumulative.length];
    }

    /** The place of element (r, c), r ≤ c, in a packed upper triangle. */
    private int at(int r, int c) {
        return r * order - r * (r + 1) / 2 + c;
    }

    public int size() {
        return size;
    }

    /** The smallest residual variance that is more than rounding, in a segment of at least this length. */
    double varianceFloor(int length) {
        return Math.max(EXACT_VARIANCE, noise / length);
    }

    /** The sum of squares of observations {@code from} up to but excluding {@code to}; 0 for an exact fit. */
    public double ssr(int from, int to) {
        eliminateFirst(order - 1, from, to);
        double ssr = scratch[scratch.length - 1];
        return ssr > noise ? ssr : 0;
    }

    /**
     * The cross-products in a segment of what the first regressors leave of the others and of y, which comes last. The
     * others are in a basis of this class's choice, the same in every segment.
     */
    double[][] productsAfter(int regressors, int from, int to) {
        eliminateFirst(regressors, from, to);
        double[][] products = new double[order - regressors][order - regressors];
        for (int r = 0; r < products.length; r++) {
            for (int c = r; c < products.length; c++) {
                products[r][c] = scratch[at(regressors + r, regressors + c)];
                products[c][r] = products[r][c];
            }
        }
        return products;
    }

    private void eliminateFirst(int regressors, int from, int to) {
        double[] a = scratch;
        for (int e = 0; e < a.length; e++) {
            a[e] = cumulative[e][to] - cumulative[e][from];
        }
        for (int k = 0, row = 0; k < regressors; row += order - k, k++) {
            double inverse = 1 / Math.max(a[row], SMALLEST_PIVOT);
            int target = row + order - k;
            for (int r = 1; r < order - k; r++) {
                double factor = a[row + r] * inverse;
                for (int c = r; c < order - k; c++) {
                    a[target++] -= factor * a[row + c];
                }
            }
        }
    }

    /** The segments that end at {@code firstEnd} and at each of the following {@code count - 1} observations. */
    public Block block(int firstEnd, int count) {
        return new Block(firstEnd, count);
    }

    /**
     * Runs the elimination for many ends at once. Every loop is short, branch-free and over arrays that share one
     * index, which is the form that the JIT compiler vectorises.
     */
    public final class Block {
        /**
         * Ends in a block: enough to amortise each loop's start, few enough to stay in the processor's cache. With its
         * header such an array fills whole cache lines, so neighbours share their alignment: a fifth faster than 1024.
         */
        public static final int LENGTH = 1022;

        private final double[][] sums;
        private final double[][] work;
        private final double[] inverse;

        private Block(int firstEnd, int count) {
            sums = Arrays.stream(cumulative)
                    .map(all -> Arrays.copyOfRange(all, firstEnd, firstEnd + count))
                    .toArray(double[][]::new);
            work = new double[sums.length][count];
            inverse = new double[count];
        }

        /**
         * Sums of squares from one start to the block's ends, valid from position {@code first} and before {@code to}.
         * An exact fit may be slightly negative. The array is overwritten by the next call.
         */
        public double[] from(int start, int first, int to) {
            for (int c = 0; c < order; c++) {
                subtract(work[c], sums[c], cumulative[c][start], first, to);
            }
            for (int k = 0; k < order - 1; k++) {
                invert(inverse, work[at(k, k)], first, to);
                for (int r = k + 1; r < order; r++) {
                    for (int c = r; c < order; c++) {
                        int e = at(r, c);
                        if (k == 0) {
                            subtractAndEliminate(
                                    work[e], sums[e], cumulative[e][start], work[r], work[c], inverse, first, to);
                        } else {
                            eliminate(work[e], work[at(k, r)], work[at(k, c)], inverse, first, to);
                        }
                    }
                }
            }
            return work[work.length - 1];
        }
    }

    private static void subtract(double[] out, double[] sums, double before, int first, int to) {
        for (int j = first; j < to; j++) {
            out[j] = sums[j] - before;
        }
    }

    private static void invert(double[] out, double[] pivot, int first, int to) {
        for (int j = first; j < to; j++) {
            out[j] = 1 / Math.max(pivot[j], SMALLEST_PIVOT);
        }
    }

    private static void subtractAndEliminate(
            double[] out, double[] sums, double before, double[] a, double[] b, double[] inverse, int first, int to) {
        for (int j = first; j < to; j++) {
            out[j] = sums[j] - before - a[j] * inverse[j] * b[j];
        }
    }

    private static void eliminate(double[] out, double[] a, double[] b, double[] inverse, int first, int to) {
        for (int j = first; j < to; j++) {
            out[j] -= a[j] * inverse[j] * b[j];
        }
    }
}
