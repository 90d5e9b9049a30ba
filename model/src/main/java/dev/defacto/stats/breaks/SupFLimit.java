package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Simulates the joint limit of F(1), F(2) and so on (Bai and Perron 1998, proposition 6): the best partitions of a
 * q-dimensional Brownian motion. Their tables search 1,000 dates. This searches about 200, for a twenty-fifth of the
 * work, and adds what each break loses on the coarser grid by Siegmund's correction, as {@link SupWald} does.
 */
final class SupFLimit implements GridPartitions.Costs {
    private static final int DRAWS = 4999;
    private static final int GRID = 200;
    private static final int TABLE_GRID = 1000;
    private static final double SIEGMUND = 0.5826;

    /** It stands for a printed table, so it is the same whatever the study's seed. */
    private static final long SEED = 1998;

    private record Design(int parameters, int steps, int shortest, int max) {}

    /** The currencies of a study nearly always share one design. */
    private static final Map<Design, SupFDraws> SIMULATED = new ConcurrentHashMap<>();

    private final Design design;
    private final double[][] paths;

    /** Minus one over the distance between two points, laid out so that the arrays of a loop share one index. */
    private final double[][] factors;

    private SupFLimit(Design design) {
        this.design = design;
        paths = new double[design.parameters()][design.steps() + 1];
        factors = new double[design.steps() + 1][];
        Arrays.setAll(factors, start -> Vectors.of(design.steps() + 1, end -> -1.0 / Math.abs(end - start)));
    }

    /** Draws for up to {@code max} breaks in that many parameters, with segments of at least a share {@code trim}. */
    static SupFDraws draws(int parameters, double trim, int max) {
        int shortest = (int) Math.max(1, Math.round(GRID * trim));
        int steps = (int) Math.max((max + 1L) * shortest, Math.min(2 * GRID, Math.round(shortest / trim)));
        return SIMULATED.computeIfAbsent(
                new Design(parameters, steps, shortest, max), design -> new SupFLimit(design).simulate());
    }

    private SupFDraws simulate() {

        ZigguratSampler.NormalizedGaussian normal =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(SEED));
        GridPartitions best = new GridPartitions(design.steps(), design.shortest(), design.max());
        List<double[]> draws = new ArrayList<>();
        while (draws.size() < DRAWS) {
            for (double[] path : paths) {
                walk(path, normal);
            }
            best.search(this);
            draws.add(statistics(best));
        }
        return new SupFDraws(draws);
    }

    private static void walk(double[] path, ZigguratSampler.NormalizedGaussian normal) {
        for (int t = 1; t < path.length; t++) {
            path[t] = path[t - 1] + normal.sample();
        }
    }

    private double[] statistics(GridPartitions best) {
        double[] supF = new double[design.max()];
        for (int k = 1; k <= supF.length; k++) {
            supF[k - 1] = (best.cost(0) - best.cost(k) + lostToTheGrid(best.bounds(k))) / k;
        }
        return supF;
    }

    /** Moving a break by a step changes the statistic by noise of twice the distance between the two means. */
    private double lostToTheGrid(int[] bounds) {
        double distances = 0;
        for (int b = 1; b < bounds.length - 1; b++) {
            double squared = 0;
            for (double[] path : paths) {
                double gap = mean(path, bounds[b], bounds[b + 1]) - mean(path, bounds[b - 1], bounds[b]);
                squared += gap * gap;
            }
            distances += Math.sqrt(squared);
        }
        return 2 * SIEGMUND * distances * (1 - Math.sqrt((double) design.steps() / TABLE_GRID));
    }

    private static double mean(double[] path, int from, int to) {
        return (path[to] - path[from]) / (to - from);
    }

    @Override
    public void fill(int start, int from, int to, double[] costs) {
        Arrays.fill(costs, Math.min(from, to), to, 0);
        for (double[] path : paths) {
            addSquares(costs, path, path[start], factors[start], from, to);
        }
    }

    private static void addSquares(double[] costs, double[] path, double origin, double[] factors, int from, int to) {
        for (int t = from; t < to; t++) {
            costs[t] += (path[t] - origin) * (path[t] - origin) * factors[t];
        }
    }
}
