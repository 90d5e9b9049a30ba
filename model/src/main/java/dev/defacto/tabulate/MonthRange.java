package dev.defacto.tabulate;

import dev.defacto.spec.SampleSpec;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The months that a tabulation counts, both ends included. */
record MonthRange(YearMonth first, YearMonth last) {

    /** An end that the sample leaves open takes in all the results. */
    static MonthRange of(SampleSpec sample) {
        return new MonthRange(
                sample.from() == null ? YearMonth.of(1, 1) : YearMonth.from(sample.from()),
                sample.to() == null ? YearMonth.of(9999, 12) : YearMonth.from(sample.to()));
    }

    <T> NavigableMap<YearMonth, T> cut(NavigableMap<YearMonth, T> months) {
        return new TreeMap<>(months.subMap(first, true, last, true));
    }

    boolean coversMostOf(int year) {
        return IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> YearMonth.of(year, month))
                        .filter(month -> !month.isBefore(first) && !month.isAfter(last))
                        .count()
                > 6;
    }
}
