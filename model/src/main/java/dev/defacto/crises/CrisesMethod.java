package dev.defacto.crises;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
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
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The method {@code crises}. */
public final class CrisesMethod extends Method<CrisesOptions> {
    /**
     * What one currency is judged by.
     *
     * @param rate under the rule of depreciation, from the start of the source
     * @param reserves present under the rule of pressure
     * @param firstYear the first that is reported
     */
    private record Data(
            Quote quote,
            MonthlySeries rate,
            @Nullable MonthlySeries reserves,
            int firstYear,
            SampleInfo sample,
            List<Warning> warnings) {
        /** The rule of pressure judges months, of which the sample lacks the excluded ones. */
        boolean reports(int year) {
            return year >= firstYear
                    && (reserves != null || !sample.excludesChange(YearMonth.of(year - 1, 12), YearMonth.of(year, 12)));
        }
    }

    /**
     * The crises of all currencies.
     *
     * @param years the number that began in each year
     */
    public record Totals(int currencies, int crises, Map<Integer, Integer> years) {
        public static Totals of(List<CrisesResult> results) {
            Map<Integer, Integer> years = new TreeMap<>();
            results.forEach(result -> result.years()
                    .forEach(judged ->
                            years.merge(judged.year(), result.in(judged.year()).isPresent() ? 1 : 0, Integer::sum)));
            return new Totals(
                    results.size(),
                    results.stream().mapToInt(result -> result.crises().size()).sum(),
                    years);
        }
    }

