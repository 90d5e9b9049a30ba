package dev.defacto.crises.internal;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.method.internal.Monthly;
import dev.defacto.method.internal.MonthlySeries;
import dev.defacto.method.internal.SharedSeries;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warnings;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The method {@code crises}. */
public final class CrisesMethod implements Method<CrisesOptions>, Monthly {
    /** With fewer months, a mean and a standard deviation say too little of what is usual. */
    private static final int FEWEST_MONTHS = 24;

    /** {@code reserves} is present under the rule of pressure. */
    private record Data(
            Quote quote,
            MonthlySeries rate,
            @Nullable MonthlySeries reserves,
            SampleInfo sample,
            List<String> warnings) {}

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

    @Override
    public String name() {
        return "crises";
    }

    @Override
    public Class<CrisesOptions> options() {
        return CrisesOptions.class;
    }

    @Override
    public Class<CrisesResult> resultType() {
        return CrisesResult.class;
    }

    @Override
    public List<Task> plan(Scope scope, CrisesOptions options) {
        return scope.forEachCountry(country -> {
            Data data = data(scope, country, options);
            if (judged(data, options).isEmpty()) {
                throw new Refusal(
                        country.where(),
                        country.currency() + " has rates from " + data.sample().from() + " to "
                                + data.sample().to() + ", and no year can be judged. "
                                + (data.reserves() == null
                                        ? "That needs the rates of three Decembers in a row."
                                        : "That needs more than half of its months.")
                                + " Widen 'sample'.");
            }
            return Task.of(country.currency(), null, country.where(), data, options, (d, o, streams) -> result(d, o));
        });
    }

    private static Data data(Scope scope, Country country, CrisesOptions options) {
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
        sampler.stopsAtGaps();
        sampler.acceptUnitChanges();
        if (options.rule() == CrisesOptions.Criterion.DEPRECIATION) {
            Sample sample = sampler.sample();
            return new Data(quote, MonthlySeries.ofRate(sample, quote), null, sample.info(), sample.warnings());
        }
        scope.shared().require(country, SharedSeries.Role.RESERVES);
        SeriesSpec spec = country.spec().reserves();
        if (spec == null) {
            throw new Refusal(
                    country.where(),
                    "the rule pressure needs 'reserves' for " + country.currency()
                            + ". Add them under 'eachCountry', or to its entry under 'countries'.");
        }
        sampler.need(spec);
        Sample sample = sampler.sample();
        MonthlySeries rate = MonthlySeries.ofRate(sample, quote);
        MonthlySeries reserves = MonthlySeries.of(new Series(sample.days(), sample.values(spec)));
        List<YearMonth> months = CrisisRules.shared(rate, reserves);
        if (months.size() < FEWEST_MONTHS) {
            throw new Refusal(
                    country.where(),
                    country.currency() + " has " + Words.count(months.size(), "month")
                            + " with a change of both its rate and its reserves, and the rule pressure needs "
                            + FEWEST_MONTHS + ". Widen 'sample', or use monthly data.");
        }
        Warnings warnings = Warnings.of(sample.warnings());
        if (CrisisRules.isSteady(
                months.stream().mapToDouble(month -> rate.ratio(month)).toArray())) {
            warnings.warn(CrisesWarning.CONSTANT_RATE.of(
                    "The rate has no volatility, so pressure is the loss of reserves alone."));
        }
        return new Data(quote, rate, reserves, sample.info(), warnings);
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
        boolean pressure = data.reserves() != null;
        return new CrisesResult(
                data.quote().units(),
                years.size(),
                data.sample(),
                data.warnings(),
                new CrisesResult.Settings(
                        options.rule(),
                        data.quote().per(),
                        pressure ? null : options.threshold(),
                        pressure ? null : options.acceleration(),
                        pressure ? options.deviations() : null,
                        options.window()),
                crises,
                years);
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        return Optional.of(
                Totals.of(results.stream().map(CrisesResult.class::cast).toList()));
    }
}
