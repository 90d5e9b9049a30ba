package dev.defacto.describe;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.stats.Autocorrelation;
import dev.defacto.stats.Summary;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;

/** The method {@code describe}: Tables 3 and 4 of Brooks and Revéiz. */
public final class DescribeMethod implements Method<DescribeOptions> {
    /** A rate on the dates of its sample. */
    public record Data(Quote quote, double[] rates, SampleInfo sample, List<String> warnings) {}

    @Override
    public String name() {
        return "describe";
    }

    @Override
    public Class<DescribeOptions> options() {
        return DescribeOptions.class;
    }

    @Override
    public Class<DescribeResult> resultType() {
        return DescribeResult.class;
    }

    @Override
    public List<Task> plan(Scope scope, DescribeOptions options) {
        return scope.forEachCountry(country -> {
            Sampler sampler = scope.sampler(country);
            sampler.acceptUnitChanges();
            Quote quote =
                    scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
            Sample sample = sampler.sample();
            if (sample.size() < 3) {
                throw new Refusal(
                        country.where(),
                        country.currency() + " has one return, and a variance needs two. Widen 'sample'.");
            }
            Data data = new Data(quote, sample.rates(quote), sample.info(), sample.warnings());
            LatestMoves latest = LatestMoves.of(sample.days(), data.rates());
            return new Task(
                    country.currency(),
                    null,
                    country.where(),
                    data,
                    options,
                    streams -> estimate(data, latest, options),
                    List.of(latest));
        });
    }

    private static DescribeResult estimate(Data data, LatestMoves latest, DescribeOptions options) {
        double[] rates = data.rates();
        // A cross rate that does not move still wobbles in its last bits.
        double[] returns = Vectors.isConstant(rates)
                ? new double[rates.length - 1]
                : Vectors.of(rates.length - 1, t -> 100 * Math.log(rates[t + 1] / rates[t]));
        Summary level = Summary.ofLevels(rates, options.lags());
        Summary changes = Summary.ofReturns(returns, options.lags());
        Warnings warnings = Warnings.of(data.warnings());
        if (level.dickeyFuller() == null
                || changes.dickeyFuller() == null
                || changes.ljungBox() == null
                || changes.arch() == null) {
            warnings.warn(
                    level.variance() == 0
                            ? DescribeWarning.CONSTANT_RATE.of(
                                    "The rate is constant, so it has no higher moments or tests.")
                            : DescribeWarning.TOO_REGULAR.of(
                                    "Some tests are left out: the sample is too short or too regular for them."));
        }
        return new DescribeResult(
                data.quote().units(),
                data.quote().per(),
                rates.length,
                data.sample(),
                warnings,
                options.lags(),
                new DescribeResult.Point(data.sample().from(), rates[0]),
                new DescribeResult.Point(data.sample().to(), rates[rates.length - 1]),
                level,
                changes,
                autocorrelations(returns),
                autocorrelations(Vectors.times(returns, returns)),
                Arrays.stream(returns).sorted().toArray(),
                latest);
    }

    private static double[] autocorrelations(double[] values) {
        return Summary.hasAutocorrelations(values) ? Autocorrelation.of(values, Summary.LJUNG_BOX_LAGS) : new double[0];
    }
}
