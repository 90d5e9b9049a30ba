package dev.defacto.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int length, IntToDoubleFunction element) {
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = element.applyAsDouble(i);
        }
        return values;
    }

    public static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The dot product of the first t elements, for each t from 0. Compensated, so that a difference of two sums is good to the last bits of the larger. */
    public static double[] runningProducts(double[] a, double[] b) {
        double[] sums = new double[a.length + 1];
        double lost = 0;
        for (int t = 0; t < a.length; t++) {
            double term = a[t] * b[t] - lost;
            sums[t + 1] = sums[t] + term;
            lost = (sums[t + 1] - sums[t]) - term;
        }
        return sums;
    }

    /** {@code a + factor * b}. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = Arrays.copyOf(a, a.length);
        add(sum, factor, b);
        return sum;
    }

    public static double[] times(double[] a, double[] b) {
        double[] product = Arrays.copyOf(a, a.length);
        multiply(product, b);
        return product;
    }

    /** In place. */
    public static void multiply(double[] values, double[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }

    public static double[] differences(double[] values) {
        double[] differences = Arrays.copyOfRange(values, 1, values.length);
        add(differences, -1, values);
        return differences;
    }

    /** Element t is the value at {@code t + offset}, or NaN. */
    public static double[] shifted(double[] values, int offset) {
        return of(values.length, t -> t + offset >= 0 && t + offset < values.length ? values[t + offset] : Double.NaN);
    }

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    public static double[] centred(double[] values) {
        double mean = mean(values);
        double[] centred = new double[values.length];
        for (int i = 0; i < centred.length; i++) {
            centred[i] = values[i] - mean;
        }
        return centred;
    }

    /** The variance with divisor n - 1; zero for fewer than two values. */
    public static double variance(double[] values) {
        double[] centred = centred(values);
        return values.length < 2 ? 0 : dot(centred, centred) / (values.length - 1);
    }

    /** Whether the values differ by no more than rounding. */
    public static boolean isConstant(double[] values) {
        return Math.sqrt(variance(values)) <= 1e-12 * Math.max(1e-1, Math.abs(mean(values)));
    }

    /** The matrix of dot products of two sets of columns. */
    public static RealMatrix products(List<double[]> left, List<double[]> right) {
        RealMatrix products = new Array2DRowRealMatrix(left.size(), right.size());
        for (int i = 0; i < left.size(); i++) {
            products.setRow(i, dots(left.get(i), right));
        }
        return products;
    }

    /** The dot product with each column. Four are summed at once, since each addition must wait for the last. */
    public static double[] dots(double[] values, List<double[]> columns) {
        int last = columns.size() - 1;
        double[] dots = new double[last + 4];
        for (int j = 0; j <= last; j += 4) {
            double[] a = columns.get(j);
            double[] b = columns.get(Math.min(j + 1, last));
            double[] c = columns.get(Math.min(j + 2, last));
            double[] d = columns.get(Math.min(j + 3, last));
            double withA = 0;
            double withB = 0;
            double withC = 0;
            double withD = 0;
            for (int t = 0; t < values.length; t++) {
                withA += values[t] * a[t];
                withB += values[t] * b[t];
                withC += values[t] * c[t];
                withD += values[t] * d[t];
            }
            System.arraycopy(new double[] {withA, withB, withC, withD}, 0, dots, j, 4);
        }
        return Arrays.copyOf(dots, columns.size());
    }

    /** The sum of the columns, each times its weight. */
    public static double[] combination(List<double[]> columns, double[] weights) {
        double[] sum = new double[columns.get(0).length];
        for (int j = 0; j < columns.size(); j++) {
            add(sum, weights[j], columns.get(j));
        }
        return sum;
    }

    /** Adds {@code weight * column} to a sum, in place. */
    public static void add(double[] sum, double weight, double[] column) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * column[i];
        }
    }

    public static double[] pick(double[] values, int[] indexes) {
        double[] picked = new double[indexes.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indexes[i]];
        }
        return picked;
    }

    public static int[] pick(int[] values, int[] indexes) {
        int[] picked = new int[indexes.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indexes[i]];
        }
        return picked;
    }

    /** The indexes from one up to but excluding another that pass a test. In a cold JVM, a stream takes several times as long. */
    public static int[] where(int from, int to, IntPredicate test) {
        int[] passed = new int[Math.max(0, to - from)];
        int count = 0;
        for (int t = from; t < to; t++) {
            passed[count] = t;
            count += test.test(t) ? 1 : 0;
        }
        return Arrays.copyOf(passed, count);
    }

    /** The rows in which no column is NaN. */
    public static int[] completeRows(List<double[]> columns) {
        boolean[] lacking = new boolean[columns.get(0).length];
        for (double[] column : columns) {
            markNaN(column, lacking);
        }
        return where(0, lacking.length, t -> !lacking[t]);
    }

    private static void markNaN(double[] column, boolean[] marks) {
        for (int t = 0; t < marks.length; t++) {
            marks[t] |= Double.isNaN(column[t]);
        }
    }

    /** The first place, from one to another inclusive, at which a cost is least. */
    public static int cheapest(int first, int last, IntToDoubleFunction cost) {
        int best = first;
        double least = Double.POSITIVE_INFINITY;
        for (int place = first; place <= last; place++) {
            double value = cost.applyAsDouble(place);
            if (value < least) {
                least = value;
                best = place;
            }
        }
        return best;
    }

    /** The indexes of the values from the least to the greatest. Equal values keep their order. */
    public static int[] ascendingOrder(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** What orthonormal columns leave of a column. Gram-Schmidt is done twice to reach working precision. */
    public static double[] residual(double[] column, List<double[]> basis) {
        double[] rest = column.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] unit : basis) {
                add(rest, -dot(rest, unit), unit);
            }
        }
        return rest;
    }

    /**
     * Orthonormal columns of which the first k span the first k given ones, for every k.
     *
     * @throws NotIdentified if the given ones are collinear
     */
    public static List<double[]> orthonormal(List<double[]> columns) {
        List<double[]> basis = new ArrayList<>();
        for (double[] column : columns) {
            double[] rest = residual(column, basis);
            double norm = Math.sqrt(dot(rest, rest));
            if (!(norm > LeastSquares.SMALLEST_PIVOT * Math.sqrt(dot(column, column)))) {
                throw new NotIdentified("the regressors are collinear");
            }
            basis.add(plus(new double[rest.length], 1 / norm, rest));
        }
        return basis;
    }

    public static List<double[]> join(List<double[]> first, List<double[]> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
