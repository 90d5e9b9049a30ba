package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import dev.defacto.work.WorkDone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Statistics for breaks, against their values in {@linkplain Resampling copies} that have none. */
public final class BootstrapBreakTests implements BreakTests {
    private final Resampling resampling;
    private final BreakModel model;
    private final int replicates;
    private final Function<String, UniformRandomProvider> streams;
    private final Map<List<Integer>, Resampling.Trial> bySegment = new HashMap<>();

    /** Each segment takes the stream of its own name, so that its p-value does not depend on what else is tested. */
    public BootstrapBreakTests(
            Resampling resampling, BreakModel model, int replicates, Function<String, UniformRandomProvider> streams) {
        this.resampling = resampling;
        this.model = model;
        this.replicates = replicates;
        this.streams = streams;
    }

    @Override
    public SequentialTest oneMore(Partition partition) {
        List<List<Integer>> divisible = model.divisible(partition);
        List<Resampling.Trial> trials = IntStream.range(0, divisible.size())
                .mapToObj(s -> WorkDone.part(
                        s, divisible.size(), () -> bySegment.computeIfAbsent(divisible.get(s), this::trial)))
                .toList();
        double observed = largest(trials, Resampling.Trial::observed);
        NullDraws draws = new NullDraws(Vectors.of(
                replicates, r -> largest(trials, trial -> trial.copies().get(r))));
        return new SequentialTest(observed, draws.p(observed), !trials.isEmpty());
    }

    private static double largest(List<Resampling.Trial> trials, Function<Resampling.Trial, double[]> statistics) {
        double largest = 0;
        for (Resampling.Trial trial : trials) {
            largest = Math.max(largest, statistics.apply(trial)[0]);
        }
        return largest;
    }

    private Resampling.Trial trial(List<Integer> bounds) {
        return resampling.ofOneBreak(bounds, replicates, streams.apply("one break in " + bounds));
    }

    @Override
    public Optional<DoubleMax> doubleMax(List<Partition> best, double level) {
        Resampling.Trial trial =
                resampling.ofSeveralBreaks(best.size() - 1, replicates, streams.apply("several breaks"));
        return trial.observed().length == 0
                ? Optional.empty()
                : Optional.of(new SupFDraws(trial.copies()).test(trial.observed(), level));
    }
}
