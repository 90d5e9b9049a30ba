package dev.defacto.pressure;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Reserves;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.List;
import java.util.function.Function;

/**
 * A country's reserves on the dates of its sample, free of their unit.
 *
 * @param loss in percent of the divisor; NaN on the first date
 * @param cover their level, for the instruments
 */
record ScaledReserves(double[] loss, double[] cover, List<Warning> warnings) {
    static final ScaledReserves UNUSED = new ScaledReserves(new double[0], new double[0], List.of());
    private static final String PURPOSE = "a reserves component or instrument";

    /** Asks the sampler for what it needs. The loss and the level are both over the monetary base. */
    static Function<Sample, ScaledReserves> overBase(Scope scope, Country country, Sampler sampler) {
        Reserves reserves = scope.reserves(country, sampler, PURPOSE);
        return sample -> {
            double[] change = reserves.changeOverBase(sample);
            return new ScaledReserves(
                    Vectors.of(sample.size(), t -> t == 0 ? Double.NaN : -100 * change[t - 1]),
                    reserves.cover(sample),
                    reserves.warnings(sample));
        };
    }

    /** The loss is over the reserves of the date before, as they are stated, and the level over its mean. */
    static Function<Sample, ScaledReserves> overLag(Scope scope, Country country, Sampler sampler) {
        SeriesSpec spec = scope.stock(country, SharedSeries.Role.RESERVES, sampler, PURPOSE);
        return sample -> {
            Series stock = new Series(sample.days(), sample.values(spec));
            double[] values = stock.values();
            for (int t = 0; t < values.length; t++) {
                if (values[t] <= 0) {
                    throw new Refusal(
                            spec.origin().at(),
                            "reserves must be positive to be divided by their own lag, but " + spec.series() + " is "
                                    + Words.number(values[t]) + " on " + stock.date(t)
                                    + ". Use gross reserves, or give a 'monetaryBase'.");
                }
            }
            double mean = Vectors.mean(values);
            return new ScaledReserves(
                    Vectors.of(values.length, t -> t == 0 ? Double.NaN : -100 * (values[t] / values[t - 1] - 1)),
                    Vectors.of(values.length, t -> values[t] / mean),
                    Anomalies.ofLevels(spec.series(), stock));
        };
    }

    /**
     * The loss alone, in a monthly sample. The bank's sales stand for it where the country has {@code intervention}, and
     * it is NaN where the divisor is not positive.
     */
    static Function<Sample, ScaledReserves> monthly(
            Scope scope, Country country, Sampler sampler, PressureOptions.Divisor divisor) {
        SeriesSpec purchases = country.spec().intervention();
        boolean overBase = divisor == PressureOptions.Divisor.BASE;
        if (purchases == null && overBase) {
            return overBase(scope, country, sampler);
        }
        SeriesSpec spec = scope.stock(
                country, overBase ? SharedSeries.Role.MONETARY_BASE : SharedSeries.Role.RESERVES, sampler, PURPOSE);
        Function<Sample, double[]> gains = purchases == null
                ? sample -> Economy.change(sample.values(spec))
                : Purchases.of(scope, country, purchases, spec, sampler);
        // Purchases then take the currency of the reserves, which must be there and agree with the base.
        Function<Sample, List<Warning>> checks = purchases != null && purchases.in() == null && overBase
                ? scope.reserves(country, sampler, "'intervention' with no 'in' to name its currency")::warnings
                : sample -> Anomalies.ofLevels(spec.series(), new Series(sample.days(), sample.values(spec)));
        return sample -> {
            double[] gain = gains.apply(sample);
            double[] before = Economy.lag(sample.values(spec));
            return new ScaledReserves(
                    Vectors.of(gain.length, t -> before[t] > 0 ? -100 * gain[t] / before[t] : Double.NaN),
                    new double[0],
                    checks.apply(sample));
        };
    }
}
