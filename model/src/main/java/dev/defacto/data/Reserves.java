package dev.defacto.data;

import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A country's reserves and monetary base on the dates of a sample. */
public final class Reserves {
    private static final double LOWEST_USUAL_COVER = 0.03;
    private static final double HIGHEST_USUAL_COVER = 8;

    private final String home;
    private final SeriesSpec reserves;
    private final SeriesSpec base;
    private final String reservesIn;
    private final String baseIn;

    /** Asks the sampler for both series, and for the rates that convert them. */
    public Reserves(
            String home,
            SeriesSpec reserves,
            SeriesSpec base,
            Function<SeriesSpec, String> currencyOf,
            Sampler sampler) {
        this.home = home;
        this.reserves = reserves;
        this.base = base;
        reservesIn = currencyOf.apply(reserves);
        baseIn = currencyOf.apply(base);
        sampler.needStock(reserves);
        sampler.needStock(base);
        sampler.need(Unit.currency(reservesIn));
        sampler.need(Unit.currency(baseIn));
    }

    /** {@code ΔReserves(t) / Base(t-1)}, the change converted at the rate of t. Element t ends on date t + 1. */
    public double[] changeOverBase(Sample sample) {
        double[] stock = sample.values(reserves);
        double[] rate = sample.rates(new Quote(home, reservesIn));
        double[] money = base(sample);
        return Vectors.of(sample.size() - 1, t -> (stock[t + 1] - stock[t]) * rate[t + 1] / money[t]);
    }

    /** Reserves over the base, both in home currency. */
    public double[] cover(Sample sample) {
        return MathArrays.ebeDivide(
                Vectors.times(sample.values(reserves), sample.rates(new Quote(home, reservesIn))), base(sample));
    }

    public List<Warning> warnings(Sample sample) {
        Set<Warning> warnings = new LinkedHashSet<>();
        double cover = Math.abs(StatUtils.percentile(cover(sample), 50));
        if (cover < LOWEST_USUAL_COVER || cover > HIGHEST_USUAL_COVER) {
            warnings.add(DataWarning.RESERVES_IN_OTHER_UNITS.of(
                    "Reserves are typically " + Words.number(cover)
                            + " times the monetary base, so the two look to be in different units.",
                    "Set 'scale' and 'in' to bring them to the same unit."));
        }
        for (SeriesSpec spec : List.of(reserves, base)) {
            if (StatUtils.min(sample.values(spec)) > 0) {
                warnings.addAll(Anomalies.ofLevels(spec.series(), new Series(sample.days(), sample.values(spec))));
            }
        }
        return List.copyOf(warnings);
    }

    private double[] base(Sample sample) {
        double[] money = sample.values(base);
        double[] rate = sample.rates(new Quote(home, baseIn));
        for (int t = 0; t < money.length; t++) {
            if (money[t] <= 0) {
                throw new Refusal(
                        base.origin().at(),
                        "the monetary base " + base.series() + " must be positive, but is " + Words.number(money[t])
                                + " on " + LocalDate.ofEpochDay(sample.days()[t]) + ".");
            }
            money[t] *= rate[t];
        }
        return money;
    }
}
