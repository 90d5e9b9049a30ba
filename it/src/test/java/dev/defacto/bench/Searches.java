package dev.defacto.bench;

import dev.defacto.method.Streams;
import dev.defacto.method.Task;
import dev.defacto.regimes.DynamicSearch;
import dev.defacto.regimes.GeneticSearch;
import dev.defacto.regimes.Pairs;
import dev.defacto.regimes.Piece;
import dev.defacto.regimes.RegimeOptions;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import dev.defacto.study.Plan;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The dynamic search of {@code regimes} against the genetic one, given ten times its time. */
final class Searches {
    /** Lengths this close are the same model, summed in another order. */
    private static final double TIE = 1e-3;

    private Searches() {}

    static void measure(Figures figures) {
        Plan.Step step =
                Workload.plan(Workload.study("{method: regimes}")).steps().get(0);
        RegimeOptions options = (RegimeOptions) step.analysis().options();
        Map<String, Double> gains = new TreeMap<>();
        for (Task task : step.tasks()) {
            double[] changes =
                    ((RegimeResult) Workload.estimate(task)).deviation().values();
            double[] deviation = Vectors.of(changes.length + 1, t -> t == 0 ? 0 : changes[t - 1]);
            Supplier<Pairs> pairs = () -> new Pairs(deviation, options.minSegment(), options.minRegime());
            long start = System.nanoTime();
            double dynamic = Piece.descriptionLength(DynamicSearch.run(pairs.get()));
            long deadline = System.nanoTime() + 10 * (System.nanoTime() - start);
            double genetic = Piece.descriptionLength(GeneticSearch.run(
                    pairs.get(),
                    options.genetic(),
                    new Streams(1, task.currency()).stream("genetic"),
                    generation -> System.nanoTime() < deadline));
            gains.put(task.currency(), genetic - dynamic);
        }
        double[] sorted = gains.values().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        List<String> others = gains.entrySet().stream()
                .filter(gain -> gain.getValue() < TIE)
                .map(gain -> gain.getKey()
                        + (gain.getValue() > -TIE ? " ties" : Words.format(" is %.1f longer", -gain.getValue())))
                .toList();
        figures.add(
                "Dynamic search against the genetic one with ten times the time",
                Words.format(
                        "shorter on %d of %d, by a median of %.0f bits%s",
                        gains.size() - others.size(),
                        gains.size(),
                        sorted[sorted.length / 2],
                        others.isEmpty() ? "" : "; " + String.join(", ", others)));
    }
}
