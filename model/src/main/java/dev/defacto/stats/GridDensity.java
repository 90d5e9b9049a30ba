package dev.defacto.stats;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionNewtonForm;
import org.apache.commons.math3.stat.StatUtils;

/** A one-dimensional density known by its logarithm on an even grid, and log-linear in between. */
public final class GridDensity {
    /** Where the log density is this far below its peak, the rest of the tail is negligible. */
    private static final double DROP = 11;

    private static final double REACH_IN_SD = 6.5;
    private static final int MOST_ADAPTATIONS = 60;

    /** Chebyshev's nine nodes between -1 and 1, the outer ones at the ends. */
    private static final double[] NODES = Vectors.of(9, i -> -Math.cos(Math.PI * i / 8));

    /** In the log density. The error of a polynomial is well below its last term. */
    private static final double NEGLIGIBLE_TERM = 1e-7;

    private final double from;
    private final double step;
    private final double[] logs;

    /** The mass up to each point, not yet divided by its total. */
    private final double[] mass;

    /** Takes the log density, up to a constant, at evenly spaced points from one limit to the other. */
    public GridDensity(double from, double to, double[] logDensity) {
        this.from = from;
        step = (to - from) / (logDensity.length - 1);
        double peak = StatUtils.max(logDensity);
        logs = Vectors.of(logDensity.length, i -> Math.max(logDensity[i] - peak, -700));
        mass = new double[logs.length];
        for (int i = 1; i < logs.length; i++) {
            mass[i] = mass[i - 1] + partOfCell(i - 1, 1);
        }
    }

    /**
     * Lays a grid over a unimodal density, starting from a guess at its centre and spread. The grid widens until both
     * tails are negligible, and narrows until the density fills a good part of it.
     *
     * @throws NotIdentified if the density does not fall off
     */
    public static GridDensity adapt(DoubleUnaryOperator logDensity, double centre, double sd, int points) {
        double from = centre - REACH_IN_SD * sd;
        double to = centre + REACH_IN_SD * sd;
        for (int attempt = 0; attempt < MOST_ADAPTATIONS; attempt++) {
            double width = to - from;
            double step = width / (points - 1);
            double start = from;
            double[] logs = Vectors.of(points, i -> logDensity.applyAsDouble(start + i * step));
            double least = StatUtils.max(logs) - DROP;
            if (!Double.isFinite(least) || Double.isNaN(StatUtils.sum(logs))) {
                break;
            }
            int first = 0;
            int last = points - 1;
            while (logs[first] < least) {
                first++;
            }
            while (logs[last] < least) {
                last--;
            }
            if (first > 0 && last < points - 1 && last - first >= points / 2) {
                return new GridDensity(from, to, logs);
            }
            // Where only one end of the grid matters the peak may be far off, so the steps must grow.
            double extension = last - first < points / 2 ? 2 * width : width / 2;
            from = first == 0 ? start - extension : start + (first - 1.5) * step;
            to = last == points - 1 ? to + extension : start + (last + 1.5) * step;
        }
        throw new NotIdentified("the posterior has no clear peak");
    }

    /**
     * A cheaper form of a costly log density that has no kinks. Within the first grid that {@link #adapt} lays, it is a
     * polynomial through a few values, unless that is not accurate.
     */
    public static DoubleUnaryOperator interpolated(DoubleUnaryOperator logDensity, double centre, double sd) {
        double reach = REACH_IN_SD * sd;
        PolynomialFunctionNewtonForm polynomial = new DividedDifferenceInterpolator()
                .interpolate(NODES, Vectors.of(NODES.length, i -> logDensity.applyAsDouble(centre + reach * NODES[i])));
        double lastTerm = Math.scalb(polynomial.getNewtonCoefficients()[polynomial.degree()], 1 - polynomial.degree());
        if (!(Math.abs(lastTerm) < NEGLIGIBLE_TERM)) {
            return logDensity;
        }
        return x -> Math.abs(x - centre) < 1.001 * reach
                ? polynomial.value((x - centre) / reach)
                : logDensity.applyAsDouble(x);
    }

    /** The mass of a cell from its start to a share of its width, in units of the step. */
    private double partOfCell(int cell, double share) {
        double rise = logs[cell + 1] - logs[cell];
        return Math.abs(rise) < 1e-6
                ? Math.exp(logs[cell]) * share
                : (Math.exp(logs[cell] + rise * share) - Math.exp(logs[cell])) / rise;
    }

    private double total() {
        return mass[mass.length - 1];
    }

    public double from() {
        return from;
    }

    public double to() {
        return from + step * (logs.length - 1);
    }

    public double cdf(double x) {
        double place = (x - from) / step;
        return place <= 0
                ? 0
                : place >= logs.length - 1
                        ? 1
                        : (mass[(int) place] + partOfCell((int) place, place - Math.floor(place))) / total();
    }

    public double quantile(double probability) {
        double wanted = probability * total();
        int cell = 0;
        while (cell < logs.length - 2 && mass[cell + 1] < wanted) {
            cell++;
        }
        double rise = logs[cell + 1] - logs[cell];
        double rest = (wanted - mass[cell]) / Math.exp(logs[cell]);
        double share = Math.abs(rise) < 1e-6 ? rest : Math.log1p(Math.max(-1, rest * rise)) / rise;
        return from + step * (cell + Math.max(0, Math.min(1, share)));
    }
}
