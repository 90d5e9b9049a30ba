package dev.defacto.bench;

import dev.defacto.method.BandData;
import dev.defacto.method.Streams;
import dev.defacto.softzone.GriddyGibbs;
import dev.defacto.softzone.Prior;
import dev.defacto.softzone.SoftZoneOptions;
import dev.defacto.softzone.ZoneModel;
import dev.defacto.softzone.ZoneReturns;
import dev.defacto.spec.Words;
import dev.defacto.stats.Convergence;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.GridDensity;
import dev.defacto.stats.Vectors;
import dev.defacto.study.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The soft zone's sampler against griddy Gibbs on fixed grids of 100 points that evaluates the full likelihood. */
final class Samplers {
    private static final int POINTS = 100;
    private static final int WARMUP = 20;
    private static final int DRAWS = 300;

    private Samplers() {}

    static void measure(Figures figures) {
        Plan.Step step =
                Workload.plan(Workload.onEcb(Workload.HONG_KONG)).steps().get(0);
        ZoneReturns returns = ZoneReturns.of(((BandData) step.tasks().get(0).data()).band(), false);
        Prior.Beta prior = ((SoftZoneOptions) step.analysis().options()).prior().beta();
        Streams streams = new Streams(1, "benchmark");
        Supplier<List<double[]>> adaptive =
                () -> new GriddyGibbs(returns, ZoneModel.SOFT, prior, streams.stream("adaptive"))
                        .run(WARMUP, DRAWS)
                        .draws();
        // The fixed grids get the range that a careful user would choose after a pilot run.
        List<double[]> pilot = adaptive.get();
        double fast = effectiveDrawsASecond(adaptive);
        double plain = effectiveDrawsASecond(() -> fixedGrids(returns, prior, pilot, streams.stream("fixed")));
        figures.add(
                Words.format("Soft zone, %d returns: effective draws a second", returns.size()),
                Words.format("%.0f against %.1f, %.0f times more", fast, plain, fast / plain));
    }

    private static double effectiveDrawsASecond(Supplier<List<double[]>> sampler) {
        List<double[]> draws = new ArrayList<>();
        double seconds = Figures.seconds(() -> draws.addAll(sampler.get()));
        return draws.stream()
                        .mapToDouble(chain -> Convergence.of(List.of(chain)).effectiveDraws())
                        .min()
                        .orElseThrow()
                / seconds;
    }

    private static List<double[]> fixedGrids(
            ZoneReturns returns, Prior.Beta prior, List<double[]> pilot, UniformRandomProvider random) {
        double[] state = pilot.stream().mapToDouble(Vectors::mean).toArray();
        List<double[]> draws = pilot.stream().map(chain -> new double[DRAWS]).toList();
        for (int draw = -WARMUP; draw < DRAWS; draw++) {
            for (int p = 0; p < state.length; p++) {
                double reach = 6 * Math.sqrt(Vectors.variance(pilot.get(p)));
                double from = Vectors.mean(pilot.get(p)) - reach;
                double[] logs = new double[POINTS];
                for (int i = 0; i < POINTS; i++) {
                    state[p] = from + 2 * reach * i / (POINTS - 1);
                    logs[i] = logPosterior(returns, prior, state);
                }
                state[p] = new GridDensity(from, from + 2 * reach, logs).quantile(random.nextDouble());
                draws.get(p)[Math.max(0, draw)] = state[p];
            }
        }
        return draws;
    }

    private static double logPosterior(ZoneReturns returns, Prior.Beta prior, double[] state) {
        double sigma = Math.exp(state[GriddyGibbs.LOG_SIGMA]);
        double alpha = 1 / (1 + Math.exp(-state[GriddyGibbs.LOGIT_ALPHA]));
        double sum = prior.a() * Math.log(alpha) + prior.b() * Math.log1p(-alpha) - returns.size() * Math.log(sigma);
        for (int t = 0; t < returns.size(); t++) {
            double mean = state[GriddyGibbs.DRIFT] + state[GriddyGibbs.POSITION] * returns.position()[t];
            double error = (returns.change()[t] - mean) / sigma;
            double out = Distributions.normalCdf((returns.lower()[t] - mean) / sigma)
                    + Distributions.normalCdf((mean - returns.upper()[t]) / sigma);
            double capped = Math.min(alpha, out);
            sum += Math.log(returns.outside()[t] ? capped / out : (1 - capped) / (1 - out)) - error * error / 2;
        }
        return sum;
    }
}
