package dev.defacto.crawlingband;

import dev.defacto.data.Band;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The paper's Euler scheme. All parameter values meet the same shocks, so the loss varies only with them. */
final class PathSolver implements Diffusion.Solver {
    private final Diffusion diffusion;
    private final double[] starts;
    private final float[][] shocks;

    PathSolver(Diffusion diffusion, int paths, UniformRandomProvider random) {
        this.diffusion = diffusion;
        Band band = diffusion.band();
        starts = Vectors.of(paths, p -> band.lower()[0] + random.nextDouble() * (band.upper()[0] - band.lower()[0]));
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        shocks = new float[band.size() - 1][paths];
        for (float[] step : shocks) {
            for (int p = 0; p < paths; p++) {
                step[p] = (float) normal.sample();
            }
        }
    }

    @Override
    public double[] occupancy(double drift, double reversion) {
        long[] counts = new long[Diffusion.BINS];
        walk(drift, reversion, counts, rates -> {});
        return Vectors.of(
                counts.length,
                bin -> (double) counts[bin] / starts.length / diffusion.band().size());
    }

    /** Each path's returns, as 100 times log changes. */
    List<double[]> returns(double drift, double reversion) {
        List<double[]> byDate = new ArrayList<>();
        walk(drift, reversion, new long[Diffusion.BINS], rates -> byDate.add(rates.clone()));
        return IntStream.range(0, starts.length)
                .mapToObj(p -> Vectors.of(shocks.length, t -> 100 * Math.log(byDate.get(t + 1)[p] / byDate.get(t)[p])))
                .toList();
    }

    private void walk(double drift, double reversion, long[] counts, Consumer<double[]> eachDate) {
        Band band = diffusion.band();
        double[] sd = Vectors.of(Diffusion.BINS, bin -> diffusion.stepSd((bin + 0.5) / Diffusion.BINS));
        double growth = 1 + drift * diffusion.years() - reversion;
        double[] rates = starts.clone();
        for (int t = 0; t < band.size(); t++) {
            eachDate.accept(rates);
            double lower = band.lower()[t];
            double toBins = (Diffusion.BINS - 1e-9) / (band.upper()[t] - lower);
            double pull = reversion * band.parity()[t];
            // The step after the last date is taken only to count that date; nothing reads its result.
            int next = Math.min(t + 1, shocks.length);
            float[] shock = shocks[next - 1];
            double floor = band.lower()[next];
            double ceiling = band.upper()[next];
            for (int p = 0; p < rates.length; p++) {
                int bin = (int) ((rates[p] - lower) * toBins);
                counts[bin]++;
                rates[p] = Math.max(floor, Math.min(ceiling, rates[p] * (growth + sd[bin] * shock[p]) + pull));
            }
        }
    }
}
