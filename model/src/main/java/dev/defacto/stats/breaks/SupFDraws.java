package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Joint draws of F(1), F(2) and so on when there is no break, from which UDmax and WDmax get their p-values.
 */
final class SupFDraws {
    private final List<double[]> draws;

    // The currencies of a study share the draws of the limit, so what follows from them alone is kept.
    private final Map<Double, double[]> weightsByLevel = new ConcurrentHashMap<>();
    private final Map<List<Double>, NullDraws> largestByWeights = new ConcurrentHashMap<>();

    /** Each draw holds F(k) from k = 1. */
    SupFDraws(List<double[]> draws) {
        this.draws = draws;
    }

    DoubleMax test(double[] observed, double level) {
        return new DoubleMax(
                Arrays.stream(observed).boxed().toList(),
                largest(observed, Vectors.ones(observed.length)),
                largest(observed, weightsByLevel.computeIfAbsent(level, this::weights)));
    }

    /** c(1) / c(k), which gives every number of breaks the same chance of a false rejection. */
    double[] weights(double level) {
        double[] critical =
                Vectors.of(draws.get(0).length, k -> of(draw -> draw[k]).critical(level));
        return Vectors.of(critical.length, k -> critical[k] > 0 ? critical[0] / critical[k] : 1);
    }

    DoubleMax.Test largest(double[] observed, double[] weights) {
        ToDoubleFunction<double[]> statistic = supF -> StatUtils.max(Vectors.times(supF, weights));
        double value = statistic.applyAsDouble(observed);
        NullDraws unbroken =
                largestByWeights.computeIfAbsent(Arrays.stream(weights).boxed().toList(), key -> of(statistic));
        return new DoubleMax.Test(value, unbroken.p(value));
    }

    NullDraws of(ToDoubleFunction<double[]> statistic) {
        return new NullDraws(draws.stream().mapToDouble(statistic).toArray());
    }
}
