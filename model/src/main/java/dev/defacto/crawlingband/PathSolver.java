package dev.defacto.crawlingband;

import dev.defacto.data.Band;
import dev.defacto.stats.Vectors;
import dev.defacto.work.WorkDone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The paper's Euler scheme. All parameter values meet the same shocks, so the loss varies only with them. */
final class PathSolver implements Diffusion.Solver {
    private final Diffusion diffusion;
    private final double[] starts;
    private final Supplier<UniformRandomProvider> streams;

    /** Each step's shocks, or none if they would crowd the memory. They are then drawn anew for each walk, at half the speed. */
    private final List<float[]> kept;

    /** Takes a source that gives the same stream each time. */
    PathSolver(Diffusion diffusion, int paths, Supplier<UniformRandomProvider> streams) {
        this(
                diffusion,
                paths,
                streams,
                Runtime.getRuntime().maxMemory() / 4 / Runtime.getRuntime().availableProcessors());
    }

    PathSolver(Diffusion diffusion, int paths, Supplier<UniformRandomProvider> streams, long bytesForShocks) {
        this.diffusion = diffusion;
        this.streams = streams;
        Band band = diffusion.band();
        UniformRandomProvider random = streams.get();
        starts = Vectors.of(paths, p -> band.lower()[0] + random.nextDouble() * (band.upper()[0] - band.lower()[0]));
        kept = (long) Float.BYTES * paths * band.size() <= bytesForShocks
                ? Stream.generate(shocks()).limit(band.size()).toList()
                : List.of();
    }

    /** Gives the shocks of one step after another. They follow the starting points in the stream. */
    private Supplier<float[]> shocks() {
        UniformRandomProvider random = streams.get();
        Arrays.stream(starts).forEach(start -> random.nextDouble());
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        return () -> {
            float[] step = new float[starts.length];
            for (int p = 0; p < step.length; p++) {
                step[p] = (float) normal.sample();
            }
            return step;
        };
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
                .mapToObj(p ->
                        Vectors.of(byDate.size() - 1, t -> 100 * Math.log(byDate.get(t + 1)[p] / byDate.get(t)[p])))
                .toList();
    }

    private void walk(double drift, double reversion, long[] counts, Consumer<double[]> eachDate) {
        Band band = diffusion.band();
        double[] sd = Vectors.of(Diffusion.BINS, bin -> diffusion.stepSd((bin + 0.5) / Diffusion.BINS));
        double growth = 1 + drift * diffusion.years() - reversion;
        double[] rates = starts.clone();
        Supplier<float[]> shocks = kept.isEmpty() ? shocks() : kept.iterator()::next;
        for (int t = 0; t < band.size(); t++) {
            eachDate.accept(rates);
            WorkDone.reached(t, band.size());
            double lower = band.lower()[t];
            double toBins = (Diffusion.BINS - 1e-9) / (band.upper()[t] - lower);
            double pull = reversion * band.parity()[t];
            // The step after the last date is taken only to count that date; nothing reads its result.
            int next = Math.min(t + 1, band.size() - 1);
            float[] shock = shocks.get();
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
