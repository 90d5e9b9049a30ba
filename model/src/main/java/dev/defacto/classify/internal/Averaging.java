package dev.defacto.classify.internal;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Periods;
import dev.defacto.spec.SampleSpec;
import dev.defacto.stats.Vectors;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns quotes into a {@link Stretch}. A week's average removes most of the noise of rates fixed at different hours. */
final class Averaging {
    private final int[] sampleDays;
    private final Map<String, double[]> rates;
    private final boolean daily;
    private final boolean monthly;
    private final Periods months;
    private final Periods points;

    Averaging(int[] sampleDays, Map<String, double[]> rates, boolean monthly, DayOfWeek weekEnd) {
        this.sampleDays = sampleDays;
        this.rates = rates;
        this.monthly = monthly;
        daily = Anomalies.spacing(sampleDays) < 4;
        months = new Periods(Integer.MIN_VALUE, Integer.MAX_VALUE, SampleSpec.Frequency.MONTHLY, weekEnd);
        points = monthly
                ? months
                : new Periods(Integer.MIN_VALUE, Integer.MAX_VALUE, SampleSpec.Frequency.WEEKLY, weekEnd);
    }

    /** The stretch of the dates from {@code from} up to but excluding {@code to}. */
    Stretch of(int from, int to) {
        // Many files repeat Friday's rates at the weekend, which would make every currency look calmer.
        int[] used = IntStream.range(from, to)
                .filter(t -> !(daily && isWeekend(sampleDays[t])))
                .toArray();
        int[] days = Arrays.stream(used).map(t -> sampleDays[t]).toArray();
        int[] ends = lastOfEach(points, days);
        Map<String, double[]> quotes = new LinkedHashMap<>();
        Map<String, double[]> averages = new LinkedHashMap<>();
        rates.forEach((currency, rate) -> {
            double[] repaired = Spikes.repaired(days, Vectors.pick(rate, used));
            quotes.put(currency, repaired);
            averages.put(currency, means(repaired, ends));
        });
        return new Stretch(
                monthly,
                Arrays.copyOfRange(sampleDays, from, to),
                days,
                quotes,
                ends,
                means(Vectors.of(days.length, t -> days[t]), ends),
                averages,
                lastOfEach(months, days));
    }

    private static boolean isWeekend(int day) {
        DayOfWeek weekday = LocalDate.EPOCH.getDayOfWeek().plus(day);
        return weekday == DayOfWeek.SATURDAY || weekday == DayOfWeek.SUNDAY;
    }

    private static int[] lastOfEach(Periods periods, int[] days) {
        IntStream.Builder ends = IntStream.builder();
        for (int t = 0; t < days.length; t++) {
            int end = periods.end(days[t]);
            while (t + 1 < days.length && days[t + 1] <= end) {
                t++;
            }
            ends.add(t);
        }
        return ends.build().toArray();
    }

    private static double[] means(double[] values, int[] ends) {
        return Vectors.of(ends.length, point -> {
            double sum = 0;
            int count = 0;
            for (int t = point == 0 ? 0 : ends[point - 1] + 1; t <= ends[point]; t++) {
                if (!Double.isNaN(values[t])) {
                    sum += values[t];
                    count++;
                }
            }
            return sum / count;
        });
    }
}