    public CrisesMethod() {
        super("crises", CrisesOptions.class, CrisesResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, CrisesOptions options) {
        scope.useMonths();
        return scope.forEachCountry(country -> {
            Data data = data(scope, country, options);
            if (judged(data, options).keySet().stream().noneMatch(data::reports)) {
                throw new Refusal(
                        country.where(),
                        country.currency() + " has rates from " + data.sample().from() + " to "
                                + data.sample().to() + ", and no year can be judged. "
                                + (data.reserves() == null
                                        ? "That needs the rates of three "
                                                + (options.yearlyRate() == CrisesOptions.YearlyRate.AVERAGE
                                                        ? "years"
                                                        : "Decembers")
                                                + " in a row."
                                        : "That needs more than half of its months.")
                                + " Widen 'sample'.");
            }
            return Task.of(country, data, (series, given) -> result(series, options));
        });
    }

    private static Data data(Scope scope, Country country, CrisesOptions options) {
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
        sampler.stopsAtGaps();
        sampler.acceptUnitChanges();
        if (options.rule() == CrisesOptions.Criterion.DEPRECIATION) {
            Sample sample = sampler.sample();
            Sampler history = scope.samplerWithHistory(country);
            history.need(Unit.currency(quote.per()));
            history.stopsAtGaps();
            history.acceptUnitChanges();
            // A year counts if the sample has at least its second half.
            int firstYear =
                    LocalDate.ofEpochDay(scope.periods().first()).plusMonths(5).getYear();
            return new Data(
                    quote,
                    MonthlySeries.ofRate(history.sample(), quote),
                    null,
                    firstYear,
                    sample.info(),
                    sample.warnings());
        }
        scope.shared().require(country, SharedSeries.Role.RESERVES);
        SeriesSpec spec = country.spec().reserves();
        if (spec == null) {
            throw new Refusal(
                    country.where(),
                    "the rule pressure needs 'reserves' for " + country.currency()
                            + ". Add them under 'eachCountry', or to its entry under 'countries'.");
        }
        sampler.needStock(spec);
        Sample sample = sampler.sample();
        MonthlySeries rate = MonthlySeries.ofRate(sample, quote);
        MonthlySeries reserves = MonthlySeries.of(new Series(sample.days(), sample.values(spec)));
        List<YearMonth> months = CrisisRules.shared(rate, reserves);
        if (months.size() < CrisisRules.FEWEST_MONTHS) {
            throw new Refusal(
                    country.where(),
                    country.currency() + " has " + Words.count(months.size(), "month")
                            + " with a change of both its rate and its reserves, and the rule pressure needs "
                            + CrisisRules.FEWEST_MONTHS + ". Widen 'sample', or use monthly data.");
        }
        Set<Warning> warnings = new LinkedHashSet<>(sample.warnings());
        if (CrisisRules.isSteady(
                months.stream().mapToDouble(month -> rate.ratio(month)).toArray())) {
            warnings.add(CrisesWarning.CONSTANT_RATE.of(
                    "The rate has no volatility, so pressure is the loss of reserves alone."));
        }
        return new Data(quote, rate, reserves, rate.first().getYear(), sample.info(), List.copyOf(warnings));
    }

    private static SortedMap<Integer, Optional<CrisesResult.Crisis>> judged(Data data, CrisesOptions options) {
        MonthlySeries reserves = data.reserves();
        return reserves == null
                ? CrisisRules.byDepreciation(data.rate(), options)
                : CrisisRules.byPressure(data.rate(), reserves, options);
    }

    private static CrisesResult result(Data data, CrisesOptions options) {
        List<CrisesResult.Crisis> crises = new ArrayList<>();
        List<CrisesResult.Judged> years = new ArrayList<>();
        judged(data, options).forEach((year, crisis) -> {
            boolean inWindow =
                    !crises.isEmpty() && year - crises.get(crises.size() - 1).year() < options.window();
            years.add(new CrisesResult.Judged(year, inWindow));
            if (!inWindow) {
                crisis.ifPresent(crises::add);
            }
        });
        // Earlier and excluded years were judged only for the windows of their crises.
        crises.removeIf(crisis -> !data.reports(crisis.year()));
        years.removeIf(judged -> !data.reports(judged.year()));
        boolean pressure = data.reserves() != null;
        return new CrisesResult(
                data.quote().units(),
                years.size(),
                data.sample(),
                warnings(
                        data,
                        options,
                        years.stream().map(CrisesResult.Judged::year).toList()),
                new CrisesResult.Settings(
                        options.rule(),
                        data.quote().per(),
                        pressure ? null : options.yearlyRate(),
                        pressure ? null : options.threshold(),
                        pressure ? null : options.acceleration(),
                        pressure ? options.deviations() : null,
                        pressure ? options.floor() : null,
                        pressure ? options.splitInflation() : null,
                        options.window()),
                crises,
                years);
    }

    private static List<Warning> warnings(Data data, CrisesOptions options, List<Integer> judged) {
        Set<Warning> warnings = new LinkedHashSet<>(data.warnings());
        NavigableSet<Integer> noDecember = new TreeSet<>(judged);
        noDecember.removeIf(year -> !Double.isNaN(data.rate().in(YearMonth.of(year, 12))));
        if (data.reserves() == null
                && options.yearlyRate() == CrisesOptions.YearlyRate.DECEMBER
                && !noDecember.isEmpty()) {
            warnings.add(CrisesWarning.NO_DECEMBER.of(
                    "The last rate of the autumn stands for December's in " + Words.years(noDecember) + "."));
        }
        // The first two years of a source only give the rises that the third is compared with.
        int first = Math.min(
                judged.get(0), Math.max(data.firstYear(), data.rate().first().getYear() + 3));
        NavigableSet<Integer> unjudged = new TreeSet<>();
        IntStream.range(first, data.sample().to().getYear())
                .filter(year -> data.reports(year) && !judged.contains(year))
                .forEach(unjudged::add);
        if (!unjudged.isEmpty()) {
            warnings.add(CrisesWarning.UNJUDGED_YEARS.of(
                    "For lack of data, a crisis in " + Words.years(unjudged) + " would not be seen."));
        }
        return List.copyOf(warnings);
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        return Optional.of(
                Totals.of(results.stream().map(CrisesResult.class::cast).toList()));
    }
}
