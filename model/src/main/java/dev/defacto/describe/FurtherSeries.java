package dev.defacto.describe;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Periods;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.List;
import java.util.function.Function;

/**
 * Another series on the dates of a rate's sample, such as each day's range.
 *
 * @param values NaN on the dates that it lacks or the study excludes
 */
record FurtherSeries(String label, Series values) {
    private static final int FEWEST = 2;

    /** Reads the series before the sample is drawn, so that the sample credits its source. */
    static Function<Sample, FurtherSeries> of(
            Scope scope, Country country, Sampler sampler, String id, DescribeOptions.Further spec) {
        Function<String, Series> read =
                name -> sampler.read(scope.shared().series(SeriesSpec.named(name, spec.origin()), country.currency()));
        Series first = read.apply(spec.series());
        Series whole = spec.over() == null
                ? first
                : first.combine(
                        read.apply(spec.over()),
                        (top, bottom) -> top > 0 && bottom > 0 ? 100 * Math.log(top / bottom) : Double.NaN);
        Periods periods = scope.periods();
        return sample -> {
            int[] days = sample.days();
            double[] values = Vectors.of(
                    days.length, t -> periods.excludes(days[t]) ? Double.NaN : periods.valueIn(whole, days[t], false));
            int count = Vectors.completeRows(List.of(values)).length;
            if (count < FEWEST) {
                throw new Refusal(
                        spec.origin().at("series"),
                        "the series '" + id + "' has " + Words.count(count, "value") + " on the dates of "
                                + country.currency() + ", and a variance needs two. Check its dates"
                                + (spec.over() == null ? "." : ", and that both series are positive."));
            }
            return new FurtherSeries(requireNonNullElse(spec.label(), id), new Series(days, values));
        };
    }
}
