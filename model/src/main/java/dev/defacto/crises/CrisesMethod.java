package dev.defacto.crises;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.method.Task;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The method {@code crises}. Its rules cost less than its samples, so a result is made as it is planned. */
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

    public CrisesMethod() {
        super("crises", CrisesOptions.class, CrisesResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, CrisesOptions options) {
        scope.useMonths();
        return scope.forEachCountry(
                country -> Task.of(country, result(scope, country, options), (result, given) -> result));
    }

    private static CrisesResult result(Scope scope, Country country, CrisesOptions options) {
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
        sampler.stopsAtGaps();
        sampler.acceptUnitChanges();
        boolean byPressure = options.rule() == CrisesOptions.Criterion.PRESSURE;
        SeriesSpec reserves =
                byPressure ? scope.stock(country, SharedSeries.Role.RESERVES, sampler, "the rule pressure") : null;
        Sample sample = sampler.sample();
        MonthlySeries rate = MonthlySeries.ofRate(byPressure ? sample : history(scope, country, quote), quote);
        // A year's rise counts if the sample has at least its second half. Pressure has only the sample's months.
        int firstYear =
                LocalDate.ofEpochDay(scope.periods().first()).plusMonths(5).getYear();
        IntPredicate reported = year -> byPressure
                || (year >= firstYear
                        && !sample.info().excludesChange(YearMonth.of(year - 1, 12), YearMonth.of(year, 12)));
        CrisisRules rules = new CrisisRules(rate, options, new ArrayList<>(sample.warnings()));
        SortedMap<Integer, Optional<CrisesResult.Crisis>> found = reserves == null
                ? rules.byDepreciation(reported)
                : rules.byPressure(MonthlySeries.of(new Series(sample.days(), sample.values(reserves))));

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
            String needs = byPressure
                    ? CrisisRules.FEWEST_MONTHS
                            + " months with a change of both the rate and reserves, seven of them in one year"
                    : "the rates of three "
                            + (options.yearlyRate() == CrisesOptions.YearlyRate.AVERAGE ? "years" : "Decembers")
                            + " in a row";
            throw new Refusal(
                    country.where(),
                    country.currency() + " has rates from " + sample.info().from() + " to "
                            + sample.info().to() + ", and no year can be judged. That needs " + needs
                            + ". Widen 'sample'.");
        }
        // The first two years of a source only give the rises that the third is compared with.
        NavigableSet<Integer> unjudged = IntStream.range(
                        Math.min(years.get(0).year(), rate.first().getYear() + 3),
                        sample.info().to().getYear())
                .filter(reported.and(year -> !found.containsKey(year)))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        if (!unjudged.isEmpty()) {
            rules.warnings()
                    .add(CrisesWarning.UNJUDGED_YEARS.of(
                            "For lack of data, a crisis in " + Words.years(unjudged) + " would not be seen."));
        }
        return new CrisesResult(
                country.currency(),
                years.size(),
                sample.info(),
                rules.warnings(),
                CrisesResult.Settings.of(options, quote.per()),
                crises,
                years);
    }

    private static Sample history(Scope scope, Country country, Quote quote) {
        Sampler history = scope.samplerWithHistory(country);
        history.need(Unit.currency(quote.per()));
        history.stopsAtGaps();
        history.acceptUnitChanges();
        return history.sample();
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        return Optional.of(
                Totals.of(results.stream().map(CrisesResult.class::cast).toList()));
    }
}
