package dev.defacto.stats.breaks;

import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.work.WorkDone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Likelihood ratios in random orders of the observations. Random signs would leave a change of variance in every copy,
 * so where that is a break the order must go instead. Stable coefficients are held at their estimates with no break.
 *
 * @param run the consecutive observations that stay together
 */
public record Permutations(Regression data, BreakModel model, int run) implements Resampling {
    @Override
    public Trial ofOneBreak(List<Integer> bounds, int replicates, UniformRandomProvider random) {
        return trial(model.segment(data, bounds), ratios -> new double[] {ratios.ofOneBreak()}, replicates, random);
    }

    @Override
    public Trial ofSeveralBreaks(int max, int replicates, UniformRandomProvider random) {
        DateGrid grid = DateGrid.of(data.size(), model.shortest(), max);
        return trial(data, ratios -> ratios.on(grid), grid.max() == 0 ? 0 : replicates, random);
    }

    private Trial trial(
            Regression tested,
            Function<LikelihoodRatios, double[]> statistics,
            int replicates,
            UniformRandomProvider random) {
        Regression net = model.netOfStable(tested, LeastSquares.fit(tested).coefficients());
        Function<Regression, double[]> of =
                sample -> statistics.apply(new LikelihoodRatios(new SegmentSquares(sample), model.shortest()));
        int n = net.size();
        int[] starts =
                IntStream.iterate(0, from -> from < n, from -> from + run).toArray();
        List<double[]> copies = new ArrayList<>();
        while (copies.size() < replicates) {
            int[] order = Arrays.stream(ArraySampler.shuffle(random, starts))
                    .flatMap(from -> IntStream.range(from, Math.min(n, from + run)))
                    .toArray();
            copies.add(of.apply(net.rows(order)));
            WorkDone.reached(copies.size(), replicates);
        }
        return new Trial(of.apply(net), copies);
    }
}
