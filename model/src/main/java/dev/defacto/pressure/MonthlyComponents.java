package dev.defacto.pressure;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.method.Country;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A country's depreciation and policy components, in the months that have them all.
 *
 * @param days the last of each such month
 * @param index with the country's own precision weights
 */
record MonthlyComponents(
        int[] days,
        List<Component> components,
        PressureIndex index,
        PressureIndexResult.Settings settings,
        SampleInfo sample,
        List<Warning> warnings) {
    private static final int FEWEST_MONTHS = 12;

    static MonthlyComponents of(Scope scope, Country country, PressureIndexOptions options) {
        CountrySpec spec = country.spec();
        // A country may lack these, but a pattern that fits it twice must not pass for a lack.
        Stream.of(SharedSeries.Role.MONETARY_BASE, SharedSeries.Role.INTERVENTION, SharedSeries.Role.INTEREST_RATE)
                .forEach(role -> scope.shared().refuseAmbiguity(country, role));
        Set<Component> asked = options.asked();
        boolean reserves = asked.isEmpty()
                ? spec.reserves() != null || spec.intervention() != null || spec.interestRate() == null
                : asked.contains(Component.RESERVES);
        Optional<Warning> tooShort = asked.isEmpty() && reserves ? shortInterestRate(scope, country) : Optional.empty();
        boolean interest = asked.isEmpty()
                ? spec.interestRate() != null && tooShort.isEmpty()
                : asked.contains(Component.INTEREST);
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, options.reference(), options.origin().at("reference"), sampler);

        PressureOptions.Divisor divisor = requireNonNullElse(
                options.reservesOver(),
                spec.monetaryBase() == null ? PressureOptions.Divisor.LAG : PressureOptions.Divisor.BASE);
        Function<Sample, ScaledReserves> scaled =
                !reserves ? sample -> ScaledReserves.UNUSED : ScaledReserves.monthly(scope, country, sampler, divisor);
        Function<Sample, double[]> gap =
                interest ? InterestGap.orRateAlone(scope, country, sampler) : sample -> new double[0];
        Sample sample = sampler.sample();

        ScaledReserves loss = scaled.apply(sample);
        Map<Component, double[]> columns = new LinkedHashMap<>();
        if (reserves) {
            columns.put(Component.RESERVES, loss.loss());
        }
        if (interest) {
            columns.put(Component.INTEREST, Economy.change(gap.apply(sample)));
        }
        MonthlySeries rate = MonthlySeries.ofRate(sample, quote);
        List<YearMonth> months =
                Arrays.stream(sample.days()).mapToObj(MonthlySeries::month).toList();
        double[] depreciation = Vectors.of(months.size(), t -> 100 * Math.log(rate.ratio(months.get(t))));
        int[] rows = Vectors.completeRows(Vectors.join(List.of(depreciation), List.copyOf(columns.values())));
        if (rows.length < FEWEST_MONTHS) {
            throw new Refusal(
                    country.where(),
                    country.currency() + " has " + Words.count(rows.length, "month")
                            + " with a change of its rate and of every component, and the index of pressure needs "
                            + FEWEST_MONTHS + ". Widen 'sample', or use monthly data.");
        }
        return new MonthlyComponents(
                Arrays.stream(rows)
                        .map(t -> (int) months.get(t).atEndOfMonth().toEpochDay())
                        .toArray(),
                List.copyOf(columns.keySet()),
                PressureIndex.byPrecision(
                        Vectors.pick(depreciation, rows),
                        columns.values().stream()
                                .map(x -> Vectors.pick(x, rows))
                                .toList()),
                new PressureIndexResult.Settings(
                        quote.per(),
                        options.weights().stated().isEmpty() ? options.weights().rule() : null,
                        reserves ? divisor : null,
                        reserves && spec.intervention() != null,
                        interest && spec.counterfactualRate() != null),
                sample.info(),
                Stream.of(sample.warnings().stream(), loss.warnings().stream(), tooShort.stream())
                        .flatMap(warnings -> warnings)
                        .distinct()
                        .toList());
    }

    /** A rate that starts late would take the earlier crises out of the index, or the country out of the study. */
    private static Optional<Warning> shortInterestRate(Scope scope, Country country) {
        CountrySpec spec = country.spec();
        SeriesSpec interest = spec.interestRate();
        if (interest == null) {
            return Optional.empty();
        }
        Function<SeriesSpec, Predicate<YearMonth>> spanOf = series -> {
            int[] days = scope.sampler(country).read(series).days();
            return month -> days.length > 0
                    && !month.isBefore(MonthlySeries.month(days[0]))
                    && !month.isAfter(MonthlySeries.month(days[days.length - 1]));
        };
        Series rate =
                scope.catalogue().sourceOf(country.currency(), country.where()).perBase(country.currency());
        List<YearMonth> months = Arrays.stream(rate.days())
                .filter(scope.periods()::contains)
                .mapToObj(MonthlySeries::month)
                .distinct()
                .filter(spanOf.apply(requireNonNullElse(spec.intervention(), spec.reserves())))
                .skip(1)
                .toList();
        long covered = months.stream().filter(spanOf.apply(interest)).count();
        return covered >= Math.max(FEWEST_MONTHS, months.size() / 2.0)
                ? Optional.empty()
                : Optional.of(PressureWarning.SHORT_INTEREST_RATE.of(
                        "The index has reserves alone, since " + interest.series() + " covers only " + covered
                                + " of the " + months.size() + " months that they span.",
                        "To have both in fewer months, set 'components: [reserves, interest]'."));
    }
}
