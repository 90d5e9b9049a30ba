package dev.defacto.describe;

import dev.defacto.data.Periods;
import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Autocorrelation;
import dev.defacto.stats.Summary;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The method {@code describe}: Tables 3 and 4 of Brooks and Revéiz. */
public final class DescribeMethod extends Method<DescribeOptions> {
    /**
     * A rate on the dates of its sample.
     *
     * @param levels with a NaN wherever no return leads from one to the next
     */
    private record Data(
            Quote quote,
            double[] levels,
            double[] returns,
            Series rates,
            Map<String, FurtherSeries> further,
            SampleInfo sample,
            List<Warning> warnings) {}

    public DescribeMethod() {
        super("describe", DescribeOptions.class, DescribeResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, DescribeOptions options) {
        return scope.forEachCountry(country -> {
            Sampler sampler = scope.sampler(country);

            Quote quote =
                    scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
            Map<String, Function<Sample, FurtherSeries>> readers = new LinkedHashMap<>();
            options.series()
                    .forEach((id, spec) -> readers.put(id, FurtherSeries.of(scope, country, sampler, id, spec)));
            Sample sample = sampler.sample();
            Map<String, FurtherSeries> further = new LinkedHashMap<>();
            readers.forEach((id, reader) -> further.put(id, reader.apply(sample)));
            Data data = data(sample, quote, scope.periods(), further);
            if (data.returns().length < 2) {
                throw new Refusal(
                        country.where(),
                        country.currency() + " has one return, and a variance needs two. Widen 'sample'.");
            }
            return Task.of(country, data, (rate, given) -> estimate(rate, options));
        });
    }

    private static Data data(Sample sample, Quote quote, Periods periods, Map<String, FurtherSeries> further) {
        int[] days = sample.days();
        double[] rates = sample.rates(quote);
        DoubleStream.Builder levels = DoubleStream.builder();
        for (int t = 0; t < rates.length; t++) {
            if (!sample.hasReturn(t)) {
                levels.add(Double.NaN);
            }
            if (!periods.excludes(days[t])) {
                levels.add(rates[t]);
            }
        }
        // A cross rate that does not move still wobbles in its last bits.
        double scale = Vectors.isConstant(rates) ? 0 : 100;
        return new Data(
                quote,
                levels.build().toArray(),
                Arrays.stream(sample.logChanges(quote))
                        .filter(change -> !Double.isNaN(change))
                        .map(change -> scale * change + 0.0)
                        .toArray(),
                new Series(days, rates),
                further,
                sample.info(),
                sample.warnings());
    }

    private static DescribeResult estimate(Data data, DescribeOptions options) {
        Series rates = data.rates();
        double[] returns = data.returns();
        Summary level = Summary.ofLevels(data.levels(), options.lags());
        Summary changes = Summary.ofReturns(returns, options.lags());
        Set<Warning> warnings = new LinkedHashSet<>(data.warnings());
        if (level.dickeyFuller() == null
                || changes.dickeyFuller() == null
                || changes.ljungBox() == null
                || changes.arch() == null) {
            warnings.add(
                    level.variance() == 0
                            ? DescribeWarning.CONSTANT_RATE.of(
                                    "The rate is constant, so it has no higher moments or tests.")
                            : DescribeWarning.TOO_REGULAR.of(
                                    "Some tests are left out: the sample is too short or too regular for them."));
        }
        Map<String, DescribeResult.Further> further = new LinkedHashMap<>();
        data.further().forEach((id, one) -> {
            double[] values = Arrays.stream(one.values().values())
                    .filter(Double::isFinite)
                    .toArray();
            further.put(
                    id,
                    new DescribeResult.Further(
                            one.label(),
                            Summary.ofReturns(values, options.lags()),
                            autocorrelations(values),
                            one.values()));
        });
        return new DescribeResult(
                data.quote().units(),
                data.quote().per(),
                level.observations(),
                data.sample(),
                List.copyOf(warnings),
                options.lags(),
                new DescribeResult.Point(rates.date(0), rates.values()[0]),
                new DescribeResult.Point(data.sample().to(), rates.values()[rates.size() - 1]),
                level,
                changes,
                autocorrelations(returns),
                autocorrelations(Vectors.times(returns, returns)),
                Arrays.stream(returns).sorted().toArray(),
                LatestMoves.of(rates.days(), rates.values()),
                further);
    }

    private static double[] autocorrelations(double[] values) {
        return Summary.hasAutocorrelations(values) ? Autocorrelation.of(values, Summary.LJUNG_BOX_LAGS) : new double[0];
    }
}
