package dev.defacto.data;

import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Brings the rates of a sample to the calendar of the least frequent. A monthly average must meet averages over the same
 * month, and a month's closing rate the last quotes of that month, even if the month ends on a Sunday.
 *
 * @param ends the last day of each period
 * @param months the length of a period; 0 if the rates keep their own dates
 * @param redates whether rates that are dated by their periods' first days move to the last
 */
record Alignment(int[] ends, int months, boolean averages, boolean redates) {
    static final Alignment NONE = new Alignment(new int[0], 0, false, false);

    /** A period's last quote is at most this many days before its end. */
    private static final int LONGEST_HOLIDAY = 7;

    private static final int SHORTEST_MONTH = 28;

    /** Rates that are all dated the 1st, with no other series, line up as they are. */
    static Alignment of(List<Leg> all, boolean hasOtherSeries, String home, Periods periods, Set<Warning> warnings) {
        List<Leg> legs = all.stream().filter(leg -> !leg.isBase()).toList();
        long starts =
                legs.stream().filter(leg -> leg.byPeriodEnds().isPresent()).count();
        boolean redates = starts > 0 && (hasOtherSeries || starts < legs.size());
        Alignment asDated = new Alignment(new int[0], 0, false, redates);
        Map<Leg, Integer> steps = new LinkedHashMap<>();
        legs.forEach(leg -> steps.put(leg, monthsBetween(asDated.apply(leg).days(), periods)));
        int months = steps.values().stream().max(Integer::compare).orElse(0);
        if (months == 0) {
            return asDated;
        }
        List<Leg> coarse = legs.stream()
                .filter(leg -> steps.getOrDefault(leg, 0) == months)
                .toList();
        List<Leg> others = legs.stream().filter(leg -> !coarse.contains(leg)).toList();
        List<Leg> averaged = with(Timing.AVERAGE, coarse);
        List<Leg> closing = with(Timing.END_OF_PERIOD, coarse);
        String period = months == 1 ? "month" : months == 3 ? "quarter" : months == 12 ? "year" : "period";
        if (!averaged.isEmpty() && !closing.isEmpty()) {
            warnings.add(DataWarning.MIXED_TIMING.of(
                    "The rates of " + names(averaged) + " are averages over each " + period + ", and those of "
                            + names(closing) + " are taken at its end, so their changes do not line up.",
                    "Use one kind for all."));
        }
        if (others.isEmpty()) {
            return asDated;
        }
        List<Leg> finer = others.stream()
                .filter(leg -> Anomalies.spacing(leg.series().days()) < SHORTEST_MONTH * months)
                .toList();
        boolean averages = !averaged.isEmpty() && !finer.isEmpty();
        if (averages) {
            warnings.add(DataWarning.MIXED_TIMING.of("The rates of " + names(averaged) + " are averages over each "
                    + period + ", so those of " + names(finer) + " were averaged likewise."));
        } else if (!finer.isEmpty() && closing.size() < coarse.size()) {
            warnings.add(DataWarning.MIXED_TIMING.of(
                    "The rates of " + names(coarse) + " have one value a " + period
                            + ", which meets the last quotes of " + names(finer)
                            + " in it. If they are averages, the estimates are biased.",
                    "Give source '"
                            + with(Timing.UNKNOWN, coarse).stream()
                                    .findFirst()
                                    .orElse(coarse.get(0))
                                    .source()
                                    .id() + "' 'averages: true', or 'averages: false' if they are closing rates."));
        } else if (finer.stream().anyMatch(leg -> leg.currency().equals(home))) {
            warnings.add(DataWarning.MIXED_TIMING.of("The rates of " + names(coarse) + " have one value a " + period
                    + ", so only the last quote of " + home + " in each is used."));
        }
        return new Alignment(asDated.apply(coarse.get(0)).days(), months, averages, redates);
    }

    private static List<Leg> with(Timing timing, List<Leg> legs) {
        return legs.stream().filter(leg -> leg.timing() == timing).toList();
    }

    private static String names(List<Leg> legs) {
        return Words.list(legs.stream().map(Leg::currency).distinct().toList());
    }

    /** The months in each period of a series whose dates in the sample all end a month; else 0. */
    private static int monthsBetween(int[] days, Periods periods) {
        int count = 0;
        int shortest = Integer.MAX_VALUE;
        for (int t = 0; t < days.length; t++) {
            if (periods.contains(days[t])) {
                if (LocalDate.ofEpochDay(days[t] + 1L).getDayOfMonth() != 1) {
                    return 0;
                }
                shortest = count++ == 0 ? shortest : Math.min(shortest, days[t] - days[t - 1]);
            }
        }
        return count < 3 ? 0 : (int) Math.round(shortest / 30.4);
    }

    /** A period that the series covers only in part gets no value. The mean is geometric, which keeps cross rates consistent. */
    Series apply(Leg leg) {
        Series rate = redates ? leg.byPeriodEnds().orElseGet(leg::series) : leg.series();
        if (months == 0) {
            return rate;
        }
        int spacing = Anomalies.spacing(rate.days());

        double[] values = new double[ends.length];
        for (int p = 0; p < ends.length; p++) {
            int start =
                    (int) LocalDate.ofEpochDay(ends[p] + 1L).minusMonths(months).toEpochDay();
            int first = rate.floor(start - 1) + 1;
            int last = rate.floor(ends[p]);
            boolean covered = last >= first
                    && ends[p] - rate.days()[last] <= LONGEST_HOLIDAY
                    && (!averages || rate.days()[first] - start <= spacing + LONGEST_HOLIDAY);
            values[p] = !covered
                    ? Double.NaN
                    : averages ? StatUtils.geometricMean(rate.values(), first, last - first + 1) : rate.values()[last];
        }
        return Series.withoutGaps(ends, values);
    }
}
