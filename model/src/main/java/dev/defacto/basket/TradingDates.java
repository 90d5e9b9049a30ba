package dev.defacto.basket;

import dev.defacto.data.Periods;
import dev.defacto.data.Sample;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The dates of a sample, less those that only repeat the rates of the date before. Many files fill weekends and holidays
 * in that way, and their zeros would count as returns that every basket fits.
 *
 * @param kept the places of these days among the sample's
 * @param repeated how many are left out
 */
record TradingDates(int[] kept, int[] days, int repeated) {
    /**
     * Fewer repeated weekdays than this share are a provider's slips, as are three holidays of 2007 in the Federal Reserve's
     * file. They hardly move an estimate, and keeping them lets published results be reproduced.
     */
    private static final double FILLED_SHARE = 0.01;

    /** Takes the returns of the currency and of all that it is compared with, by name. */
    static TradingDates of(Sample sample, String home, Map<String, double[]> returns, OtherRates others) {
        int[] all = sample.days();
        Map<String, double[]> witnesses = new HashMap<>(returns);
        if (areFilled(endsOf(all, t -> isStill(returns, t)), all)) {
            // A peg to the only anchor never moves either, so the rest of the source must be still as well.
            OtherRates.MAJORS.forEach(
                    major -> others.returns(major, all).ifPresent(found -> witnesses.putIfAbsent(major, found)));
        }
        IntPredicate repeats = t -> isStill(witnesses, t)
                && (showsClosedMarket(witnesses, home, t) || (all[t + 1] == all[t] + 1 && isWeekend(all[t + 1])));
        int[] repeated = endsOf(all, repeats);
        boolean filled = areFilled(repeated, all);
        int[] kept = Vectors.where(0, all.length, t -> !filled || Arrays.binarySearch(repeated, all[t]) < 0);
        return new TradingDates(kept, Vectors.pick(all, kept), all.length - kept.length);
    }

    /** The dates on which the chosen returns end. */
    private static int[] endsOf(int[] all, IntPredicate chosen) {
        return IntStream.range(0, all.length - 1)
                .filter(chosen)
                .map(t -> all[t + 1])
                .toArray();
    }

    private static boolean areFilled(int[] repeated, int[] all) {
        return repeated.length >= FILLED_SHARE * all.length
                || Arrays.stream(repeated).anyMatch(TradingDates::isWeekend);
    }

    private static boolean isStill(Map<String, double[]> returns, int t) {
        for (double[] series : returns.values()) {
            if (Math.abs(series[t]) > 0) {
                return false;
            }
        }
        return true;
    }

    /** It takes two other currencies to tell a closed market from a peg. */
    private static boolean showsClosedMarket(Map<String, double[]> returns, String home, int t) {
        return returns.entrySet().stream()
                        .filter(entry -> !entry.getKey().equals(home) && entry.getValue()[t] == 0)
                        .count()
                >= 2;
    }

    private static DayOfWeek weekday(int day) {
        return LocalDate.ofEpochDay(day).getDayOfWeek();
    }

    private static boolean isWeekend(int day) {
        return weekday(day).compareTo(DayOfWeek.FRIDAY) > 0;
    }

    /** The values on these dates, from those on all the sample's. */
    double[] levels(double[] values) {
        return Vectors.pick(values, kept);
    }

    /** The changes between these dates, from those between all the sample's. */
    double[] changes(double[] steps) {
        return repeated == 0
                ? steps
                : Vectors.of(kept.length - 1, t -> StatUtils.sum(steps, kept[t], kept[t + 1] - kept[t]));
    }

    Optional<Warning> warning() {
        return repeated == 0
                ? Optional.empty()
                : Optional.of(BasketWarning.REPEATED_RATES.of("Left out " + Words.count(repeated, "date")
                        + " on which no rate moved, as when a file repeats Friday's rates at the weekend."));
    }

    /** Whether the last week or month has more trading days to come than the others had after their last date. */
    boolean endsUnfinished(Periods periods) {
        Set<DayOfWeek> open = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

        Arrays.stream(days).forEach(day -> open.add(weekday(day)));
        double[] toCome = Vectors.of(
                days.length,
                t -> IntStream.rangeClosed(days[t] + 1, periods.end(days[t]))
                        .filter(day -> open.contains(weekday(day)))
                        .count());
        return days.length > 1 && toCome[days.length - 1] > StatUtils.percentile(toCome, 0, days.length - 1, 50);
    }
}
