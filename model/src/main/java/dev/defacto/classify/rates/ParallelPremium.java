package dev.defacto.classify.rates;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.spec.ParallelRateSpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The premium of a country's parallel rate over its official one.
 *
 * @param shares on the official dates that have one; empty if the country has no parallel rate in the sample
 * @param sources those of the parallel rate
 */
record ParallelPremium(Series shares, List<String> sources) {
    /** Quotes of the two markets count as of one date if they are this near, as around a weekend. */
    private static final int NEAR_DAYS = 4;
    /** No market's rate has been this far below the official one for long. */
    private static final double IMPOSSIBLE_FACTOR = 3;
    /** A market's rate can fall to a sixth at one step, on news of a reform. A new unit takes it to about a tenth or less. */
    private static final double NEW_UNIT_FACTOR = 8;

    static ParallelPremium of(Scope scope, Country country) {
        scope.shared().refuseAmbiguity(country, SharedSeries.Role.PARALLEL_RATE);
        ParallelRateSpec spec = country.spec().parallelRate();
        if (spec == null) {
            return new ParallelPremium(Series.EMPTY, List.of());
        }
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, spec.per(), spec.origin().at("per"), sampler);
        sampler.stopsAtGaps();
        sampler.acceptUnitChanges();
        Sample sample = sampler.sample();
        Catalogue.Found found =
                scope.catalogue().series(spec.series(), spec.origin().at("series"));
        Series market = sampler.screened(spec.asSeries(), found.series().map(rate -> rate * spec.scale()));
        int[] days = sample.days();
        int[] quotes =
                Arrays.stream(days).map(day -> nearest(market.days(), day)).toArray();
        int[] shared = IntStream.range(0, market.size() == 0 ? 0 : days.length)
                .filter(t -> {
                    int quoted = market.days()[quotes[t]];
                    return Math.abs(quoted - days[t]) <= NEAR_DAYS && nearest(days, quoted) == t;
                })
                .toArray();
        double[] official = Vectors.pick(sample.rates(quote), shared);
        Series parallel = new Series(
                Vectors.pick(days, shared), Vectors.of(shared.length, i -> market.values()[quotes[shared[i]]]));
        check(parallel, official, quote, spec);
        return new ParallelPremium(
                new Series(parallel.days(), Vectors.of(shared.length, t -> parallel.values()[t] / official[t] - 1)),
                List.of(found.source()));
    }

    private static int nearest(int[] days, int day) {
        int before = Math.max(0, Series.floor(days, day));
        return before + 1 < days.length && days[before + 1] - day < day - days[before] ? before + 1 : before;
    }

    private static void check(Series parallel, double[] official, Quote quote, ParallelRateSpec spec) {
        double[] rates = parallel.values();
        for (int t = 0; t < rates.length; t++) {
            boolean low = !(IMPOSSIBLE_FACTOR * rates[t] > official[t]);
            if (low
                    && (t + 1 == rates.length
                            || !(IMPOSSIBLE_FACTOR * rates[t + 1] > official[t + 1])
                            || rates[t] <= 0)) {
                throw new Refusal(
                        spec.origin().at("series"),
                        Words.quote(spec.series()) + " is " + Words.number(rates[t]) + " on " + parallel.date(t)
                                + ", where the official rate is " + Words.number(official[t]) + " " + quote
                                + ". A parallel rate must have the same direction and unit. Mend the file, or set 'per' or 'scale'.");
            }
            if (t > 0
                    && rates[t - 1] > NEW_UNIT_FACTOR * rates[t]
                    && official[t - 1] < IMPOSSIBLE_FACTOR * official[t]) {
                throw new Refusal(
                        spec.origin().at("series"),
                        Words.quote(spec.series()) + " goes from " + Words.number(rates[t - 1]) + " to "
                                + Words.number(rates[t]) + " on " + parallel.date(t)
                                + ", which looks like a redenomination. Restate its earlier values in the new unit.");
            }
        }
    }
}
