package dev.defacto.pressure;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.countries.Months;
import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Scope;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A central bank's net purchases of foreign currency in each month of a monthly sample. */
final class Purchases {
    private Purchases() {}

    /** Asks the sampler for what it needs. The purchases come in the currency of {@code divisor}, and are NaN where unknown. */
    static Function<Sample, double[]> of(
            Scope scope, Country country, SeriesSpec purchases, SeriesSpec divisor, Sampler sampler) {
        NavigableMap<YearMonth, Double> sums = byMonth(purchases, sampler.read(purchases));
        SeriesSpec unit = purchases.in() != null
                ? purchases
                : requireNonNullElse(country.spec().reserves(), purchases);
        Quote quote = new Quote(scope.currencyOf(divisor, country), scope.currencyOf(unit, country));
        sampler.need(Unit.currency(quote.units()));
        sampler.need(Unit.currency(quote.per()));
        return sample -> Vectors.times(
                sample.rates(quote),
                Arrays.stream(sample.days())
                        .mapToDouble(day -> sums.getOrDefault(MonthlySeries.month(day), Double.NaN))
                        .toArray());
    }

    /** A series with several entries in some month lists operations, so a month between its ends that has none had none. */
    private static NavigableMap<YearMonth, Double> byMonth(SeriesSpec spec, Series series) {
        NavigableMap<YearMonth, Double> sums = new TreeMap<>();
        for (int t = 0; t < series.size(); t++) {
            sums.merge(YearMonth.from(series.date(t)), series.values()[t], Double::sum);
        }
        if (sums.size() < series.size()) {
            new Months(sums.firstKey(), sums.lastKey()).stream().forEach(month -> sums.putIfAbsent(month, 0.0));
        } else if (spec.interpolate()
                || sums.keySet().stream().noneMatch(month -> sums.containsKey(month.plusMonths(1)))) {
            throw new Refusal(
                    spec.origin().at(),
                    "'intervention' is added up by month, so " + spec.series()
                            + " must be monthly or finer, and cannot be interpolated. Write 0 for a month with none.");
        }
        return sums;
    }
}
