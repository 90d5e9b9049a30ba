package dev.defacto.basket;

import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.stats.Vectors;
import dev.defacto.work.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The major currencies that a country's source quotes, whether or not its regression needs them. They are read on demand. */
final class OtherRates {
    static final List<String> MAJORS = Stream.concat(
                    Stream.of("USD", "EUR", "DEM", "JPY", "GBP"), NumeraireSpan.OUTSIDERS.stream())
            .toList();

    private final Lazy<Sample> sample;

    OtherRates(Scope scope, Country country) {
        // A sampler of their own, so that they bring no other source and no warning into the regression's.
        sample = new Lazy<>(() -> {
            Sampler sampler = scope.sampler(country);
            MAJORS.forEach(sampler::want);
            return sampler.sample();
        });
    }

    /** A currency's returns between consecutive days, as {@link Sample#returns} values them; NaN where it is not quoted. */
    Optional<double[]> returns(String currency, int[] days) {
        if (!sample.get().has(currency)) {
            return Optional.empty();
        }
        int[] quoted = sample.get().days();
        double[] steps = sample.get().returns(Unit.currency(currency));
        return Optional.of(Vectors.of(days.length - 1, t -> {
            int from = Arrays.binarySearch(quoted, days[t]);
            int to = Arrays.binarySearch(quoted, days[t + 1]);
            return from < 0 || to < 0 ? Double.NaN : StatUtils.sum(steps, from, to - from);
        }));
    }
}
