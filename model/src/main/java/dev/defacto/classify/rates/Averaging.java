package dev.defacto.classify.rates;

import dev.defacto.data.Periods;
import dev.defacto.data.Spikes;
import dev.defacto.spec.SampleSpec;
import dev.defacto.stats.Vectors;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Turns quotes into a {@link UnbrokenRates}. A week's average removes most of the noise of rates fixed at different hours. */
public final class Averaging {
    private final Quotes quotes;
    private final int[] used;
    private final int[] days;
    private final int[] ends;

    public Averaging(Quotes quotes) {
        this.quotes = quotes;
        // Many files repeat Friday's rates at the weekend, which would make every currency look calmer.
        used = Vectors.where(
                0, quotes.days().length, t -> quotes.spacing() != Quotes.Spacing.DAILY || !isWeekend(quotes.days()[t]));
        days = Vectors.pick(quotes.days(), used);
        ends = lastOfEach(quotes.monthly() ? SampleSpec.Frequency.MONTHLY : SampleSpec.Frequency.WEEKLY);
    }

    /** The weeks that have a quote, or in monthly data the months. */
    int points() {
        return ends.length;
    }

    /** {@code repairs} takes each currency against which a quote was repaired, with its day. */
    public UnbrokenRates stretch(BiConsumer<String, Integer> repairs) {
        Map<String, double[]> repaired = new LinkedHashMap<>();
        Map<String, double[]> averages = new LinkedHashMap<>();
        quotes.rates().forEach((currency, quoted) -> {
            double[] rate = Vectors.pick(quoted, used);
            if (quotes.screened()) {
                Spikes.repair(days, rate)
                        .forEach(spike -> IntStream.range(spike.from(), spike.to())
                                .forEach(t -> repairs.accept(currency, days[t])));
            }
            repaired.put(currency, rate);
        });
        repaired.forEach((currency, rate) -> averages.put(currency, means(rate)));
        return new UnbrokenRates(
                quotes.monthly(),
                quotes.days(),
                days,
                repaired,
                ends,
                means(Vectors.of(days.length, t -> days[t])),
                averages,
                lastOfEach(SampleSpec.Frequency.MONTHLY));
    }

    private static boolean isWeekend(int day) {
        DayOfWeek weekday = LocalDate.EPOCH.getDayOfWeek().plus(day);
        return weekday == DayOfWeek.SATURDAY || weekday == DayOfWeek.SUNDAY;
    }

    private int[] lastOfEach(SampleSpec.Frequency frequency) {
        return Periods.all(frequency, quotes.weekEnd()).placesOfLast(days);
    }

    private double[] means(double[] values) {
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
