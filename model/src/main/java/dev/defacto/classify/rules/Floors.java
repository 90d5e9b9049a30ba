package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.stats.Quantiles;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds a floor under the anchor's price: a level on which the rate piled up, and through which it fell once it was let go.
 * Until then a floor cannot be told from the edge of a peg's band.
 */
final class Floors {
    private static final int FEWEST_MONTHS = 18;
    private static final double LEAST_RANGE = 0.003;
    /** The share of quotes at either end that may be strays. */
    private static final double STRAYS = 0.02;
    /** The share of the range that holds the lowest quarter of quotes. */
    private static final double PILE = 0.15;
    /** The rate must fall so far below the floor, within so many days. */
    private static final double LEAST_FALL = 0.03;

    private static final int DAYS_TO_FALL = 185;

    private Floors() {}

    /** The floor under a period and the like ones around it, in units of the currency per unit of their anchor. */
    static OptionalDouble of(List<Period> periods, int index, UnbrokenRates stretch) {
        Map<String, Double> anchor = periods.get(index).finding().fit().weights();
        for (int first = index; first >= 0 && mayRest(periods.get(first), anchor); first--) {
            for (int last = index; last < periods.size() && mayRest(periods.get(last), anchor); last++) {
                OptionalDouble floor = under(
                        anchor,
                        periods.get(first).before() + 1,
                        periods.get(last).last(),
                        stretch);
                if (floor.isPresent()) {
                    return floor;
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static boolean mayRest(Period period, Map<String, Double> anchor) {
        return (period.verdict() == Verdict.FIXED || period.verdict() == Verdict.MANAGED)
                && anchor.size() == 1
                && period.finding().fit().weights().equals(anchor)
                && period.finding().steps().isEmpty();
    }

    private static OptionalDouble under(Map<String, Double> anchor, int first, int last, UnbrokenRates stretch) {
        int[] days = stretch.days();
        double[] rate = stretch.quoted(anchor, first, last);
        double low = Quantiles.of(rate, STRAYS);
        double range = Quantiles.of(rate, 1 - STRAYS) - low;
        double afterwards = StatUtils.min(stretch.quoted(anchor, last, stretch.quoteAt(days[last] + DAYS_TO_FALL)));
        boolean floor = days[last] - days[first] >= FEWEST_MONTHS * UnbrokenRates.DAYS_A_MONTH
                && range > LEAST_RANGE
                && Quantiles.of(rate, 0.25) - low < PILE * range
                && afterwards < low - LEAST_FALL;
        return floor ? OptionalDouble.of(Math.exp(low)) : OptionalDouble.empty();
    }
}
