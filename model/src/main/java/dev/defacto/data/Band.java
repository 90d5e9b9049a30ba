package dev.defacto.data;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An announced band on the dates of a sample, with the rate that it bounds. All are home currency per one unit of
 * {@code against}.
 *
 * @param realigned whether the parity was reset since the previous date
 * @param cut whether the sample has no return from the previous date, as across an exclusion
 */
public record Band(
        String against,
        int[] days,
        double[] rate,
        double[] parity,
        double[] lower,
        double[] upper,
        boolean[] realigned,
        boolean[] cut) {
    /** A quote that sits on a limit must not fall outside it through the rounding of a cross rate. */
    private static final double ROUNDING = 1e-12;

    public int size() {
        return days.length;
    }

    public LocalDate date(int t) {
        return LocalDate.ofEpochDay(days[t]);
    }

    /** Whether the step up to a date is a move within one band. */
    public boolean hasMove(int t) {
        return t > 0 && !realigned[t] && !cut[t];
    }

    public boolean isOutside(int t) {
        return rate[t] < lower[t] * (1 - ROUNDING) || rate[t] > upper[t] * (1 + ROUNDING);
    }

    /** The rate's place in the band, from 0 at the lower limit to 1 at the upper. */
    public double position(int t) {
        return (rate[t] - lower[t]) / (upper[t] - lower[t]);
    }

    public List<LocalDate> realignments() {
        return IntStream.range(0, size())
                .filter(t -> realigned[t])
                .mapToObj(this::date)
                .toList();
    }
}
