package dev.defacto.data;

import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Values on distinct dates, oldest first. A missing value has no entry.
 *
 * @param days epoch days
 */
public record Series(int[] days, double[] values) {
    public static final Series EMPTY = new Series(new int[0], new double[0]);

    public int size() {
        return days.length;
    }

    public LocalDate date(int index) {
        return LocalDate.ofEpochDay(days[index]);
    }

    /** The value on a day, or NaN. */
    public double on(int day) {
        int index = Arrays.binarySearch(days, day);
        return index < 0 ? Double.NaN : values[index];
    }

    /** The values on ascending days, with NaN for those that have none. */
    public double[] on(int[] wanted) {
        double[] found = new double[wanted.length];
        int index = 0;
        for (int i = 0; i < wanted.length; i++) {
            while (index < days.length && days[index] < wanted[i]) {
                index++;
            }
            found[i] = index < days.length && days[index] == wanted[i] ? values[index] : Double.NaN;
        }
        return found;
    }

    /** The index of the last date on or before a day, or -1. */
    public int floor(int day) {
        return floor(days, day);
    }

    /** The same among any ascending days. */
    public static int floor(int[] days, int day) {
        int index = Arrays.binarySearch(days, day);
        return index >= 0 ? index : -index - 2;
    }

    /** The straight line in calendar time between the dates around a day; NaN outside the series. */
    public double interpolated(int day) {
        int before = floor(day);
        if (before >= 0 && days[before] == day) {
            return values[before];
        }
        if (before < 0 || before + 1 == size()) {
            return Double.NaN;
        }
        double share = (double) (day - days[before]) / (days[before + 1] - days[before]);
        return values[before] + share * (values[before + 1] - values[before]);
    }

    /** The dates from one index up to but excluding another. */
    public Series slice(int from, int to) {
        return new Series(Arrays.copyOfRange(days, from, to), Arrays.copyOfRange(values, from, to));
    }

    public Series map(DoubleUnaryOperator function) {
        double[] mapped = new double[size()];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return new Series(days, mapped);
    }

    /** Combines two series on the dates that they share. */
    public Series combine(Series other, DoubleBinaryOperator function) {
        double[] combined = other.on(days);
        for (int i = 0; i < combined.length; i++) {
            combined[i] = function.applyAsDouble(values[i], combined[i]);
        }
        return withoutGaps(days, combined);
    }

    /** This series, with another's values on the dates that it lacks. */
    public Series orElse(Series other) {
        int[] all = IntStream.concat(Arrays.stream(days), Arrays.stream(other.days))
                .sorted()
                .distinct()
                .toArray();
        double[] joined = on(all);
        double[] fallback = other.on(all);
        for (int i = 0; i < all.length; i++) {
            joined[i] = Double.isNaN(joined[i]) ? fallback[i] : joined[i];
        }
        return new Series(all, joined);
    }

    /** This series, less its values on some days. */
    Series without(Set<Integer> removed) {
        return removed.isEmpty()
                ? this
                : withoutGaps(days, Vectors.of(size(), t -> removed.contains(days[t]) ? Double.NaN : values[t]));
    }

    static Series withoutGaps(int[] days, double[] values) {
        int[] keptDays = new int[days.length];
        double[] kept = new double[days.length];
        int count = 0;
        for (int i = 0; i < days.length; i++) {
            if (!Double.isNaN(values[i])) {
                keptDays[count] = days[i];
                kept[count++] = values[i];
            }
        }
        return new Series(Arrays.copyOf(keptDays, count), Arrays.copyOf(kept, count));
    }
}
