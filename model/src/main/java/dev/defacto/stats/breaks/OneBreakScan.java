package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import dev.defacto.stats.Whitening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best single break in each sample of a batch. A break after t observations adds the regressors Z(t), which are
 * the breaking ones up to t and zero later. With e the residuals and V the cross-products of what all the regressors
 * leave of Z(t), it lowers the sum of squares by {@code e'Z(t) V⁻¹ Z(t)'e}. That holds with stable regressors too.
 */
final class OneBreakScan {
    /** The regressors are orthonormal, so this is a share of a regressor's whole sum of squares. */
    static final double NEGLIGIBLE = 1e-13;

    /** For each sample, the observations before its best break, and the fall in its sum of squares. */
    private record Best(int[] bounds, double[] saved) {}

    private final List<double[]> basis;
    private final BreakModel model;
    private final int size;
    private final int least;
    private final int most;
    private final int breaking;
    private final double[][][] products;

    /** V for each admissible t, from the least. */
    private final List<Whitening> whitenings;

    /** Takes orthonormal regressors, of which the first span the breaking ones, and the range of t. */
    OneBreakScan(List<double[]> basis, BreakModel model, int least, int most) {
        this.least = least;
        this.most = most;
        this.basis = basis;
        this.model = model;
        size = basis.get(0).length;
        breaking = model.breaking();
        products = ResidualBatch.runningProducts(basis, breaking);
        whitenings = IntStream.rangeClosed(least, most)
                .mapToObj(t -> new Whitening(addedProducts(t), breaking, NEGLIGIBLE))
                .toList();
    }

    private double[][] addedProducts(int t) {
        double[][] added = new double[breaking][breaking];
        for (int i = 0; i < breaking; i++) {
            for (int j = 0; j <= i; j++) {
                added[i][j] = products[t][i][j] - Vectors.dot(products[t][i], products[t][j]);
            }
        }
        return added;
    }

    /** The observations before the best break of the first sample. */
    int bestBound(ResidualBatch batch) {
        return scan(batch).bounds()[0];
    }

    /** The classical statistic of each sample. */
    List<double[]> supF(ResidualBatch batch) {
        double[] saved = scan(batch).saved();
        return IntStream.range(0, saved.length)
                .mapToObj(sample -> new double[] {batch.statistic(sample, saved[sample], 1, model)})
                .toList();
    }

    /** The Wald statistic of each sample at its least-squares break, with White's or the Newey-West covariance. */
    List<double[]> robustWald(ResidualBatch batch) {
        int[] bounds = scan(batch).bounds();
        return IntStream.range(0, bounds.length)
                .mapToObj(sample -> new double[] {
                    batch.fitsExactly(sample)
                            ? 0
                            : wald(batch.residuals(sample), bounds[sample], batch.varianceFloor(sample, model))
                })
                .toList();
    }

    private Best scan(ResidualBatch batch) {
        int samples = batch.samples();
        Best best = new Best(new int[samples], new double[samples]);
        Arrays.fill(best.bounds(), least);
        double[][] sums = new double[breaking][samples];
        double[][] scratch = new double[breaking][samples];
        double[] saved = new double[samples];
        for (int t = 1; t <= most; t++) {
            batch.addScores(sums, t - 1);
            if (t >= least) {
                for (int j = 0; j < breaking; j++) {
                    System.arraycopy(sums[j], 0, scratch[j], 0, samples);
                }
                whitenings.get(t - least).squaredLengths(scratch, saved);
                keepBetter(best, saved, t);
            }
        }
        return best;
    }

    private static void keepBetter(Best best, double[] saved, int bound) {
        for (int sample = 0; sample < saved.length; sample++) {
            if (saved[sample] > best.saved()[sample]) {
                best.saved()[sample] = saved[sample];
                best.bounds()[sample] = bound;
            }
        }
    }

    private double wald(double[] residuals, int bound, double floor) {
        List<double[]> added = new ArrayList<>();
        for (int i = 0; i < breaking; i++) {
            double[] column = basis.get(i).clone();
            Arrays.fill(column, bound, size, 0);
            for (int j = 0; j < basis.size(); j++) {
                Vectors.add(column, -products[bound][i][j], basis.get(j));
            }
            added.add(column);
        }
        double[] sums = Vectors.dots(residuals, added);
        double[] left = Vectors.plus(
                residuals,
                -1,
                Vectors.combination(added, whitenings.get(bound - least).solve(sums)));
        int width = model.errors().lags() + 1;
        List<double[]> runs = added.stream()
                .map(column -> movingSums(Vectors.times(column, left), width))
                .toList();
        double[][] covariance = addedProducts(bound);
        for (int i = 0; i < breaking; i++) {
            double[] dots = Vectors.dots(runs.get(i), runs.subList(0, i + 1));
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = floor * covariance[i][j] + dots[j] / width;
            }
        }
        return new Whitening(covariance, breaking, floor * NEGLIGIBLE).squaredLength(sums)
                * (size - basis.size() - breaking)
                / size;
    }

    /** The sums of every run that overlaps the values. Their products, over the width, give each lag its Bartlett weight. */
    private static double[] movingSums(double[] values, int width) {
        if (width == 1) {
            return values;
        }
        double[] sums = new double[values.length + width - 1];
        double sum = 0;
        for (int t = 0; t < sums.length; t++) {
            sum += (t < values.length ? values[t] : 0) - (t >= width ? values[t - width] : 0);
            sums[t] = sum;
        }
        return sums;
    }
}
