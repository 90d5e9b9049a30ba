package dev.defacto.crawlingband;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Band;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Carries the whole distribution of the position in the band forward, with no simulation noise.
 *
 * <p>The distribution is a mass on each limit and a smooth density between them, held at Gauss-Legendre nodes. Each
 * quarter of the band has its own nodes, since the volatility jumps between zones.
 */
final class ForwardSolver implements Diffusion.Solver {
    private static final double REACH_IN_SD = 5;
    private static final int MOST_NODES_IN_A_PANEL = 24;
    private static final int FEWEST_NODES_IN_A_QUARTER = 10;

    /** Beyond this the band is so wide for its rate that simulating is the better way. */
    static final int MOST_NODES_IN_A_QUARTER = 2000;

    /** The limits before and after a step, as multiples of the parity before it. Most steps share a few of these. */
    private record Step(double lower, double upper, double nextLower, double nextUpper) {}

    /** A step's chances from each node: of the two limits, and of the nodes from {@code first} on. */
    private record Kernel(double[] toLower, double[] toUpper, int[] first, double[][] toNodes) {}

    private final Diffusion diffusion;
    private final List<Step> distinctSteps = new ArrayList<>();
    private final int[] steps;
    private final int[] lastUse;

    /** The two limits and, between them, the quadrature nodes. */
    private final double[] nodes;

    private final double[] weights;

    ForwardSolver(Diffusion diffusion) {
        this.diffusion = diffusion;
        Band band = diffusion.band();
        Map<Step, Integer> indexes = new HashMap<>();
        steps = new int[band.size() - 1];
        lastUse = new int[steps.length];
        for (int t = 0; t < steps.length; t++) {
            double parity = band.parity()[t];
            DoubleUnaryOperator relative = limit -> Math.rint(1e11 * limit / parity) / 1e11;
            Step step = new Step(
                    relative.applyAsDouble(band.lower()[t]),
                    relative.applyAsDouble(band.upper()[t]),
                    relative.applyAsDouble(band.lower()[t + 1]),
                    relative.applyAsDouble(band.upper()[t + 1]));
            if (indexes.putIfAbsent(step, distinctSteps.size()) == null) {
                distinctSteps.add(step);
            }
            steps[t] = requireNonNull(indexes.get(step));
            lastUse[steps[t]] = t;
        }
        int inQuarter = nodesInAQuarter(diffusion);
        int panelsInQuarter = (inQuarter + MOST_NODES_IN_A_PANEL - 1) / MOST_NODES_IN_A_PANEL;
        int panels = 4 * panelsInQuarter;
        GaussIntegrator rule =
                new GaussIntegratorFactory().legendre((inQuarter + panelsInQuarter - 1) / panelsInQuarter, 0, 1);
        int each = rule.getNumberOfPoints();
        int last = panels * each + 1;
        nodes = Vectors.of(
                last + 1,
                i -> i == 0
                        ? 0
                        : i == last ? 1 : (Math.floorDiv(i - 1, each) + rule.getPoint((i - 1) % each)) / panels);
        weights = Vectors.of(last + 1, i -> i == 0 || i == last ? 0 : rule.getWeight((i - 1) % each) / panels);
    }

    /** Enough that no two are further apart than the smallest step's standard deviation. */
    static int nodesInAQuarter(Diffusion diffusion) {
        Band band = diffusion.band();
        double widest = IntStream.range(0, band.size())
                .mapToDouble(t -> band.upper()[t] / band.lower()[t] - 1)
                .max()
                .orElseThrow();
        double smallest =
                DoubleStream.of(0, 0.5, 1).map(diffusion::stepSd).min().orElseThrow() / widest;
        return (int) Math.max(FEWEST_NODES_IN_A_QUARTER, Math.ceil(Math.PI / 8 / smallest));
    }

    @Override
    public double[] occupancy(double drift, double reversion) {
        Map<Integer, Kernel> kernels = new HashMap<>();
        double[] mass = weights.clone();
        double[] total = mass.clone();
        for (int t = 0; t < steps.length; t++) {
            mass = advance(
                    mass, kernels.computeIfAbsent(steps[t], step -> kernel(distinctSteps.get(step), drift, reversion)));
            for (int i = 0; i < total.length; i++) {
                total[i] += mass[i];
            }
            if (lastUse[steps[t]] == t) {
                kernels.remove(steps[t]);
            }
        }
        return bins(total);
    }

    private static double[] advance(double[] mass, Kernel kernel) {
        double[] next = new double[mass.length];
        for (int i = 0; i < mass.length; i++) {
            double here = mass[i];
            double[] chances = kernel.toNodes()[i];
            int first = kernel.first()[i];
            for (int j = 0; here > 1e-14 && j < chances.length; j++) {
                next[first + j] += here * chances[j];
            }
        }
        next[0] = Vectors.dot(mass, kernel.toLower());
        next[mass.length - 1] = Vectors.dot(mass, kernel.toUpper());
        return next;
    }

    private Kernel kernel(Step step, double drift, double reversion) {
        int count = nodes.length;
        Kernel kernel = new Kernel(new double[count], new double[count], new int[count], new double[count][]);
        double width = step.nextUpper() - step.nextLower();
        for (int i = 0; i < count; i++) {
            double rate = step.lower() + nodes[i] * (step.upper() - step.lower());
            double mean = (rate * (1 + drift * diffusion.years()) - reversion * (rate - 1) - step.nextLower()) / width;
            double sd = rate * diffusion.stepSd(nodes[i]) / width;
            int first = nodeFrom(mean - REACH_IN_SD * sd);
            double[] chances = new double[nodeFrom(mean + REACH_IN_SD * sd) - first];
            double sum = 0;
            for (int j = 0; j < chances.length; j++) {
                double z = (nodes[first + j] - mean) / sd;
                chances[j] = weights[first + j] * Math.exp(-z * z / 2);
                sum += chances[j];
            }
            kernel.toLower()[i] = mean > 8 * sd ? 0 : Distributions.normalCdf(-mean / sd);
            kernel.toUpper()[i] = 1 - mean > 8 * sd ? 0 : Distributions.normalCdf((mean - 1) / sd);
            double scale = (1 - kernel.toLower()[i] - kernel.toUpper()[i]) / sum;
            for (int j = 0; j < chances.length; j++) {
                chances[j] *= scale;
            }
            kernel.first()[i] = first;
            kernel.toNodes()[i] = chances;
        }
        return kernel;
    }

    /** The first inner node at or above a position; the upper limit's index if there is none. */
    private int nodeFrom(double position) {
        int index = Arrays.binarySearch(nodes, 1, nodes.length - 1, position);
        return index >= 0 ? index : -index - 1;
    }

    /** Spreads each node's mass evenly over a stretch as long as its weight. Those stretches tile each quarter. */
    private double[] bins(double[] total) {
        double[] bins = new double[Diffusion.BINS];
        double all = StatUtils.sum(total);
        bins[0] = total[0] / all;
        bins[bins.length - 1] = total[total.length - 1] / all;
        double from = 0;
        for (int i = 1; i + 1 < total.length; i++) {
            double to = from + weights[i] * bins.length;
            for (int bin = (int) from; bin < Math.min(to, bins.length); bin++) {
                bins[bin] += total[i] / all * (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from);
            }
            from = to;
        }
        return bins;
    }
}
