package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import dev.defacto.stats.Whitening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best partitions on a grid, for each sample of a batch. With e the residuals and Z the breaking regressors of a
 * segment, coefficients of its own lower the sum of squares by {@code e'Z (Z'Z)⁻¹ Z'e}. Stable coefficients stay at
 * their estimates with no break, which makes those gains add up.
 */
final class GridScan {
    private record Segment(int start, int end, Whitening products) {}

    private final BreakModel model;
    private final DateGrid grid;

    /** Every admissible one, in the order of their starts. */
    private final List<Segment> segments = new ArrayList<>();

    /** Takes orthonormal regressors, of which the first span the breaking ones. */
    GridScan(List<double[]> basis, BreakModel model, DateGrid grid) {
        this.model = model;
        this.grid = grid;
        int breaking = model.breaking();
        double[][][] running = ResidualBatch.runningProducts(basis.subList(0, breaking), breaking);
        double[][] products = new double[breaking][breaking];
        for (int start : grid.starts()) {
            for (int end : grid.ends(start)) {
                subtract(products, running[grid.bound(end)], running[grid.bound(start)]);
                segments.add(new Segment(start, end, new Whitening(products, breaking, OneBreakScan.NEGLIGIBLE)));
            }
        }
    }

    /** For each sample, the classical statistics of 1, 2 and more breaks. */
    List<double[]> supF(ResidualBatch batch) {
        double[][][] sums = scoresUpToEachPoint(batch);
        // best[m][point][sample] is the most that m breaks save up to a point.
        double[][][] best = new double[grid.max() + 1][grid.last() + 1][batch.samples()];
        double[][] scores = new double[model.breaking()][batch.samples()];
        double[] saved = new double[batch.samples()];
        for (Segment segment : segments) {
            subtract(scores, sums[segment.end()], sums[segment.start()]);
            segment.products().squaredLengths(scores, segment.start() == 0 ? best[0][segment.end()] : saved);
            for (int m = 1; m <= grid.max() && m * grid.shortest() <= segment.start(); m++) {
                raise(best[m][segment.end()], best[m - 1][segment.start()], saved);
            }
        }
        return IntStream.range(0, batch.samples())
                .mapToObj(sample -> Vectors.of(
                        grid.max(), k -> batch.statistic(sample, best[k + 1][grid.last()][sample], k + 1, model)))
                .toList();
    }

    private double[][][] scoresUpToEachPoint(ResidualBatch batch) {
        double[][][] sums = new double[grid.last() + 1][][];
        sums[0] = new double[model.breaking()][batch.samples()];
        for (int point = 1; point < sums.length; point++) {
            sums[point] = Arrays.stream(sums[point - 1]).map(double[]::clone).toArray(double[][]::new);
            for (int t = grid.bound(point - 1); t < grid.bound(point); t++) {
                batch.addScores(sums[point], t);
            }
        }
        return sums;
    }

    private static void subtract(double[][] difference, double[][] later, double[][] earlier) {
        for (int j = 0; j < difference.length; j++) {
            System.arraycopy(later[j], 0, difference[j], 0, difference[j].length);
            Vectors.add(difference[j], -1, earlier[j]);
        }
    }

    private static void raise(double[] best, double[] before, double[] saved) {
        for (int sample = 0; sample < best.length; sample++) {
            best[sample] = Math.max(best[sample], before[sample] + saved[sample]);
        }
    }
}
