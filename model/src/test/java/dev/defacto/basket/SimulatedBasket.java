package dev.defacto.basket;

import dev.defacto.Fixture;
import dev.defacto.data.SampleInfo;
import dev.defacto.spec.Location;
import dev.defacto.spec.StudyParser;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A currency with four anchors whose weights sum to one, so four coefficients. The three anchor returns are independent
 * with a standard deviation of 1%, and the errors have 0.5%.
 */
record SimulatedBasket(int returns, Noise noise, IntToDoubleFunction dollarWeight, IntToDoubleFunction volatility) {
    static final LocalDate START = LocalDate.of(2001, 1, 1);

    /** The errors, each with a variance of one. */
    enum Noise {
        NORMAL,
        /** GARCH(1,1) with 0.1 and 0.85. */
        GARCH,
        /** Student's t with 5 degrees of freedom. */
        FAT_TAILS,
        /** Three times as volatile in the second half. */
        VARIANCE_CHANGE,
        /** MA(1) with 0.27, as in changes of averages, here and in the anchors. */
        AVERAGED
    }

    static SimulatedBasket stable(int returns, Noise noise) {
        return new SimulatedBasket(returns, noise, t -> 0.2, t -> 1);
    }

    /** The dollar's weight is higher by {@code shift} from one return up to another. */
    SimulatedBasket shifted(double shift, int from, int to) {
        return new SimulatedBasket(returns, noise, t -> t >= from && t < to ? 0.2 + shift : 0.2, volatility);
    }

    SimulatedBasket scaled(double factor, int from) {
        return new SimulatedBasket(returns, noise, dollarWeight, t -> t >= from ? factor : 1);
    }

    BasketData data(long seed) {
        return data(seed, StudyParser.options("{}", BasketOptions.class));
    }

    /** With the columns in the order that the options need. Sterling, which is subtracted, cannot be stable. */
    BasketData data(long seed, BasketOptions options) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(Fixture.random(seed));
        Supplier<double[]> draw = () -> {
            double[] z = Vectors.of(returns + 1, t -> normal.sample());
            double carried = noise == Noise.AVERAGED ? 0.27 : 0;
            return Vectors.of(returns, t -> (z[t + 1] + carried * z[t]) / Math.hypot(1, carried));
        };
        List<double[]> anchors = Stream.generate(() -> Vectors.plus(new double[returns], 0.01, draw.get()))
                .limit(3)
                .toList();
        double[] errors = draw.get();
        double variance = 1;
        for (int t = 0; t < returns; t++) {
            errors[t] *= switch (noise) {
                case GARCH -> Math.sqrt(variance);
                case FAT_TAILS -> Math.sqrt(3 / StatUtils.sumSq(Vectors.of(5, i -> normal.sample())));
                case VARIANCE_CHANGE -> 2 * t < returns ? Math.sqrt(0.2) : Math.sqrt(1.8);
                default -> 1;
            };
            variance = 0.05 + 0.1 * errors[t] * errors[t] + 0.85 * variance;
        }
        double[] y = Vectors.of(
                returns,
                t -> dollarWeight.applyAsDouble(t) * anchors.get(0)[t]
                        + 0.1 * anchors.get(1)[t]
                        + 0.005 * volatility.applyAsDouble(t) * errors[t]);
        List<String> names = List.of("USD", "EUR", "JPY", "GBP");
        return new BasketData(
                "AAA",
                "CHF",
                Terms.of(names, options, 0),
                IntStream.range(0, returns)
                        .map(t -> (int) START.toEpochDay() + t)
                        .toArray(),
                new Regression(
                        y,
                        Terms.of(names, options, 0).all().stream()
                                .map(term -> term.equals(Term.CONSTANT)
                                        ? Vectors.ones(returns)
                                        : anchors.get(names.indexOf(term.name())))
                                .toList()),
                SampleInfo.whole(START.minusDays(1), START.plusDays(returns - 1L), "daily", List.of()),
                List.of(),
                new double[returns],
                false,
                Map.of(),
                true,
                false);
    }

    /** The results of so many samples, always the same ones. */
    List<BasketResult> results(String options, int samples) {
        BasketOptions parsed = StudyParser.options("{" + options + "}", BasketOptions.class);
        return IntStream.range(0, samples)
                .parallel()
                .mapToObj(seed -> BasketEstimator.estimate(data(seed, parsed), parsed, seed, new Location("study", 0))
                        .result())
                .toList();
    }

    static double share(List<BasketResult> results, Predicate<BasketResult> counted) {
        return (double) results.stream().filter(counted).count() / results.size();
    }
}
