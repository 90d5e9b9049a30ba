package dev.defacto.crises;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.data.Unit;
import dev.defacto.method.Method;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.method.Task;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The method {@code crises}. */
public final class CrisesMethod extends Method<CrisesOptions> {
    /**
     * The crises of all currencies.
     *
     * @param years the number that began in each year
     */
    public record Totals(int currencies, int crises, Map<Integer, Integer> years) {
        public static Totals of(List<CrisesResult> results) {
            Map<Integer, Integer> years = new TreeMap<>();
            for (CrisesResult result : results) {
                result.years().forEach(judged -> years.putIfAbsent(judged.year(), 0));
                result.crises().forEach(crisis -> years.merge(crisis.year(), 1, Integer::sum));
            }
            return new Totals(results.size(), years.values().stream().reduce(0, Integer::sum), years);
        }
    }

    /** It has reserves under the rule of pressure. */
    private record Data(
            Quote quote,
            MonthlySeries rate,
            @Nullable MonthlySeries reserves,
            int firstYear,
            SampleInfo sample,
            List<Warning> warnings) {}

    public CrisesMethod() {
        super("crises", CrisesOptions.class, CrisesResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, CrisesOptions options) {
        scope.useMonths();
        return scope.forEachCountry(country -> {
            Sampler sampler = scope.sampler(country);
            Quote quote =
                    scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
            SeriesSpec stock = options.rule() == CrisesOptions.Criterion.PRESSURE
                    ? scope.stock(country, SharedSeries.Role.RESERVES, sampler, "the rule pressure")
                    : null;
            Sample sample = sampler.sample();
            // A year's rise is compared with those before the sample. Pressure has only the sample's months.
            Sampler history = scope.sampler(country, scope.periods().withHistory());
            history.need(Unit.currency(quote.per()));
            MonthlySeries rate = MonthlySeries.ofRate(stock == null ? history.sample() : sample, quote);
            MonthlySeries reserves =
                    stock == null ? null : MonthlySeries.of(new Series(sample.days(), sample.values(stock)));
            // A year counts if the sample has at least its second half.
            int firstYear =
                    LocalDate.ofEpochDay(scope.periods().first()).plusMonths(5).getYear();
            Data data = new Data(quote, rate, reserves, firstYear, sample.info(), sample.warnings());
            return Task.of(country, data, (own, given) -> result(own, options, country.where()));
        });
    }

    private static CrisesResult result(Data data, CrisesOptions options, Location where) {
        SampleInfo sample = data.sample();
        String currency = data.quote().units();
        MonthlySeries reserves = data.reserves();
        IntPredicate reported = year -> reserves != null
                || (year >= data.firstYear()
                        && !sample.excludesChange(YearMonth.of(year - 1, 12), YearMonth.of(year, 12)));
        List<Warning> warnings = new ArrayList<>(data.warnings());
        CrisisRules rules = new CrisisRules(data.rate(), options, warnings);
        SortedMap<Integer, Optional<CrisesResult.Crisis>> found =
                reserves == null ? rules.byDepreciation(reported) : rules.byPressure(reserves);
        List<CrisesResult.Crisis> crises = new ArrayList<>();
        List<CrisesResult.Judged> years = new ArrayList<>();
        found.forEach((year, crisis) -> {
            boolean inWindow =
                    !crises.isEmpty() && year - crises.get(crises.size() - 1).year() < options.window();
            years.add(new CrisesResult.Judged(year, inWindow));
            crisis.filter(start -> !inWindow).ifPresent(crises::add);
        });
        // Earlier and excluded years were judged only for the windows of their crises.
        crises.removeIf(crisis -> !reported.test(crisis.year()));
        years.removeIf(judged -> !reported.test(judged.year()));
        if (years.isEmpty()) {
            String needs = reserves != null
                    ? CrisisRules.FEWEST_MONTHS
                            + " months with a change of both the rate and reserves, seven of them in one year"
                    : "the rates of three "
                            + (options.yearlyRate() == CrisesOptions.YearlyRate.AVERAGE ? "years" : "Decembers")
                            + " in a row";
            throw new Refusal(
                    where,
                    currency + " has rates from " + sample.from() + " to " + sample.to()
                            + ", and no year can be judged. That needs " + needs + ". Widen 'sample'.");
        }
        // The first two years of a source only give the rises that the third is compared with.
        int first = Math.min(years.get(0).year(), data.rate().first().getYear() + 3);
        NavigableSet<Integer> unjudged =
                new TreeSet<>(IntStream.range(first, sample.to().getYear())
                        .filter(reported)
                        .boxed()
                        .toList());
        unjudged.removeAll(found.keySet());
        if (!unjudged.isEmpty()) {
            warnings.add(CrisesWarning.UNJUDGED_YEARS.of(
                    "For lack of data, a crisis in " + Words.years(unjudged) + " would not be seen."));
        }
        CrisesResult.Settings settings =
                CrisesResult.Settings.of(options, data.quote().per());
        return new CrisesResult(currency, years.size(), sample, warnings, settings, crises, years);
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        return Optional.of(Totals.of(as(CrisesResult.class, results)));
    }
}
