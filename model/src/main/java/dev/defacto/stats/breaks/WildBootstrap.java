package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Whitening;
import dev.defacto.work.WorkDone;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Copies with the same regressors, and random signs on the errors. The statistic is the classical F, since a robust
 * covariance from a few dozen observations is mostly noise; the robustness comes from the copies instead.
 *
 * @param run the consecutive observations that share a sign
 * @param wald given for a long sample. One break is then tested by these statistics instead, and the copies by their like
 */
public record WildBootstrap(
        Regression data,
        BreakModel model,
        int run,
        @Nullable WaldStatistics wald) implements Resampling {
    /** The copies that are worked on together: enough to fill a vector loop, and few enough for the processor's cache. */
    private static final int BATCH = 128;

    /** The observations on each side that measure the local volatility. */
    private static final int NEIGHBOURS = 5;

    private static final int REWEIGHTINGS = 2;

    /** No stretch is taken to have less than this share of the mean variance, so a peg gets no infinite weight. */
    private static final double LEAST_VARIANCE = 1e-4;

    @Override
    public Trial ofOneBreak(List<Integer> bounds, int replicates, UniformRandomProvider random) {
        Regression segment = model.segment(data, bounds);
        List<double[]> basis = Vectors.orthonormal(segment.x());
        OneBreakScan scan = new OneBreakScan(basis, model, model.shortest(), segment.size() - model.shortest());
        return wald == null
                ? new Trial(
                        scan.supF(ResidualBatch.of(segment.y(), basis)).get(0),
                        copies(segment, basis, scan::supF, replicates, random))
                : new Trial(
                        new double[] {wald.ofOneBreak(bounds)},
                        copies(segment, basis, scan::robustWald, replicates, random));
    }

    /**
     * The best break among some dates of a segment.
     *
     * @param bound the observations of the whole sample before it
     */
    public record Found(int bound, double statistic, double p) {}

    /** Tests for one break with from {@code least} to {@code most} of the sample's observations before it, by the classical F. */
    public Found ofBreakBetween(
            List<Integer> bounds, int least, int most, int replicates, UniformRandomProvider random) {
        Regression segment = model.segment(data, bounds);
        List<double[]> basis = Vectors.orthonormal(segment.x());
        OneBreakScan scan = new OneBreakScan(basis, model, least - bounds.get(0), most - bounds.get(0));
        ResidualBatch observed = ResidualBatch.of(segment.y(), basis);
        double statistic = scan.supF(observed).get(0)[0];
        NullDraws draws = new NullDraws(copies(segment, basis, scan::supF, replicates, random).stream()
                .mapToDouble(copy -> copy[0])
                .toArray());
        return new Found(bounds.get(0) + scan.bestBound(observed), statistic, draws.p(statistic));
    }

    @Override
    public Trial ofSeveralBreaks(int max, int replicates, UniformRandomProvider random) {
        List<double[]> basis = Vectors.orthonormal(data.x());
        DateGrid grid = DateGrid.of(data.size(), model.shortest(), max);
        if (grid.max() == 0) {
            return new Trial(new double[0], List.of());
        }
        GridScan scan = new GridScan(basis, model, grid);
        // The scores of residuals sum to zero, so their sums over a long run vary less than those of the errors do.
        double correction = wald == null ? 1 : data.size() / (data.size() - run + 1.0);
        return new Trial(
                scan.supF(ResidualBatch.of(data.y(), basis)).get(0),
                copies(data, basis, scan::supF, replicates, random).stream()
                        .map(copy -> MathArrays.scale(correction, copy))
                        .toList());
    }

    private List<double[]> copies(
            Regression tested,
            List<double[]> basis,
            Function<ResidualBatch, List<double[]>> statistics,
            int replicates,
            UniformRandomProvider random) {
        double[] errors = errors(tested);
        List<double[]> copies = new ArrayList<>();
        double[][] signed = {{}};
        while (copies.size() < replicates) {
            int size = Math.min(BATCH, replicates - copies.size());
            signed = size == signed[0].length ? signed : new double[errors.length][size];
            for (int first = 0; first < size; first += Long.SIZE) {
                int end = Math.min(size, first + Long.SIZE);
                long[] signs = drawSigns(errors.length, end - first, random);
                for (int t = 0; t < errors.length; t++) {
                    applySigns(errors[t], signs[t], signed[t], first, end);
                }
            }
            copies.addAll(statistics.apply(new ResidualBatch(signed, basis)));
            WorkDone.reached(copies.size(), replicates);
        }
        return copies;
    }

    /** A bit for each copy at each observation, set for plus. They are drawn by copy and used by date, and bits stay in the cache. */
    private long[] drawSigns(int size, int copies, UniformRandomProvider random) {
        long[] signs = new long[size];
        for (int copy = 0; copy < copies; copy++) {
            int firstRun = run - random.nextInt(run);
            long bit = 0;
            for (int t = 0, next = 0; t < size; t++) {
                if (t == next) {
                    bit = (random.nextBoolean() ? 1L : 0L) << copy;
                    next += t == 0 ? firstRun : run;
                }
                signs[t] |= bit;
            }
        }
        return signs;
    }

    private static void applySigns(double error, long signs, double[] signed, int first, int end) {
        double[] values = {-error, error};
        for (int copy = first; copy < end; copy++) {
            signed[copy] = values[(int) (signs >>> (copy - first)) & 1];
        }
    }

    /**
     * Estimates of the errors. Least squares spreads those of a turbulent stretch over the calm ones, and in a short
     * sample the copies would then understate the turbulence. So the fit is reweighted by the local volatility.
     */
    private static double[] errors(Regression data) {
        double[] errors = weightedResiduals(data, Vectors.ones(data.size()));
        double least = LEAST_VARIANCE * Vectors.dot(errors, errors) / errors.length;
        for (int round = 0; round < REWEIGHTINGS && least > 0; round++) {
            double[] squares = Vectors.times(errors, errors);
            errors = weightedResiduals(data, Vectors.of(squares.length, t -> {
                int from = Math.max(0, t - NEIGHBOURS);
                int to = Math.min(squares.length, t + NEIGHBOURS + 1);
                return 1 / Math.sqrt(Math.max(least, StatUtils.mean(squares, from, to - from)));
            }));
        }
        return errors;
    }

    /** {@code e / sqrt(1 - leverage)} of the fit in which each observation is multiplied by its weight. */
    private static double[] weightedResiduals(Regression data, double[] weights) {
        List<double[]> x =
                data.x().stream().map(column -> Vectors.times(column, weights)).toList();
        List<double[]> basis = Vectors.orthonormal(x);
        double[] residuals =
                LeastSquares.fit(Vectors.times(data.y(), weights), x).residuals();
        double[] leverage = new double[data.size()];
        basis.forEach(unit -> Whitening.addSquares(leverage, 1, unit));
        return Vectors.of(
                data.size(),
                t -> residuals[t] / weights[t] / Math.sqrt(1 - Math.min(leverage[t], LeastSquares.HIGHEST_LEVERAGE)));
    }
}
