package dev.defacto.classify.rates;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.data.Anomalies;
import dev.defacto.data.Periods;
import dev.defacto.data.Series;
import dev.defacto.spec.SampleSpec;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts the parallel market's rate in place of the official one, wherever the premium stays high. The official rate is
 * then a price at which few can trade (Reinhart and Rogoff 2004).
 */
final class Markets {
    private static final double HIGH_PREMIUM = 0.1;
    /** A premium stays high if it is so on most dates within this many days on either side. */
    private static final int HALF_YEAR = 185;
    /** Chosen for agreement with Reinhart and Rogoff's codes, on half of the currencies. */
    private static final double SPREADS_OF_NOISE = 2;

    private Markets() {}

    /** The stretches to classify. Neighbours share a date, so no return is lost and none mixes the markets. */
    static List<Quotes> judged(List<Quotes> official, Series premium) {
        List<Quotes> stretches = new ArrayList<>();
        for (Quotes quotes : official) {
            int done = 0;
            for (int[] days : highSpells(premium, quotes.days())) {
                Quotes market = onMarket(quotes, premium, days);
                if (Histories.isLongEnough(market) && standsOut(premium, market)) {
                    addIfLongEnough(quotes.between(done, Series.floor(quotes.days(), days[0]) + 1), stretches);
                    stretches.add(market);
                    done = Series.floor(quotes.days(), days[days.length - 1]);
                }
            }
            addIfLongEnough(quotes.between(done, quotes.days().length), stretches);
        }
        return stretches;
    }

    private static void addIfLongEnough(Quotes quotes, List<Quotes> stretches) {
        if (Histories.isLongEnough(quotes)) {
            stretches.add(quotes);
        }
    }

    /** The dates of each spell of a high premium. A lapse too short for a verdict of its own does not end one, but a long gap does. */
    private static List<int[]> highSpells(Series premium, int[] official) {
        int[] days = Arrays.stream(premium.days())
                .filter(day -> Arrays.binarySearch(official, day) >= 0)
                .toArray();
        List<int[]> spells = new ArrayList<>();
        for (int from = 0, to; from < days.length; from = to) {
            to = Anomalies.nextGap(days, from + 1, Histories.LONGEST_MONTHLY_STEP_DAYS);
            int[] quoted = Arrays.copyOfRange(days, from, to);
            int[] high = stayingHigh(quoted, premium.on(quoted));
            for (int first = 0, end; first < high.length; first = end) {
                end = Anomalies.nextGap(high, first + 1, HALF_YEAR + Histories.LONGEST_MONTHLY_STEP_DAYS);
                // A spell that comes near an end of the quotes runs on to it, so that no stub is left without a
                // verdict.
                int start = high[first] - quoted[0] <= HALF_YEAR ? 0 : Series.floor(quoted, high[first]) - 1;
                int last = quoted[quoted.length - 1] - high[end - 1] <= HALF_YEAR
                        ? quoted.length - 1
                        : Series.floor(quoted, high[end - 1]);
                spells.add(Arrays.copyOfRange(quoted, start, last + 1));
            }
        }
        return spells;
    }

    /** The dates around which most premia are high. */
    private static int[] stayingHigh(int[] days, double[] premium) {
        // By date, how many more of the earlier premia are high than not.
        int[] lead = new int[days.length + 1];
        for (int t = 0; t < days.length; t++) {
            lead[t + 1] = lead[t] + (premium[t] > HIGH_PREMIUM ? 1 : -1);
        }
        return Arrays.stream(days)
                .filter(day -> lead[Series.floor(days, day + HALF_YEAR) + 1]
                        > lead[Series.floor(days, day - HALF_YEAR - 1) + 1])
                .toArray();
    }

    /**
     * Whether a spell's premium is high by more than its own noise. If not, the market's rate is the official one with
     * thin trading around it, which would make any regime look like a float.
     */
    private static boolean standsOut(Series premium, Quotes spell) {
        int[] monthEnds =
                Periods.all(SampleSpec.Frequency.MONTHLY, spell.weekEnd()).placesOfLast(spell.days());
        double[] logs = Vectors.pick(premium.map(Math::log1p).on(spell.days()), monthEnds);
        return Quantiles.median(logs) - SPREADS_OF_NOISE * Moves.spread(Vectors.differences(logs))
                > Math.log1p(HIGH_PREMIUM);
    }

    /** Every other currency costs the premium more. */
    private static Quotes onMarket(Quotes official, Series premium, int[] days) {
        double[] logs = premium.map(Math::log1p).on(days);
        Map<String, double[]> rates = new LinkedHashMap<>();
        official.rates()
                .forEach((currency, rate) ->
                        rates.put(currency, Vectors.plus(new Series(official.days(), rate).on(days), 1, logs)));
        return new Quotes(
                Quotes.Spacing.of(Anomalies.spacing(days)),
                official.weekEnd(),
                official.screened(),
                ClassifyResult.Market.PARALLEL,
                days,
                rates);
    }
}
