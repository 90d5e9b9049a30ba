package dev.defacto.data;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Problems;
import dev.defacto.spec.SampleSpec;
import dev.defacto.stats.Vectors;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The calendar of a sample: its first and last epoch day, and the periods that each give one observation.
 *
 * @param average whether a period takes the mean of its days' rates, rather than the last
 * @param screens whether typos, returns across long gaps and outsized returns are left out
 */
public record Periods(
        int first,
        int last,
        SampleSpec.Frequency frequency,
        DayOfWeek weekEnd,
        boolean average,
        List<Span> excluded,
        boolean screens) {
    /** Dates from one to another, both included. */
    public record Span(LocalDate from, LocalDate to) {
        boolean overlaps(int firstDay, int lastDay) {
            return from.toEpochDay() <= lastDay && to.toEpochDay() >= firstDay;
        }

        /** Whether the return between two days ends in this span, or has all of it inside. */
        boolean rulesOut(int start, int end) {
            return overlaps(end, end) || (start < from.toEpochDay() && end > to.toEpochDay());
        }
    }

    /** Every week or month there is, each with its last rate. */
    public static Periods all(SampleSpec.Frequency frequency, DayOfWeek weekEnd) {
        return new Periods(Integer.MIN_VALUE, Integer.MAX_VALUE, frequency, weekEnd, false, List.of(), true);
    }

    public static Periods of(SampleSpec sample) {
        LocalDate from = sample.from();
        LocalDate to = sample.to();
        Problems problems = new Problems();
        sample.check(problems);
        SampleSpec.Frequency frequency = requireNonNullElse(sample.frequency(), SampleSpec.Frequency.DAILY);
        boolean average = requireNonNullElse(sample.average(), false);
        if (average && frequency == SampleSpec.Frequency.DAILY) {
            problems.add(
                    sample.origin().at("average"),
                    "a daily sample has nothing to average. Add 'frequency: weekly' or 'monthly', or remove 'average'.");
        }
        problems.refuseIfAny();
        return new Periods(
                from == null ? Integer.MIN_VALUE : (int) from.toEpochDay(),
                to == null ? Integer.MAX_VALUE : (int) to.toEpochDay(),
                frequency,
                requireNonNullElse(sample.weekday(), DayOfWeek.FRIDAY),
                average,
                requireNonNullElse(sample.exclude(), List.<SampleSpec.Exclusion>of()).stream()
                        .map(span -> new Span(span.from(), span.to()))
                        .toList(),
                sample.outliers() != SampleSpec.Outliers.KEEP);
    }

    public boolean excludes(int day) {
        return excludesReturn(day, day);
    }

    /** Whether the study rules out the return from one day to another. */
    public boolean excludesReturn(int start, int end) {
        for (Span span : excluded) {
            if (span.rulesOut(start, end)) {
                return true;
            }
        }
        return false;
    }

    /** These periods from the start of the data, with nothing excluded. */
    public Periods withHistory() {
        return new Periods(Integer.MIN_VALUE, last, frequency, weekEnd, average, List.of(), screens);
    }

    public boolean contains(int day) {
        return day >= first && day <= last;
    }

    /** A series' value in each period of the sample that has one, dated by the period's end. A coarser one keeps its dates. */
    public Series sampled(Series series, boolean interpolate) {
        int[] known = series.days();
        if (!interpolate
                && frequency == SampleSpec.Frequency.WEEKLY
                && known.length > 1
                && Anomalies.spacing(known) > 10) {
            int[] own = daysOf(series);
            return new Series(own, series.on(own));
        }
        IntStream days = interpolate && known.length > 0
                ? IntStream.rangeClosed(known[0], known[known.length - 1])
                : Arrays.stream(known);
        int[] ends = days.filter(this::contains).map(this::end).distinct().toArray();
        return Series.withoutGaps(ends, Vectors.of(ends.length, t -> valueIn(series, ends[t], interpolate)));
    }

    /** A series' days within the sample. */
    int[] daysOf(Series series) {
        int[] days = series.days();
        return Vectors.pick(days, Vectors.where(0, days.length, t -> contains(days[t])));
    }

    /** The last of these days in each period. */
    int[] lastOfEach(int[] days) {
        return frequency == SampleSpec.Frequency.DAILY ? days : Vectors.pick(days, placesOfLast(days));
    }

    /** The same, as indexes. */
    public int[] placesOfLast(int[] days) {
        IntStream.Builder places = IntStream.builder();
        for (int t = 0; t < days.length; t++) {
            int end = end(days[t]);
            while (t + 1 < days.length && days[t + 1] <= end) {
                t++;
            }
            places.add(t);
        }
        return places.build().toArray();
    }

    /** The last day of the period that holds a day. */
    public int end(int day) {
        return switch (frequency) {
            case DAILY -> day;
            case WEEKLY ->
                (int) LocalDate.ofEpochDay(day)
                        .with(TemporalAdjusters.nextOrSame(weekEnd))
                        .toEpochDay();
            case MONTHLY ->
                (int) LocalDate.ofEpochDay(day)
                        .with(TemporalAdjusters.lastDayOfMonth())
                        .toEpochDay();
        };
    }

    /**
     * A rate's geometric mean in the period of each kept day, over those of {@code days} on which it is quoted; NaN if
     * there are none. Geometric means keep cross rates consistent.
     */
    double[] means(Series rate, int[] days, int[] kept) {
        double[] values = rate.on(days);
        double[] means = new double[kept.length];
        for (int period = 0, t = 0; period < kept.length; period++) {
            double logs = 0;
            int count = 0;
            for (; t < days.length && days[t] <= kept[period]; t++) {
                if (!Double.isNaN(values[t])) {
                    logs += Math.log(values[t]);
                    count++;
                }
            }
            means[period] = count == 0 ? Double.NaN : Math.exp(logs / count);
        }
        return means;
    }

    /** A series' last value in the period of a day, or its straight line at the period's end; NaN if there is none. */
    public double valueIn(Series series, int day, boolean interpolate) {
        int end = end(day);
        if (interpolate) {
            return series.interpolated(end);
        }
        int index = series.floor(Math.min(end, last));
        return index >= 0 && contains(series.days()[index]) && end(series.days()[index]) == end
                ? series.values()[index]
                : Double.NaN;
    }
}
