package dev.defacto.data;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** FRED, DBnomics and others date a month, quarter or year by its first day. Defacto dates it by its last. */
public final class PeriodStarts {
    private PeriodStarts() {}

    /** The series, dated by its periods' ends; nothing unless it has only first days, mostly one period apart. */
    public static Optional<Series> redated(Series series) {
        int[] days = series.days();
        if (days.length < 3
                || !Arrays.stream(days)
                        .allMatch(day -> LocalDate.ofEpochDay(day).getDayOfMonth() == 1)) {
            return Optional.empty();
        }
        int months = (int) Math.round(Anomalies.spacing(days) / 30.4);
        boolean regular = List.of(1, 3, 6, 12).contains(months)
                && Arrays.stream(days)
                                .map(day -> LocalDate.ofEpochDay(day).getMonthValue() % months)
                                .distinct()
                                .count()
                        == 1;
        if (!regular) {
            return Optional.empty();
        }
        // A quarter that is dated in March, or a year in December, is named by its last month.
        int length = LocalDate.ofEpochDay(days[0]).getMonthValue() % Math.min(3, months) == 0 ? 1 : months;
        return Optional.of(new Series(
                Arrays.stream(days)
                        .map(day -> (int) LocalDate.ofEpochDay(day)
                                        .plusMonths(length)
                                        .toEpochDay()
                                - 1)
                        .toArray(),
                series.values()));
    }
}
