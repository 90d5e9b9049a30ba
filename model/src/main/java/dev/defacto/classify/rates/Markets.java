package dev.defacto.classify.rates;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.data.Anomalies;
import dev.defacto.data.Series;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.ParallelRateSpec;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A currency's history with the parallel market's rate in place of the official one, wherever the premium stays high.
 * The official rate is then a price at which few can trade (Reinhart and Rogoff 2004).
 *
 * @param premium as a share; empty if the country has no parallel rate
 * @param parallel the last day of each stretch that is the parallel market's, by its first
 */
public record Markets(History history, Series premium, NavigableMap<Integer, Integer> parallel) {
    private static final double HIGH_PREMIUM = 0.1;
    /** A premium stays high if it is so on most dates within this many days on either side. */
    private static final int HALF_YEAR = 185;

    public static Markets of(Scope scope, Country country, History official) {
        Series premium = ParallelPremium.of(scope, country);
        NavigableMap<Integer, Integer> spans = new TreeMap<>();
        if (premium.size() == 0) {
            return new Markets(official, premium, spans);
        }
        List<Quotes> stretches = new ArrayList<>();
        for (Quotes quotes : official.stretches()) {
            // Neighbouring stretches share a date, so no return is lost and none mixes the markets.
            int done = 0;
            for (int[] days : highSpells(premium, quotes.days())) {
                Quotes market = onMarket(quotes, premium, days);
                Quotes before = quotes.between(done, Series.floor(quotes.days(), days[0]) + 1);
                if (Histories.isLongEnough(market)) {
                    addIfLongEnough(before, stretches);
                    stretches.add(market);
                    spans.put(days[0], days[days.length - 1]);
                    done = Series.floor(quotes.days(), days[days.length - 1]);
                }
            }
            addIfLongEnough(quotes.between(done, quotes.days().length), stretches);
        }
        ParallelRateSpec spec = requireNonNull(country.spec().parallelRate());
        return new Markets(
                official.with(
                        stretches,
                        scope.catalogue()
                                .series(spec.series(), spec.origin().at())
                                .source()),
                premium,
                spans);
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
        double[] values = premium.on(days);
        List<int[]> spells = new ArrayList<>();
        for (int from = 0, to; from < days.length; from = to) {
            to = Anomalies.nextGap(days, from + 1, Histories.LONGEST_MONTHLY_STEP_DAYS);
            int[] quoted = Arrays.copyOfRange(days, from, to);
            double[] own = Arrays.copyOfRange(values, from, to);
            int[] high = IntStream.range(0, quoted.length)
                    .filter(t -> staysHigh(quoted, own, t))
                    .map(t -> quoted[t])
                    .toArray();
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

    private static boolean staysHigh(int[] days, double[] premium, int t) {
        double[] near = Arrays.copyOfRange(
                premium, Series.floor(days, days[t] - HALF_YEAR - 1) + 1, Series.floor(days, days[t] + HALF_YEAR) + 1);
        return 2 * Arrays.stream(near).filter(share -> share > HIGH_PREMIUM).count() > near.length;
    }

    /** Every other currency costs the premium more. */
    private static Quotes onMarket(Quotes official, Series premium, int[] days) {
        double[] logs = premium.map(Math::log1p).on(days);
        Map<String, double[]> rates = new LinkedHashMap<>();
        official.rates()
                .forEach((currency, rate) ->
                        rates.put(currency, Vectors.plus(new Series(official.days(), rate).on(days), 1, logs)));
        return new Quotes(
                Quotes.Spacing.of(Anomalies.spacing(days)), official.weekEnd(), official.screened(), days, rates);
    }

    /** The result of classifying {@link #history}, with its premium and each period's market. */
    public ClassifyResult labelled(ClassifyResult result) {
        if (premium.size() == 0) {
            return result;
        }
        return new ClassifyResult(
                result.currency(),
                result.observations(),
                result.sample(),
                result.cautions(),
                result.settings(),
                result.segments().stream()
                        .map(segment -> segment.on(marketOf(segment)))
                        .toList(),
                result.against(),
                new ClassifyResult.Premium(
                        Quantiles.median(premium.values()), StatUtils.max(premium.values()), premium),
                result.path(),
                result.compared());
    }

    private ClassifyResult.Market marketOf(ClassifyResult.Segment segment) {
        int last = (int) segment.to().toEpochDay();
        Map.Entry<Integer, Integer> span = parallel.lowerEntry(last);
        return span != null && last <= span.getValue()
                ? ClassifyResult.Market.PARALLEL
                : ClassifyResult.Market.OFFICIAL;
    }
}
