package dev.defacto.fear.internal;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.data.internal.Nations;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.method.internal.MonthlySeries;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One country's rate, reserves and interest rate, each in its own months. */
record BankSeries(
        Quote quote,
        MonthlySeries rate,
        @Nullable MonthlySeries reserves,
        @Nullable MonthlySeries interestRate,
        SampleInfo sample,
        List<String> warnings) {
    /** Robust errors from fewer months would be far too small. */
    private static final int FEWEST_FOR_LEANING = 24;

    static BankSeries of(Scope scope, Catalogue catalogue, Country country, FearOptions options) {
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
        sampler.stopsAtGaps();
        sampler.acceptUnitChanges();
        Sample sample = sampler.sample();
        MonthlySeries rate = MonthlySeries.ofRate(sample, quote);
        if (rate.months().stream().allMatch(month -> Double.isNaN(rate.ratio(month)))) {
            throw new Refusal(
                    country.where(),
                    country.currency()
                            + " has no rates for two months in a row, and so no monthly change. Use daily, weekly or monthly rates.");
        }
        Set<String> sources = new LinkedHashSet<>(sample.info().sources());
        int last = Math.min(scope.periods().last(), lastDayOf(country.currency()));
        Function<@Nullable SeriesSpec, Optional<MonthlySeries>> read =
                spec -> Optional.ofNullable(spec).flatMap(stated -> {
                    Catalogue.Found found =
                            catalogue.series(stated.series(), stated.origin().at("series"));
                    sources.add(found.source());
                    return monthly(
                            found.series().map(value -> value * stated.scale()),
                            stated.interpolate(),
                            scope.periods().first(),
                            last);
                });
        MonthlySeries reserves = read.apply(country.spec().reserves()).orElse(null);
        MonthlySeries interest = read.apply(country.spec().interestRate()).orElse(null);
        SampleInfo info = sample.info();
        return new BankSeries(quote, rate, reserves, interest, info.alsoFrom(sources), sample.warnings());
    }

    /** Germany's reserves go on after 1998, but are no longer the mark's. */
    private static int lastDayOf(String currency) {
        return Nations.issuerOf(currency).stream()
                .filter(issuer -> !Nations.issuerOf(issuer.currency()).equals(Optional.of(issuer)))
                .flatMap(issuer -> issuer.former().stream())
                .filter(former -> former.currency().equals(currency))
                .mapToInt(former -> (int) former.replaced().toEpochDay() - 1)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static Optional<MonthlySeries> monthly(Series series, boolean interpolate, int first, int last) {
        IntStream dates = interpolate && series.size() > 0
                ? MonthlySeries.of(series).months().stream()
                        .mapToInt(month -> (int) month.atEndOfMonth().toEpochDay())
                : Arrays.stream(series.days());
        int[] days = dates.filter(day -> day >= first && day <= last).toArray();
        return days.length == 0
                ? Optional.empty()
                : Optional.of(MonthlySeries.of(new Series(
                        days,
                        Arrays.stream(days).mapToDouble(series::interpolated).toArray())));
    }

    /** The percentage changes of the rate that end in some months, with NaN for those that it lacks. */
    DoubleStream rateChanges(Predicate<YearMonth> months) {
        return in(rate, months, (series, month) -> series.ratio(month) - 1);
    }

    Conduct.Measures measures(Predicate<YearMonth> months, FearOptions options) {
        return new Conduct.Measures(
                Stability.of(rateChanges(months), options.bands()),
                Stability.of(in(reserves, months, (series, month) -> series.ratio(month) - 1), options.bands()),
                Stability.of(in(interestRate, months, MonthlySeries::change), options.interestBands()),
                leaning(months));
    }

    private static DoubleStream in(
            @Nullable MonthlySeries series,
            Predicate<YearMonth> months,
            ToDoubleBiFunction<MonthlySeries, YearMonth> change) {
        return series == null
                ? DoubleStream.empty()
                : series.months().stream().filter(months).mapToDouble(month -> change.applyAsDouble(series, month));
    }

    private @Nullable Estimate leaning(Predicate<YearMonth> wanted) {
        MonthlySeries stock = reserves;
        if (stock == null) {
            return null;
        }
        List<YearMonth> months = rate.months().stream()
                .filter(wanted)
                .filter(month -> !Double.isNaN(rate.ratio(month) + stock.ratio(month)))
                .toList();
        if (months.size() < FEWEST_FOR_LEANING) {
            return null;
        }
        double[] gains = months.stream()
                .mapToDouble(month -> -Math.log(rate.ratio(month)))
                .toArray();
        double[] purchases = months.stream()
                .mapToDouble(month -> Math.log(stock.ratio(month)))
                .toArray();
        // A rate that never moves says nothing of leaning.
        if (Vectors.isConstant(gains)) {
            return null;
        }
        return NotIdentified.attempt(() -> LeastSquares.fit(gains, List.of(Vectors.ones(gains.length), purchases)))
                .map(fit -> Estimate.student(
                        fit.coefficients()[1],
                        fit.covariance(StandardErrors.HC1).getEntry(1, 1),
                        fit.degreesOfFreedom()))
                .orElse(null);
    }
}
