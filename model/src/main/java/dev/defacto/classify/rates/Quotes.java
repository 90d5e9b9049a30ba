package dev.defacto.classify.rates;

import dev.defacto.classify.ClassifyResult.Market;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A currency's rates as the sample has them, over dates with no long gap.
 *
 * @param days epoch days
 * @param rates for each other currency, the log of its price in the home currency; NaN where it is not quoted
 * @param screened whether spikes are to be repaired
 * @param market where the rates are set
 */
public record Quotes(
        Spacing spacing, DayOfWeek weekEnd, boolean screened, Market market, int[] days, Map<String, double[]> rates) {
    enum Spacing {
        DAILY,
        WEEKLY,
        MONTHLY;

        /** Takes the usual number of days between quotes. */
        static Spacing of(int days) {
            return days > 20 ? MONTHLY : days < 4 ? DAILY : WEEKLY;
        }
    }

    public boolean monthly() {
        return spacing == Spacing.MONTHLY;
    }

    /** The dates from one index up to but excluding another. */
    Quotes between(int from, int to) {
        Map<String, double[]> part = new LinkedHashMap<>();
        rates.forEach((currency, rate) ->
                part.put(currency, to - from == rate.length ? rate : Arrays.copyOfRange(rate, from, to)));
        return new Quotes(spacing, weekEnd, screened, market, Arrays.copyOfRange(days, from, to), part);
    }
}
