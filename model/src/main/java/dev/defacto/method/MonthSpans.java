package dev.defacto.method;

import dev.defacto.countries.Months;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Calendar months, and what lasts through them. */
public final class MonthSpans {
    private static final int MIDDLE = 15;

    /** Consecutive months with one value. */
    public record Run<T>(YearMonth first, YearMonth last, T value) {
        public List<YearMonth> months() {
            return new Months(first, last).stream().toList();
        }
    }

    private MonthSpans() {}

    /** Gives each month the one of some consecutive periods that holds its middle, or else any part of it. */
    public static <T> NavigableMap<YearMonth, T> of(
            List<T> periods, Function<T, LocalDate> from, Function<T, LocalDate> to) {
        NavigableMap<YearMonth, T> months = new TreeMap<>();
        for (T period : periods) {
            LocalDate start = from.apply(period);
            new Months(YearMonth.from(start), YearMonth.from(to.apply(period)))
                    .stream()
                            .filter(month -> !months.containsKey(month) || !start.isAfter(month.atDay(MIDDLE)))
                            .forEach(month -> months.put(month, period));
        }
        return months;
    }

    /** A run ends at another value, or at a missing month. */
    public static <T> List<Run<T>> runs(NavigableMap<YearMonth, T> months) {
        List<Run<T>> runs = new ArrayList<>();
        months.forEach((month, value) -> {
            boolean goesOn = value.equals(months.get(month.minusMonths(1)));
            runs.add(new Run<>(goesOn ? runs.remove(runs.size() - 1).first() : month, month, value));
        });
        return runs;
    }
}
