package dev.defacto.pressure;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;

/** Gathers the series of one country that some specifications need. */
final class EconomyBuilder {
    private EconomyBuilder() {}

    /** The components whose series the specifications need, as regressors or in instruments. */
    static Set<Component> needed(List<Specifications.Stated> specs) {
        Set<Component> needed = EnumSet.noneOf(Component.class);
        for (Specifications.Stated spec : specs) {
            needed.addAll(spec.model().components());
            spec.model()
                    .variables()
                    .forEach(name -> Instrument.named(name).ifPresent(instrument -> needed.addAll(instrument.needs)));
        }
        return needed;
    }

    /** {@code overLag} divides the change of reserves by their own lag, in place of the monetary base. */
    static Economy build(
            Scope scope, Country country, List<Specifications.Stated> specs, PressureOptions options, boolean overLag) {
        Set<Component> needed = needed(specs);
        Map<String, SeriesSpec> others = new TreeMap<>();
        specs.forEach(spec -> spec.model().variables().stream()
                .filter(name -> Instrument.named(name).isEmpty())
                .forEach(name -> others.putIfAbsent(name, SeriesSpec.named(name, spec.origin()))));
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
        others.values().forEach(sampler::need);
        Function<Sample, double[]> interest =
                needed.contains(Component.INTEREST) ? InterestGap.of(scope, country, sampler) : sample -> new double[0];
        Function<Sample, ScaledReserves> scaled = !needed.contains(Component.RESERVES)
                ? sample -> ScaledReserves.UNUSED
                : overLag
                        ? ScaledReserves.overLag(scope, country, sampler)
                        : ScaledReserves.overBase(scope, country, sampler);
        Sample sample = sampler.sample();

        int[] days = sample.days();

        List<LocalDate> adjustments = requireNonNullElse(country.spec().adjustments(), List.of());
        Map<String, double[]> values = new TreeMap<>();
        others.forEach((name, spec) -> values.put(name, sample.values(spec)));
        Set<Warning> warnings = new LinkedHashSet<>(sample.warnings());
        ScaledReserves reserves = scaled.apply(sample);
        warnings.addAll(reserves.warnings());
        return new Economy(
                country.currency(),
                days,
                MathArrays.scale(100, sample.logChanges(quote)),
                interest.apply(sample),
                reserves.loss(),
                reserves.cover(),
                Vectors.of(
                        days.length,
                        t -> t > 0
                                        && adjustments.stream()
                                                .anyMatch(date ->
                                                        date.toEpochDay() > days[t - 1] && date.toEpochDay() <= days[t])
                                ? 1
                                : 0),
                values,
                sample.info(),
                List.copyOf(warnings));
    }
}
