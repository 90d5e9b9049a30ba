package dev.defacto.fear;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Scope;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.ArrayList;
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
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One country's rate, reserves and interest rate, each in its own months.
 *
 * @param reservesAtHome whether the reserves are stated in home currency
 */
record BankSeries(
        String currency,
        AnchorRates rates,
        @Nullable MonthlySeries reserves,
        boolean reservesAtHome,
        @Nullable MonthlySeries interestRate,
        SampleInfo sample,
        List<Warning> warnings) {
    /** Robust errors from fewer months would be far too small. */
    private static final int FEWEST_FOR_LEANING = 24;

    /** A rate that usually moves less is held, or moves by rounding, and says nothing of leaning. */
    private static final double SMALLEST_MEDIAN_MOVE = 0.001;

    /** Takes the anchors that the data have. */
    static BankSeries of(Scope scope, Country country, List<String> anchors, FearOptions options) {
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(
                country,
                options.firstReference(anchors, country.currency()),
                options.origin().at("reference"),
                sampler);
        AnchorRates.wanted(anchors).forEach(sampler::want);

        SeriesSpec stock = country.spec().reserves();
        Set<String> sources = new LinkedHashSet<>();
        int last = Math.min(scope.periods().last(), lastDayOf(country.currency()));
        Function<@Nullable SeriesSpec, Optional<MonthlySeries>> read =
                spec -> Optional.ofNullable(spec).flatMap(stated -> {
                    Catalogue.Found found = scope.catalogue()
                            .series(stated.series(), stated.origin().at("series"));
                    sources.add(found.source());
                    Series series = found.series().map(value -> value * stated.scale());
                    return monthly(
                            stated.equals(stock) ? sampler.screened(stated, series) : series,
                            stated.interpolate(),
                            scope.periods().first(),
                            last);
                });
        MonthlySeries reserves = read.apply(stock).orElse(null);
        MonthlySeries interest = read.apply(country.spec().interestRate()).orElse(null);
        Sample sample = sampler.sample();
        AnchorRates rates = AnchorRates.of(
                quote,
                code -> sample.has(code) ? rateAgainst(code, scope, country) : Optional.empty(),
                anchors,
                options.ownAnchor());
        if (!rates.covers(quote.per(), rates.months())) {
            throw new Refusal(
                    country.where(),
                    country.currency()
                            + " has no rates for two months in a row, and so no monthly change. Use daily, weekly or monthly rates.");
        }

        return new BankSeries(
                country.currency(),
                rates,
                reserves,
                stock != null && stock.in() != null && Currencies.denotes(stock.in(), country.currency()),
                interest,
                sample.info().alsoFrom(sources),
                sample.warnings());
    }

    /** Each rate has its own sample, because a month's last day of trading differs from one currency to another. */
    private static Optional<MonthlySeries> rateAgainst(String currency, Scope scope, Country country) {
        Sampler sampler = scope.sampler(country);
        sampler.need(Unit.currency(currency));

        return new Problems()
                .attempt(() -> MonthlySeries.ofRate(sampler.sample(), new Quote(country.currency(), currency)));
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

    /** The percentage changes of the rate that end in some months, each against its month's anchor; NaN for those that it lacks. */
    DoubleStream rateChanges(Predicate<YearMonth> months, Function<YearMonth, Anchor> anchors) {
        return rates.months().stream().filter(months).mapToDouble(month -> rates.change(anchors.apply(month), month));
    }

    Measures measures(Predicate<YearMonth> months, Function<YearMonth, Anchor> anchors, FearOptions options) {
        return new Measures(
                Stability.of(rateChanges(months, anchors), options.bands()),
                Stability.of(in(reserves, months, (series, month) -> series.ratio(month) - 1), options.bands()),
                Stability.of(in(interestRate, months, MonthlySeries::change), options.interestBands()),
                leaning(months, anchors));
    }

    private DoubleStream in(
            @Nullable MonthlySeries series,
            Predicate<YearMonth> months,
            ToDoubleBiFunction<MonthlySeries, YearMonth> change) {
        return series == null
                ? DoubleStream.empty()
                : series.months().stream()
                        .filter(months)
                        .filter(month -> !sample.excludesChange(month.minusMonths(1), month))
                        .mapToDouble(month -> change.applyAsDouble(series, month));
    }

    private @Nullable Estimate leaning(Predicate<YearMonth> wanted, Function<YearMonth, Anchor> anchors) {
        MonthlySeries stock = reserves;
        double[] moves = rateChanges(wanted, anchors)
                .filter(Double::isFinite)
                .map(Math::abs)
                .toArray();
        if (stock == null || moves.length == 0 || StatUtils.percentile(moves, 50) < SMALLEST_MEDIAN_MOVE) {
            return null;
        }
        List<YearMonth> months = rates.months().stream()
                .filter(wanted.and(month -> !anchors.apply(month).quotedApart()))
                .toList();
        // With the others as controls, every anchor gives the same slope.
        String reference = rates.stillest(months);
        Function<String, double[]> logChanges =
                code -> Vectors.of(months.size(), t -> Math.log(rates.ratio(code, months.get(t))));
        double[] losses = logChanges.apply(reference);
        double[] growth = Vectors.of(months.size(), t -> Math.log(stock.ratio(months.get(t))));
        List<double[]> columns = new ArrayList<>(
                List.of(Vectors.ones(months.size()), reservesAtHome ? Vectors.plus(growth, -1, losses) : growth));
        List<String> followed = months.stream()
                .flatMap(month -> anchors.apply(month).weights().keySet().stream())
                .sorted()
                .toList();
        rates.others(reference, followed, months)
                .forEach(anchor -> columns.add(Vectors.plus(losses, -1, logChanges.apply(anchor))));
        int[] rows = Vectors.completeRows(Vectors.join(List.of(losses), columns));
        double[] gains = Vectors.of(rows.length, t -> -losses[rows[t]]);
        if (rows.length < FEWEST_FOR_LEANING || Vectors.isConstant(gains)) {
            return null;
        }
        return NotIdentified.attempt(() -> LeastSquares.fit(
                        gains,
                        columns.stream()
                                .map(column -> Vectors.pick(column, rows))
                                .toList()))
                .map(fit -> Estimate.student(
                        fit.coefficients()[1],
                        fit.covariance(StandardErrors.HC1).getEntry(1, 1),
                        fit.degreesOfFreedom()))
                .orElse(null);
    }
}
