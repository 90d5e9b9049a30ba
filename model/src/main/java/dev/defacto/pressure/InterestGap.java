package dev.defacto.pressure;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.spec.CounterfactualSpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.stats.Vectors;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** A country's interest rate less its counterfactual, in points. Each way to it first asks the sampler for what it needs. */
final class InterestGap {
    private InterestGap() {}

    /** For a change of the gap, in which a counterfactual that is not given counts as constant. */
    static Function<Sample, double[]> orRateAlone(Scope scope, Country country, Sampler sampler) {
        SeriesSpec actual = country.spec().interestRate();
        if (actual == null
                || country.spec().counterfactualRate() != null
                || scope.shared()
                        .lack(country, SharedSeries.Role.COUNTERFACTUAL_RATE)
                        .isPresent()) {
            return of(scope, country, sampler);
        }
        sampler.need(actual);
        return sample -> sample.values(actual);
    }

    static Function<Sample, double[]> of(Scope scope, Country country, Sampler sampler) {
        scope.require(
                country,
                "an interest gap, whose simplest counterfactual is the reference country's rate,",
                SharedSeries.Role.INTEREST_RATE,
                SharedSeries.Role.COUNTERFACTUAL_RATE);
        SeriesSpec actual = requireNonNull(country.spec().interestRate());
        CounterfactualSpec counterfactual = requireNonNull(country.spec().counterfactualRate());
        sampler.need(actual);
        Function<Sample, double[]> passive = counterfactual(counterfactual, sampler);
        return sample -> Vectors.plus(sample.values(actual), -1, passive.apply(sample));
    }

    private static Function<Sample, double[]> counterfactual(CounterfactualSpec spec, Sampler sampler) {
        CounterfactualSpec.TaylorRule rule = spec.taylor();
        if (rule == null) {
            if (spec.series() == null) {
                // Already reported when the study was read.
                throw Refusal.alreadyReported();
            }
            SeriesSpec series = new SeriesSpec(spec.series(), null, spec.scale(), spec.interpolate(), spec.origin());
            sampler.need(series);
            return sample -> sample.values(series);
        }
        SeriesSpec gap = rule.outputGap();
        Stream.of(rule.inflation(), gap).filter(Objects::nonNull).forEach(sampler::need);
        return sample -> {
            double[] inflation = sample.values(rule.inflation());
            double[] output = gap == null ? new double[inflation.length] : sample.values(gap);
            return Vectors.of(
                    inflation.length,
                    t -> rule.realRate()
                            + inflation[t]
                            + rule.inflationWeight() * (inflation[t] - rule.target())
                            + rule.gapWeight() * output[t]);
        };
    }
}
