package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;

/**
 * Levels on the kept dates of one country's sample.
 *
 * @param days the kept dates, as epoch days
 * @param cuts each index t whose step from date t - 1 spans an exclusion or a long gap
 * @param unitChanges each t, ascending, whose step spans a change of unit that neither Defacto nor the study explains
 * @param isAveraged whether the rates are means over their periods, dated by the last day
 */
public record Sample(
        int[] days,
        BitSet cuts,
        int[] unitChanges,
        Map<String, double[]> perBase,
        Map<SeriesSpec, double[]> series,
        boolean isAveraged,
        SampleInfo info,
        List<Warning> warnings) {

    public int size() {
        return days.length;
    }

    /** Whether there is a return from date t - 1 to date t. There is none across an exclusion, a long gap or a change of unit. */
    public boolean hasReturn(int t) {
        return t > 0 && !cuts.get(t) && Arrays.binarySearch(unitChanges, t) < 0;
    }

    /** The log change of a rate up to each date; NaN where there is no return. */
    public double[] logChanges(Quote quote) {
        double[] rates = rates(quote);
        return Vectors.of(size(), t -> hasReturn(t) ? Math.log(rates[t] / rates[t - 1]) : Double.NaN);
    }

    /** Whether the sample has a currency that was only {@linkplain Sampler#want wanted}. Its rates are NaN where it is not quoted. */
    public boolean has(String currency) {
        return perBase.containsKey(currency);
    }

    public double[] rates(Quote quote) {
        return MathArrays.ebeDivide(
                requireNonNull(perBase.get(quote.units())), requireNonNull(perBase.get(quote.per())));
    }

    /** The price of a unit in a currency, with the amounts that are in force on each date. */
    double[] rates(String currency, Unit unit) {
        double[] own = requireNonNull(perBase.get(currency));
        return Vectors.of(
                size(),
                t -> unit.amountsOn(days[t]).entrySet().stream()
                        .mapToDouble(part -> part.getValue() * (own[t] / requireNonNull(perBase.get(part.getKey()))[t]))
                        .sum());
    }

    public double[] values(SeriesSpec spec) {
        return requireNonNull(series.get(spec)).clone();
    }

    /**
     * Log changes of a unit's value in the source's base currency; element t ends on date t + 1. Both dates of a
     * return use the amounts in force at its end, so it is NaN if a new component was not yet quoted at its start.
     * It is NaN too where the sample {@linkplain #hasReturn has no return}.
     */
    public double[] returns(Unit unit) {
        double[] returns = new double[size() - 1];
        for (int t = 0; t < returns.length; ) {
            int end = t + 1;
            Integer next = unit.revisions().higherKey(days[end]);
            while (end < returns.length && (next == null || days[end + 1] < next)) {
                end++;
            }
            double[] value = value(unit.amountsOn(days[t + 1]));
            for (; t < end; t++) {
                returns[t] = hasReturn(t + 1) ? Math.log(value[t + 1] / value[t]) : Double.NaN;
            }
        }
        return returns;
    }

    private double[] value(Map<String, Double> amounts) {
        double[] value = new double[size()];
        amounts.forEach((currency, amount) -> {
            double[] units = requireNonNull(perBase.get(currency));
            for (int t = 0; t < value.length; t++) {
                value[t] += amount / units[t];
            }
        });
        return value;
    }
}
