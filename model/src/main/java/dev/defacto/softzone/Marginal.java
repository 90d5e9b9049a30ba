package dev.defacto.softzone;

import dev.defacto.stats.Convergence;
import dev.defacto.stats.GridDensity;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A Rao-Blackwellised marginal posterior: the average of the conditional densities that the sampler drew from.
 *
 * @param natural the increasing function that leads from the sampled scale to the parameter's own
 */
record Marginal(List<GridDensity> conditionals, DoubleUnaryOperator natural) {
    private static final int CURVE_POINTS = 81;
    private static final double CURVE_TAIL = 0.001;

    static SoftZoneResult.Posterior of(List<GriddyGibbs.Chain> chains, int parameter, DoubleUnaryOperator natural) {
        Marginal marginal = new Marginal(
                chains.stream()
                        .flatMap(chain -> chain.conditionals().get(parameter).stream())
                        .toList(),
                natural);
        Convergence convergence = Convergence.of(
                chains.stream().map(chain -> chain.draws().get(parameter)).toList());
        DoubleUnaryOperator quantile = probability -> natural.applyAsDouble(marginal.quantile(probability));
        return new SoftZoneResult.Posterior(
                quantile.applyAsDouble(0.05),
                quantile.applyAsDouble(0.5),
                quantile.applyAsDouble(0.95),
                convergence.rHat(),
                convergence.effectiveDraws(),
                marginal.curve());
    }

    private double cdf(double x) {
        double sum = 0;
        for (GridDensity conditional : conditionals) {
            sum += conditional.cdf(x);
        }
        return sum / conditionals.size();
    }

    private double quantile(double probability) {
        double from = conditionals.stream().mapToDouble(GridDensity::from).min().orElseThrow();
        double to = conditionals.stream().mapToDouble(GridDensity::to).max().orElseThrow();
        return new BrentSolver(1e-10 * (to - from)).solve(500, x -> cdf(x) - probability, from, to);
    }

    /** The density on the parameter's own scale, as the mass between neighbouring points over their distance. */
    private SoftZoneResult.Density curve() {
        double from = quantile(CURVE_TAIL);
        double to = quantile(1 - CURVE_TAIL);
        double[] edges = Vectors.of(CURVE_POINTS + 1, i -> from + (to - from) * i / CURVE_POINTS);
        double[] values = Arrays.stream(edges).map(natural).toArray();
        double[] masses =
                Vectors.differences(Arrays.stream(edges).map(this::cdf).toArray());
        int[] kept = Vectors.where(
                0, CURVE_POINTS, i -> values[i + 1] - values[i] > 1e-4 * (values[CURVE_POINTS] - values[0]));
        return new SoftZoneResult.Density(
                Vectors.of(kept.length, i -> (values[kept[i]] + values[kept[i] + 1]) / 2),
                Vectors.of(kept.length, i -> masses[kept[i]] / (values[kept[i] + 1] - values[kept[i]])));
    }
}
